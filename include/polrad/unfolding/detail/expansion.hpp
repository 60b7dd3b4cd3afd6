#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <vector>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/models/detail/two_forms.hpp>
#include <polrad/models/values.hpp>
#include <polrad/numerics/detail/eigen.hpp>
#include <polrad/numerics/detail/finite.hpp>
#include <polrad/unfolding/detail/functions.hpp>
#include <polrad/unfolding/varied_function.hpp>

namespace polrad::detail {

using function_batch = basic_structure_functions<batch>;

/// Structure functions at batches of x and Q², given the calculator's own there.
using function_map =
    std::function<function_batch(const batch&, const batch&, const function_batch&)>;

inline constexpr std::array function_members{
    &function_batch::f1, &function_batch::f2, &function_batch::g1, &function_batch::g2,
    &function_batch::b1, &function_batch::b2, &function_batch::b3, &function_batch::b4};

/// Structure functions as `fixed` + Σ `unit` × coefficient × function.
struct expansion {
  struct family {
    std::size_t part;  ///< the one part of the cross section that it feeds
    function_map unit;
    function_list functions{};
  };

  /// Moving nucleons reach beyond x = 1, where the functions are held.
  static constexpr double last_x = 1 - 1e-12;

  function_map fixed = [](const batch&, const batch&, const function_batch& own) { return own; };
  std::vector<family> families{};

  /// Whether `fixed` is the calculator's own, so that the families are a small correction.
  bool keeps_own = false;

  /// Coefficients at which a row must be right. With them, another method or order than the exact
  /// first may take the slopes from that.
  Eigen::VectorXd around{};

  Eigen::Index size() const {
    Eigen::Index total = 0;
    for (const family& each : families) total += each.functions.size;
    return total;
  }

  /// Takes a function out of `fixed` and gives it a family. With `drags`, F₁ goes with F₂ and b₂
  /// with b₁. With `as_ratio`, the unit is the calculator's F₂ for F₂, and its F₁ for the others.
  void vary(varied_function what, bool drags, bool as_ratio = false) {
    batch function_batch::*const member = what == varied_function::f1   ? &function_batch::f1
                                          : what == varied_function::f2 ? &function_batch::f2
                                          : what == varied_function::g2 ? &function_batch::g2
                                          : what == varied_function::b1 ? &function_batch::b1
                                                                        : &function_batch::g1;
    const bool with_f1 = drags && what == varied_function::f2;
    const bool with_b2 = drags && what == varied_function::b1;
    const bool ratio = as_ratio || what == varied_function::a1;
    fixed = [=, before = fixed](const batch& x, const batch& q2, const function_batch& own) {
      function_batch rest = before(x, q2, own);
      rest.*member = 0;
      if (with_f1) rest.f1 = 0;
      if (with_b2) rest.b2 = 0;
      return rest;
    };
    const auto unit = [=](const batch& x, const batch& /*q2*/, const function_batch& own) {
      function_batch one;
      one.*member = !ratio ? batch(1) : what == varied_function::f2 ? own.f2 : own.f1;
      // Where the calculator's F₂ vanishes it tells no R, and F₂ = 2x F₁ stands in.
      if (with_f1) one.f1 = one.f2 * if_less(0, abs(own.f2), own.f1 / own.f2, 0.5 / x);
      if (with_b2) one.b2 = 2 * x * one.b1;
      return one;
    };
    families.push_back({part_of(what), unit});
  }

  static std::size_t part_of(varied_function what) {
    return what == varied_function::f1 || what == varied_function::f2 ? 0
           : what == varied_function::b1                              ? 2
                                                                      : 1;
  }

  /// The sum over the families, without `fixed`.
  function_batch varying(const Eigen::VectorXd& coefficients, const batch& x, const batch& q2,
                         const function_batch& own) const {
    function_batch total;
    std::vector<function_value> values;
    values.reserve(16);
    const double* first = coefficients.data();
    for (const family& each : families) {
      batch amplitude = 0;
      for (std::size_t lane = 0; lane < batch::size; ++lane) {
        amplitude[lane] = each.functions.sum(first, std::min(x[lane], last_x), q2[lane], values);
        if (!is_finite(amplitude[lane])) refuse_function(x[lane], q2[lane]);
      }
      const function_batch one = each.unit(x, q2, own);
      for (const auto member : function_members) total.*member += amplitude * one.*member;
      first += each.functions.size;
    }
    return total;
  }

  [[noreturn, gnu::cold]] static void refuse_function(double x, double q2) {
    throw model_error("a function of the basis or the fit gives no finite value at x = " + text(x) +
                      " and Q2 = " + text(q2));
  }
};

}  // namespace polrad::detail
