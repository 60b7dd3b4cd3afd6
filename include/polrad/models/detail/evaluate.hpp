#pragma once

#include <cstddef>
#include <string>
#include <type_traits>

#include <polrad/core/constants.hpp>
#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/models/detail/call.hpp>
#include <polrad/models/model_set.hpp>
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
    if (std::isfinite(value[lane])) continue;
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
  return checksum(g.proton) + checksum(g.neutron);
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

/// The structure functions that a calculation of spin rank `Rank` needs; the others stay zero.
template <std::size_t Rank, models_policy Set, number T>
basic_structure_functions<T> structure_functions_at(const Set& set, const T& x, const T& q2) {
  basic_structure_functions<T> sf;
  // Visits the slots of this rank that hold a model, each with its place in `sf`.
  const auto each = [&](const auto& action) {
    const auto visit = [&]<slot Slot>(std::integral_constant<slot, Slot>, T& value) {
      if constexpr (has_slot<Set, Slot>) {
        if (holds<Slot>(set)) action(inputs::get<Slot>(set), value);
      }
    };
    visit(slot_tag<slot::f2>, sf.f2);
    visit(slot_tag<slot::f1>, sf.f1);
    if constexpr (Rank >= 1) {
      visit(slot_tag<slot::g1>, sf.g1);
      visit(slot_tag<slot::g2>, sf.g2);
    }
    if constexpr (Rank == 2) {
      visit(slot_tag<slot::b1>, sf.b1);
      visit(slot_tag<slot::b2>, sf.b2);
      visit(slot_tag<slot::b3>, sf.b3);
      visit(slot_tag<slot::b4>, sf.b4);
    }
  };

  T sum = 0;
  each([&]<class Input>(const Input& in, T& value) {
    value = call(in.source, x, q2);
    if constexpr (Input::place == slot::f1) {
      constexpr double four_m2 = 4 * constants::nucleon_mass * constants::nucleon_mass;
      // The last term keeps an infinite R from passing as F₁ = 0.
      if (in.indirect)
        value = sf.f2 * (q2 + four_m2 * x * x) / (2 * x * q2 * (1 + value)) + 0 * value;
    } else if constexpr (Input::place == slot::g1) {
      if (in.indirect) value *= sf.f1;
    } else if constexpr (Input::place == slot::g2) {
      if (in.indirect) value -= sf.g1;
    }
    sum += value;
  });
  if (!math::all_finite(sum)) {
    const batch xs = x;
    each([&](const auto& in, const T& value) { refuse(in, value, &xs, q2); });
  }
  if constexpr (Rank == 2) {
    if (!holds<slot::b2>(set)) sf.b2 = 2 * x * sf.b1;
  }
  return sf;
}

}  // namespace polrad::detail
