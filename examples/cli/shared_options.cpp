#include "shared_options.hpp"

#include <algorithm>
#include <cmath>
#include <thread>
#include <utility>

#include <polrad/core/errors.hpp>
#include <polrad/io/detail/number.hpp>

#include "csv.hpp"
#include "electroweak_choice.hpp"
#include "model_options.hpp"

namespace polrad::cli {
namespace {

constexpr int max_threads = 1024;
constexpr int max_panels = 512;

double to_number(const std::string& option, const std::string& text) {
  const std::optional<double> value = detail::parse_number(detail::trim(text));
  if (!value || text.find(',') != std::string::npos) {
    throw argument_error(option + ": " + detail::excerpt(text) + " is not a finite number");
  }
  return *value;
}

void add_model_options(option_list& options, model_settings& settings) {
  options.group("Models, applied in this order ('polrad models' lists the names)");
  options.value({std::string(set_option.name), "NAME",
                 std::string(set_option.meaning) + " [" + settings.set + "]"},
                [&settings](const std::string& name) {
                  settings.set = name;
                  settings.set_given = true;
                });
  for (const model_option& option : replacing_options) {
    const std::string name(option.name);
    options.value(
        {name, name == "--table" ? "FILE" : "NAME", std::string(option.meaning)},
        [name, &settings](const std::string& value) { settings.replacements[name] = value; });
  }
  add_number(options, {"--fermi-momentum", "GEV", "For the quasi-elastic tail [by mass number]"},
             settings.fermi_momentum);
}

std::string describe_models(const model_settings& settings) {
  std::string text = " --models " + settings.set;
  for (const model_option& option : replacing_options) {
    const auto given = settings.replacements.find(std::string(option.name));
    if (given == settings.replacements.end()) continue;
    const char* quote = given->second.find(' ') == std::string::npos ? "" : "'";
    text += ' ' + given->first + ' ' + quote + given->second + quote;
  }
  if (settings.fermi_momentum) text += " --fermi-momentum " + exact_text(*settings.fermi_momentum);
  return text;
}

}  // namespace

void add_number(option_list& options, const option_text& text, double& value) {
  options.value(text, [name = text.name, &value](const std::string& typed) {
    value = to_number(name, typed);
  });
}

void add_number(option_list& options, const option_text& text, std::optional<double>& value) {
  options.value(text, [name = text.name, &value](const std::string& typed) {
    value = to_number(name, typed);
  });
}

void add_list(option_list& options, const option_text& text, std::vector<double>& values,
              int count) {
  options.values(text, count, [name = text.name, &values](const std::string& typed) {
    values.push_back(to_number(name, typed));
  });
}

void add_count(option_list& options, const std::string& name, const std::string& help, int least,
               int most, std::function<void(int)> store) {
  options.value({name, "N", help}, [name, least, most,
                                    store = std::move(store)](const std::string& typed) {
    const double value = to_number(name, typed);
    if (value < least || value > most || value != std::floor(value)) {
      throw argument_error(name + ": " + detail::excerpt(typed) + " is not a whole number from " +
                           std::to_string(least) + " to " + std::to_string(most));
    }
    store(static_cast<int>(value));
  });
}

void add_name(option_list& options, const std::string& name, const std::string& help,
              std::string& value) {
  options.value({name, "NAME", help + " [" + value + "]"},
                [&value](const std::string& typed) { value = typed; });
}

void add_text(option_list& options, const option_text& text, std::string& value) {
  options.value(text, [name = text.name, &value](const std::string& typed) {
    if (typed.empty()) throw argument_error(name + ": the name is empty");
    value = typed;
  });
}

void add_column_option(option_list& options, std::string& column) {
  add_text(options, {"--column", "NAME", "Of a HEPData table: a dependent variable, or its number"},
           column);
}

void point_options::add_to(option_list& options) {
  add_text(options, {"points", "FILE", "File of points; - is standard input"}, file_);
  add_column_option(options, column_);
  options.group("Points, instead of a table (lists give every combination)");
  add_list(options, {"--x", "X", "Bjorken x; needs --y or --q2"}, x_);
  add_list(options, {"--y", "Y", "Fraction of the energy transferred"}, y_);
  add_list(options, {"--q2", "GEV2", "Momentum transfer squared"}, q2_);
  add_list(options, {"--eprime", "GEV", "Scattered lepton's energy; needs --theta"}, eprime_);
  add_list(options, {"--theta", "DEG", "Its angle to the lepton beam"}, theta_);
}

point_settings point_options::settings() const {
  const int lists = !x_.empty() + !y_.empty() + !q2_.empty() + !eprime_.empty() + !theta_.empty();
  if (!file_.empty()) {
    if (lists > 0) throw argument_error("give the points in a table or by options, not both");
    return {file_, std::nullopt, column_};
  }
  if (!column_.empty()) throw argument_error("--column needs a table of HEPData");
  for (const scan& grid : {scan{point_form::x_y, x_, y_}, scan{point_form::x_q2, x_, q2_},
                           scan{point_form::eprime_theta, eprime_, theta_}}) {
    if (lists == 2 && !grid.first.empty() && !grid.second.empty()) return {"", grid};
  }
  throw argument_error(
      "give the points in one way: a table file (- for standard input), --x with --y, --x with "
      "--q2, or --eprime with --theta");
}

void add_common_options(option_list& options, common_settings& settings) {
  options.group("Beam and target");
  add_name(options, "--lepton", "e, e+, mu or mu+", settings.lepton);
  add_number(options, {"--beam", "GEV", "Lepton energy, for rows without their own E"},
             settings.beam);
  add_number(options, {"--target-beam", "GEV", "Target momentum per nucleon, head on [0]"},
             settings.target_beam);
  add_name(options, "--target", "p, d, he3, c, o, or a nuclide such as cu63", settings.target);
  add_name(options, "--spin", "Target spin: long, tran or normal", settings.spin);
  add_list(options, {"--spin-angles", "DEG", "Any spin direction: polar angle and azimuth"},
           settings.spin_angles, 2);
  options.exclude("--spin-angles", "--spin");
  add_model_options(options, settings.models);

  options.group("Integration");
  add_number(
      options,
      {"--tolerance", "T",
       "Allowed error, relative to |born| + |tails| [" + exact_text(settings.tolerance) + "]"},
      settings.tolerance);
  add_name(options, "--quadrature", "adaptive, gauss, simpson or newton-cotes",
           settings.quadrature);
  add_count(options, "--panels", "Panels of a rule that is not adaptive", 1, max_panels,
            [&settings](int count) { settings.panels = count; });
  add_threads_option(options, settings);
}

void add_threads_option(option_list& options, common_settings& settings) {
  settings.threads =
      std::clamp(static_cast<int>(std::thread::hardware_concurrency()), 1, max_threads);
  add_count(options, "--threads", "Threads to use [all cores]", 1, max_threads,
            [&settings](int count) { settings.threads = count; });
}

void add_correction_options(option_list& options, compute_settings& settings) {
  options.group("Correction");
  add_name(options, "--method", "exact, or approx for the ultrarelativistic formulas",
           settings.method);
  add_name(options, "--order", "1, or 2 to add the leading logarithms of order alpha^2",
           settings.order);
  options.flag("--no-exponentiation", "Do not exponentiate soft photons",
               [&settings] { settings.exponentiate = false; });
  options.flag("--only-inelastic", "Leave out the elastic and quasi-elastic tails",
               [&settings] { settings.only_inelastic = true; });
  add_number(options, {"--inelasticity-cut", "GEV2", "Keep only events with W^2 - W'^2 up to this"},
             settings.inelasticity_cut);
}

std::string describe_options(const compute_settings& settings, std::optional<int> panels) {
  const common_settings& common = settings.common;
  std::string text = "--lepton " + common.lepton;
  if (common.beam) text += " --beam " + exact_text(*common.beam);
  text += " --target-beam " + exact_text(common.target_beam) + " --target " + common.target;
  text += common.spin_angles.empty() ? " --spin " + common.spin : " --spin-angles";
  for (const double angle : common.spin_angles) text.append(" ").append(exact_text(angle));
  text += describe_models(common.models) + " --method " + settings.method + " --order " +
          settings.order;
  if (!settings.exponentiate) text += " --no-exponentiation";
  if (settings.only_inelastic) text += " --only-inelastic";
  if (settings.inelasticity_cut)
    text += " --inelasticity-cut " + exact_text(*settings.inelasticity_cut);
  if (settings.electroweak) text += describe_electroweak(*settings.electroweak);
  text += " --tolerance " + exact_text(common.tolerance) + " --quadrature " + common.quadrature;
  if (settings.tabulate != "auto") text += " --tabulate " + settings.tabulate;
  if (panels) text += " --panels " + std::to_string(*panels);
  return text;
}

}  // namespace polrad::cli
