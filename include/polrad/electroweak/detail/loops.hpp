#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>

#include <polrad/electroweak/detail/boxes.hpp>
#include <polrad/electroweak/detail/parton_model.hpp>
#include <polrad/electroweak/detail/self_energies.hpp>
#include <polrad/electroweak/detail/vertices.hpp>

namespace polrad::detail {

/// What each kind of loop adds to the amplitude of a channel at one Q² and y. The cross section
/// changes by 2𝒜δ𝒜. Amplitudes avoid the misprints of eq. (65).
class loop_amplitudes {
 public:
  loop_amplitudes(const parton_model& model, const propagator_corrections& pi, double q2, double y)
      : model_(model),
        pi_(pi),
        vertices_(model.mix, q2),
        chi_(model.chi(q2)),
        q2_(q2),
        r_{q2 / y, -q2 * (1 - y) / y},
        zz_{heavy_box(q2, r_[0], model.mix.z2), heavy_box(q2, r_[1], model.mix.z2)},
        ww_{heavy_box(q2, r_[0], model.mix.w2), heavy_box(q2, r_[1], model.mix.w2)},
        two_photons_{two_photon_box(q2, r_[0]), two_photon_box(q2, r_[1])},
        photon_z_{photon_z_box(q2, r_[0], model.mix.z2), photon_z_box(q2, r_[1], model.mix.z2)} {}

  double born(const channel& c) const { return model_.born(c).at(chi_); }

  double self_energy(const channel& c) const {
    const coupling l = lepton(c);
    const coupling q = quark(c);
    return -pi_.photon * l.photon * q.photon -
           chi_ * (pi_.z * l.z * q.z + pi_.mixing * (l.photon * q.z + l.z * q.photon));
  }

  double lepton_vertex(const channel& c) const {
    return exchange(vertices_(charged_lepton, c.lepton), quark(c));
  }
  double quark_vertex(const channel& c) const {
    return exchange(lepton(c), vertices_(quark_types[c.type], c.quark));
  }

  double zz_box(const channel& c) const {
    const auto [s, u] = sides(c);
    const double couplings = lepton(c).z * quark(c).z;
    return loop_factor * couplings * couplings *
           (c.lepton == c.quark ? zz_[s].plus - zz_[u].minus : zz_[s].minus - zz_[u].plus);
  }

  double ww_box(const channel& c) const {
    if (c.lepton != chirality::left || c.quark != chirality::left) return 0;
    const auto [s, u] = sides(c);
    return loop_factor / (4 * model_.mix.s2 * model_.mix.s2) *
           (c.type == 0 ? ww_[s].plus : -ww_[u].minus);
  }

  /// b_γZ
  double photon_z_function(const channel& c) const {
    const auto [s, u] = sides(c);
    return std::log(chi_) * std::log(-r_[u] / r_[s]) - (photon_z_[s].v - photon_z_[u].v) / 2 +
           (c.lepton == c.quark ? 0.5 : -0.5) * (photon_z_[s].a + photon_z_[u].a);
  }

  /// The γγ and γZ boxes for a photon of the squared mass `photon_mass2`.
  double photon_boxes(const channel& c, double photon_mass2) const {
    const auto [s, u] = sides(c);
    const amplitude a = model_.born(c);
    return 4 * loop_factor * a.photon *
           (a.photon * (c.lepton == c.quark ? two_photons_[u] : -two_photons_[s]) +
            chi_ * a.z * photon_z_function(c) +
            born(c) * std::log(-r_[s] / r_[u]) * std::log(q2_ / photon_mass2));
  }

 private:
  coupling lepton(const channel& c) const { return model_.mix.of(charged_lepton, c.lepton); }
  coupling quark(const channel& c) const { return model_.mix.of(quark_types[c.type], c.quark); }
  double exchange(const coupling& l, const coupling& q) const {
    return l.photon * q.photon + chi_ * l.z * q.z;
  }

  /// The places of the channel's ŝ and û.
  static std::array<std::size_t, 2> sides(const channel& c) {
    return c.crossed() ? std::array<std::size_t, 2>{1, 0} : std::array<std::size_t, 2>{0, 1};
  }

  const parton_model& model_;
  propagator_corrections pi_;
  weak_vertices vertices_;
  double chi_;
  double q2_;
  std::array<double, 2> r_;
  std::array<heavy_box, 2> zz_;
  std::array<heavy_box, 2> ww_;
  std::array<double, 2> two_photons_;
  std::array<photon_z_box, 2> photon_z_;
};

}  // namespace polrad::detail
