#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <memory>
#include <utility>

#include <polrad/models/model.hpp>
#include <polrad/models/response.hpp>
#include <polrad/models/values.hpp>

namespace polrad {
namespace detail {

/// The places of a model set. Each holds at most one model.
enum class slot {
  f2,
  f1,
  g1,
  g2,
  b1,
  b2,
  b3,
  b4,
  elastic,
  nucleons,
  suppression,
  response,
  vacuum,
  densities,
  helicities
};

inline constexpr std::size_t slot_count = static_cast<std::size_t>(slot::helicities) + 1;

/// A model in its place.
template <slot Slot, std::copy_constructible Model>
struct input {
  static constexpr slot place = Slot;
  Model source;
  std::shared_ptr<const model_info> info;
  /// The model gives R and not F₁, A₁ and not g₁, or g₁ + g₂ and not g₂.
  bool indirect = false;
  /// The model gives g₂/F₁.
  bool over_f1 = false;

  const char* quantity() const {
    constexpr std::array names{"F2",
                               "F1",
                               "g1",
                               "g2",
                               "b1",
                               "b2",
                               "b3",
                               "b4",
                               "elastic form factors",
                               "nucleon form factors",
                               "quasi-elastic suppression",
                               "quasi-elastic response",
                               "vacuum polarization",
                               "parton densities",
                               "helicity densities"};
    if (over_f1) return "g2/F1";
    if (indirect && Slot != slot::g2) return Slot == slot::f1 ? "R" : "A1";
    return names[static_cast<std::size_t>(Slot)];
  }
};

template <class T>
inline constexpr bool is_input = false;
template <slot Slot, class Model>
inline constexpr bool is_input<input<Slot, Model>> = true;

template <class Input>
inline constexpr bool holds_partons =
    Input::place == slot::densities || Input::place == slot::helicities;

template <class Model>
POLRAD_COLD std::shared_ptr<const model_info> shared_info(const Model& source) {
  return std::make_shared<const model_info>(info_of(source));
}

/// The type of `f2`, `g1` and the other names below.
template <slot Slot, bool Indirect = false, class Value = double, bool OverF1 = false>
struct function_of_x_q2 {
  /// For a rule that derives the quantity from others of the set.
  template <class Rule>
  requires(Rule::rule_for == Slot) decltype(Rule::as_input()) operator()(
      const Rule& /*rule*/) const {
    return Rule::as_input();
  }
  template <x_q2_model<Value> Model>
  input<Slot, Model> operator()(Model source) const {
    std::shared_ptr<const model_info> info = shared_info(source);
    return {std::move(source), std::move(info), Indirect, OverF1};
  }
  template <x_q2_model<Value> Model>
  input<Slot, Model> operator()(Model source, const model_info& info) const {
    return {std::move(source), std::make_shared<const model_info>(info), Indirect, OverF1};
  }

  template <class Other>
  requires(!x_q2_model<std::decay_t<const Other>, Value> && !requires { Other::rule_for; }) void
  operator()(const Other& /*other*/) const {
    static_assert(x_q2_model<Other, Value>,
                  "This model must be copyable and callable as const with (double x, double q2).");
  }
};

template <slot Slot, class Value>
struct function_of_q2 {
  template <q2_model<Value> Model>
  input<Slot, Model> operator()(Model source) const {
    std::shared_ptr<const model_info> info = shared_info(source);
    return {std::move(source), std::move(info)};
  }
  template <q2_model<Value> Model>
  input<Slot, Model> operator()(Model source, const model_info& info) const {
    return {std::move(source), std::make_shared<const model_info>(info)};
  }
};

struct response_function {
  template <response_model Model>
  input<slot::response, any_response> operator()(const Model& source) const {
    return {any_response::of(source), shared_info(source)};
  }
};

}  // namespace detail

/// A model together with the quantity that it stands for: what `f2(...)`, `g1(...)` and the others
/// below return, and what `with` takes.
template <class T>
concept model_input = detail::is_input<T>;

/// Each of these names a model's role: `g1(model)`, or `g1(model, info)` to declare its range and
/// breaks. Structure functions are per nucleon.
inline constexpr detail::function_of_x_q2<detail::slot::f2> f2;

/// F₁, or in its place R = σ_L/σ_T with F₁ = F₂(1 + 4M²x²/Q²)/(2x(1 + R)).
inline constexpr detail::function_of_x_q2<detail::slot::f1> f1;
inline constexpr detail::function_of_x_q2<detail::slot::f1, true> r_ratio;

/// g₁, or in its place A₁ with g₁ = A₁F₁.
inline constexpr detail::function_of_x_q2<detail::slot::g1> g1;
inline constexpr detail::function_of_x_q2<detail::slot::g1, true> a1;

/// Zero unless given, except that b₂ follows b₁ as 2x b₁. `g2_over_f1` takes the place of `g2`.
inline constexpr detail::function_of_x_q2<detail::slot::g2> g2;
inline constexpr detail::function_of_x_q2<detail::slot::g2, false, double, true> g2_over_f1;
inline constexpr detail::function_of_x_q2<detail::slot::b1> b1;
inline constexpr detail::function_of_x_q2<detail::slot::b2> b2;
inline constexpr detail::function_of_x_q2<detail::slot::b3> b3;
inline constexpr detail::function_of_x_q2<detail::slot::b4> b4;

/// The form factors of the whole target, for the elastic tail.
inline constexpr detail::function_of_q2<detail::slot::elastic, form_factors> elastic;

/// The nucleon form factors and the factor S(Q²) that suppresses them in a nucleus, for the
/// quasi-elastic tail.
inline constexpr detail::function_of_q2<detail::slot::nucleons, nucleon_form_factors> nucleons;
inline constexpr detail::function_of_q2<detail::slot::suppression, double> suppression;

/// A quasi-elastic peak of finite width. It takes the place of `suppression`, and turns the tail
/// into the double integral of eq. (19).
inline constexpr detail::response_function quasielastic_response;

/// The proton's parton and helicity densities, for the processes that work with quarks. They do not
/// change the structure functions of a set.
inline constexpr detail::function_of_x_q2<detail::slot::densities, false, partons> densities;
inline constexpr detail::function_of_x_q2<detail::slot::helicities, false, partons> helicities;

/// δ_vac^l + δ_vac^h, which corrects the cross section by α/π times itself.
inline constexpr detail::function_of_q2<detail::slot::vacuum, double> vacuum_polarization;

}  // namespace polrad
