#include "setup.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <fstream>
#include <optional>

#include <polrad/core/constants.hpp>
#include <polrad/io/detail/text_decoder.hpp>

#include "../csv.hpp"
#include "../presets.hpp"
#include "remarks.hpp"

namespace polrad::cli::legacy {
namespace {

constexpr std::array<target_choice, 5> targets{{{"targ_h", "p", "proton", 1, "p1"},
                                                {"targ_d", "d", "deuteron", 2, "d1"},
                                                {"targ_he3", "he3", "helium-3", 3, "h1"},
                                                {"targ_c", "c", "carbon", 12},
                                                {"targ_o", "o", "oxygen", 16}}};

switches read_switches(const folder& files, const switch_overrides& overrides) {
  const std::string name = "polrad20.cra";
  if (!overrides.on.empty() && !files.find(name)) return {{}, name, overrides};
  const std::string path = files.require(name, "the switches, unless --use gives them");
  std::ifstream in = detail::open_input(path);
  const cradle file = read_cradle(in, path);
  for (const std::string& each : file.warnings) warn(each);
  return {file, path, overrides};
}

/// Empty if there is none.
std::string points_switch(const switches& on) {
  for (const std::string& name : on.names()) {
    if (name.starts_with("kin_")) return name;
  }
  return {};
}

}  // namespace

run_setup read_setup(const std::string& path, const switch_overrides& overrides,
                     common_settings common) {
  const folder files(path);
  const switches on = read_switches(files, overrides);
  for (const std::string& name : on.idle())
    warn(name + " has no effect beside " + (on.has("sirad") ? "sirad" : "polrad"));
  const bool iterates = on.has("polrad") && on.has("iter_pr");
  if (const std::string name = points_switch(on); iterates && !name.empty())
    warn(name + " has no effect beside iter_pr, whose file holds the points");

  const std::string input_path = files.require("input.dat", "the beams and the polarizations");
  std::ifstream in = detail::open_input(input_path);
  const std::size_t arrays = iterates || !on.has("kin_own") ? 0 : on.has("sirad") ? 3 : 2;
  const run_input input = read_input(in, input_path, arrays);

  const target_choice target = *std::find_if(
      targets.begin(), targets.end(), [&](const auto& each) { return on.has(each.switch_name); });
  common.lepton = on.has("muons") ? "mu" : "e";
  common.beam = std::hypot(input.lepton_momentum,
                           on.has("muons") ? constants::muon_mass : constants::electron_mass);
  common.target_beam = input.target_momentum;
  common.target = target.option;
  common.spin = on.has("tran") ? "tran" : "long";
  return {files, on, input, target, common};
}

input_point point_at(const run_setup& setup, double x, double y) {
  input_point point;
  point.form = y < 0 ? point_form::x_q2 : point_form::x_y;
  point.first = x;
  point.second = std::abs(y);
  point.beam = setup.common.beam;
  return point;
}

std::vector<input_point> chosen_points(const run_setup& setup) {
  std::vector<input_point> points;
  if (const std::vector<std::vector<double>>& own = setup.input.arrays; !own.empty()) {
    for (std::size_t i = 0; i < own[0].size(); ++i)
      points.push_back(point_at(setup, own[0][i], own[1][i]));
    return points;
  }
  const preset bins = choose_preset(points_switch(setup.on), setup.target.option);
  for (const auto& [x, second] : bins.points)
    points.push_back(point_at(setup, x, bins.form == point_form::x_q2 ? -second : second));
  return points;
}

std::string describe(const input_point& point) {
  return "x = " + exact_text(point.first.value()) +
         (point.form == point_form::x_q2 ? ", Q2 = " : ", y = ") + exact_text(point.second.value());
}

double invariant_s(const run_setup& setup) {
  const run_input& in = setup.input;
  return 2 * (setup.common.beam.value() * std::hypot(in.target_momentum, constants::nucleon_mass) +
              in.lepton_momentum * in.target_momentum);
}

}  // namespace polrad::cli::legacy
