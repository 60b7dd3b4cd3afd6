#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <string>

#include <polrad/core/outcome.hpp>
#include <polrad/inclusive/detail/exact_tails.hpp>
#include <polrad/inclusive/result.hpp>
#include <polrad/kernels/delta.hpp>
#include <polrad/models/detail/two_forms.hpp>
#include <polrad/numerics/detail/finite.hpp>

namespace polrad::detail {

POLRAD_COLD inline std::string not_converged_message(part kind, const estimate& scale,
                                                     double tolerance) {
  return std::string("not converged: the error of the ") + name_of(kind) + " part is " +
         text(scale.error / scale.value, 2) + " of its scale and the tolerance is " +
         text(tolerance);
}

/// The calculation of one point: the Born level at construction, then any tail or everything.
template <std::size_t Rank>
class correction {
  static constexpr std::size_t part_count = Rank + 1;
  using sums = estimates<part_count>;

 public:
  using parts_type = parts_up_to<estimate, Rank>;
  using result_type = inclusive_result<parts_type>;

  correction(const problem<Rank>& with, const kinematics& point)
      : at_{with, point, frame<double>(point, with.axis),
            largest_inelasticity(point, with.chosen.inelasticity_cut)} {
    if (point.target_mass() != constants::nucleon_mass) {
      throw kinematics_error("a calculator takes points in the variables of one nucleon");
    }
  }
  correction(const correction&) = delete;
  correction& operator=(const correction&) = delete;

  parts_type born_alone() const { return as_parts(born(structure_functions_here())); }

  parts_type inelastic_alone() const {
    const structure_functions sf = structure_functions_here();
    const sums scale = born(sf);
    return checked(inelastic_tail(sf, scale, share(1, scale)), scale);
  }
  parts_type elastic_alone() const { return checked(with_.tails.elastic(at_, share(1, {})), {}); }
  parts_type quasielastic_alone() const {
    parts_type tail = checked(with_.tails.quasielastic(at_, share(1, {})), {});
    const std::array<double, part_count> direct = broad_peak_at_born(at_);
    for (std::size_t k = 0; k < part_count && direct[0] != 0; ++k) {
      tail[k].value += (1 + virtual_correction()) * direct[k];
    }
    return tail;
  }

  outcome<result_type> everything() const {
    const structure_functions sf = structure_functions_here();
    const sums sigma0 = born(sf);

    // The single integrals are cheap, so they go first and leave most of the tolerance unspent.
    sums elastic{};
    sums quasielastic{};
    sums scale = sigma0;
    if (!with_.chosen.only_inelastic) {
      elastic = with_.tails.elastic(at_, elastic_share(scale));
      scale = magnitudes(scale, elastic);
      quasielastic = with_.tails.quasielastic(at_, share(0.15, scale));
      scale = magnitudes(scale, quasielastic);
    }
    const bool second_order = with_.scheme.second_order != nullptr;
    const sums inelastic = inelastic_tail(sf, sigma0, remainder(second_order ? 0.6 : 1, scale));
    scale = magnitudes(scale, inelastic);

    result_type result;
    if (with_.tails.check != nullptr) with_.tails.check(at_, scale, result.warnings);
    if (second_order) add_second_order(result, scale);
    result.born = as_parts(sigma0);
    result.inelastic = as_parts(inelastic);
    result.elastic = as_parts(elastic);
    result.quasielastic = as_parts(quasielastic);
    add_up(result, sf);
    with_.declared.check_ranges(point_.x(), f_.q2, point_.w2(), result.warnings);

    if (!(sigma0[0].value > 0)) {
      return {status::no_born,
              "the Born cross section is " + text(sigma0[0].value) +
                  " with these models at W2 = " + text(point_.w2()),
              std::move(result)};
    }
    if constexpr (Rank >= 1) {
      const double aligned = sigma0[0].value + (Rank == 2 ? sigma0[Rank].value : 0);
      if (std::abs(sigma0[1].value) > 1.001 * aligned) {
        result.warnings.push_back({warning_kind::negative_cross_section,
                                   "the Born cross section is negative for one spin state: the "
                                   "models give an asymmetry beyond 1"});
      }
    }
    if (result.observed[0].value < 0) {
      result.warnings.push_back(
          {warning_kind::negative_cross_section,
           "the observed cross section is negative: soft photons need exponentiation here"});
    }
    result.depolarization = depolarization(sf, sigma0[0].value);
    std::string miss = missed_tolerance(scale);
    return {miss.empty() ? status::ok : status::not_converged, std::move(miss), std::move(result)};
  }

