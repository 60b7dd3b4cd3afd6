/// A row's point, with its further variables checked against the beam.
#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include <polrad/core/warning.hpp>
#include <polrad/io/detail/text.hpp>
#include <polrad/numerics/detail/root.hpp>
#include <polrad/runtime/detail/point_variables.hpp>

namespace polrad::detail::by_name {

/// The means of a bin differ by up to the first; beyond the second, a row is not of this beam.
inline constexpr double usual_mismatch = 0.08;
inline constexpr double largest_mismatch = 0.2;

/// The name of √s among a row's redundant values.
inline constexpr const char* root_s_name = "sqrt(s)";

/// A third variable beside the pair that fixes a point.
class redundant_variable {
 public:
  redundant_variable(point_coordinate a, point_coordinate b, point_coordinate stated)
      : a_(a), b_(b), stated_(stated) {}

  /// Throws `argument_error` if it does not fit.
  void check(const beam& beams, std::vector<warning>& warnings) const {
    double miss = std::abs(mismatch(beams));
    // Colliders often count the angle from the other beam.
    if (stated_.variable == point_variable::theta && beams.target_momentum() > 0) {
      const redundant_variable turned(a_, b_,
                                      {point_variable::theta, std::numbers::pi - stated_.value});
      miss = std::min(miss, std::abs(turned.mismatch(beams)));
    }
    if (!is_finite(miss) || miss <= std::log1p(usual_mismatch)) return;
    const std::string pair = std::string(name_of(a_.variable)) + " and " + name_of(b_.variable);
    const std::string name = name_of(stated_.variable);
    if (miss <= std::log1p(largest_mismatch)) {
      warnings.push_back(
          {warning_kind::doubtful_input, name + " differs by more than 8 % from what " + pair +
                                             " give at this beam; they are used"});
      return;
    }
    const lepton_plane plane(beams);
    const double unit = stated_.variable == point_variable::theta ? radians_per_degree : 1;
    throw argument_error(name + " is " + text(stated_.value / unit, 4) + " but " + pair + " give " +
                         text(plane.value(stated_.variable, plane.solve(a_, b_)) / unit, 4) +
                         " at this beam; " + remedy(beams));
  }

 private:
  /// The logarithm of a ratio that grows like that of the beam energy, so that one bound serves all
  /// variables. Not finite where the pair gives no such value.
  double mismatch(const beam& beams) const {
    const lepton_plane plane(beams);
    const lepton_plane::place at = plane.solve(a_, b_);
    const double own = plane.value(stated_.variable, at);
    // Near y = 1 a small shift of the point is a large one of E′ and θ.
    const double y = at.s_x / beams.s();
    if (stated_.variable == point_variable::eprime)
      return (stated_.value - own) / std::max(std::abs(own), y * beams.energy());
    const double logarithm = std::log(stated_.value / own);
    if (stated_.variable == point_variable::theta)
      return logarithm * std::min(1.0, 2 * (1 - y) / y);
    return stated_.variable == point_variable::w ? 2 * logarithm : logarithm;
  }

  /// The lepton energy at which the three agree, if there is one.
  std::optional<double> fitting_energy(const beam& beams) const {
    const auto miss = [&](double energy) {
      return mismatch(beam::collider(beams.particle(), energy, beams.target_momentum()));
    };
    constexpr double step = 1.25;
    for (double low = 1e7; low > 2 * beams.particle().mass && low > 0.01; low /= step) {
      const double at_low = miss(low);
      const double at_high = miss(step * low);
      if (!(at_low * at_high <= 0)) continue;
      const double sign = at_low < at_high ? 1 : -1;
      const double root =
          rising_root([&](double energy) { return sign * miss(energy); }, low, step * low);
      // The angle's mismatch also vanishes at y = 1.
      if (std::abs(miss(root)) < 1e-6) return root;
    }
    return std::nullopt;
  }

  std::string remedy(const beam& beams) const {
    const std::optional<double> energy = fitting_energy(beams);
    if (!energy)
      return "no beam would fit; --columns can switch off a column that means something else";
    std::string advice = "a beam of " + text(*energy, 4) + " GeV would fit";
    if (std::max({a_.variable, b_.variable, stated_.variable}) >= point_variable::eprime)
      return advice;
    // Invariants ask only for S = 4EP.
    const double s = beam::collider(beams.particle(), *energy, beams.target_momentum()).s();
    const double momentum = s / (4 * beams.energy());
    if (momentum > 5 * constants::nucleon_mass) advice += "; or --target-beam " + text(momentum, 4);
    return advice + " (S = " + text(s, 4) + " GeV2)";
  }

  point_coordinate a_, b_, stated_;
};

/// Throws `argument_error` if no pair is given or the variables disagree, and `kinematics_error`.
inline kinematics checked_point(const beam& beams, const runtime::row& given,
                                std::vector<warning>& warnings) {
  const variable_pair* const pair = first_pair(given.at);
  if (pair == nullptr)
    throw argument_error("a point needs two of x y Q2 W W2 nu Eprime and theta that fix it");
  const auto coordinate = [](point_variable variable, double value) {
    return point_coordinate{variable,
                            variable == point_variable::theta ? value * radians_per_degree : value};
  };
  const point_coordinate a = coordinate((*pair)[0], (given.at.*named((*pair)[0]).member).value());
  const point_coordinate b = coordinate((*pair)[1], (given.at.*named((*pair)[1]).member).value());

  const auto check = [&](point_variable variable, double value) {
    redundant_variable(a, b, coordinate(variable, value)).check(beams, warnings);
  };
  for (const named_variable& each : named_variables) {
    const std::optional<double>& own = given.at.*each.member;
    if (own && each.variable != a.variable && each.variable != b.variable)
      check(each.variable, *own);
    for (const auto& [name, value] : given.redundant) {
      if (name == name_of(each.variable)) check(each.variable, value);
    }
  }
  const kinematics point = point_from(beams, a, b);

  // HEPData also puts W under this name, or the mean of several beams, so it only warns.
  for (const auto& [name, value] : given.redundant) {
    const auto differs = [root = value](double square) {
      return std::abs(std::log(root * root / square)) > 2 * usual_mismatch;
    };
    if (name == root_s_name && differs(point.s() + math::square(constants::nucleon_mass)) &&
        differs(point.w2()))
      warnings.push_back(
          {warning_kind::doubtful_input,
           "the table's sqrt(s) is not that of the beams; check --beam and --target-beam"});
  }
  return point;
}

}  // namespace polrad::detail::by_name
