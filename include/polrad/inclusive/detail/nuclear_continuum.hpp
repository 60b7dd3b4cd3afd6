#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

#include <polrad/inclusive/detail/problem.hpp>

namespace polrad::detail {

/// The mass with which soft photons are summed for moving nucleons: that of one nucleon, but more
/// than x times it. Another choice changes terms of order α².
template <std::size_t Rank>
double struck_mass(const site<Rank>& at) {
  const double ratio = std::pow(1 + math::power<16>(at.point.x()), 1.0 / 16);
  return std::min(at.f.mass * std::max(ratio, 1.001 * at.point.x()), at.with.elastic.mass);
}

/// The inelasticity up to which δ_v holds their soft photons. It only divides the result between
/// δ_v and the tail, and well above the pion threshold it is that of a free nucleon.
template <std::size_t Rank>
double nuclear_soft_limit(const site<Rank>& at) {
  return std::min(std::max(at.v_max, 0.3 * std::sqrt(at.f.q2)), at.chosen.inelasticity_cut);
}

/// The inelastic continuum of moving nucleons, or their quasi-elastic peak. Both reach down to the
/// elastic peak of the nucleus, where the variables of one nucleon fail; so their ℑᵢ are given for
/// a frame with the mass of the nucleus, in which eq. (3) still gives d²σ/dxdy per nucleon.
template <std::size_t Rank, std::size_t Lower = Rank>
class nuclear_continuum {
 public:
  using terms_type = hadron_terms<batch, Lower>;

  nuclear_continuum(const problem<Rank>& with, continuum_kind kind) : with_(with), kind_(kind) {
    constexpr std::array powers_of_mass{0, 0, 1, 2, 0, 0, 2, 2, 0, 1};
    const double ratio = with.elastic.mass / constants::nucleon_mass;
    for (std::size_t n = 0; n < scale_.size(); ++n)
      scale_[n] = powers_of_mass[n] == 0 ? 1 : powers_of_mass[n] == 1 ? ratio : ratio * ratio;
  }

  /// At up to `sheet<batch>::most` batches of the nucleon's x and of t.
  void fill(const sheet<batch>& points, terms_type* hadron) const {
    constexpr double mass = constants::nucleon_mass;
    if (kind_ == continuum_kind::inelastic) {
      std::array<basic_structure_functions<batch>, sheet<batch>::most> sf;
      with_.continuum.fill(points, sf.data());
      for (std::size_t k = 0; k < points.size(); ++k)
        hadron[k] = inelastic_terms<Lower>(sf[k], 2 * mass * mass * points.x[k] / points.q2[k]);
    } else {
      for (std::size_t k = 0; k < points.size(); ++k) {
        const auto peak = with_.broad->terms(points.q2[k] / (2 * mass * points.x[k]), points.q2[k]);
        for (std::size_t n = 0; n < scale_.size(); ++n)
          hadron[k][n] = n < peak.size() ? peak[n] : 0;
      }
    }
    for (std::size_t k = 0; k < points.size(); ++k) {
      for (std::size_t n = 2; n < scale_.size(); ++n) hadron[k][n] *= scale_[n];
    }
  }

  /// At points in the variables of the nucleus.
  terms_type at(const invariants<batch>& p) const {
    const batch x = p.mass * p.q2 / (constants::nucleon_mass * p.s_x);
    terms_type hadron;
    fill({{&x, 1}, {&p.q2, 1}}, &hadron);
    return hadron;
  }

  /// What turns the n-th term of a nucleon into that of this frame.
  double scale(std::size_t n) const { return scale_[n]; }

  /// Where its first peak lies in a nucleon's W² − M², and roughly how wide it is at a given t.
  double centre() const { return kind_ == continuum_kind::inelastic ? 0.7 : 0; }

  template <number T>
  T width(const T& t) const {
    using namespace math;
    const double momentum = with_.elastic.mass < 2 ? 0.08 : with_.elastic.mass < 3 ? 0.12 : 0.25;
    return 2 * momentum * sqrt(t + t * t * (1 / (4 * square(constants::nucleon_mass)))) +
           (kind_ == continuum_kind::inelastic ? 0.4 : 0);
  }

 private:
  const problem<Rank>& with_;
  continuum_kind kind_;
  std::array<double, term_count<Lower>> scale_{};
};

}  // namespace polrad::detail
