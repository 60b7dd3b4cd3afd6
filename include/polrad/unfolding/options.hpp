#pragma once

#include <functional>
#include <optional>
#include <vector>

#include <polrad/kinematics/kinematics.hpp>
#include <polrad/materials/cell.hpp>
#include <polrad/models/f2/neutron_ratio.hpp>
#include <polrad/models/spin/a1_fits.hpp>
#include <polrad/numerics/detail/eigen.hpp>
#include <polrad/unfolding/fit_shape.hpp>
#include <polrad/unfolding/measured_value.hpp>

namespace polrad {

// GCC takes scoped enumerators for shadows of the inputs `f2`, `g1` and the others.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wshadow"

/// What is extracted. Structure functions are per nucleon.
enum class unfolded_quantity {
  a1,  ///< g₁/F₁ of the target
  g1,
  neutron_a1,  ///< g₁/F₁ of a neutron in the target
  g1_g2,
  b1,
  f2,
};

#pragma GCC diagnostic pop

/// What the measured values are.
enum class measured_as {
  /// A∥/D for `a1`, `g1` and `neutron_a1`; A₁ and A₂ for `g1_g2`; A_zz = 2q/u for `b1`; and
  /// d²σ/dxdy in nb per nucleon for `f2`.
  usual,
  /// A∥ = −p/u, and A⊥ as well for `g1_g2`. For `b1` it is A_zz.
  asymmetry,
  /// The quantity itself, as it comes out of the data without radiative corrections.
  uncorrected,
};

/// The paper's two iteration formulas, §2.4.
enum class iteration_formula {
  subtract,  ///< the first: subtract the correction ΔA from the measured value
  rescale,  ///< the second: undo the dilution by σ_u/σ₀, then subtract the polarized correction
};

/// One measured point. Its errors are standard deviations, independent of all others unless the
/// options say otherwise.
struct measurement {
  kinematics point;
  measured_value value;
  bool in_fit = true;       ///< if not, the point is corrected but kept out of the fit
  measured_value value2{};  ///< A₂ or A⊥; only for `g1_g2`

  /// For a `thick_target`, in place of its own cell.
  std::optional<cell> material{};
};

/// A value for the fit alone, such as A₁ = 1 at x = 1, in the units of the shape. Its error is only
/// a weight.
struct fit_anchor {
  double x = 1;
  measured_value value{};
};

struct unfolding_options {
  unfolded_quantity quantity = unfolded_quantity::a1;
  measured_as measured = measured_as::usual;
  fit_shape shape = fit_shape::spline();
  iteration_formula iteration = iteration_formula::rescale;

  /// Iterate even where the shape is linear and the limit could be solved for.
  bool iterate = false;
  /// If positive, take exactly this many steps, whether they converge or not.
  int steps = 0;
  /// Else stop when no value moves by more than `convergence` times its error; fail after
  /// `max_steps`.
  double convergence = 0.01;
  int max_steps = 30;
  /// The Born values to start from, in the order of the result. The default is the measured ones.
  std::vector<double> start{};

  /// For `g1_g2` they belong to g₁/F₁.
  std::vector<fit_anchor> anchors{};

  /// For `neutron_a1`: the proton's g₁/F₁, and F₂ⁿ/F₂ᵖ, at (x, Q²).
  std::function<double(double, double)> proton_a1 = models::a1_p1{};
  std::function<double(double, double)> neutron_ratio = models::f2_ratio_nmc{};

  unsigned threads = 0;  ///< 0 for one per core; the values do not depend on it

  /// The shape is a correction that is added to the calculator's own ratio. It takes no anchors.
  bool relative_to_model = false;

  /// The covariance of the measured values: all `value`, then for `g1_g2` all `value2`. If it is
  /// given, their own errors only weight the fit.
  Eigen::MatrixXd covariance{};

  /// Fully correlated errors, each as the signed shifts of the measured values in that order. They
  /// add to the covariance, and do not weight the fit.
  std::vector<std::vector<double>> systematic_shifts{};
};

}  // namespace polrad
