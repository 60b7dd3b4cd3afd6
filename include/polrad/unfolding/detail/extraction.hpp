#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include <polrad/numerics/detail/eigen.hpp>
#include <polrad/unfolding/detail/least_squares.hpp>
#include <polrad/unfolding/detail/source.hpp>
#include <polrad/unfolding/options.hpp>

namespace polrad::detail {

/// One point in terms of amplitudes, the one or two ratios that the shape stands for.
struct point_equation {
  /// The amplitudes that the Born formulas give for the measurement, and their derivatives by the
  /// measured values in units of those values' errors.
  Eigen::VectorXd uncorrected;
  Eigen::MatrixXd noise;

  /// The same for the cross sections that coefficients c predict: `offset` + `response` c.
  Eigen::VectorXd offset, offset_error;
  Eigen::MatrixXd response, change, bound;

  double dilution;  ///< how much weaker the measurement depends on the amplitude than at Born level
  double unit;      ///< turns an amplitude into the quantity
  std::vector<warning> warnings;

  /// With a fit relative to the model the amplitudes are corrections, to these.
  Eigen::VectorXd reference;

  /// From observables to amplitudes, and the calculator's own cross sections for each observable.
  Eigen::MatrixXd from_observables;
  std::array<part_changes, 2> own;
};

/// The physics of a quantity: which structure functions it sets, and how it is measured.
class extraction {
 public:
  extraction(response_source source, const unfolding_options& chosen)
      : source_(std::move(source)), quantity_(chosen.quantity), measured_(chosen.measured) {
    const varied_function first = quantity_ == unfolded_quantity::f2   ? varied_function::f2
                                  : quantity_ == unfolded_quantity::b1 ? varied_function::b1
                                                                       : varied_function::g1;
    part_ = expansion::part_of(first);
    check();
    sum_.vary(first, first == varied_function::f2 || !source_.has_b2, true);
    if (quantity_ == unfolded_quantity::g1_g2) sum_.vary(varied_function::g2, false, true);
    if (quantity_ == unfolded_quantity::neutron_a1) split_nucleus(chosen);
    if (!chosen.relative_to_model) return;
    whole_ = sum_;
    sum_.fixed = expansion{}.fixed;
    sum_.keeps_own = true;
  }

  const std::vector<response_source::variation>& variations() const { return source_.variations; }

  /// Whether the rows take their slopes from another method, and hold only at `set_coefficients`.
  bool has_rough_slopes() const { return !source_.is_exact; }
  void set_coefficients(const Eigen::VectorXd& coefficients) { sum_.around = coefficients; }

  /// The amplitude of the calculator's own functions at (x, Q²), if the fit is relative to that.
  std::function<double(double, double)> reference(std::size_t amplitude) const {
    if (!whole_) return [](double, double) { return 0.0; };
    return [own = source_.own, fixed = whole_->fixed, one = whole_->families[amplitude].unit,
            member = member_of(amplitude)](double x, double q2) {
      const function_batch given = as_batch(own(x, q2));
      const double size = (one(x, q2, given).*member)[0];
      return size != 0 ? (given.*member - fixed(x, q2, given).*member)[0] / size : 0;
    };
  }

  /// What each variation, in a column, adds to the amplitudes of the Born and of the observed
  /// values.
  std::array<Eigen::MatrixXd, 2> shifts(const measurement& at, const point_equation& e) const {
    const auto observable = [this](std::array<double, 3> parts,
                                   const std::array<double, 3>& added) {
      for (std::size_t k = 0; k < parts.size(); ++k) parts[k] += added[k];
      return part_ == 0 ? parts[0] : (part_ == 1 ? -1 : 2) * parts[part_] / parts[0];
    };
    std::array<Eigen::MatrixXd, 2> both;
    both.fill(Eigen::MatrixXd(amplitudes(), std::ssize(variations())));
    for (Eigen::Index j = 0; j < amplitudes(); ++j) {
      const std::vector<part_changes> changes = source_.changes(at.point, j, at.material);
      const auto& [born, observed] = e.own[j];
      for (Eigen::Index v = 0; v < both[0].cols(); ++v) {
        const double scale = variations()[v].scale;
        both[0](j, v) = scale * (observable(born, changes[v].born) - observable(born, {}));
        both[1](j, v) =
            scale * (observable(observed, changes[v].observed) - observable(observed, {}));
      }
    }
    return {times(e.from_observables, both[0]), times(e.from_observables, both[1])};
  }

