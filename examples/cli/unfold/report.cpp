#include "report.hpp"

#include <polrad/version.hpp>

#include "../csv.hpp"
#include "../row_stream.hpp"
#include "../shared_options.hpp"

namespace polrad::cli {
namespace {

constexpr int covariance_format_version = 1;

std::string column_option(const std::string& option, const std::string& name) {
  const char* quote = name.find(' ') == std::string::npos ? "" : "'";
  return ' ' + option + ' ' + quote + name + quote;
}

std::string describe(const unfold_settings& settings) {
  const quantity_choice& quantity = choose_quantity(settings);
  std::string text = describe_options(settings.calculation, std::nullopt) + " --quantity " +
                     settings.quantity + " --measured " + settings.measured + " --fit " +
                     settings.fit;
  for (std::size_t i = 0; i < settings.anchor.size(); ++i) {
    text.append(i == 0 ? " --anchor " : ",").append(exact_text(settings.anchor[i]));
  }
  if (quantity.which == quantity_choice::neutron_a1) text += " --proton-a1 " + settings.proton_a1;
  text += " --solver " + settings.solver + " --iteration " + settings.iteration;
  text += settings.steps ? " --steps " + std::to_string(*settings.steps)
                         : " --max-steps " + std::to_string(settings.max_steps);
  text += " --convergence " + exact_text(settings.convergence);
  for (std::size_t k = 0; k < quantity.count(); ++k) {
    text += column_option(k == 0 ? "--value-column" : "--value2-column", settings.value_columns[k]);
    text += column_option(k == 0 ? "--error-column" : "--error2-column", settings.error_columns[k]);
  }
  if (!settings.fit_column.empty()) text += column_option("--fit-column", settings.fit_column);
  return text;
}

std::string suffix(std::size_t k) { return k == 0 ? "" : "2"; }

std::string opening_lines(const std::string& format, const unfold_settings& settings,
                          const unfold_table& table) {
  std::string lines = header_line("program", "polrad " + std::string(version) + " unfold") +
                      header_line("format", format) + header_line("options", describe(settings)) +
                      header_line("points", table.source);
  const quantity_choice& quantity = choose_quantity(settings);
  for (std::size_t k = 0; k < quantity.count(); ++k)
    lines += header_line("quantity" + suffix(k), quantity.meanings[k]);
  return lines;
}

std::string fit_lines(const unfold_table& table) {
  if (table.fits.empty()) return "";
  std::string lines =
      header_line("solution", table.steps == 0 ? "direct" : "steps " + std::to_string(table.steps));
  for (std::size_t k = 0; k < table.fits.size(); ++k) {
    const fit_summary& fit = table.fits[k];
    std::string text = "chi2 " + exact_text(fit.chi2) + "; degrees of freedom " +
                       std::to_string(fit.degrees_of_freedom) + "; parameters";
    for (const double parameter : fit.parameters) text.append(" ").append(exact_text(parameter));
    lines += header_line("fit" + suffix(k), text);
  }
  return lines;
}

std::string row_text(const unfold_settings& settings, const unfold_row& row) {
  const quantity_choice& quantity = choose_quantity(settings);
  std::string text;
  append_point(text, row.given, row.point);
  for (std::size_t k = 0; k < quantity.count(); ++k) {
    if (!row.values[k]) {
      append_cell(text, quantity.is_asymmetry() ? row.given.extras[0] : std::nullopt);
      text.append(settings.details ? 5 : 2, ',');
      continue;
    }
    const corrected_value& found = *row.values[k];
    for (const double value : {found.measured.value, found.born.value, found.born.error})
      append_cell(text, value);
    if (!settings.details) continue;
    for (const double value : {found.measured.error, found.paper_error, found.curve})
      append_cell(text, value);
  }
  append_status(text, row.problem.empty() ? "ok" : row.problem);
  return text;
}

}  // namespace

exit_status write_result(const unfold_settings& settings, const std::string& models,
                         const unfold_table& table) {
  std::string names = "x,y,Q2,";
  for (std::size_t k = 0; k < choose_quantity(settings).count(); ++k) {
    for (const char* name : {"measured", "born", "error"}) names += name + suffix(k) + ',';
    if (!settings.details) continue;
    for (const char* name : {"measured_error", "paper_error", "curve"})
      names += name + suffix(k) + ',';
  }
  write_output(opening_lines(std::to_string(output_format_version), settings, table) + models +
               fit_lines(table) + names + "status\n");

  std::vector<input_point> points;
  std::vector<output_row> rows;
  for (const unfold_row& row : table.rows) {
    points.push_back(row.given);
    rows.push_back({row_text(settings, row), row.problem.empty(), row.warnings, std::nullopt});
  }
  return write_rows(points, rows);
}

std::string covariance_text(const unfold_settings& settings, const unfold_table& table) {
  const std::size_t rows = table.rows.size();
  const std::size_t size = rows * table.fits.size();
  const auto exists = [&](std::size_t i) {
    return table.rows[i % rows].values[i / rows].has_value();
  };

  std::string text =
      opening_lines("covariance " + std::to_string(covariance_format_version), settings, table) +
      "row,of,x,y,Q2";
  for (std::size_t j = 0; j < size; ++j) text.append(",c").append(std::to_string(j + 1));
  text += '\n';
  for (std::size_t i = 0; i < size; ++i) {
    text += std::to_string(i % rows + 1) + ",born" + suffix(i / rows) + ',';
    append_point(text, table.rows[i % rows].given, table.rows[i % rows].point);
    for (std::size_t j = 0; j < size; ++j) {
      append_cell(text,
                  exists(i) && exists(j) ? std::optional(table.covariance(i, j)) : std::nullopt);
    }
    text.back() = '\n';
  }
  return text;
}

}  // namespace polrad::cli
