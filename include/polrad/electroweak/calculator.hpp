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
#include <polrad/numerics/detail/finite.hpp>

namespace polrad {
namespace detail {

template <class Calculator, class... Choices>
using result_of_with = decltype(std::declval<const Calculator&>().with(std::declval<Choices>()...));

}  // namespace detail

/// Photon and Z exchange with their one-loop electroweak corrections, §2.2. It is built on an
/// `inclusive` calculator, which supplies photon exchange and every other choice, and whose model
/// set must have partons. It never changes after construction, so threads may share it.
template <inclusive_calculator Photon>
class electroweak {
  using models_type = typename Photon::models_type;
  using polarization_type = typename Photon::polarization_type;
  static constexpr std::size_t rank =
      detail::rank_of<typename Photon::target_type, polarization_type>;

  static_assert(rank == 0 || detail::may_be_longitudinal<polarization_type>,
                "The electroweak correction needs a longitudinal target: the parton model has no "
                "transverse spin.");
  static_assert(
      detail::has_parton_slots<models_type, (rank > 0)>,
      "The electroweak correction needs a model set with partons, such as grv94(target).");

 public:
  using parts_type = detail::electroweak_parts<rank>;
  using result_type = electroweak_result<parts_type>;

  /// Throws `argument_error` for a spin across the beam, a set without partons, or choices that
  /// contradict each other.
  POLRAD_COLD explicit electroweak(const Photon& photon, const electroweak_options& weak = {})
      : photon_(photon),
        tightened_(photon.with(tightened(photon.options()))),
        problem_(make_problem(photon, detail::electroweak_settings{}.with(weak))) {}

  electroweak_options options() const { return problem_->weak.all(); }
  const Photon& photon() const { return photon_; }

  /// A copy with other options, or with anything that `with` of the `inclusive` calculator takes.
  electroweak with(const electroweak_options& other) const {
    return electroweak(photon_, problem_->weak.with(other).all());
  }
  electroweak with(const inclusive_options& other) const {
    return electroweak(photon_.with(other), options());
  }

  template <class... Choices>
  electroweak<detail::result_of_with<Photon, Choices...>> with(const Choices&... choices) const {
    return electroweak<detail::result_of_with<Photon, Choices...>>(photon_.with(choices...),
                                                                   options());
  }

  /// These behave like those of `inclusive`.
  result_type operator()(const kinematics& point) const { return evaluate(point).get(); }

  outcome<result_type> evaluate(const kinematics& point) const {
    return detail::guarded<result_type>([&] {
      return detail::with_weak_terms<rank>(*problem_, point, tightened_.evaluate(point));
    });
  }

  std::vector<outcome<result_type>> evaluate(std::span<const kinematics> points,
                                             unsigned threads = 0) const {
    return detail::evaluate_each(*this, points, threads);
  }

 private:
  static inclusive_options tightened(const inclusive_options& chosen) {
    return {.tolerance = std::max(detail::photon_share * chosen.tolerance.value(), 1e-10)};
  }

  static void check(const Photon& photon, const detail::electroweak_settings& weak) {
    detail::check_parton_model("electroweak", photon.target(), photon.models(), rank > 0,
                               detail::axis_of(photon.polarization()));
    if (photon.options().resum.value())
      throw argument_error("the electroweak terms are not resummed; leave out one or the other");
    if (weak.only_lepton && weak.quark_line != quark_radiation::off) {
      throw argument_error(
          "radiation from the quark contradicts a correction to the lepton current only");
    }
    if (!weak.only_lepton && detail::inclusive_settings{}.with(photon.options()).has_cut()) {
      throw argument_error(
          "an inelasticity cut has no meaning for the quark's photons: correct the lepton current "
          "only");
    }
  }

  static std::shared_ptr<const detail::weak_problem> make_problem(
      const Photon& photon, const detail::electroweak_settings& weak) {
    check(photon, weak);
    const models_type& set = photon.models();
    const double along = detail::axis_of(photon.polarization()).longitudinal;
    const auto content = [target = photon.target(), set, along](const batch& x, const batch& q2) {
      detail::quark_content<batch> quarks{detail::target_densities(target, set, x, q2), {}};
      if constexpr (rank > 0)
        quarks.helicities = detail::target_helicities(target, set, along, x, q2);
      static_cast<void>(along);
      return quarks;
    };
    const auto vacuum = [set](double q2) { return detail::at_q2<detail::slot::vacuum>(set, q2); };
    detail::declarations declared;
    declared.add<detail::slot::densities>(set);
    if constexpr (rank > 0) declared.add<detail::slot::helicities>(set);
    return std::make_shared<const detail::weak_problem>(detail::weak_problem{
        weak, detail::inclusive_settings{}.with(photon.options()),
        detail::line_rule(photon.quadrature()),
        detail::parton_model(detail::checked(weak.parameters), !weak.only_qed, content),
        detail::self_energies(weak.parameters), vacuum, declared});
  }

  Photon photon_;
  Photon tightened_;  // with its share of the tolerance
  std::shared_ptr<const detail::weak_problem> problem_;
};

}  // namespace polrad
