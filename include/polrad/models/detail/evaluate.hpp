#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <type_traits>
#include <utility>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/models/detail/call.hpp>
#include <polrad/models/detail/units.hpp>
#include <polrad/models/model_set.hpp>
#include <polrad/numerics/detail/finite.hpp>
#include <polrad/numerics/detail/math.hpp>

/// Evaluates a model set, and refuses every value that is not finite.
namespace polrad::detail {

/// "the g1 model", or "the g1 model 'its name'".
inline std::string model_label(const std::string& quantity, const model_info& info) {
  return "the " + quantity + " model" + (info.name.empty() ? "" : " '" + info.name + "'");
}

/// Throws if a lane of `value` is not finite. `x` is null for a function of Q² alone.
template <model_input Input>
[[gnu::cold, gnu::noinline]] void refuse(const Input& in, const batch& value, const batch* x,
                                         const batch& q2) {
  for (std::size_t lane = 0; lane < batch::size; ++lane) {
    if (is_finite(value[lane])) continue;
    throw model_error(model_label(in.quantity(), *in.info) + " gives no finite value at " +
                      (x != nullptr ? "x = " + text((*x)[lane]) + " and " : "") +
                      "Q2 = " + text(q2[lane]));
  }
}

/// One number that is finite only if all of a model's values are.
template <number T>
T checksum(const T& value) {
  return value;
}
template <number T>
T checksum(const basic_form_factors<T>& g) {
  return g.charge + g.magnetic + g.quadrupole;
}
template <number T>
T checksum(const basic_nucleon_form_factors<T>& g) {
  return (g.proton.charge + g.proton.magnetic) + (g.neutron.charge + g.neutron.magnetic);
}

/// The model of Q² in the given slot.
template <slot Slot, template <class> class Value = plain, models_policy Set, number T>
Value<T> at_q2(const Set& set, const T& q2) {
  const auto& in = inputs::get<Slot>(set);
  const Value<T> value = call<Value>(in.source, q2);
  if (!math::all_finite(checksum(value))) refuse(in, checksum(value), nullptr, q2);
  return value;
}

template <slot Slot>
inline constexpr std::integral_constant<slot, Slot> slot_tag;

/// Calls `visit` with the `slot_tag` of every slot.
template <std::invocable<std::integral_constant<slot, slot::f2>> Visit>
void for_each_slot(const Visit& visit) {
  [&]<std::size_t... N>(std::index_sequence<N...>) { (visit(slot_tag<static_cast<slot>(N)>), ...); }
  (std::make_index_sequence<slot_count>{});
}

/// Turns what a model gives into its structure function, with those before it in `sf`.
template <model_input Input, number T>
POLRAD_INLINE T as_structure_function(const Input& in, const T& value, const T& x, const T& q2,
                                      const basic_structure_functions<T>& sf) {
  if (Input::place == slot::g2 && in.over_f1) return value * sf.f1;
  if (!in.indirect) return value;
  if constexpr (Input::place == slot::f1) {
    return sf.f2 * (q2 + 4 * nucleon_mass2 * x * x) / (2 * x * q2 * (1 + value));
  } else if constexpr (Input::place == slot::g1) {
    return value * sf.f1;
  } else {
    return Input::place == slot::g2 ? T(value - sf.g1) : value;
  }
}

/// A model without Fermi motion, beside an F₂ that has some. Below the pion threshold a ratio is
/// held, and a function fades out before the nucleon's mass is reached.
template <model_input Input, number T>
void call_held(const Input& in, const sheet<T>& points, T* values) {
  using namespace math;
  constexpr double threshold = constants::pion_threshold - nucleon_mass2;
  std::array<T, sheet<T>::most> held;
  for (std::size_t k = 0; k < points.size(); ++k)
    held[k] = min(points.x[k], T(points.q2[k] / (points.q2[k] + threshold)));
  call_on(in.source, sheet<T>{{held.data(), points.size()}, points.q2}, values);
  for (std::size_t k = 0; k < points.size() && !in.indirect && !in.over_f1; ++k) {
    const T u =
        min(max(points.q2[k] * (1 - points.x[k]) / (0.5 * threshold * points.x[k]) - 1, 0), 1);
    values[k] *= u * u * (3 - 2 * u);
  }
}

template <models_policy Set>
bool has_fermi_motion(const Set& set) {
  if constexpr (has_slot<Set, slot::f2>) {
    return holds<slot::f2>(set) && inputs::get<slot::f2>(set).info->fermi_motion;
  } else {
    return false;
  }
}

/// Fills in the structure functions that a calculation of spin rank `Rank` needs and the set has.
/// The others are left as they are, and so are F₁ and F₂ if `only_spin`.
template <std::size_t Rank, models_policy Set, number T>
void fill_structure_functions(const Set& set, const sheet<T>& points,
                              basic_structure_functions<T>* sf, bool only_spin = false) {
  using functions = basic_structure_functions<T>;
  const auto fill = [&]<slot Slot>(std::integral_constant<slot, Slot>, T functions::*member) {
    if constexpr (has_slot<Set, Slot>) {
      if (!holds<Slot>(set)) return;
      const auto& in = inputs::get<Slot>(set);
      std::array<T, sheet<T>::most> values;
      if (has_slot<Set, slot::response> && has_fermi_motion(set) && !in.info->fermi_motion) {
        if constexpr (has_slot<Set, slot::response>) call_held(in, points, values.data());
      } else {
        call_on(in.source, points, values.data());
      }
      T sum = 0;
      for (std::size_t k = 0; k < points.size(); ++k) {
        sf[k].*member = as_structure_function(in, values[k], points.x[k], points.q2[k], sf[k]);
        sum += sf[k].*member;
        if constexpr (Slot == slot::f1) sum += values[k];  // An infinite R would pass as F₁ = 0.
      }
      if (math::all_finite(sum)) return;
      for (std::size_t k = 0; k < points.size(); ++k) {
        const batch x = points.x[k];
        refuse(in, values[k], &x, points.q2[k]);
        refuse(in, sf[k].*member, &x, points.q2[k]);
      }
    }
  };
  if (!only_spin) {
    fill(slot_tag<slot::f2>, &functions::f2);
    fill(slot_tag<slot::f1>, &functions::f1);
  }
  if constexpr (Rank >= 1) {
    fill(slot_tag<slot::g1>, &functions::g1);
    fill(slot_tag<slot::g2>, &functions::g2);
  }
  if constexpr (Rank == 2) {
    fill(slot_tag<slot::b1>, &functions::b1);
    fill(slot_tag<slot::b2>, &functions::b2);
    fill(slot_tag<slot::b3>, &functions::b3);
    fill(slot_tag<slot::b4>, &functions::b4);
    if (holds<slot::b2>(set) || !holds<slot::b1>(set)) return;
    for (std::size_t k = 0; k < points.size(); ++k) sf[k].b2 = 2 * points.x[k] * sf[k].b1;
  }
}

/// The same at one x and Q², with the others zero.
template <std::size_t Rank, models_policy Set, number T>
basic_structure_functions<T> structure_functions_at(const Set& set, const T& x, const T& q2) {
  basic_structure_functions<T> sf;
  fill_structure_functions<Rank>(set, sheet<T>{{&x, 1}, {&q2, 1}}, &sf);
  return sf;
}

}  // namespace polrad::detail
