/// A point from any pair of variables that fixes it, and cross sections in other variables.
#pragma once

#include <array>
#include <cmath>
#include <numbers>
#include <string>
#include <utility>

#include <polrad/kinematics/beam.hpp>

namespace polrad {

/// Energies are in GeV. ν = pq/M is the energy transfer to a nucleon at rest. E′ and θ are those of
/// the scattered lepton in the laboratory, with θ in radians from the lepton beam.
enum class point_variable { x, y, q2, w, w2, nu, eprime, theta };

struct point_coordinate {
  point_variable variable;
  double value;
};

/// d²σ/dxdy, d²σ/dxdQ², or d²σ/dΩdE′ in the laboratory.
enum class cross_section_form { dxdy, dxdq2, domega_de };

namespace detail {

constexpr const char* name_of(point_variable variable) {
  constexpr std::array names{"x", "y", "Q2", "W", "W2", "nu", "Eprime", "theta"};
  return names[static_cast<std::size_t>(variable)];
}

/// Whether the two say different things. E′ at a target at rest says what y and ν say.
constexpr bool fix_a_point(point_variable a, point_variable b, bool at_rest) {
  using enum point_variable;
  const auto meaning = [at_rest](point_variable v) {
    return v == w ? w2 : v == nu || (v == eprime && at_rest) ? y : v;
  };
  return meaning(a) != meaning(b);
}

/// The variables as functions of Q² and S_x, also outside the physical region.
class lepton_plane {
 public:
  struct place {
    double q2;
    double s_x;
  };

  explicit lepton_plane(const beam& beams)
      : m2_(beams.particle().mass * beams.particle().mass),
        s_(beams.s()),
        energy_(beams.energy()),
        k1_(std::sqrt(energy_ * energy_ - m2_)),
        target_momentum_(beams.target_momentum()),
        target_energy_(std::hypot(target_momentum_, big_m)),
        flux_(energy_ * target_momentum_ + target_energy_ * k1_) {}

  /// Not finite where there is no such value.
  double value(point_variable variable, const place& at) const {
    if (variable == point_variable::x) return at.q2 / at.s_x;
    if (variable == point_variable::w) return std::sqrt(value(point_variable::w2, at));
    if (variable != point_variable::theta) return line_of({variable, 0}).miss(at);
    // 2k₁k₂(1 − cos θ) is Q² less its value straight ahead.
    const double e_prime = value(point_variable::eprime, at);
    const double k2 = std::sqrt(e_prime * e_prime - m2_);
    return 2 * std::asin(std::sqrt((at.q2 - scattered(e_prime, 0).q2) / (4 * k1_ * k2)));
  }

  place solve(point_coordinate a, point_coordinate b) const {
    if (a.variable == point_variable::theta) std::swap(a, b);
    const line first = line_of(a);
    if (b.variable == point_variable::theta) return along_angle(first, b.value);
    const line second = line_of(b);
    const double determinant = first.q2 * second.s_x - first.s_x * second.q2;
    return {(first.level * second.s_x - first.s_x * second.level) / determinant,
            (first.q2 * second.level - first.level * second.q2) / determinant};
  }

 private:
  static constexpr double big_m = constants::nucleon_mass;

  /// Every variable but θ is constant along q2 Q² + s_x S_x = level.
  struct line {
    double q2, s_x, level;
    double miss(const place& at) const { return q2 * at.q2 + s_x * at.s_x - level; }
  };

  line line_of(const point_coordinate& c) const {
    switch (c.variable) {
      case point_variable::x:
        return {1, -c.value, 0};
      case point_variable::y:
        return {0, 1 / s_, c.value};
      case point_variable::w:
        return {-1, 1, c.value * c.value - big_m * big_m};
      case point_variable::w2:
        return {-1, 1, c.value - big_m * big_m};
      case point_variable::nu:
        return {0, 0.5 / big_m, c.value};
      case point_variable::eprime:
        // The laboratory's time axis is (P k₁ + |k₁| p)/flux.
        return {0.5 * target_momentum_ / flux_, -0.5 * k1_ / flux_, c.value - energy_};
      default:
        return {1, 0, c.value};
    }
  }

