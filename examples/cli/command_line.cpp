#include "command_line.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cmath>
#include <sstream>
#include <thread>
#include <vector>

#include <polrad/core/errors.hpp>
#include <polrad/io/detail/number.hpp>
#include <polrad/version.hpp>

#include "csv.hpp"
#include "model_list.hpp"
#include "model_options.hpp"

namespace polrad::cli {
namespace {

constexpr int max_threads = 1024;
constexpr int max_panels = 512;

constexpr const char* compute_footer =
    R"(A table needs the columns x and y, x and Q2, or Eprime and theta; E is optional.
Output is CSV, one row per point. Cross sections are d2sigma/dxdy in nb per
nucleon, in parts: sigma = u + P_L P_N p + Q_N q.

Exit status: 0 if every row is ok; 1 if some row is not (see its last column);
2 for bad options, an unreadable file or a failed write.

Examples:
  polrad compute --target d points.csv > corrections.csv
  polrad compute --beam 27.6 --x 0.01,0.1,0.3 --y 0.5
  polrad compute --beam 18 --target-beam 275 --x 1e-3 --q2 10 --spin tran)";

/// Unlike CLI11's own conversion, this refuses nan and inf. A comma only ever separates values.
double to_number(const std::string& option, const std::string& text) {
  const std::optional<double> value = detail::parse_number(detail::trim(text));
  if (!value || text.find(',') != std::string::npos) {
    throw argument_error(option + ": " + detail::excerpt(text) + " is not a finite number");
  }
  return *value;
}

template <class Destination>
CLI::Option* add_number(CLI::App& app, const std::string& name, Destination& value,
                        const std::string& help) {
  return app.add_option_function<std::string>(
      name, [name, &value](const std::string& text) { value = to_number(name, text); }, help);
}

template <class Destination>
CLI::Option* add_count(CLI::App& app, const std::string& name, Destination& count, int most,
                       const std::string& help) {
  const auto store = [name, most, &count](const std::string& text) {
    const double value = to_number(name, text);
    if (value < 1 || value > most || value != std::floor(value)) {
      throw argument_error(name + ": " + detail::excerpt(text) +
                           " is not a whole number from 1 to " + std::to_string(most));
    }
    count = static_cast<int>(value);
  };
  return app.add_option_function<std::string>(name, store, help)->type_name("N");
}

CLI::Option* add_list(CLI::App& app, const std::string& name, std::vector<double>& values,
                      const std::string& help) {
  const auto store = [name, &values](const std::vector<std::string>& texts) {
    for (const std::string& text : texts) values.push_back(to_number(name, text));
  };
  return app.add_option_function<std::vector<std::string>>(name, store, help)->delimiter(',');
}

/// The value is checked where it is turned into a library object.
CLI::Option* add_name(CLI::App& app, const std::string& name, std::string& value,
                      const std::string& help) {
  return app.add_option(name, value, help + " [" + value + "]")->type_name("NAME");
}

/// The options that give the points.
class point_options {
 public:
  explicit point_options(CLI::App& app) {
    app.add_option("points", file_, "File of points; - is standard input")->type_name("FILE");
    app.option_defaults()->group("Points, instead of a table (lists give every combination)");
    add_list(app, "--x", x_, "Bjorken x; needs --y or --q2")->type_name("X");
    add_list(app, "--y", y_, "Fraction of the energy transferred")->type_name("Y");
    add_list(app, "--q2", q2_, "Momentum transfer squared")->type_name("GEV2");
    add_list(app, "--eprime", eprime_, "Scattered lepton's energy; needs --theta")
        ->type_name("GEV");
    add_list(app, "--theta", theta_, "Its angle to the lepton beam")->type_name("DEG");
  }

  point_settings settings() const {
    const int lists = !x_.empty() + !y_.empty() + !q2_.empty() + !eprime_.empty() + !theta_.empty();
    if (!file_.empty()) {
      if (lists > 0) throw argument_error("give the points in a table or by options, not both");
      return {file_, std::nullopt};
    }
    for (const scan& grid : {scan{point_form::x_y, x_, y_}, scan{point_form::x_q2, x_, q2_},
                             scan{point_form::eprime_theta, eprime_, theta_}}) {
      if (lists == 2 && !grid.first.empty() && !grid.second.empty()) return {"", grid};
    }
    throw argument_error(
        "give the points in one way: a table file (- for standard input), --x with --y, --x with "
        "--q2, or --eprime with --theta");
  }

