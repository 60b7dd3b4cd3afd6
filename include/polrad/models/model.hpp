#pragma once

#include <concepts>
#include <limits>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include <polrad/models/values.hpp>
#include <polrad/numerics/batch.hpp>
#include <polrad/numerics/detail/finite.hpp>

namespace polrad {

/// The numbers from `low` to `high`, both included. The default has no limits.
struct interval {
  double low = 0;
  double high = detail::infinite;

  bool contains(double value) const { return low <= value && value <= high; }
};

/// What a model of `partons` holds. Calculators refuse it in a role that it cannot have.
enum class parton_content {
  unknown,
  densities,
  nuclear_densities,  ///< per nucleon; without `z` and `a`, the valence quarks must fit the target
  bound_proton,       ///< the densities of a proton inside the nucleus `z`, `a`
  helicities,
  fragmentation,  ///< into a hadron of any family
  pion_fragmentation,
  kaon_fragmentation,
  proton_fragmentation,
  other,  ///< none of these; `caveat` says why
};

/// What a model may declare about itself, through a member `info()`. All of it is optional.
struct model_info {
  std::string name{};
  std::string citation{};

  /// Where the model can be trusted. A result warns if its Born point lies outside.
  interval x_range{};
  interval q2_range{};  ///< GeV²
  interval w2_range{};  ///< GeV²

  /// The W² and Q², in GeV², of thresholds, steps, kinks and narrow peaks. Integrals are split
  /// there, which is faster than finding them, and cannot miss them.
  std::vector<double> w2_breaks{};
  std::vector<double> q2_breaks{};

  /// The relative numerical error of the batch form. It counts towards the inelastic tail's error.
  double accuracy = 0;

  /// The nucleon or nucleus that the model describes, if `a` is not 0. Other targets refuse its
  /// elastic form factors and, unless they are the proton's, its partons. They warn of its
  /// structure functions.
  int z = 0;
  int a = 0;

  parton_content content = parton_content::unknown;

  /// A doubt about the model, which every result repeats as a warning.
  std::string caveat{};

  /// For a structure function that goes on below the pion threshold of a free nucleon, up to the
  /// nucleus's x = M_A/M. A calculator goes there if its F₂ says so.
  bool fermi_motion = false;

  /// Where an `azimuthal_model` can be trusted; pT is in GeV.
  interval z_range{};
  interval pt_range{};
};

/// A function of (x, Q²), with Q² in GeV², that gives a `Value`. It is called from several threads
/// at once, and its values must never change. It may add a batch form, `evaluate(const batch& x,
/// const batch& q2) const`.
template <class M, class Value = double>
concept x_q2_model =
    std::copy_constructible<M> && std::is_invocable_r_v<Value, const M&, double, double>;

/// A function of Q² in GeV² that gives a `Value`. It may add `evaluate(const batch& q2) const`.
template <class M, class Value = double>
concept q2_model = std::copy_constructible<M> && std::is_invocable_r_v<Value, const M&, double>;

namespace detail {

/// The declarations of a model of Z = `z` and A = `a`.
inline model_info of_nucleus(int z, int a, model_info info) {
  info.z = z;
  info.a = a;
  return info;
}

inline model_info of_proton(model_info info) { return of_nucleus(1, 1, std::move(info)); }
inline model_info of_neutron(model_info info) { return of_nucleus(0, 1, std::move(info)); }
inline model_info of_deuteron(model_info info) { return of_nucleus(1, 2, std::move(info)); }

template <class M>
model_info info_of(const M& source) {
  if constexpr (requires { info_with_target(source); }) {
    return info_with_target(source);  // for a static info(), which cannot know an object's target
  } else if constexpr (requires { source.info(); }) {
    return source.info();
  } else {
    static_assert(
        !requires(M & changing) { changing.info(); }, "A model's info() must be const or static.");
    return {};
  }
}

/// Gives a model whose `evaluate` serves every number type its plain call.
template <class Derived>
struct formula {
  using formula_of = Derived;

  template <std::convertible_to<double>... Arguments>
  auto operator()(Arguments... arguments) const
      -> decltype(std::declval<const std::enable_if_t<sizeof...(Arguments) != 0, Derived>&>()
                      .evaluate(static_cast<double>(arguments)...)) {
    return static_cast<const Derived&>(*this).evaluate(static_cast<double>(arguments)...);
  }
};

}  // namespace detail

/// Makes a model with a batch form from one generic callable that takes `double` and `batch` alike.
template <std::copy_constructible Generic>
class vectorized : public detail::formula<vectorized<Generic>> {
 public:
  explicit vectorized(Generic generic) : generic_(std::move(generic)) {}

  template <number... T>
  std::invoke_result_t<const Generic&, const T&...> evaluate(const T&... arguments) const {
    return generic_(arguments...);
  }

 private:
  Generic generic_;
};

}  // namespace polrad