  Eigen::Index amplitudes() const { return static_cast<Eigen::Index>(sum_.families.size()); }
  double tolerance() const { return source_.tolerance; }
  bool freezes_g2() const {
    return source_.has_wandzura_wilczek && part_ == 1 && amplitudes() == 1;
  }

  void set_functions(std::size_t amplitude, const function_list& functions) {
    sum_.families[amplitude].functions = functions;
  }

  /// What turns an amplitude into the quantity at (x, Q²).
  std::function<double(double, double)> unit() const {
    return [own = source_.own, what = quantity_](double x, double q2) {
      check_range(x, q2);
      if (what == unfolded_quantity::a1 || what == unfolded_quantity::neutron_a1) return 1.0;
      return what == unfolded_quantity::f2 ? own(x, q2).f2 : own(x, q2).f1;
    };
  }

  /// The structure functions at (x, Q²) that one curve for each amplitude makes.
  std::function<structure_functions(double, double)> functions_for(
      std::vector<std::function<double(double, double)>> curves) const {
    return [own = source_.own, moving = source_.has_fermi_motion, sum = sum_,
            all = std::move(curves)](double x, double q2) {
      check_range(moving ? std::min(x, expansion::last_x) : x, q2);
      const function_batch given = as_batch(own(x, q2));
      function_batch total = sum.fixed(x, q2, given);
      for (std::size_t k = 0; k < all.size(); ++k) {
        const double amplitude = all[k](std::min(x, expansion::last_x), q2);
        const function_batch one = sum.families[k].unit(x, q2, given);
        for (const auto member : function_members) total.*member += amplitude * one.*member;
      }
      return first_lane(total);
    };
  }

  outcome<point_equation> equation(const measurement& at) const {
    if (at.point.x() >= 1) return {status::unphysical, "the fit needs 0 < x < 1"};
    const Eigen::Index m = amplitudes();
    Eigen::MatrixXd born(m, m);
    Eigen::VectorXd born_offset(m);
    outcome<point_equation> result;
    point_equation e{};
    e.offset = e.offset_error = Eigen::VectorXd(m);
    e.response = e.change = e.bound = Eigen::MatrixXd(m, sum_.size());
    double depolarization = 0;
    for (Eigen::Index j = 0; j < m; ++j) {
      const outcome<response_row> found =
          source_.row(at.point, j == 0 ? longitudinal::direction() : transverse::direction(), sum_,
                      at.material);
      if (!found.ok()) result = {found.status, found.message};
      if (!found.result) return result;
      const response_row& row = *found.result;
      if (!(row.rc_factor > 0))
        return {status::model_failure,
                "the observed cross section is not positive with these models and options"};

      // The observable is σ_u, −p/u or 2q/u.
      const double sign = part_ == 1 ? -1 : 2;
      const double at_born = part_ == 0 ? 1 : sign / row.born_offset[0];
      const double observed = part_ == 0 ? 1 : sign / row.offset[0].value;
      for (Eigen::Index k = 0; k < m; ++k) born(j, k) = at_born * row.born_unit[k];
      born_offset[j] = at_born * row.born_offset[part_];
      e.offset[j] = observed * row.offset[part_].value - born_offset[j];
      e.offset_error[j] = std::abs(observed) * row.offset[part_].error;
      e.response.row(j) = observed * row.observed.transpose();
      e.change.row(j) = observed * row.change.transpose();
      e.bound.row(j) = std::abs(observed) * row.bound.transpose();
      e.dilution = part_ == 0 ? 1 / row.rc_factor : row.rc_factor;
      add_new(e.warnings, row.warnings);
      depolarization = row.depolarization;
      e.own[j] = row.own;
    }

    const std::optional<Eigen::MatrixXd> inverse = left_inverse(born);
    if (!inverse)
      return {status::no_born,
              "the Born cross section does not depend on the quantity at this point"};
    const Eigen::MatrixXd sizes = inverse->cwiseAbs();
    e.offset = *inverse * e.offset;
    e.offset_error = sizes * e.offset_error;
    e.response = times(*inverse, e.response);
    e.change = times(*inverse, e.change);
    e.bound = times(sizes, e.bound);
    e.unit = unit()(at.point.x(), at.point.q2());
    e.from_observables = *inverse;
    e.reference = Eigen::VectorXd(m);
    for (Eigen::Index k = 0; k < m; ++k) e.reference[k] = reference(k)(at.point.x(), at.point.q2());
    convert(at, *inverse, born_offset, depolarization, e);
    result.result = std::move(e);
    return result;
  }

