#include "run.hpp"

#include <cstddef>
#include <string_view>
#include <utility>

#include <polrad/version.hpp>

#include "../csv.hpp"
#include "../experiment.hpp"
#include "../row_stream.hpp"
#include "../shared_options.hpp"
#include "library.hpp"
#include "points.hpp"

namespace polrad::cli {
namespace {

std::string describe(const sidis_settings& settings, std::optional<int> panels) {
  compute_settings shared;
  shared.common = settings.common;
  shared.exponentiate = settings.exponentiate;
  std::string text = describe_options(shared, panels);
  const std::string absent = " --method " + shared.method + " --order " + shared.order;
  text.erase(text.find(absent), absent.size());

  const auto add = [&text](const char* option, const std::vector<double>& values,
                           const char* between = " ") {
    if (!values.empty()) text.append(" ").append(option);
    for (std::size_t i = 0; i < values.size(); ++i)
      text.append(i == 0 ? " " : between).append(exact_text(values[i]));
  };
  const char* quote = settings.fragmentation.find(' ') == std::string::npos ? "" : "'";
  text +=
      " --hadron " + settings.hadron + " --fragmentation " + quote + settings.fragmentation + quote;
  if (!settings.ratio_to.empty()) text += " --ratio-to " + settings.ratio_to;
  add("--z", settings.z, ",");
  if (settings.z_min) add("--z-min", {*settings.z_min});
  if (settings.y_max) add("--y-max", {*settings.y_max});
  add("--hadron-angles", settings.angles);
  return settings.z_exchange ? text + " --z-exchange" : text;
}

std::string units(const sidis_settings& settings) {
  const char* const by_z = settings.y_max ? "d2sigma/dxdz" : "d3sigma/dxdydz";
  const char* const over_z = settings.y_max ? "dsigma/dx" : "d2sigma/dxdy";
  return std::string("GeV; ") + (settings.z_min ? over_z : by_z) + " in nb per nucleon" +
         (settings.z_min ? " above z" : "") + (settings.y_max ? " from y to --y-max" : "") +
         "; sigma = u + P_L P_N p";
}

/// What a row has to say; whatever does not exist stays empty.
struct row_values {
  std::optional<estimate> born_u, observed_u, born_p, observed_p;
  std::optional<estimate> asym_born, asym_observed, rc_factor;
  std::optional<estimate> beam_spin, target_spin;
  std::optional<estimate> ratio_born, ratio_observed;
};

struct column {
  const char* name;
  std::optional<estimate> row_values::*source;
  double estimate::*member = &estimate::value;
};

std::vector<column> columns_for(const sidis_settings& settings) {
  using v = row_values;
  std::vector<column> all{{"born_u", &v::born_u},
                          {"observed_u", &v::observed_u},
                          {"born_p", &v::born_p},
                          {"observed_p", &v::observed_p},
                          {"asym_born", &v::asym_born},
                          {"asym_observed", &v::asym_observed},
                          {"rc_factor", &v::rc_factor},
                          {"error_u", &v::observed_u, &estimate::error},
                          {"error_p", &v::observed_p, &estimate::error},
                          {"asym_observed_error", &v::asym_observed, &estimate::error},
                          {"rc_factor_error", &v::rc_factor, &estimate::error}};
  if (settings.z_exchange) {
    all.insert(all.end(), {{"born_l", &v::beam_spin}, {"born_t", &v::target_spin}});
  }
  if (!settings.ratio_to.empty()) {
    all.insert(all.end(), {{"ratio_born", &v::ratio_born},
                           {"ratio_observed", &v::ratio_observed},
                           {"ratio_observed_error", &v::ratio_observed, &estimate::error}});
  }
  return all;
}

class row_maker {
 public:
  explicit row_maker(const sidis_settings& settings)
      : settings_(settings),
        setup_(settings.common),
        rc_(make_hadron_calculator(settings, setup_.polarization(), false)),
        columns_(columns_for(settings)) {
    if (!settings.ratio_to.empty()) {
      other_ = make_hadron_calculator(settings, setup_.polarization(), true);
    }
  }

  std::string header(const point_source& points) const {
    std::string text = header_line("program", "polrad " + std::string(version) + " sidis") +
                       header_line("format", std::to_string(output_format_version)) +
                       header_line("options", describe(settings_, rc_.panels)) +
                       header_line("points", points.describe()) + rc_.models +
                       header_line("units", units(settings_)) + "x,y,Q2,z,";
    for (const column& each : columns_) text.append(each.name).append(",");
    return text + "status\n";
  }

  void operator()(const input_point& given, output_row& row) const {
    std::optional<kinematics> lepton;
    const std::optional<double> z = given.extras.empty() ? std::nullopt : given.extras[0];
    row_values values;
    std::string cause = "line " + std::to_string(given.line) + ": " + given.problem;
    if (given.problem.empty() && z) {
      try {
        lepton = setup_.locate(given);
        cause = fill({*lepton, *z, settings_.z_min.has_value(), settings_.y_max}, values, row);
      } catch (const kinematics_error& fault) {
        cause = fault.what();
      } catch (const model_error& fault) {
        cause = fault.what();
      }
    }
    row.ok = cause.empty();

    append_point(row.text, given, lepton);
    append_cell(row.text, z);
    for (const column& each : columns_) {
      const std::optional<estimate>& found = values.*each.source;
      append_cell(row.text, found ? std::optional((*found).*each.member) : std::nullopt);
    }
    append_status(row.text, row.ok ? "ok" : cause);
  }

 private:
  /// Returns why the row is not ok, or nothing.
  std::string fill(const semi_inclusive_point& point, row_values& values, output_row& row) const {
    const auto [state, message, r] = rc_.evaluate(point);
    if (!r) return message;
    for (const warning& each : r->warnings) row.warnings.push_back(each.message);
    values.born_u = r->born.unpolarized();
    values.observed_u = r->observed.unpolarized();
    values.beam_spin = r->z_exchange.beam_spin();
    if (rc_.polarized) {
      values.born_p = r->born.vector();
      values.observed_p = r->observed.vector();
      values.target_spin = r->z_exchange.target_spin();
    }
    if (!(r->born.unpolarized().value > 0)) return message;
    values.rc_factor = r->rc_factor();
    if (rc_.polarized) {
      values.asym_born = r->born_asymmetry();
      values.asym_observed = r->observed_asymmetry();
    }
    if (!other_) return message;

    const outcome<hadron_result> other = other_->evaluate(point);
    if (other.result && other.result->born.unpolarized().value > 0) {
      values.ratio_born = r->born_ratio_to(*other.result);
      values.ratio_observed = r->observed_ratio_to(*other.result);
    }
    return other.ok() || state != status::ok ? message : settings_.ratio_to + ": " + other.message;
  }

  const sidis_settings& settings_;
  experiment setup_;
  hadron_calculator rc_;
  std::optional<hadron_calculator> other_;
  std::vector<column> columns_;
};

}  // namespace

exit_status run_sidis(const sidis_settings& settings) {
  const row_maker rows(settings);
  const std::unique_ptr<point_source> points = open_hadron_points(settings);
  write_output(rows.header(*points));
  return stream_rows(*points, settings.common.threads, std::cref(rows));
}

}  // namespace polrad::cli
