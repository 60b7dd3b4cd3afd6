#pragma once

#include <initializer_list>

#include <polrad/models/detail/call.hpp>

#include "support/checks.hpp"

namespace polrad::test {

/// The check values were printed by public routines, to eight digits.
inline constexpr double check_digits = 1e-7;

struct function_value {
  double x, q2, value;
};

/// Checks a model's plain call and its batch form.
template <class Model>
void check_function(const Model& source, std::initializer_list<function_value> expected) {
  for (const function_value& row : expected) {
    INFO("x = ", row.x, ", Q2 = ", row.q2);
    CHECK(source(row.x, row.q2) == near(row.value, check_digits));
    CHECK(detail::call(source, batch(row.x), batch(row.q2))[1] == near(row.value, check_digits));
  }
}

struct form_factor_value {
  double q2;
  form_factors value;
};

template <class Model>
void check_form_factors(const Model& source, std::initializer_list<form_factor_value> expected) {
  for (const form_factor_value& row : expected) {
    INFO("Q2 = ", row.q2);
    const auto many = detail::call<basic_form_factors>(source, batch(row.q2));
    for (const form_factors& found :
         {form_factors(source(row.q2)),
          form_factors{many.charge[1], many.magnetic[1], many.quadrupole[1]}}) {
      CHECK(std::abs(found.charge - row.value.charge) <= check_digits * std::abs(row.value.charge));
      CHECK(std::abs(found.magnetic - row.value.magnetic) <=
            check_digits * std::abs(row.value.magnetic));
      CHECK(std::abs(found.quadrupole - row.value.quadrupole) <=
            check_digits * std::abs(row.value.quadrupole));
    }
  }
}

}  // namespace polrad::test
