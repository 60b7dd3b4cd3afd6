/// The beams and the spin direction that the options describe.
#pragma once

#include <algorithm>
#include <concepts>
#include <optional>
#include <string>
#include <vector>

#include <polrad/kinematics/beam.hpp>
#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/detail/choices.hpp>
#include <polrad/runtime/detail/redundancy.hpp>
#include <polrad/runtime/detail/target_names.hpp>
#include <polrad/runtime/point.hpp>
#include <polrad/runtime/result.hpp>
#include <polrad/runtime/table.hpp>

namespace polrad::detail::by_name {

inline oblique chosen_axis(const runtime::configuration& options) {
  const std::vector<double> angles = options.numbers("spin-angles");
  if (!angles.empty()) return {angles[0] * radians_per_degree, angles[1] * radians_per_degree};
  const struct {
    spin_direction axis;
    spin_direction direction() const { return axis; }
  } named{chosen("spin", options.text("spin"), spin_axes)};
  return oblique(named);
}

/// `options` with what a table states for all its rows, and with the first row's value of those
/// `from_first_row`.
inline runtime::configuration with_stated(runtime::configuration options,
                                          const std::vector<runtime::stated_option>& stated,
                                          const std::vector<std::string>& from_first_row = {}) {
  for (const runtime::stated_option& each : stated) {
    const bool wanted =
        !each.row_by_row || std::count(from_first_row.begin(), from_first_row.end(), each.name) > 0;
    if (wanted && !each.value.empty() && !options.given(each.name))
      options.set(each.name, each.value);
  }
  return options;
}

class experiment {
 public:
  /// Throws `kinematics_error`: a bad beam is a bad option, not a fault of each row.
  explicit experiment(const runtime::configuration& options)
      : particle_(chosen("lepton", options.text("lepton"), leptons)),
        energy_(options.number("beam")),
        target_momentum_(options.number("target-beam").value()),
        doubt_(doubt_about_target(options.text("target"))) {
    beam::collider(particle_, energy_.value_or(2 * particle_.mass), target_momentum_);
  }

  /// Starts a row's result with its warnings, and calls `use` with its beams. A row that this
  /// refuses gets its status.
  template <std::invocable<const beam&> Use>
  void with_beams(const runtime::row& given, runtime::result& into, const Use& use) const {
    for (const std::string& each : given.warnings)
      into.warnings.push_back({warning_kind::doubtful_input, each});
    if (!doubt_.empty()) into.warnings.push_back({warning_kind::doubtful_input, doubt_});
    try {
      if (!given.problem.empty()) throw argument_error(given.problem);
      use(beams_of(given.at));
    } catch (const argument_error& cause) {
      refuse(given, cause.what(), into);
    } catch (const kinematics_error& cause) {
      into.status = status::unphysical;
      into.message = cause.what();
    }
  }

  /// The same, up to its x, y and Q². A refused point keeps the variables that it was given in.
  std::optional<located_point> locate(const runtime::row& given, runtime::result& into,
                                      std::optional<double> whole_mass = {}) const {
    std::optional<located_point> at;
    with_beams(given, into, [&](const beam& beams) {
      at = located_point{
          beams,
          checked_point(whole_mass ? beams.on(nucleus<spin::zero>{.mass = *whole_mass}) : beams,
                        given, into.warnings)};
    });
    into.cells[0] = at ? at->point.x() : given.at.x;
    into.cells[1] = at ? at->point.y() : given.at.y;
    into.cells[2] = at ? at->point.q2() : given.at.q2;
    return at;
  }

  static void refuse(const runtime::row& given, const std::string& cause, runtime::result& into) {
    into.status = status::bad_input;
    into.message = (given.file.empty() ? "" : given.file + " ") +
                   (given.line > 0 ? "line " + std::to_string(given.line) + ": " : "") + cause;
  }

 private:
  beam beams_of(const runtime::point& at) const {
    if (!at.beam && !energy_) throw argument_error("E is missing and --beam is not given");
    return beam::collider(at.lepton.empty() ? particle_ : chosen("lepton", at.lepton, leptons),
                          at.beam ? *at.beam : *energy_, at.target_beam.value_or(target_momentum_));
  }

  lepton particle_;
  std::optional<double> energy_;  ///< GeV
  double target_momentum_;        ///< GeV per nucleon
  std::string doubt_;
};

}  // namespace polrad::detail::by_name