 private:
  static function_batch as_batch(const structure_functions& s) {
    return {s.f1, s.f2, s.g1, s.g2, s.b1, s.b2, s.b3, s.b4};
  }

  batch function_batch::*member_of(std::size_t amplitude) const {
    if (part_ != 1) return part_ == 0 ? &function_batch::f2 : &function_batch::b1;
    return amplitude == 0 ? &function_batch::g1 : &function_batch::g2;
  }

  static void check_range(double x, double q2) {
    if (!(x > 0 && x < 1 && q2 > 0)) throw kinematics_error("the fit needs 0 < x < 1 and Q2 > 0");
  }

  void check() const {
    if (part_ > source_.rank) {
      throw argument_error(part_ == 2
                               ? "b1 needs a polarized target of spin 1"
                               : "a spin asymmetry needs a polarized target of spin 1/2 or 1");
    }
    if (part_ > 0 && quantity_ != unfolded_quantity::g1_g2 &&
        std::abs(source_.axis.longitudinal - 1) > 1e-9) {
      throw argument_error("this quantity is unfolded on a longitudinally polarized target");
    }
    if (part_ == 0 && measured_ == measured_as::asymmetry)
      throw argument_error("F2 cannot be extracted from an asymmetry");
  }

  /// g₁/F₁ = (1 − f) P_p A₁ᵖ + f P_n A₁ⁿ, where f is the neutrons' share of F₂.
  void split_nucleus(const unfolding_options& chosen) {
    const nucleus<spin::half> target = source_.target;
    if (target.a == target.z || target.neutron_polarization == 0)
      throw argument_error("the neutron's A1 needs a target with polarized neutrons");
    if (!chosen.proton_a1 || !chosen.neutron_ratio)
      throw argument_error("the neutron's A1 needs the proton's A1 and the ratio F2n/F2p");
    const auto share = [target, ratio = chosen.neutron_ratio](const batch& x, const batch& q2) {
      const batch neutrons = (target.a - target.z) * call(ratio, x, q2);
      if (!math::all_finite(neutrons)) throw model_error("the ratio F2n/F2p is not finite");
      return neutrons / (target.z + neutrons);
    };
    sum_.fixed = [=, proton = chosen.proton_a1](const batch& x, const batch& q2,
                                                function_batch own) {
      own.g1 = own.f1 * (1 - share(x, q2)) * target.proton_polarization * call(proton, x, q2);
      if (!math::all_finite(own.g1)) throw model_error("the proton's A1 is not finite");
      return own;
    };
    sum_.families[0].unit = [=](const batch& x, const batch& q2, const function_batch& own) {
      return function_batch{.g1 = own.f1 * share(x, q2) * target.neutron_polarization};
    };
  }

  /// From the measured values to amplitudes.
  void convert(const measurement& at, const Eigen::MatrixXd& inverse,
               const Eigen::VectorXd& born_offset, double depolarization, point_equation& e) const {
    const Eigen::Index m = amplitudes();
    Eigen::MatrixXd map = inverse;
    e.uncorrected = -e.reference;
    if (measured_ == measured_as::uncorrected) {
      map = Eigen::MatrixXd::Identity(m, m) / e.unit;
    } else if (measured_ == measured_as::usual && m == 2) {
      // A₁ = (g₁ − γ²g₂)/F₁ and A₂ = γ(g₁ + g₂)/F₁.
      const double gamma = 2 * at.point.target_mass() * at.point.x() / std::sqrt(at.point.q2());
      map << 1, gamma, -1, 1 / gamma;
      map /= 1 + gamma * gamma;
    } else {
      e.uncorrected = -(inverse * born_offset);
      if (measured_ == measured_as::usual && part_ == 1) map *= depolarization;
    }
    e.noise = map;
    for (Eigen::Index j = 0; j < m; ++j) {
      const measured_value& given = j == 0 ? at.value : at.value2;
      e.uncorrected += given.value * map.col(j);
      e.noise.col(j) *= given.error;
    }
  }

  response_source source_;
  unfolded_quantity quantity_;
  measured_as measured_;
  std::size_t part_ = 0;
  expansion sum_;
  std::optional<expansion> whole_;  // as it would be without `relative_to_model`
};

}  // namespace polrad::detail
