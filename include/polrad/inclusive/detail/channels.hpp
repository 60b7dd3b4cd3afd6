#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>

#include <polrad/inclusive/detail/exact_tails.hpp>
#include <polrad/inclusive/detail/nuclear_continuum.hpp>
#include <polrad/inclusive/detail/resummation.hpp>
#include <polrad/models/detail/two_forms.hpp>

/// The first order of each channel at one point, and its sum over soft photons.
namespace polrad::detail {

/// The error covers the rounding of the models' formulas, which lose a few digits.
template <std::size_t N>
estimates<N> with_rounding(const std::array<double, N>& values) {
  estimates<N> result;
  for (std::size_t k = 0; k < N; ++k) result[k] = {values[k], 1e-12 * std::abs(values[k])};
  return result;
}

/// E(v) for the inelasticity of a target of the given mass.
template <std::size_t Rank>
soft_photon_sum soft_photons_at(const site<Rank>& at, double mass) {
  return {at.point.for_mass(mass), at.with.vacuum(at.f.q2), at.with.scheme.second_order != nullptr};
}

/// What multiplies the lowest-order tail of a narrow peak in the observed cross section.
template <std::size_t Rank>
double peak_factor(const site<Rank>& at, double mass) {
  if (!at.chosen.exponentiate) return 1;
  // Eq. (21). The second order is complete, so with it the factor loses its own term.
  const double x = at.point.x() * at.f.mass / mass;
  const double y = at.point.y();
  const double exponent =
      alpha_over_pi() * soft_strength(at.point) * std::log(math::square(y * (1 - x)) / (1 - x * y));
  // With δ′ the tail adds up to the peak itself, as E(v) would. It fades with the square of the
  // energy that the beam can keep, which follows the second order far from the peak.
  const double finite =
      at.chosen.resum ? soft_photons_at(at, mass).finite() * math::square((1 - y) / (1 - x * y))
                      : 0;
  return std::exp(exponent) * (1 + finite) -
         (at.with.scheme.second_order != nullptr ? exponent + finite : 0);
}

/// A channel with a Born term: inelastic scattering, or a quasi-elastic peak of finite width.
template <std::size_t Rank>
class continuum_channel {
  static constexpr std::size_t part_count = Rank + 1;
  using sums = estimates<part_count>;

 public:
  struct terms {
    sums virtual_and_soft{};
    sums tail{};
    sums observed{};
    double born_factor = 1;
  };

  /// The Born level. It is zero if the channel is closed.
  continuum_channel(const site<Rank>& at, continuum_kind kind)
      : at_(at), kind_(kind), open_(at.has(kind)) {
    if (!open_) return;
    if (kind == continuum_kind::inelastic) {
      sf_ = at.with.continuum_at(at.point.x(), at.f.q2);
      hadron_ = inelastic_terms<Rank>(sf_, 2 * at.f.mass2 / at.f.s_x);
    } else {
      const auto peak = at.with.broad->terms(at.f.s_x / (2 * at.f.mass), at.f.q2);
      for (std::size_t n = 0; n < peak.size(); ++n) hadron_[n] = peak[n][0];
    }
    born_ = with_rounding(contracted(born_kernels<Rank>(at.f)));
  }

  const sums& born() const { return born_; }
  double f1() const { return hadron_[0]; }

  /// The virtual and soft photons of an open channel.
  struct soft_terms {
    std::optional<soft_photon_sum> photons;  ///< if the tail needs them
    bool resum;
    double delta;  ///< (α/π) δ_v
    double born_factor;
  };

  /// Eqs. (12) and (21), or the sum with E(v). Moving nucleons always get the latter: eq. (21)
  /// fails on their steep slopes.
  static soft_terms soft_terms_at(const site<Rank>& at, continuum_kind kind) {
    const bool nuclear = at.is_nuclear(kind);
    const bool resum = at.chosen.exponentiate && (at.chosen.resum || nuclear);
    if (!nuclear && !resum) {
      const double delta = free_delta(at);
      return {std::nullopt, false, delta, exponentiated(at, delta)};
    }
    const double v_max = nuclear ? nuclear_soft_limit(at) : at.v_max;
    const soft_photon_sum photons = soft_photons_at(at, nuclear ? struck_mass(at) : at.f.mass);
    const double delta = photons.lowest_order(v_max);
    return {photons, resum, delta, resum ? photons.born_factor(v_max) : 1 + delta};
  }

