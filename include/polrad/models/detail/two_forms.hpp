#pragma once

#include <cmath>
#include <string>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/models/values.hpp>

/// The Born term comes from a model's plain call and the tails from its batch form.
namespace polrad::detail {

inline structure_functions first_lane(const basic_structure_functions<batch>& b) {
  return {b.f1[0], b.f2[0], b.g1[0], b.g2[0], b.b1[0], b.b2[0], b.b3[0], b.b4[0]};
}

[[noreturn]] POLRAD_COLD inline void refuse_forms(const char* name, double plain, double many) {
  throw model_error(std::string("the ") + name + " model gives " + text(plain) +
                    " but its batch form or table " + text(many) +
                    ": the two must agree and a model must never change");
}

/// `accuracy` is what the models declare. Functions that may vanish are compared with F₁ or F₂.
inline void check_same_values(const structure_functions& plain, const structure_functions& many,
                              double accuracy) {
  const auto check = [&](const char* name, double structure_functions::*member, double unit) {
    const double allowed = (1e-5 + 10 * accuracy) * (std::abs(plain.*member) + std::abs(unit));
    if (std::abs(plain.*member - many.*member) > allowed)
      refuse_forms(name, plain.*member, many.*member);
  };
  check("F2", &structure_functions::f2, plain.f2);
  check("F1 or R", &structure_functions::f1, plain.f1);
  if (plain.f1 == 0) return;  // below a model's threshold, which has a status of its own
  check("g1 or A1", &structure_functions::g1, plain.f1);
  check("g2", &structure_functions::g2, plain.f1);
  check("b1", &structure_functions::b1, plain.f1);
  check("b2", &structure_functions::b2, plain.f2);
  check("b3", &structure_functions::b3, plain.f2);
  check("b4", &structure_functions::b4, plain.f2);
}

}  // namespace polrad::detail