 private:
  structure_functions structure_functions_here() const {
    return with_.continuum_at(point_.x(), f_.q2);
  }

  /// With interpolated models the tail must subtract what they give at the point, and has their
  /// error.
  sums inelastic_tail(const structure_functions& sf, const sums& sigma0,
                      goal<part_count> wanted) const {
    const double accuracy = with_.declared.accuracy();
    const structure_functions in_tail = first_lane(with_.continuum(point_.x(), f_.q2));
    check_same_values(sf, in_tail, accuracy);
    if (accuracy == 0) return with_.tails.inelastic(at_, sf, wanted);

    wanted.relative -= std::min(accuracy, wanted.relative / 2);
    for (std::size_t k = 0; k < part_count; ++k) {
      wanted.absolute[k] -= std::min(accuracy * std::abs(sigma0[k].value), wanted.absolute[k] / 2);
    }
    sums tail = with_.tails.inelastic(at_, in_tail, wanted);
    for (std::size_t k = 0; k < part_count; ++k) {
      tail[k].error += accuracy * (std::abs(sigma0[k].value) + std::abs(tail[k].value));
    }
    return tail;
  }

  /// (α/π) δ_v
  double virtual_correction() const {
    return alpha_over_pi() * delta_v(point_, with_.vacuum, with_.chosen.inelasticity_cut);
  }

  /// The error covers the rounding of the models' formulas, which lose a few digits.
  sums born(const structure_functions& sf) const {
    const std::array<double, part_count> values = born_level<Rank>(f_, born_kernels<Rank>(f_), sf);
    sums result;
    for (std::size_t k = 0; k < part_count; ++k)
      result[k] = {values[k], 1e-12 * std::abs(values[k])};
    return result;
  }

  double depolarization(const structure_functions& sf, double unpolarized) const {
    const frame<double> along(point_, longitudinal::direction());
    return -born_level<1>(along, born_kernels<1>(along), {.g1 = sf.f1})[1] / unpolarized;
  }

  /// Its terms count towards the scale and the error like tails.
  void add_second_order(result_type& result, sums& scale) const {
    goal<part_count> wanted = remainder(1, scale);
    wanted.relative /= 4;
    const auto& second = result.second_order.emplace(with_.scheme.second_order(at_, wanted));
    for (const parts_type& each : {second.inelastic(), second.elastic, second.quasielastic}) {
      for (std::size_t k = 0; k < part_count; ++k)
        scale[k] += {std::abs(each[k].value), each[k].error};
    }
    if (f_.q2 < 20 * f_.m2) {
      result.warnings.push_back({warning_kind::outside_approximation,
                                 "the leading logarithms of the second order do not lead: Q2 is "
                                 "not far above the squared lepton mass"});
    }
  }

