/// The photon's directions, shared smoothly between cones about the places where they matter.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include <polrad/azimuthal/detail/tensor.hpp>
#include <polrad/quadrature/detail/line.hpp>

namespace polrad::detail::tmd {

/// A batch of directions.
struct photon_ray {
  vector3 direction;
  batch tau;
  batch loss;  ///< 1 + τ − μ: the missing mass squared falls by R times this
  std::array<batch, 2> z;
  batch share;  ///< of its cone
};

/// One cone lies about each lepton. Far out in the model's fall with pT, the tail comes from
/// photons that turn q′ onto the hadron; a third cone about q then holds them.
class photon_cones {
 public:
  /// A range of u = ln(1 − cos ϑ + ε), tagged with its cone, and its first steps in the azimuth.
  struct ring {
    piece range;
    int steps;
  };

  /// From pT = 0 to the point the model falls by exp(−`sharpness`²).
  photon_cones(const event& e, double sharpness)
      : e_(e), sharpness_(sharpness), count_(sharpness > 2.2 ? 3 : 2) {
    const std::array<double, 3> axes{e.leptons[0].to_q.angle, e.leptons[1].to_q.angle, 0};
    for (std::size_t i = 0; i < count_; ++i) {
      for (std::size_t j = 0; j < 3; ++j) to_[i][j] = polar_angle(axes[j] - axes[i]);
    }
    for (std::size_t i = 0; i < 2; ++i) epsilon_[i] = e.leptons[i].lag / e.leptons[i].momentum;
    // Half the least angle to q of a photon that can turn q′ so far.
    epsilon_[2] = std::min(math::square(e.pt / e.along * e.z / (1 - e.z)) / 8, 0.5);
  }

  double epsilon(std::size_t cone) const { return epsilon_[cone]; }

  int energy_pieces() const {
    return count_ == 3 ? static_cast<int>(std::ceil(sharpness_ / 2)) : 1;
  }

  std::vector<ring> rings() const {
    std::vector<ring> all;
    for (std::size_t cone = 0; cone < count_; ++cone) {
      const auto place = [&](double versine) { return std::log(versine + epsilon_[cone]); };
      const double low = place(0);
      const double high = place(2);
      // The integrand is plain well inside the other two axes, and falls beyond them.
      const auto [inner, outer] = std::minmax(
          {place(to_[cone][(cone + 1) % 3].versine), place(to_[cone][(cone + 2) % 3].versine)});
      std::vector<double> edges{low};
      for (const double edge : {std::min(low + 4.5, inner - 6), inner - 3, inner,
                                (inner + outer) / 2, outer, outer + 3, outer + 8}) {
        if (edge > edges.back() + 1.8 && edge < high - 1) edges.push_back(edge);
      }
      edges.push_back(high);
      for (std::size_t k = 0; k + 1 < edges.size(); ++k) {
        const piece whole{edges[k], edges[k + 1], cone};
        const bool deep = cone < 2 && whole.high < inner - 2;
        if (count_ == 2 || deep) {
          all.push_back({whole, deep ? 3 : whole.low > outer + 2 ? 5 : 9});
          continue;
        }
        std::vector<piece> parts;
        whole.append_to(parts, 4);
        for (const piece& each : parts) all.push_back({each, static_cast<int>(5 * sharpness_)});
      }
    }
    return all;
  }

  /// From 1 − cos ϑ and sin ϑ about the cone's axis, and the cosine and sine of the azimuth. That
  /// starts where a narrow peak is likeliest: towards q, or about q opposite to the hadron.
  POLRAD_INLINE photon_ray ray(std::size_t cone, const batch& versine, const batch& sine,
                               const std::array<double, 2>& turn) const {
    const double c = cone == 2 ? -e_.cos_phi : -1;
    const double s = cone == 2 ? -e_.sin_phi : 0;
    const batch in_plane = sine * (c * turn[0] - s * turn[1]);
    const batch off_plane = sine * (s * turn[0] + c * turn[1]);
    std::array<batch, 3> from, nearness;  // 1 − cos of the angles to the three axes
    for (std::size_t j = 0; j < 3; ++j) {
      const polar_angle& to = to_[cone][j];
      from[j] = max(to.versine + to.cosine * versine - to.sine * in_plane, batch(0));
      nearness[j] = math::square(from[j] + epsilon_[j]);
    }
    const polar_angle& to_q = to_[cone][2];
    const double over_mass = 1 / e_.mass;
    photon_ray made;
    made.direction = {to_q.cosine * in_plane - to_q.sine * (1 - versine), off_plane, 1 - from[2]};
    made.tau = (e_.q * from[2] - e_.q2 / (e_.nu + e_.q)) * over_mass;
    made.loss = (e_.rest_lag + e_.rest_along * from[2] +
                 e_.pt * (e_.cos_phi * made.direction[0] + e_.sin_phi * off_plane)) *
                over_mass;
    for (std::size_t i = 0; i < 2; ++i)
      made.z[i] = e_.leptons[i].momentum * over_mass * (from[i] + epsilon_[i]);
    const batch third = count_ == 3 ? nearness[2] : 1;
    const std::array<batch, 3> claims{nearness[1] * third, nearness[0] * third,
                                      count_ == 3 ? nearness[0] * nearness[1] : 0};
    made.share = claims[cone] / (claims[0] + claims[1] + claims[2]);
    return made;
  }

 private:
  const event& e_;
  double sharpness_;
  std::size_t count_;
  std::array<std::array<polar_angle, 3>, 3> to_;  ///< from each cone's axis to each other's
  std::array<double, 3> epsilon_{};
};

}  // namespace polrad::detail::tmd
