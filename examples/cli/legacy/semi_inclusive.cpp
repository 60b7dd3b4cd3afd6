#include "semi_inclusive.hpp"

#include <array>
#include <cstddef>
#include <string>
#include <utility>

#include <polrad/core/outcome.hpp>
#include <polrad/io/text.hpp>
#include <polrad/runtime/calculator.hpp>

#include "fields.hpp"
#include "models.hpp"
#include "remarks.hpp"
#include "title.hpp"

namespace polrad::cli::legacy {
namespace {

constexpr double usual_z = 0.2;
constexpr double usual_y_max = 0.85;

/// Degrees. It removes the two points that the paper's Example 3 loses under its cuts.
constexpr double usual_greatest_angle = 13.2;

constexpr std::array<std::pair<const char*, const char*>, 10> hadrons{{{"proton", "p"},
                                                                       {"a_proton", "pbar"},
                                                                       {"k_minus", "k-"},
                                                                       {"k_zero_bar", "k0bar"},
                                                                       {"k_plus", "k+"},
                                                                       {"k_zero", "k0"},
                                                                       {"pi_minus", "pi-"},
                                                                       {"pi_plus", "pi+"},
                                                                       {"pi_zero", "pi0"},
                                                                       {"pi_diff", "pi-diff"}}};

double given_or(const std::optional<double>& given, const std::string& what,
                const std::string& option, double usual) {
  if (!given) stand_in(what, "no file holds this limit", option + " " + io::exact_text(usual));
  return given.value_or(usual);
}

runtime::configuration hadron_settings(const run_setup& setup, const hadron_limits& limits) {
  const switches& on = setup.on;
  runtime::configuration settings = setup.common.for_process("sidis");
  choose_partons(setup, settings);
  settings.set("z-exchange", on.has("eweak"));
  if (on.has("intdz")) settings.set("z-min", usual_z);  // Each point has its own.
  for (const std::string& name : on.names()) {
    if (name.starts_with("ffrg_"))
      stand_in(name, "this fit is not available",
               "--fragmentation " + settings.text("fragmentation"));
    if (name.starts_with("f2") && name != "f2g1grsv96")
      stand_in(name, "sirad needs partons", "--partons grv94");
  }

  if (on.has("outfun_r")) {
    settings.set("hadron", "pi-").set("ratio-to", "pi+");
  } else if (setup.target.a1_fit.empty()) {
    throw argument_error("the switch outfun_a needs a target with spin");
  }
  for (const auto& [name, option] : hadrons) {
    if (on.has(name) && on.has("outfun_a")) settings.set("hadron", option);
    if (on.has(name) && on.has("outfun_r"))
      warn(std::string(name) + " has no effect beside outfun_r, the ratio of pi- to pi+");
  }

  if (on.has("intdy"))
    settings.set("y-max", given_or(limits.y_max, "intdy", "--y-max", usual_y_max));
  if (!limits.angles.empty()) {
    settings.set("hadron-angles", limits.angles);
  } else if (on.has("cuts")) {
    settings.set("hadron-angles", {0, usual_greatest_angle});
    stand_in("cuts", "no file holds these limits",
             "--hadron-angles 0 " + io::exact_text(usual_greatest_angle));
  }
  return settings;
}

/// A line of asm.dat, or why there is none.
outcome<std::string> line_at(const run_setup& setup, const runtime::result& found) {
  if (!found.ok()) return {found.status, found.message};
  const bool is_ratio = setup.on.has("outfun_r");
  const double born = found[is_ratio ? "ratio_born" : "asym_born"];
  const double observed =
      setup.on.has("born") ? born : found[is_ratio ? "ratio_observed" : "asym_observed"];
  if (born == 0) return {status::no_born, "the Born value is 0, so it has no relative correction"};

  const double x = found["x"];
  const double y = found["y"];
  const double recoil = constants::nucleon_mass * constants::nucleon_mass * x * y / setup.beams.s();
  const double depolarization = y * (2 - y) / (y * y + 2 * (1 - y - recoil));
  const double unit =
      is_ratio ? 1 : 100 * setup.input.lepton_polarization * setup.input.target_polarization;
  std::string line = ' ' + f_field(x, 7, 3) + f_field(y, 7, 3) + f_field(found["Q2"], 7, 3);
  for (const double value : {is_ratio ? found["z"] : unit * observed / depolarization,
                             100 * (observed - born) / born, unit * born, unit * observed})
    line += f_field(value, 9, 3);
  return {status::ok, "", line + '\n'};
}

std::string heading(const run_setup& setup) {
  if (setup.on.has("outfun_r")) {
    return title(setup, " ratio of pi- to pi+: born and observed,\n and the relative correction") +
           "\n rc is in %\n      x      y    q**2       z     rc r      born     meas\n";
  }
  return title(setup, " asymmetries: born and observed,\n and the relative correction") +
         "\n a is in %\n      x      y    q**2      A1     rc A1     born     meas\n";
}

}  // namespace

void check_limits(const switches& on, const hadron_limits& limits) {
  const bool sirad = on.has("sirad");
  if (limits.z && (!sirad || on.has("kin_own")))
    throw argument_error("--z needs the switch sirad without kin_own");
  if (limits.y_max && !(sirad && on.has("intdy")))
    throw argument_error("--y-max needs the switches sirad and intdy");
  if (!limits.angles.empty() && !(sirad && on.has("cuts")))
    throw argument_error("--hadron-angles needs the switches sirad and cuts");
}

exit_status run_semi_inclusive(const run_setup& setup, const hadron_limits& limits) {
  const output_file file = setup.files.output("asm.dat");
  const runtime::calculator rc(hadron_settings(setup, limits));
  std::vector<runtime::point> points = chosen_points(setup);
  const std::vector<double> z =
      setup.on.has("kin_own") ? setup.input.arrays.at(2)
                              : std::vector(points.size(), given_or(limits.z, "z", "--z", usual_z));
  for (std::size_t i = 0; i < points.size(); ++i) points[i].z = z[i];
  const std::vector<runtime::result> found = rc.evaluate(points);

  point_remarks remarks;
  std::string table;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const outcome<std::string> text = line_at(setup, found[i]);
    if (text.result) {
      for (const warning& each : found[i].warnings) remarks.doubt(each.message);
      table += *text.result;
    } else if (text.status == status::unphysical && setup.on.has("kin_net")) {
      remarks.doubt("left out of kin_net as unphysical");
    } else if (text.status == status::no_born && setup.on.has("cuts")) {
      remarks.doubt("left out: there is no Born cross section within the cuts");
    } else {
      remarks.fail(describe(points[i]) + ", z = " + io::exact_text(z[i]), text.message);
    }
  }
  const exit_status status = remarks.sum_up();
  if (table.empty()) throw argument_error("no point has a result, so no file is written");
  file.write(heading(setup) + table);
  return status;
}

}  // namespace polrad::cli::legacy
