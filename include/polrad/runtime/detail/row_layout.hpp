/// The columns that a process reads, and the way from their numbers to a row.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <polrad/io/detail/row_parser.hpp>
#include <polrad/runtime/detail/choices.hpp>
#include <polrad/runtime/detail/scans.hpp>

namespace polrad::detail::by_name {

class row_layout {
 public:
  enum : std::size_t {
    x_column,
    y_column,
    q2_column,
    eprime_column,
    theta_column,
    beam_column,
    first_extra
  };

  /// Errors that are found by their label, under each value, may share a name.
  row_layout(const runtime::configuration& options, bool errors_by_label)
      : beam_(options.number("beam")), has_z_(options.has("z")) {
    if (has_z_) add("z", listed_z(options).empty());
    if (!options.has("quantity")) return;
    values_ = chosen("quantity", options.text("quantity"), quantities).count();
    for (std::size_t k = 0; k < values_; ++k) {
      add(options.text(k == 0 ? "value-column" : "value2-column"), true);
      errors.push_back(schema.columns.size());
      add(options.text(k == 0 ? "error-column" : "error2-column"), true, errors_by_label);
    }
    const bool named = options.given("fit-column");
    add(named ? options.text("fit-column") : "in_fit", named);
  }

  void require_beam(bool has_column, const std::string& name) const {
    if (beam_ || has_column) return;
    throw argument_error("no beam energy: give --beam, or add a column E to " + name);
  }

  runtime::row to_row(const table_row& read) const {
    const std::vector<std::optional<double>>& v = read.values;
    runtime::row made{{v[x_column], v[y_column], v[q2_column], v[eprime_column], v[theta_column],
                       v[beam_column]}};
    made.line = read.line;
    made.problem = read.problem;
    if (has_z_) made.at.z = v[first_extra];
    if (values_ > 0) add_measured(v, made);
    if (made.problem.empty() && read.is_short) {
      made.warnings.emplace_back(
          "fewer cells than the header names; the last columns count as empty");
    } else if (made.at.beam && beam_ && *made.at.beam != *beam_) {
      made.warnings.emplace_back("the column E overrides --beam");
    }
    return made;
  }

  std::string summary(std::size_t layout, bool has_beam, const std::string& name) const {
    const std::vector<std::size_t>& read = schema.layouts[layout];
    return schema.columns[read[0]].name + " and " + schema.columns[read[1]].name +
           (has_beam ? " with the beam energy E" : "") + " from " + without_formulas(name);
  }

  table_schema schema{
      .columns = {{"x", dimension::none, {"xB", "xBj", "xBjorken", "Bjorken x"}},
                  {"y", dimension::none, {"yB", "yBj"}},
                  {"Q2", dimension::energy_squared, {"Qsq", "Qsquared"}},
                  {"Eprime", dimension::energy, {"E'"}},
                  {"theta", dimension::angle, {"theta_e", "theta_lab"}},
                  {"E", dimension::energy, {"Elab", "Ebeam", "E0", "beam", "beam energy"}}},
      .layouts = {{x_column, y_column}, {x_column, q2_column}, {eprime_column, theta_column}},
      .optional = {beam_column}};
  std::vector<std::size_t> errors;  ///< the columns that hold the error of the one before

 private:
  void add(const std::string& name, bool required, bool may_repeat = false) {
    for (const column& other : schema.columns) {
      if (may_repeat || match_heading(other, canonical(name)) != "") continue;
      throw argument_error("the column " + excerpt(name) + " cannot serve two purposes");
    }
    const std::size_t index = schema.columns.size();
    schema.columns.push_back({name});
    if (!required) return schema.optional.push_back(index);
    for (std::vector<std::size_t>& layout : schema.layouts) layout.push_back(index);
  }

  void add_measured(const std::vector<std::optional<double>>& v, runtime::row& made) const {
    made.measured = {v[first_extra], v[first_extra + 1]};
    if (values_ == 2) {
      made.measured.value2 = v[first_extra + 2];
      made.measured.error2 = v[first_extra + 3];
    }
    const double flag = v.back().value_or(1);
    made.measured.in_fit = flag == 1;
    if (made.problem.empty() && flag != 0 && flag != 1)
      made.problem = schema.columns.back().name + " must be 0 or 1; not " + exact_text(flag);
  }

  std::optional<double> beam_;
  bool has_z_;
  std::size_t values_ = 0;
};

}  // namespace polrad::detail::by_name
