#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include <polrad/electroweak/detail/merge.hpp>
#include <polrad/inclusive/calculator.hpp>
#include <polrad/models/detail/target_partons.hpp>

namespace polrad {

/// Photon and Z exchange with their one-loop electroweak corrections, §2.2. It is built on an
/// `inclusive` calculator, which supplies photon exchange and every other choice, and whose model
/// set must have partons. It never changes after construction, so threads may share it.
template <target_policy Target, polarization_policy Polarization, models_policy Models,
          quadrature_policy Quadrature>
class electroweak {
  static constexpr std::size_t rank = detail::rank_of<Target, Polarization>;
  using photon_calculator = inclusive<Target, Polarization, Models, Quadrature>;

  static_assert(rank == 0 ||
                    !(std::same_as<Polarization, transverse> || std::same_as<Polarization, normal>),
                "The electroweak correction needs a longitudinal target: the parton model has no "
                "transverse spin.");
  static_assert(
      detail::has_slot<Models, detail::slot::densities> &&
          (rank == 0 || detail::has_slot<Models, detail::slot::helicities>),
      "The electroweak correction needs a model set with partons, such as grv94(target).");

 public:
  using parts_type = detail::electroweak_parts<rank>;
  using result_type = electroweak_result<parts_type>;

  /// Throws `argument_error` for a spin across the beam, a set without partons, or choices that
  /// contradict each other.
  POLRAD_COLD explicit electroweak(const photon_calculator& photon,
                                   const electroweak_options& weak = {})
      : photon_(photon.with(tightened(photon.options()))), problem_(make_problem(photon, weak)) {}

  const electroweak_options& options() const { return problem_->weak; }

  /// These behave like those of `inclusive`.
  result_type operator()(const kinematics& point) const {
    return detail::value_or_throw(evaluate(point));
  }

  outcome<result_type> evaluate(const kinematics& point) const {
    return detail::guarded<result_type>(
        [&] { return detail::with_weak_terms<rank>(*problem_, point, photon_.evaluate(point)); });
  }

  std::vector<outcome<result_type>> evaluate(std::span<const kinematics> points,
                                             unsigned threads = 0) const {
    return detail::evaluate_each(*this, points, threads);
  }

 private:
  static inclusive_options tightened(inclusive_options chosen) {
    chosen.tolerance = std::max(detail::photon_share * chosen.tolerance, 1e-10);
    return chosen;
  }

  static void check(const photon_calculator& photon, const electroweak_options& weak) {
    const spin_direction axis = detail::axis_of(photon.polarization());
    if (rank > 0 && std::hypot(axis.transverse, axis.normal) > 1e-9) {
      throw argument_error(
          "the electroweak correction needs a longitudinal target: the parton model has no "
          "transverse spin");
    }
    if (!detail::holds<detail::slot::densities>(photon.models()) ||
        (rank > 0 && !detail::holds<detail::slot::helicities>(photon.models()))) {
      throw argument_error(
          std::string("the electroweak correction needs parton densities") +
          (rank > 0 ? " and helicity densities" : "") +
          " because the Z couples to each quark differently; the set grv94 has them");
    }
    if (weak.only_lepton && weak.quark_line != quark_radiation::off) {
      throw argument_error(
          "radiation from the quark contradicts a correction to the lepton current only");
    }
    if (!weak.only_lepton && photon.options().inelasticity_cut != no_cut) {
      throw argument_error(
          "an inelasticity cut has no meaning for the quark's photons: correct the lepton current "
          "only");
    }
  }

  static std::shared_ptr<const detail::weak_problem> make_problem(const photon_calculator& photon,
                                                                  const electroweak_options& weak) {
    check(photon, weak);
    const Models& set = photon.models();
    const double along = detail::axis_of(photon.polarization()).longitudinal;
    const auto content = [target = photon.target(), set, along](const batch& x, const batch& q2) {
      detail::quark_content<batch> quarks{detail::target_densities(target, set, x, q2), {}};
      if constexpr (rank > 0) {
        quarks.helicities = detail::target_helicities(target, set, x, q2);
        for (const auto flavour : detail::flavours<batch>) quarks.helicities.*flavour *= along;
      }
      static_cast<void>(along);
      return quarks;
    };
    const auto vacuum = [set](double q2) { return detail::at_q2<detail::slot::vacuum>(set, q2); };
    detail::declarations declared;
    declared.add<detail::slot::densities>(set);
    if constexpr (rank > 0) declared.add<detail::slot::helicities>(set);
    return std::make_shared<const detail::weak_problem>(detail::weak_problem{
        weak, photon.options(), detail::line_rule(photon.quadrature()),
        detail::parton_model(detail::checked(weak.parameters), !weak.only_qed, content),
        detail::self_energies(weak.parameters), vacuum, declared});
  }

  photon_calculator photon_;
  std::shared_ptr<const detail::weak_problem> problem_;
};

}  // namespace polrad