  /// As `beam::at_scattered`.
  place scattered(double e_prime, double theta) const {
    const std::array<double, 2> q2_and_s_x =
        momentum_transfer(m2_, energy_, e_prime, theta, target_energy_, target_momentum_);
    return {q2_and_s_x[0], q2_and_s_x[1]};
  }

  /// At one angle all is linear in E′ but for the lepton's mass, so secants converge at once.
  place along_angle(const line& other, double theta) const {
    double before = energy_;
    double now = (energy_ + std::sqrt(m2_)) / 2;
    double miss_before = other.miss(scattered(before, theta));
    for (int step = 0; step < 50; ++step) {
      const double miss = other.miss(scattered(now, theta));
      if (std::abs(now - before) <= 1e-13 * now || miss == miss_before)
        return scattered(now, theta);
      const double next = now - miss * (now - before) / (miss - miss_before);
      before = std::exchange(now, next);
      miss_before = miss;
    }
    return {not_a_number(), not_a_number()};
  }

  double m2_, s_, energy_, k1_, target_momentum_, target_energy_, flux_;
};

}  // namespace detail

/// The point with these two values, as in `point_from(jlab, {point_variable::w, 2},
/// {point_variable::q2, 1.5})`. Throws `argument_error` for a pair that does not fix a point, such
/// as y and ν, and `kinematics_error` outside the physical region.
inline kinematics point_from(const beam& beams, point_coordinate a, point_coordinate b) {
  using enum point_variable;
  if (b.variable < a.variable) std::swap(a, b);
  if (a.variable == x && b.variable == y) return beams.at_xy(a.value, b.value);
  if (a.variable == x && b.variable == q2) return beams.at_xq2(a.value, b.value);
  if (a.variable == eprime && b.variable == theta) return beams.at_scattered(a.value, b.value);

  const std::string pair =
      std::string(detail::name_of(a.variable)) + " and " + detail::name_of(b.variable);
  if (!detail::fix_a_point(a.variable, b.variable, beams.target_momentum() == 0))
    throw argument_error(pair + " do not fix a point");
  for (const point_coordinate& each : {a, b}) {
    if (each.value > 0 && (each.variable != theta || each.value < std::numbers::pi)) continue;
    throw kinematics_error(each.variable == theta
                               ? "the scattering angle is outside 0 < theta < 180 degrees"
                               : std::string(detail::name_of(each.variable)) + " = " +
                                     detail::text(each.value) + " is not above 0");
  }
  const detail::lepton_plane::place at = detail::lepton_plane(beams).solve(a, b);
  if (!(at.q2 > 0 && at.s_x > 0) || !detail::is_finite(at.q2 + at.s_x))
    throw kinematics_error("no scattering at this beam energy has these values of " + pair);
  return beams.at_xy(a.variable == x ? a.value : at.q2 / at.s_x, at.s_x / beams.s());
}

/// Any variable at a point of this beam.
inline double value_at(const beam& beams, const kinematics& point, point_variable variable) {
  return detail::lepton_plane(beams).value(variable, {point.q2(), point.s_x()});
}

/// What turns d²σ/dxdy into the given form, in GeV⁻² or in 1/(sr GeV). It is exact in the lepton
/// mass.
inline double cross_section_factor(const beam& beams, const kinematics& point,
                                   cross_section_form form) {
  if (form == cross_section_form::dxdy) return 1;
  if (form == cross_section_form::dxdq2) return 1 / (point.x() * point.s());
  const double e_prime = value_at(beams, point, point_variable::eprime);
  const double k2 = std::sqrt((e_prime - point.lepton_mass()) * (e_prime + point.lepton_mass()));
  return k2 * std::sqrt(point.lambda_s()) / (std::numbers::pi * point.s_x() * point.s());
}

}  // namespace polrad
