#include "setup.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <fstream>
#include <memory>
#include <optional>
#include <sstream>

#include <polrad/core/constants.hpp>
#include <polrad/io/text.hpp>
#include <polrad/runtime/table.hpp>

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
  if (!overrides.on.empty() && !files.find(name)) {
    std::istringstream nothing;
    return {nothing, name, overrides};
  }
  const std::string path = files.require(name, "the switches, unless --use gives them");
  std::ifstream in = io::open_input(path);
  return {in, path, overrides};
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
                     runtime::configuration common) {
  const folder files(path);
  const switches on = read_switches(files, overrides);
  for (const std::string& name : on.idle())
    warn(name + " has no effect beside " + (on.has("sirad") ? "sirad" : "polrad"));
  const bool iterates = on.has("polrad") && on.has("iter_pr");
  if (const std::string name = points_switch(on); iterates && !name.empty())
    warn(name + " has no effect beside iter_pr, whose file holds the points");

  const std::string input_path = files.require("input.dat", "the beams and the polarizations");
  std::ifstream in = io::open_input(input_path);
  const std::size_t arrays = iterates || !on.has("kin_own") ? 0 : on.has("sirad") ? 3 : 2;
  const run_input input = read_input(in, input_path, arrays);

  const target_choice target = *std::find_if(
      targets.begin(), targets.end(), [&](const auto& each) { return on.has(each.switch_name); });
  const lepton particle = on.has("muons") ? muon : electron;
  const double energy = std::hypot(input.lepton_momentum, particle.mass);
  common.set("lepton", on.has("muons") ? "mu" : "e")
      .set("beam", energy)
      .set("target-beam", input.target_momentum)
      .set("target", target.option)
      .set("spin", on.has("tran") ? "tran" : "long");
  return {files,  on,     input,
          target, common, beam::collider(particle, energy, input.target_momentum)};
}

runtime::point point_at(double x, double y) {
  return y < 0 ? runtime::point{.x = x, .q2 = -y} : runtime::point{.x = x, .y = y};
}

std::vector<runtime::point> chosen_points(const run_setup& setup) {
  std::vector<runtime::point> points;
  if (const std::vector<std::vector<double>>& own = setup.input.arrays; !own.empty()) {
    for (std::size_t i = 0; i < own[0].size(); ++i)
      points.push_back(point_at(own[0][i], own[1][i]));
    return points;
  }
  const std::unique_ptr<runtime::table> bins = runtime::open_table(
      runtime::configuration(setup.common).set("preset", points_switch(setup.on)));
  for (runtime::row next; bins->next(next);) points.push_back(next.at);
  return points;
}

std::string describe(const runtime::point& point) {
  return "x = " + io::exact_text(point.x.value()) +
         (point.q2 ? ", Q2 = " + io::exact_text(*point.q2)
                   : ", y = " + io::exact_text(point.y.value()));
}

kinematics locate(const run_setup& setup, const runtime::point& point) {
  return point.q2 ? setup.beams.at_xq2(point.x.value(), *point.q2)
                  : setup.beams.at_xy(point.x.value(), point.y.value());
}

}  // namespace polrad::cli::legacy
