#pragma once

#include <algorithm>
#include <optional>

#include <polrad/core/detail/text.hpp>
#include <polrad/core/errors.hpp>
#include <polrad/kernels/delta.hpp>

namespace polrad {

/// The run-time choices of a calculation. One that is not given has its default, or in `with` stays
/// as it is.
struct inclusive_options {
  /// The error allowed in each part, relative to that part's scale |born| + Σ|tails|.
  /// From 1e-10 to 0.1; by default 1e-4.
  std::optional<double> tolerance{};
  /// Sum soft photons to all orders in the observed cross section, eq. (21); on by default.
  std::optional<bool> exponentiate{};
  /// Leave out the elastic and quasi-elastic tails, as when hadrons are required in the event.
  std::optional<bool> only_inelastic{};
  /// Keep only events with W² − W′² up to this many GeV²; by default `no_cut`. W′ is the mass of
  /// the hadrons after the radiation, both masses being those of a nucleon at rest plus the
  /// momentum transfer.
  std::optional<double> inelasticity_cut{};
  /// Let the sum of soft photons multiply the hard ones too, in every channel, so that the spectrum
  /// in the inelasticity is positive; off by default.
  std::optional<bool> resum{};
  /// Keep only events whose W′ is at least this many GeV: at each point, the inelasticity cut W² −
  /// this². By default 0, which cuts nothing.
  std::optional<double> true_w_min{};
  /// Whether the second order holds the pairs whose own lepton is detected; on by default. They are
  /// charge symmetric: switch them off for data from which the other charge's yield is subtracted.
  std::optional<bool> singlet_pairs{};
};

namespace detail {

inline void check_tolerance(double tolerance) {
  if (!(tolerance >= 1e-10 && tolerance <= 0.1)) {
    throw argument_error("the tolerance must lie between 1e-10 and 0.1; not " + text(tolerance));
  }
}

/// The options with every value settled.
struct inclusive_settings {
  double tolerance = 1e-4;
  bool exponentiate = true;
  bool only_inelastic = false;
  double inelasticity_cut = no_cut;
  bool resum = false;
  double true_w_min = 0;
  bool singlet_pairs = true;

  bool has_cut() const { return inelasticity_cut != no_cut || true_w_min > 0; }

  /// With both cuts in `inelasticity_cut`.
  inclusive_settings at(const kinematics& point) const {
    if (true_w_min == 0) return *this;
    inclusive_settings own = *this;
    own.inelasticity_cut = std::min(inelasticity_cut, point.w2() - true_w_min * true_w_min);
    if (own.inelasticity_cut > 0) return own;
    throw kinematics_error("W2 = " + text(point.w2()) + " is not above the cut on the true W");
  }

  inclusive_settings with(const inclusive_options& given) const {
    const inclusive_settings next{given.tolerance.value_or(tolerance),
                                  given.exponentiate.value_or(exponentiate),
                                  given.only_inelastic.value_or(only_inelastic),
                                  given.inelasticity_cut.value_or(inelasticity_cut),
                                  given.resum.value_or(resum),
                                  given.true_w_min.value_or(true_w_min),
                                  given.singlet_pairs.value_or(singlet_pairs)};
    if (!(next.true_w_min >= 0 && is_finite(next.true_w_min)))
      throw argument_error("the cut on the true W must be finite and not negative");
    check_tolerance(next.tolerance);
    check_cut(next.inelasticity_cut);
    if (next.resum && !next.exponentiate)
      throw argument_error("resummation is a kind of exponentiation, so it cannot do without it");
    return next;
  }

  inclusive_options all() const {
    return {tolerance, exponentiate, only_inelastic, inelasticity_cut,
            resum,     true_w_min,   singlet_pairs};
  }
};

}  // namespace detail
}  // namespace polrad