 private:
  std::string file_;
  std::vector<double> x_, y_, q2_, eprime_, theta_;
};

void add_model_options(CLI::App& app, model_settings& settings) {
  app.option_defaults()->group("Models, applied in this order ('polrad models' lists the names)");
  add_name(app, std::string(set_option.name), settings.set, std::string(set_option.meaning));
  for (const model_option& option : replacing_options) {
    const std::string name(option.name);
    const auto store = [name, &settings](const std::string& value) {
      settings.replacements[name] = value;
    };
    app.add_option_function<std::string>(name, store, std::string(option.meaning))
        ->type_name(name == "--table" ? "FILE" : "NAME");
  }
  add_number(app, "--fermi-momentum", settings.fermi_momentum,
             "For the quasi-elastic tail [by mass number]")
      ->type_name("GEV");
}

void add_common_options(CLI::App& app, common_settings& settings) {
  app.option_defaults()->group("Beam and target");
  add_name(app, "--lepton", settings.lepton, "e, e+, mu or mu+");
  add_number(app, "--beam", settings.beam, "Lepton energy, for rows without their own E")
      ->type_name("GEV");
  add_number(app, "--target-beam", settings.target_beam, "Target momentum per nucleon, head on [0]")
      ->type_name("GEV");
  add_name(app, "--target", settings.target, "p, d, he3, c, o, or a nuclide such as cu63");
  CLI::Option* spin = add_name(app, "--spin", settings.spin, "Target spin: long, tran or normal");
  add_list(app, "--spin-angles", settings.spin_angles,
           "Any spin direction: polar angle and azimuth")
      ->type_name("DEG")
      ->expected(2)
      ->allow_extra_args(false)
      ->excludes(spin);
  add_model_options(app, settings.models);

  app.option_defaults()->group("Integration");
  add_number(app, "--tolerance", settings.tolerance,
             "Allowed error, relative to |born| + |tails| [" + exact_text(settings.tolerance) + "]")
      ->type_name("T");
  add_name(app, "--quadrature", settings.quadrature, "adaptive, gauss, simpson or newton-cotes");
  add_count(app, "--panels", settings.panels, max_panels, "Panels of a rule that is not adaptive");
  settings.threads =
      std::clamp(static_cast<int>(std::thread::hardware_concurrency()), 1, max_threads);
  add_count(app, "--threads", settings.threads, max_threads, "Threads to use [all cores]");
}

void add_compute_options(CLI::App& app, compute_settings& settings) {
  app.option_defaults()->group("Correction");
  add_name(app, "--method", settings.method, "How the tails are computed");
  add_name(app, "--order", settings.order, "Order in alpha")->type_name("N");
  app.add_flag_callback(
      "--no-exponentiation", [&settings] { settings.exponentiate = false; },
      "Do not exponentiate soft photons");
  app.add_flag("--only-inelastic", settings.only_inelastic,
               "Leave out the elastic and quasi-elastic tails");
  add_number(app, "--inelasticity-cut", settings.inelasticity_cut,
             "Keep only events with W^2 - W'^2 up to this")
      ->type_name("GEV2");
  app.add_flag_callback(
         "--electroweak",
         [] { throw argument_error("--electroweak: this version has photon exchange only"); })
      ->group("");
}

}  // namespace

request parse_command_line(int argc, const char* const* argv) {
  CLI::App app("Radiative corrections to polarized deep inelastic scattering.", "polrad");
  app.set_version_flag("--version", "polrad " + std::string(version), "Print the version and exit");
  app.require_subcommand(0, 1);
  app.footer("Run 'polrad compute --help' for its options.");

  compute_settings compute;
  CLI::App& compute_app =
      *app.add_subcommand("compute", "Born and observed cross sections and asymmetries");
  compute_app.footer(compute_footer);
  point_options compute_points(compute_app);
  add_common_options(compute_app, compute.common);
  add_compute_options(compute_app, compute);
  const CLI::App& models_app =
      *app.add_subcommand("models", "List the models, with their ranges and citations");

  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& answer) {
    std::ostringstream text;
    app.exit(answer, text, text);
    return text_to_print{text.str()};
  } catch (const CLI::ParseError& fault) {
    throw argument_error(std::string(fault.what()) + "; see 'polrad " +
                         (compute_app.parsed() ? "compute " : "") + "--help'");
  }
  if (models_app.parsed()) return text_to_print{list_models()};
  if (!compute_app.parsed())
    throw argument_error("give a subcommand: compute or models; see 'polrad --help'");
  compute.points = compute_points.settings();
  return compute;
}

}  // namespace polrad::cli
