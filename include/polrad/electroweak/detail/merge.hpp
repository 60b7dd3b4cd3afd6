#pragma once

#include <cmath>
#include <cstddef>
#include <string>
#include <utility>

#include <polrad/electroweak/detail/weak_terms.hpp>
#include <polrad/electroweak/result.hpp>
#include <polrad/inclusive/detail/correction.hpp>
#include <polrad/numerics/detail/finite.hpp>

namespace polrad::detail {

/// Photon exchange gets this share of the tolerance.
inline constexpr double photon_share = 0.6;

/// Adds the weak terms to the outcome of photon exchange.
template <std::size_t Rank>
outcome<electroweak_result<electroweak_parts<Rank>>> with_weak_terms(
    const weak_problem& with, const kinematics& point,
    outcome<inclusive_result<parts_up_to<estimate, Rank>>> photon) {
  using photon_parts = parts_up_to<estimate, Rank>;
  using all_parts = electroweak_parts<Rank>;
  if (!photon.result || photon.status == status::no_born)
    return {photon.status, std::move(photon.message)};
  const auto& qed = *photon.result;

  const auto joined = [](const photon_parts& from_photon,
                         const estimates<spin_parts>& from_partons) {
    all_parts sum;
    for (std::size_t k = 0; k < all_parts::size(); ++k) {
      if (k <= Rank) sum[k] = from_photon[k];
      constexpr std::array order{part::unpolarized, part::vector, part::beam_spin,
                                 part::target_spin};
      for (std::size_t n = 0; n < spin_parts; ++n) {
        if (all_parts::kinds[k] == order[n]) sum[k] += from_partons[n];
      }
    }
    return sum;
  };
  // The scale of each part of photon exchange as the value, with its error.
  std::array<estimate, 3> photon_scale{};
  const auto count = [&photon_scale](std::initializer_list<photon_parts> some) {
    for (const photon_parts& term : some) {
      for (std::size_t k = 0; k <= Rank; ++k)
        photon_scale[k] += {std::abs(term[k].value), term[k].error};
    }
  };
  count({qed.born, qed.inelastic, qed.elastic, qed.quasielastic});
  if (const auto& second = qed.second_order)
    count({second->inelastic(), second->elastic, second->quasielastic});

  const weak_correction correction(with, point, qed.born[0].value);
  const weak_terms weak =
      correction({photon_scale[0].value, photon_scale[1].value},
                 (1 - photon_share) * with.chosen.tolerance, qed.second_order.has_value());

  electroweak_result<all_parts> r;
  r.born = joined(qed.born, weak.born);
  r.virtual_and_soft = joined(qed.virtual_and_soft, weak.virtual_and_soft);
  r.inelastic = joined(qed.inelastic, weak.inelastic);
  r.elastic = joined(qed.elastic, {});
  r.quasielastic = joined(qed.quasielastic, {});
  if (const auto& second = qed.second_order) {
    r.second_order = {joined(second->two_photons, weak.second.two_photons),
                      joined(second->vacuum_polarization, {}),
                      joined(second->singlet_pairs, weak.second.singlet_pairs),
                      joined(second->nonsinglet_pairs, weak.second.nonsinglet_pairs),
                      joined(second->elastic, {}),
                      joined(second->quasielastic, {})};
  }
  r.z_exchange = joined({}, weak.born);
  r.self_energy = joined({}, weak.self_energy);
  r.lepton_vertex = joined({}, weak.lepton_vertex);
  r.quark_vertex = joined({}, weak.quark_vertex);
  r.weak_boxes = joined({}, weak.weak_boxes);
  r.interference = joined({}, weak.interference);
  r.quark_line = joined({}, weak.quark_line);
  r.observed = joined(qed.observed, weak.observed);
  r.born_quasielastic = joined(qed.born_quasielastic, {});
  r.channels = {joined(qed.channels.inelastic, weak.observed),
                joined(qed.channels.quasielastic, {}), joined(qed.channels.elastic, {})};
  r.depolarization = qed.depolarization;
  r.warnings = qed.warnings;
  with.declared.check_ranges(point.x(), point.q2(), point.w2(), r.warnings);
  if constexpr (Rank > 0) {
    if (correction.helicities_differ(qed.born[1].value)) {
      r.warnings.push_back({warning_kind::doubtful_input,
                            "the helicity densities give a g1 that is over a factor 1.5 from the "
                            "set's; the electroweak terms of p and t come from them"});
    }
    if (point.q2() < 5 && std::abs(weak.observed[1].value) > 0.1 * photon_scale[1].value) {
      r.warnings.push_back({warning_kind::outside_approximation,
                            "the electroweak terms exceed a tenth of p below Q2 = 5 GeV2 where the "
                            "parton model is doubtful"});
    }
  }

  // Photon and Z terms can cancel, so each counts towards the scale with its own size.
  const all_parts weak_error = joined({}, weak.observed);
  const all_parts weak_tail = joined({}, weak.inelastic);
  std::string miss;
  for (std::size_t k = 0; k < all_parts::size(); ++k) {
    if (!is_finite(r.observed[k].value + r.observed[k].error)) {
      throw kinematics_error("the electroweak loops are singular at this point");
    }
    estimate scale{0, weak_error[k].error};
    for (const all_parts& term : {r.z_exchange, weak_tail, r.interference, r.quark_line})
      scale.value += std::abs(term[k].value);
    if (k <= Rank) scale += photon_scale[k];
    if (miss.empty() &&
        scale.error > with.chosen.tolerance * scale.value + 1e-14 * r.born[0].value) {
      miss = not_converged_message(all_parts::kinds[k], scale, with.chosen.tolerance);
    }
  }
  return {miss.empty() ? status::ok : status::not_converged, std::move(miss), std::move(r)};
}

}  // namespace polrad::detail
