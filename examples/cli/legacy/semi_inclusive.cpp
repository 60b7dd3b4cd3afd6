#include "semi_inclusive.hpp"

#include <array>
#include <cstddef>
#include <string>
#include <utility>

#include <polrad/core/detail/parallel.hpp>

#include "../csv.hpp"
#include "../experiment.hpp"
#include "../sidis/library.hpp"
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
  if (!given) stand_in(what, "no file holds this limit", option + " " + exact_text(usual));
  return given.value_or(usual);
}

sidis_settings hadron_settings(const run_setup& setup, const hadron_limits& limits) {
  const switches& on = setup.on;
  sidis_settings settings;
  settings.common = setup.common;
  settings.common.models = parton_models(setup);
  settings.z_exchange = on.has("eweak");
  for (const std::string& name : on.names()) {
    if (name.starts_with("ffrg_"))
      stand_in(name, "this fit is not available", "--fragmentation " + settings.fragmentation);
    if (name.starts_with("f2") && name != "f2g1grsv96")
      stand_in(name, "sirad needs partons", "--partons grv94");
  }

  if (on.has("outfun_r")) {
    settings.hadron = "pi-";
    settings.ratio_to = "pi+";
  } else if (setup.target.a1_fit.empty()) {
    throw argument_error("the switch outfun_a needs a target with spin");
  }
  for (const auto& [name, option] : hadrons) {
    if (on.has(name) && on.has("outfun_a")) settings.hadron = option;
    if (on.has(name) && on.has("outfun_r"))
      warn(std::string(name) + " has no effect beside outfun_r, the ratio of pi- to pi+");
  }

  if (on.has("intdy")) settings.y_max = given_or(limits.y_max, "intdy", "--y-max", usual_y_max);
  settings.angles = limits.angles;
  if (on.has("cuts") && settings.angles.empty()) {
    settings.angles = {0, usual_greatest_angle};
    stand_in("cuts", "no file holds these limits",
             "--hadron-angles 0 " + exact_text(usual_greatest_angle));
  }
  return settings;
}

/// A line of asm.dat, or why there is none.
struct table_line {
  outcome<std::string> text;
  std::vector<warning> warnings{};
};

class line_maker {
 public:
  line_maker(const run_setup& setup, const sidis_settings& settings)
      : setup_(&setup),
        y_max_(settings.y_max),
        beams_(settings.common),
        rc_(make_hadron_calculator(settings, beams_.polarization(), false)) {
    if (!settings.ratio_to.empty())
      other_ = make_hadron_calculator(settings, beams_.polarization(), true);
  }

  table_line operator()(const input_point& given, double z) const {
    try {
      return line_at({beams_.locate(given), z, setup_->on.has("intdz"), y_max_});
    } catch (const kinematics_error& cause) {
      return {{status::unphysical, cause.what()}};
    }
  }

 private:
  table_line line_at(const semi_inclusive_point& point) const {
    const outcome<hadron_result> found = rc_.evaluate(point);
    if (!found.ok()) return {{found.status, found.message}};
    const outcome<hadron_result> other = other_ ? other_->evaluate(point) : found;
    if (!other.ok()) return {{other.status, other.message}};

    const hadron_result& r = found.result.value();
    const hadron_result& below = other.result.value();
    const double born = (other_ ? r.born_ratio_to(below) : r.born_asymmetry()).value;
    const double radiated = (other_ ? r.observed_ratio_to(below) : r.observed_asymmetry()).value;
    const double observed = setup_->on.has("born") ? born : radiated;
    if (born == 0)
      return {{status::no_born, "the Born value is 0, so it has no relative correction"}};

    const kinematics& k = point.lepton;
    const double y = k.y();
    const double recoil = k.target_mass() * k.target_mass() * k.x() * y / k.s();
    const double depolarization = y * (2 - y) / (y * y + 2 * (1 - y - recoil));
    const run_input& in = setup_->input;
    const double unit = other_ ? 1 : 100 * in.lepton_polarization * in.target_polarization;
    std::string line = ' ' + f_field(k.x(), 7, 3) + f_field(y, 7, 3) + f_field(k.q2(), 7, 3);
    for (const double value : {other_ ? point.z : unit * observed / depolarization,
                               100 * (observed - born) / born, unit * born, unit * observed})
      line += f_field(value, 9, 3);
    return {{status::ok, "", line + '\n'}, r.warnings};
  }

  const run_setup* setup_;
  std::optional<double> y_max_;
  experiment beams_;
  hadron_calculator rc_;
  std::optional<hadron_calculator> other_;
};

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
  const line_maker make_line(setup, hadron_settings(setup, limits));
  const std::vector<input_point> points = chosen_points(setup);
  const std::vector<double> z =
      setup.on.has("kin_own") ? setup.input.arrays.at(2)
                              : std::vector(points.size(), given_or(limits.z, "z", "--z", usual_z));
  std::vector<table_line> lines(points.size());
  detail::parallel_for(points.size(), static_cast<unsigned>(setup.common.threads),
                       [&](std::size_t i) { lines[i] = make_line(points[i], z[i]); });

  point_remarks remarks;
  std::string table;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const outcome<std::string>& text = lines[i].text;
    for (const warning& each : lines[i].warnings) remarks.doubt(each.message);
    if (text.result) {
      table += *text.result;
    } else if (text.status == status::unphysical && setup.on.has("kin_net")) {
      remarks.doubt("left out of kin_net as unphysical");
    } else if (text.status == status::no_born && setup.on.has("cuts")) {
      remarks.doubt("left out: there is no Born cross section within the cuts");
    } else {
      remarks.fail(describe(points[i]) + ", z = " + exact_text(z[i]), text.message);
    }
  }
  const exit_status status = remarks.sum_up();
  if (table.empty()) throw argument_error("no point has a result, so no file is written");
  file.write(heading(setup) + table);
  return status;
}

}  // namespace polrad::cli::legacy
