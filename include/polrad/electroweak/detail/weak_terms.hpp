#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>

#include <polrad/electroweak/detail/interference.hpp>
#include <polrad/electroweak/detail/lepton_line.hpp>
#include <polrad/electroweak/detail/quark_line.hpp>
#include <polrad/electroweak/options.hpp>
#include <polrad/inclusive/detail/second_order/inelastic.hpp>
#include <polrad/kernels/delta.hpp>

/// What the electroweak correction adds to photon exchange with radiation from the lepton.
namespace polrad::detail {

struct weak_problem {
  electroweak_settings weak;
  inclusive_settings chosen;
  line_rule rule;
  parton_model model;
  self_energies sigma;
  std::function<double(double)> vacuum;
  declarations declared;
};

/// In nb per nucleon, for the parts u, p, l and t.
struct weak_terms {
  using sums = estimates<spin_parts>;

  /// The Z terms of the Born cross section, and of its corrections on the lepton line.
  sums born{}, virtual_and_soft{}, inelastic{};
  inelastic_second_order<spin_parts> second{};

  sums self_energy{}, lepton_vertex{}, quark_vertex{}, weak_boxes{}, interference{}, quark_line{};

  sums observed{};
};

/// The parton model has no R and no target mass. So that its terms keep their relative size beside
/// the set's own photon exchange, they are all scaled by the ratio of the two Born cross sections.
class weak_correction {
  using sums = estimates<spin_parts>;
  using exchange = parton_model::exchange;

 public:
  weak_correction(const weak_problem& with, const kinematics& point, double photon_born)
      : with_(with),
        point_(point),
        p_(invariants_of(point)),
        antilepton_(point.lepton_charge() > 0),
        quarks_(with.model.content(point.x(), point.q2())) {
    const double parton_born = born_of(exchange::photon)[0].value;
    if (!(parton_born > 0))
      throw model_error("the parton densities give no positive cross section at this point");
    scale_ = photon_born / parton_born;
  }

  /// `photon_scale` is the scale of u and p from photon exchange, and `tolerance` the share for
  /// these terms.
  weak_terms operator()(const std::array<double, 2>& photon_scale, double tolerance,
                        bool second_order) const {
    const electroweak_settings& weak = with_.weak;
    weak_terms r;
    if (!weak.only_qed) r.born = scale_ * born_of(exchange::z_terms);

    // Four integrals share the goal. Parts that vanish hold rounding errors, which are not refined.
    goal<spin_parts> wanted{tolerance / 2};
    for (std::size_t k = 0; k < spin_parts; ++k) {
      const double scale = k < 2 ? photon_scale[k] : 2 * std::abs(r.born[k].value);
      wanted.absolute[k] = (tolerance / 4 * scale + 1e-15 * photon_scale[0]) / scale_;
    }

    const double vacuum = alpha_over_pi() * with_.vacuum(p_.q2);
    propagator_corrections pi = with_.sigma(p_.q2);
    pi.photon -= pi.light_fermions + vacuum / 2;
    const loop_amplitudes loops(with_.model, pi, p_.q2, point_.y());
    if (!weak.only_qed) {
      add_lepton_line(r, wanted, second_order);
      r.self_energy = from_loop(loops, [&](const channel& c) { return loops.self_energy(c); }) +
                      -vacuum * scale_ * born_of(exchange::photon);
      r.lepton_vertex = from_loop(loops, [&](const channel& c) { return loops.lepton_vertex(c); });
    }
    if (!weak.only_qed && !weak.only_lepton) {
      r.quark_vertex = from_loop(loops, [&](const channel& c) { return loops.quark_vertex(c); });
      r.weak_boxes =
          from_loop(loops, [&](const channel& c) { return loops.zz_box(c) + loops.ww_box(c); });
    }
    if (!weak.only_lepton) {
      r.interference =
          scale_ * interference(with_.model, antilepton_, p_).total(loops, with_.rule, wanted);
    }
    if (weak.quark_line != quark_radiation::off) {
      r.quark_line = scale_ * quark_line(with_.model, weak.parameters,
                                         weak.quark_line == quark_radiation::full, antilepton_, p_,
                                         with_.rule, wanted);
    }
    if (weak.only_qed) {
      for (std::size_t k = 2; k < spin_parts; ++k) r.interference[k] = r.quark_line[k] = {};
    }
    add_up(r, second_order);
    return r;
  }

  /// Whether the helicity densities give a Born p that is over a factor 1.5 from the set's own.
  bool helicities_differ(double photon_vector) const {
    const double own = born_of(exchange::photon)[1].value;
    return 3 * std::abs(own - photon_vector) > std::max(std::abs(own), std::abs(photon_vector));
  }

 private:
  sums exactly(const helicity_sums<batch>& found) const {
    const by_part<batch> sigma = found.cross_section(spread(p_));
    sums result;
    for (std::size_t k = 0; k < spin_parts; ++k)
      result[k] = {sigma[k][0], 1e-12 * std::abs(sigma[k][0])};
    return result;
  }

  sums born_of(exchange which) const {
    return exactly(with_.model.born_sums(quarks_, p_.q2, antilepton_, which));
  }

  sums from_loop(const loop_amplitudes& loops, function_ref<double(const channel&)> change) const {
    return scale_ * exactly(parton_model::sum(quarks_, antilepton_, [&](const channel& c) -> batch {
             return 2 * loops.born(c) * change(c);
           }));
  }

  void add_lepton_line(weak_terms& r, const goal<spin_parts>& wanted, bool second_order) const {
    const double cut = with_.chosen.at(point_).inelasticity_cut;
    const collinear_range range(p_, largest_inelasticity(point_, cut), with_.declared.breaks());
    r.virtual_and_soft = alpha_over_pi() * delta_soft_vertex(point_, cut) * r.born;
    r.inelastic = scale_ * lepton_line(with_.model, exchange::z_terms, antilepton_, range,
                                       with_.declared.breaks(), with_.rule, wanted);
    if (!second_order) return;

    const auto born = [this](const invariants<batch>& p) {
      by_part<batch> sigma = with_.model.born_cross_section(p, antilepton_, exchange::z_terms);
      for (batch& each : sigma) each *= scale_;
      return sigma;
    };
    r.second = second_order_inelastic(
        range, with_.declared.breaks(), born, [](double) { return 0.0; }, beam_helicity_parts,
        with_.rule, wanted.scaled(scale_));
    if (!with_.chosen.singlet_pairs) r.second.singlet_pairs = {};
  }

  /// Soft photons from the lepton exponentiate in everything with Born kinematics, as in eq. (21).
  void add_up(weak_terms& r, bool second_order) const {
    const double soft =
        with_.chosen.exponentiate
            ? alpha_over_pi() * delta_inf(point_, with_.chosen.at(point_).inelasticity_cut)
            : 0;
    const sums lepton_loops = r.virtual_and_soft + -soft * r.born;
    r.observed = std::exp(soft) * (r.born + lepton_loops + r.self_energy + r.lepton_vertex +
                                   r.quark_vertex + r.weak_boxes) +
                 r.inelastic + r.interference + r.quark_line;
    if (second_order) {
      r.observed = r.observed + r.second.two_photons + r.second.singlet_pairs +
                   r.second.nonsinglet_pairs + -soft * (lepton_loops + soft / 2 * r.born);
    }
  }

  const weak_problem& with_;
  kinematics point_;
  invariants<double> p_;
  bool antilepton_;
  quark_content<batch> quarks_;
  double scale_;
};

}  // namespace polrad::detail
