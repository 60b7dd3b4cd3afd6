#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

#include <polrad/events/detail/vertex.hpp>
#include <polrad/events/event.hpp>

namespace polrad::detail {

/// The frame in which an event is wanted. Every momentum is a k₁ + b p plus a part across both,
/// which keeps the digits that a boost from the target's frame would lose.
class lab_frame {
  using vector = std::array<double, 3>;

 public:
  /// `target` is one nucleon, and `s` twice its product with `incoming`.
  lab_frame(const four_momentum& incoming, const four_momentum& target, double s, double m2)
      : incoming_(incoming),
        target_(target),
        s_(s),
        m2_(m2),
        over_lambda_(1 / (s * s - 4 * m2 * mass * mass)) {}

  /// For beams along z, where the scattered lepton has the given azimuth.
  void turn(double azimuth) {
    const double sign = incoming_.pz > 0 ? 1 : -1;
    const double c = std::cos(azimuth);
    const double s = std::sin(azimuth);
    transverse_ = {0, c, s, 0};
    normal_ = {0, -sign * s, sign * c, 0};
    axes_ = {vector{0, 0, sign}, vector{c, s, 0}, vector{normal_.px, normal_.py, 0}};
  }

  /// For any frame, from the scattered lepton and its invariants.
  void turn(const four_momentum& scattered, const invariants<double>& p) {
    const vector along = at_rest(incoming_ - 0.5 * s_ / (mass * mass) * target_);
    vector across = at_rest(scattered - combined(0.5 * p.s_final, 0.5 * p.q2 + m2_, 0, 0));
    axes_[0] = unit(along);
    const double overlap = dot(across, axes_[0]);
    for (std::size_t k = 0; k < 3; ++k) across[k] -= overlap * axes_[0][k];
    axes_[1] = unit(across);
    for (std::size_t k = 0; k < 3; ++k) {
      axes_[2][k] = axes_[0][(k + 1) % 3] * axes_[1][(k + 2) % 3] -
                    axes_[0][(k + 2) % 3] * axes_[1][(k + 1) % 3];
    }
    transverse_ = moving(axes_[1]);
    normal_ = moving(axes_[2]);
  }

  four_momentum scattered(const invariants<double>& p) const {
    const double lambda_q = p.s_x * p.s_x + 4 * mass * mass * p.q2;
    const double across2 = p.q2 * (p.s * p.s_final - mass * mass * p.q2) - m2_ * lambda_q;
    return combined(0.5 * p.s_final, 0.5 * p.q2 + m2_,
                    std::sqrt(std::max(across2, 0.0) * over_lambda_), 0);
  }

  /// All that a lane says of an event.
  void fill(const vertex_lanes& lanes, std::size_t i, std::size_t rank, event& into) const {
    into.incoming = incoming_;
    into.target = target_;
    into.v = lanes.v[i];
    into.true_q2 = lanes.t[i];
    into.true_w2 = lanes.excess[i] + mass * mass;
    if (into.channel != event_channel::none) {
      into.photon =
          combined(lanes.with_target[i], lanes.with_beam[i], lanes.transverse[i], lanes.normal[i]);
    }
    into.spin = spin(lanes, i, rank);
  }

  spin_weights spin(const vertex_lanes& lanes, std::size_t i, std::size_t rank) const {
    spin_weights turned;
    for (std::size_t k = 0; k < 3 && rank > 0; ++k) {
      for (std::size_t n = 0; n < 3; ++n) turned.vector[k] += lanes.vector[n][i] * axes_[n][k];
    }
    if (rank < 2) return turned;
    const auto q = [&](std::size_t n) { return lanes.tensor[n][i]; };
    const std::array<vector, 3> own{{{q(0), q(3), q(4)}, {q(3), q(1), q(5)}, {q(4), q(5), q(2)}}};
    constexpr std::array<std::array<std::size_t, 2>, 6> places{
        {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}}};
    for (std::size_t k = 0; k < places.size(); ++k) {
      const auto [a, b] = places[k];
      for (std::size_t n = 0; n < 3; ++n)
        turned.tensor[k] += axes_[n][a] * dot(own[n], {axes_[0][b], axes_[1][b], axes_[2][b]});
    }
    return turned;
  }

 private:
  static constexpr double mass = constants::nucleon_mass;

  static double dot(const vector& a, const vector& b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  static vector unit(const vector& a) {
    const double over = 1 / std::sqrt(dot(a, a));
    return {over * a[0], over * a[1], over * a[2]};
  }

  /// A vector without an energy in the target's frame, as it is there; and back.
  vector at_rest(const four_momentum& a) const {
    const four_momentum there = a - a.e / (target_.e + mass) * target_;
    return {there.px, there.py, there.pz};
  }

  four_momentum moving(const vector& a) const {
    const double e = dot(a, {target_.px, target_.py, target_.pz}) / mass;
    four_momentum here = e / (target_.e + mass) * target_ + four_momentum{0, a[0], a[1], a[2]};
    here.e = e;
    return here;
  }

  /// From its products with the target and the beam.
  four_momentum combined(double with_target, double with_beam, double transverse,
                         double normal) const {
    return (2 * s_ * with_target - 4 * mass * mass * with_beam) * over_lambda_ * incoming_ +
           (2 * s_ * with_beam - 4 * m2_ * with_target) * over_lambda_ * target_ +
           transverse * transverse_ + normal * normal_;
  }

  four_momentum incoming_, target_;
  double s_, m2_, over_lambda_;
  four_momentum transverse_, normal_;
  std::array<vector, 3> axes_{};  // those of `spin_direction`
};

inline invariants<double> lane_of(const invariants<batch>& p, std::size_t i) {
  return {p.m2[i], p.mass[i], p.s[i], p.s_final[i], p.s_x[i], p.q2[i], p.v_elastic[i]};
}

inline void set_lane(invariants<batch>& all, std::size_t i, const invariants<double>& p) {
  all.m2[i] = p.m2;
  all.mass[i] = p.mass;
  all.s[i] = p.s;
  all.s_final[i] = p.s_final;
  all.s_x[i] = p.s_x;
  all.q2[i] = p.q2;
  all.v_elastic[i] = p.v_elastic;
}

}  // namespace polrad::detail
