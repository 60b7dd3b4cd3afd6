#pragma once

#include <cmath>
#include <cstddef>
#include <numbers>
#include <vector>

#include <polrad/semi_inclusive/detail/emission.hpp>
#include <polrad/semi_inclusive/options.hpp>

namespace polrad::detail::sidis {

/// The cut on a hadron that moves along q − k. Its angle to the beam is given by
/// cos ϑ = [y_t + 2μ_N(xy + z₁)]/√[(1 − 4μμ_N)(y_t² + 4μ_N x_t)], so a limit on ϑ is one on z₁.
/// This is eq. (90) with eq. (91), integrated exactly where eq. (93) takes the peaks alone.
class acceptance {
 public:
  explicit acceptance(const semi_inclusive_settings& chosen)
      : min_(chosen.min_angle), max_(chosen.max_angle) {
    if (has_min()) limits_.push_back(min_);
    if (has_max()) limits_.push_back(max_);
  }

  bool cuts() const { return !limits_.empty(); }

  /// The angle of q, in radians. Eq. (94) has y² in place of Δ.
  static double born_angle(const variables& v) {
    return std::atan2(std::sqrt(4 * v.mu_n * v.delta3), v.y + 2 * v.mu_n * v.xy);
  }
  bool accepts_born(const variables& v) const {
    const double angle = born_angle(v);
    return min_ <= angle && angle <= max_;
  }

  /// The averages over the accepted azimuths.
  averages<batch> accepted(const variables& v, const photon_cone& cone, double tau, const batch& t2,
                           const batch& y_t) const {
    const batch x_t = v.xy + tau * t2;
    const batch length2 = y_t * y_t + 4 * v.mu_n * x_t;
    const batch along = y_t + 2 * v.mu_n * v.xy;
    const auto z1_at = [&](double angle) -> batch {
      const batch projected = std::cos(angle) * sqrt(beam_speed2(v) * length2);
      if (std::cos(angle) < 0.5) return (projected - along) / (2 * v.mu_n * t2);
      // The same without its cancellation at small angles.
      return 2 * (v.xy * v.r2 + (tau + v.xy) * t2 - beta(v, angle) * length2) /
             ((projected + along) * t2);
    };
    const batch upper = z1_at(min_);
    const batch lower = z1_at(max_);
    averages<batch> all;
    for (std::size_t i = 0; i < batch::size; ++i) {
      averages<double> a = has_min() ? cone.below(upper[i]) : cone.whole();
      if (has_max()) a = a - cone.below(lower[i]);
      all.i0[i] = a.i0;
      all.i1[i] = a.i1;
      all.i2[i] = a.i2;
      all.hat1[i] = a.hat1;
      all.hat2[i] = a.hat2;
      all.mixed[i] = a.mixed;
    }
    return all;
  }

  /// Appends the t₂ at which a limit touches the cone. Some may be spurious or out of range.
  void add_t2_edges(const variables& v, const photon_cone& cone, double tau,
                    std::vector<double>& edges) const {
    for (const double angle : limits_) {
      const double limit = beta(v, angle);
      for (const double z1 : cone.z1_range()) {
        const double a = limit - z1 + v.mu_n * z1 * z1;
        const double b =
            limit * (2 * v.mu_n * tau - v.y) + (z1 * (v.y + 2 * v.mu_n * v.xy) - tau - v.xy) / 2;
        const double c = limit * v.delta - v.xy * v.r2;
        if (b * b <= a * c) continue;
        const double far = -b - std::copysign(std::sqrt(b * b - a * c), b);
        edges.push_back(c / far);
        if (a != 0) edges.push_back(far / a);
      }
    }
  }

  /// Appends the y at which q crosses a limit, at the same x.
  void add_y_edges(const variables& v, std::vector<double>& edges) const {
    for (const double angle : limits_) {
      const double limit = beta(v, angle);
      edges.push_back(v.x * (1 - 4 * v.mu_n * limit) / (limit + v.x * (1 + v.mu_n * v.x)));
    }
  }

 private:
  static double beam_speed2(const variables& v) { return 1 - 4 * v.mu * v.mu_n; }

  /// β of eq. (95), sin²ϑ/(4μ_N), with the lepton's mass. The paper misprints 2μ_N.
  static double beta(const variables& v, double angle) {
    return v.mu + math::square(std::sin(angle)) * beam_speed2(v) / (4 * v.mu_n);
  }

  bool has_min() const { return min_ > 0; }
  bool has_max() const { return max_ < std::numbers::pi; }

  double min_, max_;
  std::vector<double> limits_;
};

}  // namespace polrad::detail::sidis