  /// Eqs. (12) and (21). The second order is complete, so with it the exponentials lose their own
  /// term of that order.
  void add_up(result_type& result, const structure_functions& sf) const {
    const double delta = virtual_correction();
    double born_factor = 1 + delta;
    double elastic_factor = 1;
    double quasielastic_factor = 1;
    if (with_.chosen.exponentiate) {
      const double soft = alpha_over_pi() * delta_inf(point_, with_.chosen.inelasticity_cut);
      born_factor = std::exp(soft) * (1 + delta - soft);
      if (result.second_order) born_factor -= soft * (delta - soft / 2);
      elastic_factor = peak_exponentiation(point_.x() * f_.mass / with_.elastic.mass);
      quasielastic_factor = peak_exponentiation(point_.x());
    }

    const std::array<double, part_count> anomalous =
        born_level<Rank>(f_, anomalous_kernels<Rank>(f_), sf);
    std::array<double, part_count> direct{};
    if (!with_.chosen.only_inelastic) direct = broad_peak_at_born(at_);
    for (std::size_t k = 0; k < part_count; ++k) {
      const estimate moment{anomalous[k], 0};
      result.virtual_and_soft[k] = delta * result.born[k] + moment;
      result.observed[k] = born_factor * result.born[k] + moment + result.inelastic[k] +
                           elastic_factor * result.elastic[k] +
                           quasielastic_factor * result.quasielastic[k];
      if (result.second_order) result.observed[k] += result.second_order->total()[k];
      result.observed[k].value += born_factor * direct[k];
      result.quasielastic[k].value += (1 + delta) * direct[k];
      if (!is_finite(result.observed[k].value + result.observed[k].error)) {
        throw kinematics_error("the cross section at this point is beyond the range of a double");
      }
    }
  }

  double peak_exponentiation(double x) const {
    const double y = point_.y();
    const double exponent =
        alpha_over_pi() * soft_strength(point_) * std::log(math::square(y * (1 - x)) / (1 - x * y));
    return std::exp(exponent) - (with_.scheme.second_order != nullptr ? exponent : 0);
  }

  /// The scale of each part as the value, with the errors so far.
  static sums magnitudes(const sums& a, const sums& b) {
    sums result;
    for (std::size_t k = 0; k < part_count; ++k) {
      result[k] = {std::abs(a[k].value) + std::abs(b[k].value), a[k].error + b[k].error};
    }
    return result;
  }

  /// The goal of a tail that may spend a fraction of the tolerance.
  goal<part_count> share(double fraction, const sums& scale) const {
    goal<part_count> wanted{0.999 * fraction * with_.chosen.tolerance};
    for (std::size_t k = 0; k < part_count; ++k) {
      wanted.absolute[k] = wanted.relative * std::abs(scale[k].value);
    }
    return wanted;
  }

  /// Without b₁…b₄, no other tail of the lowest order has a tensor part to spend the tolerance on.
  goal<part_count> elastic_share(const sums& scale) const {
    goal<part_count> wanted = share(0.15, scale);
    if constexpr (Rank == 2) {
      if (!with_.has_tensor_continuum && with_.scheme.second_order == nullptr)
        wanted.further[2] = 0.75 * with_.chosen.tolerance;
    }
    return wanted;
  }

  /// The goal that brings the error up to a fraction of the tolerance; half that if others have
  /// failed.
  goal<part_count> remainder(double fraction, const sums& scale) const {
    goal<part_count> wanted = share(fraction, scale);
    for (std::size_t k = 0; k < part_count; ++k) {
      wanted.absolute[k] -= std::min(scale[k].error, wanted.absolute[k] / 2);
    }
    return wanted;
  }

  /// Says which part misses the tolerance, if one does.
  std::string missed_tolerance(const sums& scale) const {
    const std::size_t k = goal<part_count>{with_.chosen.tolerance}.worst_miss(scale);
    if (k == part_count) return {};
    return not_converged_message(parts_type::kinds[k], scale[k], with_.chosen.tolerance);
  }

  parts_type checked(const sums& tail, const sums& sigma0) const {
    const std::string miss = missed_tolerance(magnitudes(tail, sigma0));
    if (!miss.empty()) throw convergence_error(miss);
    return as_parts(tail);
  }

  site<Rank> at_;
  const problem<Rank>& with_ = at_.with;
  const kinematics& point_ = at_.point;
  const frame<double>& f_ = at_.f;
};

}  // namespace polrad::detail
