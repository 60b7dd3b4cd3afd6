/// The beams and the spin direction that the options describe.
#pragma once

#include <numbers>
#include <optional>
#include <string>
#include <vector>

#include <polrad/kinematics/beam.hpp>
#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/detail/choices.hpp>
#include <polrad/runtime/point.hpp>
#include <polrad/runtime/result.hpp>

namespace polrad::detail::by_name {

inline constexpr double radians_per_degree = std::numbers::pi / 180;

inline oblique chosen_axis(const runtime::configuration& options) {
  const std::vector<double> angles = options.numbers("spin-angles");
  if (!angles.empty()) return {angles[0] * radians_per_degree, angles[1] * radians_per_degree};
  const struct {
    spin_direction axis;
    spin_direction direction() const { return axis; }
  } named{chosen("spin", options.text("spin"), spin_axes)};
  return oblique(named);
}

class experiment {
 public:
  /// Throws `kinematics_error`: a bad beam is a bad option, not a fault of each row.
  explicit experiment(const runtime::configuration& options)
      : particle_(chosen("lepton", options.text("lepton"), leptons)),
        energy_(options.number("beam")),
        target_momentum_(options.number("target-beam").value()) {
    beam::collider(particle_, energy_.value_or(2 * particle_.mass), target_momentum_);
  }

  /// Starts a row's result with its warnings and its x, y and Q². A refused point keeps the
  /// variables that it was given in, and gets its status.
  std::optional<kinematics> locate(const runtime::row& given, runtime::result& into) const {
    for (const std::string& each : given.warnings)
      into.warnings.push_back({warning_kind::doubtful_input, each});
    try {
      if (!given.problem.empty()) throw argument_error(given.problem);
      const kinematics point = locate(given.at);
      into.cells[0] = point.x();
      into.cells[1] = point.y();
      into.cells[2] = point.q2();
      return point;
    } catch (const argument_error& cause) {
      refuse(given, cause.what(), into);
    } catch (const kinematics_error& cause) {
      into.status = status::unphysical;
      into.message = cause.what();
    }
    into.cells[0] = given.at.x;
    into.cells[1] = given.at.y;
    into.cells[2] = given.at.q2;
    return std::nullopt;
  }

  static void refuse(const runtime::row& given, const std::string& cause, runtime::result& into) {
    into.status = status::bad_input;
    into.message = (given.line > 0 ? "line " + std::to_string(given.line) + ": " : "") + cause;
  }

 private:
  kinematics locate(const runtime::point& at) const {
    if (!at.beam && !energy_) throw argument_error("E is missing and --beam is not given");
    const beam beams = beam::collider(particle_, at.beam ? *at.beam : *energy_, target_momentum_);
    const int count = at.x.has_value() + at.y.has_value() + at.q2.has_value() +
                      at.eprime.has_value() + at.theta.has_value();
    if (count == 2 && at.x && at.y) return beams.at_xy(*at.x, *at.y);
    if (count == 2 && at.x && at.q2) return beams.at_xq2(*at.x, *at.q2);
    if (count == 2 && at.eprime && at.theta)
      return beams.at_scattered(*at.eprime, *at.theta * radians_per_degree);
    throw argument_error("a point is x and y, or x and Q2, or Eprime and theta");
  }

  lepton particle_;
  std::optional<double> energy_;  ///< GeV
  double target_momentum_;        ///< GeV per nucleon
};

}  // namespace polrad::detail::by_name