  terms first_order(const goal<part_count>& wanted) const {
    if (!open_) return {};
    const auto [photons, resum, delta, factor] = soft_terms_at(at_, kind_);
    const resummed_tail<part_count> tail = integral(photons ? &*photons : nullptr, wanted);
    terms found;
    found.born_factor = factor;
    found.tail = tail.lowest;
    const std::array<double, part_count> anomalous = contracted(anomalous_kernels<Rank>(at_.f));
    for (std::size_t k = 0; k < part_count; ++k) {
      const estimate moment{anomalous[k], 0};
      found.virtual_and_soft[k] = delta * born_[k] + moment;
      found.observed[k] =
          found.born_factor * born_[k] + moment + (resum ? tail.resummed : tail.lowest)[k];
    }
    return found;
  }

  /// It needs no vacuum polarization.
  sums lowest_tail(const goal<part_count>& wanted) const {
    if (!open_) return {};
    if (!at_.is_nuclear(kind_)) return integral(nullptr, wanted).lowest;
    const soft_photon_sum photons(at_.point.for_mass(struck_mass(at_)), 0, false);
    return integral(&photons, wanted).lowest;
  }

  /// (α/π) δ_v above the pion threshold of a free nucleon.
  static double free_delta(const site<Rank>& at) {
    return alpha_over_pi() * delta_v(at.point, at.with.vacuum, at.chosen.inelasticity_cut);
  }

 private:
  std::array<double, part_count> contracted(const structure_kernels<double, Rank>& kernels) const {
    std::array<double, part_count> sigma = contract<Rank>(kernels, hadron_);
    const double factor = born_factor(at_.f);
    for (double& each : sigma) each *= factor;
    return sigma;
  }

  /// The second order is complete, so with it the exponential loses its own term of that order.
  static double exponentiated(const site<Rank>& at, double delta) {
    if (!at.chosen.exponentiate) return 1 + delta;
    const double soft = alpha_over_pi() * delta_inf(at.point, at.chosen.inelasticity_cut);
    const double factor = std::exp(soft) * (1 + delta - soft);
    return at.with.scheme.second_order != nullptr ? factor - soft * (delta - soft / 2) : factor;
  }

  /// With interpolated models the tail must subtract what they give at the point, and has their
  /// error.
  resummed_tail<part_count> integral(const soft_photon_sum* photons,
                                     goal<part_count> wanted) const {
    const auto of = [&](const structure_functions& sf) -> resummed_tail<part_count> {
      if (photons == nullptr) return {at_.with.tails.inelastic(at_, sf, wanted)};
      if (at_.is_nuclear(kind_)) return at_.with.nuclear(at_, kind_, *photons, wanted);
      return at_.with.resummed_inelastic(at_, sf, photons, wanted);
    };
    if (kind_ != continuum_kind::inelastic) return of(sf_);
    const double accuracy = at_.with.declared.accuracy();
    const structure_functions in_tail = first_lane(at_.with.continuum(at_.point.x(), at_.f.q2));
    check_same_values(sf_, in_tail, accuracy);
    if (accuracy == 0) return of(sf_);

    wanted.relative -= std::min(accuracy, wanted.relative / 2);
    for (std::size_t k = 0; k < part_count; ++k)
      wanted.absolute[k] -= std::min(accuracy * std::abs(born_[k].value), wanted.absolute[k] / 2);
    resummed_tail<part_count> tail = of(in_tail);
    for (std::size_t k = 0; k < part_count; ++k) {
      const double error = accuracy * (std::abs(born_[k].value) + std::abs(tail.lowest[k].value));
      tail.lowest[k].error += error;
      tail.resummed[k].error += error;
    }
    return tail;
  }

  const site<Rank>& at_;
  continuum_kind kind_;
  bool open_;
  structure_functions sf_{};
  hadron_terms<double, Rank> hadron_{};
  sums born_{};
};

}  // namespace polrad::detail
