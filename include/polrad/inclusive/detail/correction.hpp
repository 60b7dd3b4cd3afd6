#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <string>

#include <polrad/core/outcome.hpp>
#include <polrad/inclusive/detail/channels.hpp>
#include <polrad/inclusive/result.hpp>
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
  using channel = continuum_channel<Rank>;

 public:
  using parts_type = parts_up_to<estimate, Rank>;
  using result_type = inclusive_result<parts_type>;

  correction(const problem<Rank>& with, const kinematics& point)
      : correction(with, point, with.chosen) {}
  correction(const problem<Rank>& with, const kinematics& point, const inclusive_settings& chosen)
      : at_(with, point, chosen) {
    if (point.target_mass() != constants::nucleon_mass)
      throw kinematics_error("a calculator takes points in the variables of one nucleon");
  }
  correction(const correction&) = delete;
  correction& operator=(const correction&) = delete;

  parts_type born_alone() const {
    return as_parts(channel(at_, continuum_kind::inelastic).born() +
                    channel(at_, continuum_kind::quasielastic).born());
  }

  parts_type inelastic_alone() const { return tail_alone(continuum_kind::inelastic); }
  parts_type elastic_alone() const { return checked(with_.tails.elastic(at_, share(1, {})), {}); }
  parts_type quasielastic_alone() const {
    if (at_.has(continuum_kind::quasielastic)) return tail_alone(continuum_kind::quasielastic);
    parts_type tail = checked(quasielastic_tail(share(1, {})), {});
    const std::array<double, part_count> direct = broad_peak_at_born(at_);
    for (std::size_t k = 0; k < part_count && direct[0] != 0; ++k) {
      tail[k].value += (1 + channel::free_delta(at_)) * direct[k];
    }
    return tail;
  }

  outcome<result_type> everything() const {
    if (point_.x() >= 1 && !with_.broad && !with_.declared.has_fermi_motion()) {
      throw kinematics_error(
          "x = " + text(point_.x()) +
          " is outside 0 < x < 1 of nucleons at rest; the set world has moving ones");
    }
    result_type result;
    const sums scale = add_terms(result, {}, !at_.chosen.only_inelastic);
    if (with_.tails.check != nullptr) with_.tails.check(at_, scale, result.warnings);
    if (result.second_order && f_.q2 < 20 * f_.m2) {
      result.warnings.push_back({warning_kind::outside_approximation,
                                 "the leading logarithms of the second order do not lead: Q2 is "
                                 "not far above the squared lepton mass"});
    }
    if (at_.has(continuum_kind::inelastic))
      with_.declared.check_ranges(point_.x(), f_.q2, point_.w2(), result.warnings);

    const std::string miss = missed_tolerance(scale);
    const parts_type& sigma0 = result.born;
    if (!(sigma0[0].value > 0)) {
      // Below the threshold the tails are all that is asked for.
      if (!miss.empty() && at_.v_max == 0) return {status::not_converged, miss, std::move(result)};
      return {status::no_born, why_no_born(sigma0[0].value), std::move(result)};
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
    return {miss.empty() ? status::ok : status::not_converged, miss, std::move(result)};
  }

  /// The observed cross section of the channels that have a Born term. The tolerance is relative to
  /// their own scale plus `further_scale`.
  observed_channels<parts_type> continua_alone(
      const std::array<double, part_count>& further_scale) const {
    sums scale;
    for (std::size_t k = 0; k < part_count; ++k) scale[k] = {further_scale[k], 0};
    result_type result;
    add_terms(result, scale, false);
    return result.channels;
  }

 private:
  /// Returns the scale of each part, with its error.
  sums add_terms(result_type& result, sums scale, bool with_peaks) const {
    const channel inelastic(at_, continuum_kind::inelastic);
    const channel moving(at_, continuum_kind::quasielastic);
    scale = magnitudes(inelastic.born() + moving.born(), scale);

    // The single integrals are cheap, so they go first and leave most of the tolerance unspent.
    sums elastic{};
    sums quasielastic{};
    if (with_peaks) {
      elastic = with_.tails.elastic(at_, elastic_share(scale));
      scale = magnitudes(scale, elastic);
      quasielastic = quasielastic_tail(share(0.15, scale));
      scale = magnitudes(scale, quasielastic);
    }
    const bool second_order = with_.scheme.second_order != nullptr;
    const double first_share = second_order ? 0.6 : 1;
    const typename channel::terms of_moving = moving.first_order(share(0.3 * first_share, scale));
    scale = magnitudes(scale, of_moving.tail);
    const typename channel::terms of_inelastic =
        inelastic.first_order(remainder(first_share, scale));
    scale = magnitudes(scale, of_inelastic.tail);

    result.born = as_parts(inelastic.born() + moving.born());
    result.born_quasielastic = as_parts(moving.born());
    result.virtual_and_soft = as_parts(of_inelastic.virtual_and_soft + of_moving.virtual_and_soft);
    result.inelastic = as_parts(of_inelastic.tail);
    result.elastic = as_parts(elastic);
    result.quasielastic = as_parts(quasielastic + of_moving.tail);
    result.channels = {as_parts(of_inelastic.observed), as_parts(of_moving.observed)};
    if (with_peaks) add_peaks(result, elastic, quasielastic, of_inelastic.born_factor);
    if (second_order) add_second_order(result, scale, with_peaks);
    result.observed = result.channels.total();
    for (std::size_t k = 0; k < part_count; ++k) {
      if (!is_finite(result.observed[k].value + result.observed[k].error))
        throw kinematics_error("the cross section at this point is beyond the range of a double");
    }
    if (result.born[0].value > 0)
      result.depolarization = depolarization(inelastic.f1() + moving.f1(), result.born[0].value);
    return scale;
  }

  bool has_peak_outside_born() const {
    return with_.quasielastic && f_.v_elastic > 0 && !at_.has(continuum_kind::quasielastic);
  }

  sums quasielastic_tail(const goal<part_count>& wanted) const {
    return has_peak_outside_born() ? with_.tails.quasielastic(at_, wanted) : sums{};
  }

  void add_peaks(result_type& result, const sums& elastic, const sums& quasielastic,
                 double born_factor) const {
    result.channels.elastic = as_parts(peak_factor(at_, with_.elastic.mass) * elastic);
    if (!has_peak_outside_born()) return;
    result.channels.quasielastic = as_parts(peak_factor(at_, f_.mass) * quasielastic);
    const std::array<double, part_count> direct = broad_peak_at_born(at_);
    for (std::size_t k = 0; k < part_count && direct[0] != 0; ++k) {
      result.channels.quasielastic[k].value += born_factor * direct[k];
      result.quasielastic[k].value += (1 + channel::free_delta(at_)) * direct[k];
    }
  }

  parts_type tail_alone(continuum_kind kind) const {
    const channel own(at_, kind);
    return checked(own.lowest_tail(share(1, own.born())), own.born());
  }

  double depolarization(double f1, double unpolarized) const {
    const frame<double> along(point_, longitudinal::direction());
    return -born_level<1>(along, born_kernels<1>(along), {.g1 = f1})[1] / unpolarized;
  }

  POLRAD_COLD std::string why_no_born(double born) const {
    if (at_.v_max > 0 || with_.declared.has_fermi_motion() || with_.broad)
      return "the Born cross section is " + text(born) +
             " with these models at W2 = " + text(point_.w2());
    return "W2 = " + text(point_.w2()) +
           " is not above the pion threshold: there are tails but no Born term" +
           (with_.quasielastic ? "; the set world has the moving nucleons that scatter here" : "");
  }

  /// Its terms count towards the scale and the error like tails.
  void add_second_order(result_type& result, sums& scale, bool with_peaks) const {
    goal<part_count> wanted = remainder(1, scale);
    wanted.relative /= 4;
    auto& second = result.second_order.emplace(with_.scheme.second_order(at_, with_peaks, wanted));
    const auto scale_with_terms = [&second, before = scale] {
      sums all = before;
      for (const parts_type& each : {second.inelastic(), second.elastic, second.quasielastic}) {
        for (std::size_t k = 0; k < part_count; ++k)
          all[k] += {std::abs(each[k].value), each[k].error};
      }
      return all;
    };
    scale = scale_with_terms();
    // A term is a sum of integrals. Where they cancel, a goal relative to each is too loose.
    if (with_.rule.max_splits > 0 && !missed_tolerance(scale).empty()) {
      wanted.relative = 0;
      wanted.further = {};
      for (std::size_t k = 0; k < part_count; ++k)
        wanted.absolute[k] = 0.3 * at_.chosen.tolerance * scale[k].value;
      second = with_.scheme.second_order(at_, with_peaks, wanted);
      scale = scale_with_terms();
    }
    const observed_channels<parts_type> added{second.inelastic(), second.quasielastic,
                                              second.elastic};
    result.channels = result.channels + added;
    if (result.born[0].value > 0 && second.singlet_pairs[0].value > 0.01 * result.born[0].value) {
      result.warnings.push_back({warning_kind::doubtful_input,
                                 "singlet pairs exceed 1 % of the Born term; leave them out if the "
                                 "data have the charge-symmetric background subtracted"});
    }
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
    goal<part_count> wanted{0.999 * fraction * at_.chosen.tolerance};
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
        wanted.further[2] = 0.75 * at_.chosen.tolerance;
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
    const std::size_t k = goal<part_count>{at_.chosen.tolerance}.worst_miss(scale);
    if (k == part_count) return {};
    return not_converged_message(parts_type::kinds[k], scale[k], at_.chosen.tolerance);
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
