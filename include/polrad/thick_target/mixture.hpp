#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <polrad/thick_target/calculator.hpp>

namespace polrad {

/// In nb per nucleon of the whole mixture. A part that a nucleus lacks counts as zero.
struct mixture_result : thick_target_result<detail::parts_up_to<estimate, 2>> {
  /// The first nucleus's share of the unpolarized `born` and `observed`.
  estimate first_born{};
  estimate first_observed{};

  estimate dilution() const { return detail::ratio(first_observed, observed.unpolarized()); }
  estimate born_dilution() const { return detail::ratio(first_born, born.unpolarized()); }
};

/// Several kinds of nuclei that all scatter into the detector, such as ammonia with its bath and
/// windows. The first is the one that is studied. Threads may share a finished mixture.
class target_mixture {
 public:
  using result_type = mixture_result;

  /// `nuclei` is their number per area, in any one unit. `polarization` is their vector
  /// polarization over that of the first, which alone has a tensor part. Throws `argument_error`.
  template <inclusive_calculator Calculator>
  target_mixture& add(const thick_target<Calculator>& calculator, double nuclei,
                      double polarization = 0) {
    if (!(nuclei > 0 && detail::is_finite(nuclei + polarization)))
      throw argument_error(
          "a mixture needs a positive number of each nucleus, and a finite polarization");
    const typename Calculator::target_type& target = calculator.target();
    const bool first = components_.empty();
    const std::array<double, 3> degrees{1, first ? 1 : polarization, first ? 1.0 : 0.0};
    const auto add_to = [calculator, degrees](mixture_result& sum, double weight,
                                              const kinematics& point, const cell& material,
                                              bool in_spectrum) -> outcome<shares> {
      const thick_target<Calculator> placed = calculator.with(material);
      const auto found = in_spectrum ? placed.evaluate_in_spectrum(point) : placed.evaluate(point);
      if (!found.result) return {found.status, found.message};
      return {found.status, found.message, accumulate(sum, *found.result, weight, degrees)};
    };
    components_.push_back({add_to, calculator.material(), nuclei * target.a, target.mass});
    nucleons_ += nuclei * target.a;
    if (target.mass > heaviest_.mass) heaviest_ = {target.z, target.a, target.mass};
    return *this;
  }

  /// For `beam::on`.
  const nucleus<spin::zero>& heaviest() const { return heaviest_; }

  /// A copy with all nuclei in one other cell.
  target_mixture with(const cell& other) const {
    target_mixture copy = *this;
    for (component& each : copy.components_) each.material = other;
    return copy;
  }

  /// These four work like those of `thick_target`.
  result_type operator()(const kinematics& point) const { return evaluate(point).get(); }
  outcome<result_type> evaluate(const kinematics& point) const { return run(point, false); }
  outcome<result_type> evaluate_in_spectrum(const kinematics& point) const {
    return run(point, true);
  }
  std::vector<outcome<result_type>> evaluate(std::span<const kinematics> points,
                                             unsigned threads = 0) const {
    return detail::evaluate_spectra(*this, points, threads);
  }

 private:
  /// What one nucleus has added to the unpolarized part.
  struct shares {
    estimate born, observed;
    double born_in_field;
    double depolarization;
  };

  struct component {
    std::function<outcome<shares>(mixture_result&, double, const kinematics&, const cell&, bool)>
        add_to;
    cell material;
    double nucleons;
    double mass;
  };

  template <class Parts>
  static shares accumulate(mixture_result& sum, const thick_target_result<Parts>& one,
                           double weight, const std::array<double, 3>& degrees) {
    const auto add = [&](detail::parts_up_to<estimate, 2>& to, const Parts& from) {
      for (std::size_t k = 0; k < Parts::size(); ++k) to[k] += weight * degrees[k] * from[k];
    };
    add(sum.born, one.born);
    add(sum.born_quasielastic, one.born_quasielastic);
    add(sum.virtual_and_soft, one.virtual_and_soft);
    add(sum.inelastic, one.inelastic);
    add(sum.elastic, one.elastic);
    add(sum.quasielastic, one.quasielastic);
    add(sum.observed, one.observed);
    add(sum.internal, one.internal);
    add(sum.channels.inelastic, one.channels.inelastic);
    add(sum.channels.quasielastic, one.channels.quasielastic);
    add(sum.channels.elastic, one.channels.elastic);
    if (const auto& second = one.second_order) {
      auto& all = sum.second_order ? *sum.second_order : sum.second_order.emplace();
      add(all.two_photons, second->two_photons);
      add(all.vacuum_polarization, second->vacuum_polarization);
      add(all.singlet_pairs, second->singlet_pairs);
      add(all.nonsinglet_pairs, second->nonsinglet_pairs);
      add(all.elastic, second->elastic);
      add(all.quasielastic, second->quasielastic);
    }
    detail::add_new(sum.warnings, one.warnings);
    return {weight * one.born[0], weight * one.observed[0],
            weight * one.born[0].value * one.coulomb_factor, one.depolarization};
  }

  outcome<result_type> run(const kinematics& point, bool in_spectrum) const {
    if (components_.empty()) throw argument_error("the mixture has no nuclei");
    outcome<result_type> all{status::ok, {}, result_type{}};
    result_type& sum = *all.result;
    double born_in_field = 0;
    std::string why_no_born;
    for (const component& each : components_) {
      // Nothing of a light nucleus lies beyond its own elastic peak.
      if (each.mass < heaviest_.mass && point.x() * point.target_mass() >= each.mass) continue;
      const outcome<shares> found =
          each.add_to(sum, each.nucleons / nucleons_, point, each.material, in_spectrum);
      if (!found.result) return {found.status, found.message};
      if (found.status == status::no_born) {
        why_no_born = found.message;
      } else if (!found.ok()) {
        all.status = found.status;
        all.message = found.message;
      }
      born_in_field += found.result->born_in_field;
      if (&each != components_.data()) continue;
      sum.first_born = found.result->born;
      sum.first_observed = found.result->observed;
      sum.depolarization = found.result->depolarization;
    }
    if (sum.born[0].value > 0) {
      sum.coulomb_factor = born_in_field / sum.born[0].value;
    } else if (all.ok()) {
      all.status = status::no_born;
      all.message = why_no_born;
    }
    return all;
  }

  std::vector<component> components_;
  double nucleons_ = 0;
  nucleus<spin::zero> heaviest_{};
};

}  // namespace polrad
