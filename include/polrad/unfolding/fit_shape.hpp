#pragma once

#include <cmath>
#include <functional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/models/f2/schaefer.hpp>
#include <polrad/models/spin/schaefer.hpp>

namespace polrad {
namespace detail {
class curve_fit;
}

/// The function that carries Born values into the tails. It stands for an asymmetry, for a
/// spin structure function over F₁, or for F₂ over the calculator's F₂.
///
/// The tails need it up to x = 1. A formula is used as it is. Beyond the data the spline and the
/// polynomials leave along their tangent and level off within 1.5 in ln x + 4x.
class fit_shape {
 public:
  using function = std::function<double(double x, std::span<const double> parameters)>;

  /// A weighted cubic spline with at most `knots` knots, each at the x of a point. With 0
  /// it takes up to 25 that are well apart. With as many as there are points it interpolates.
  static fit_shape spline(int knots = 0) {
    return {kind::spline, checked("a spline's knots", knots, 0, 1000)};
  }

  /// A function of x that is as smooth as the data allow.
  static fit_shape smooth() { return {kind::smooth, 0}; }

  /// The same in x and Q², with room for resonances where the data reach them.
  static fit_shape surface() { return {kind::surface, 0}; }

  /// A weighted polynomial in x.
  static fit_shape polynomial(int degree) {
    return {kind::polynomial, checked("a polynomial's degree", degree, 0, 20)};
  }

  /// Newton's interpolation through the `degree` + 1 nearest distinct x.
  static fit_shape newton(int degree = 3) {
    return {kind::newton, checked("an interpolation's degree", degree, 1, 20)};
  }

  /// A + x^B (1 − e^(−Cx)), and (e^(−Ax) − 1)(B^C − x^C): the forms of the SMC.
  static fit_shape smc_proton() {
    return formula(
        [](double x, std::span<const double> p) {
          return p[0] - std::pow(x, p[1]) * std::expm1(-p[2] * x);
        },
        {0.02, 0, 1.8});
  }
  static fit_shape smc_deuteron() {
    return formula(
        [](double x, std::span<const double> p) {
          return std::expm1(-p[0] * x) * (std::pow(std::abs(p[1]), p[2]) - std::pow(x, p[2]));
        },
        {8, 0.03, 0.15});
  }

  /// x^B, and A x^B.
  static fit_shape power() {
    return formula([](double x, std::span<const double> p) { return std::pow(x, p[0]); }, {0.7});
  }
  static fit_shape scaled_power() {
    return formula([](double x, std::span<const double> p) { return p[0] * std::pow(x, p[1]); },
                   {1, 0.7});
  }

  /// Schäfer's A₁ⁿ with the parameters a_u0, a₁₀ and a₇, whose signs do not count.
  static fit_shape schaefer() {
    const auto asymmetry = [](double x, std::span<const double> p) {
      constexpr double q2 = 10;  // The model scales.
      const models::g1_schaefer_neutron g({std::abs(p[0]), std::abs(p[1]), std::abs(p[2])});
      return 2 * x * g(x, q2) / models::f2_schaefer_neutron{}(x, q2);
    };
    const models::schaefer_parameters start;
    return formula(asymmetry, {start.a_u0, start.a10, start.a7});
  }

  /// Your own, with the parameters to start from. It is called from several threads at once.
  static fit_shape formula(function f, std::vector<double> start) {
    if (!f || start.empty())
      throw argument_error("a fit needs a function and at least one parameter");
    fit_shape shape(kind::formula, 0);
    shape.formula_ = std::move(f);
    shape.start_ = std::move(start);
    return shape;
  }

  /// Whether it is linear in its parameters, so that no iteration is needed.
  bool is_linear() const { return kind_ != kind::formula; }

  bool depends_on_q2() const { return kind_ == kind::surface; }

 private:
  friend class detail::curve_fit;
  enum class kind { spline, polynomial, newton, formula, smooth, surface };

  fit_shape(kind which, int order) : kind_(which), order_(order) {}

  static int checked(const std::string& what, int value, int low, int high) {
    if (value >= low && value <= high) return value;
    throw argument_error(what + " must be " + detail::text(low) + " to " + detail::text(high) +
                         "; not " + detail::text(value));
  }

  kind kind_;
  int order_;
  function formula_;
  std::vector<double> start_;
};

}  // namespace polrad
