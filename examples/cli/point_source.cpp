#include "point_source.hpp"

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <system_error>
#include <utility>

#include <polrad/core/errors.hpp>
#include <polrad/io/detail/table_reader.hpp>

#include "csv.hpp"
#include "hepdata/selection.hpp"

namespace polrad::cli {
namespace {

enum : std::size_t {
  x_column,
  y_column,
  q2_column,
  eprime_column,
  theta_column,
  beam_column,
  first_extra
};

/// The layouts are in the order of `point_form`.
detail::table_schema point_schema() {
  using detail::dimension;
  return {.columns = {{"x", dimension::none, {"xB", "xBj", "xBjorken", "Bjorken x"}},
                      {"y", dimension::none, {"yB", "yBj"}},
                      {"Q2", dimension::energy_squared, {"Qsq", "Qsquared"}},
                      {"Eprime", dimension::energy, {"E'"}},
                      {"theta", dimension::angle, {"theta_e", "theta_lab"}},
                      {"E", dimension::energy, {"Elab", "Ebeam", "E0", "beam", "beam energy"}}},
          .layouts = {{x_column, y_column}, {x_column, q2_column}, {eprime_column, theta_column}},
          .optional = {beam_column}};
}

/// Errors that are found by their label, under each value, may share a name.
detail::table_schema schema_with(const std::vector<extra_column>& extras, bool errors_by_label) {
  detail::table_schema schema = point_schema();
  for (const extra_column& extra : extras) {
    for (const detail::column& other : schema.columns) {
      if (errors_by_label && extra.is_error) break;
      if (detail::match_heading(other, detail::canonical(extra.name)) != "") continue;
      throw argument_error("the column " + detail::excerpt(extra.name) +
                           " cannot serve two purposes");
    }
    const std::size_t index = schema.columns.size();
    schema.columns.push_back({extra.name});
    if (!extra.required) {
      schema.optional.push_back(index);
      continue;
    }
    for (std::vector<std::size_t>& layout : schema.layouts) layout.push_back(index);
  }
  return schema;
}

/// Turns the rows of a file into points.
class file_source : public point_source {
 protected:
  file_source(detail::table_schema schema, std::optional<double> beam)
      : schema_(std::move(schema)), beam_(beam) {}

  void require_beam(bool has_column, const std::string& name) const {
    if (beam_ || has_column) return;
    throw argument_error("no beam energy: give --beam, or add a column E to " + name);
  }

  void fill(input_point& point, const detail::table_row& row, std::size_t layout) const {
    const std::optional<double> own_beam = row.values[beam_column];
    point.form = static_cast<point_form>(layout);
    point.first = row.values[schema_.layouts[layout][0]];
    point.second = row.values[schema_.layouts[layout][1]];
    point.beam = own_beam ? own_beam : beam_;
    point.extras.assign(row.values.begin() + first_extra, row.values.end());
    point.line = row.line;
    point.problem = row.problem;
    if (point.problem.empty() && !point.beam)
      point.problem = "E is missing and --beam is not given";

    point.warning.clear();
    if (point.problem.empty() && row.is_short) {
      point.warning = "fewer cells than the header names; the last columns count as empty";
    } else if (own_beam && beam_ && *own_beam != *beam_) {
      point.warning = "the column E overrides --beam";
    }
  }

  std::string summary(std::size_t layout, bool has_beam, const std::string& name) const {
    const std::vector<std::size_t>& read = schema_.layouts[layout];
    return schema_.columns[read[0]].name + " and " + schema_.columns[read[1]].name +
           (has_beam ? " with the beam energy E" : "") + " from " + detail::without_formulas(name);
  }

 private:
  detail::table_schema schema_;
  std::optional<double> beam_;
};

class table_source final : public file_source {
 public:
  /// `lines` reads `file`, which has `size` bytes; it is null and 0 for standard input.
  table_source(std::unique_ptr<std::ifstream> file, std::uintmax_t size, detail::line_reader lines,
               const detail::table_schema& schema, std::optional<double> beam)
      : file_source(schema, beam),
        file_(std::move(file)),
        reader_(std::move(lines), schema),
        size_(size) {
    require_beam(reader_.has(beam_column), reader_.lines().name());
  }

  bool next(input_point& point) override {
    if (!reader_.next(row_)) return false;
    fill(point, row_, reader_.layout());
    return true;
  }

  std::optional<double> fraction_done() const override {
    if (size_ == 0) return std::nullopt;
    return static_cast<double>(reader_.lines().position()) / static_cast<double>(size_);
  }

  std::string describe() const override {
    return summary(reader_.layout(), reader_.has(beam_column), reader_.lines().name());
  }

 private:
  std::unique_ptr<std::ifstream> file_;
  detail::table_reader reader_;
  detail::table_row row_;
  std::uintmax_t size_;
};

class hepdata_source final : public file_source {
 public:
  hepdata_source(hepdata::selection found, std::string name, detail::table_schema schema,
                 std::optional<double> beam)
      : file_source(std::move(schema), beam), found_(std::move(found)), name_(std::move(name)) {
    require_beam(found_.has[beam_column], name_);
  }

  bool next(input_point& point) override {
    if (done_ == found_.rows.size()) return false;
    const hepdata::selected_row& given = found_.rows[done_++];
    fill(point, given.row, found_.layout);
    if (point.problem.empty() && !given.warning.empty())
      point.warning += (point.warning.empty() ? "" : "; ") + given.warning;
    return true;
  }

  std::optional<double> fraction_done() const override {
    if (found_.rows.empty()) return std::nullopt;
    return static_cast<double>(done_) / static_cast<double>(found_.rows.size());
  }

  std::string describe() const override {
    return summary(found_.layout, found_.has[beam_column], name_) + " (HEPData" +
           (found_.column.empty() ? "" : " column " + found_.column) + ")";
  }

 private:
  hepdata::selection found_;
  std::string name_;
  std::size_t done_ = 0;
};

std::unique_ptr<point_source> open_file(const point_settings& settings, std::optional<double> beam,
                                        const std::vector<extra_column>& extras) {
  const std::string& path = settings.file;
  auto file = path == "-" ? nullptr : std::make_unique<std::ifstream>(detail::open_input(path));
  detail::line_reader lines(file ? *file : std::cin, file ? path : "standard input");

  if (const std::optional<hepdata::table> table = hepdata::read_table(lines)) {
    hepdata::request wanted{.schema = schema_with(extras, true), .chosen = settings.column};
    // It is often a nominal value, which the user must be able to replace.
    if (!beam) wanted.schema.columns[beam_column].aliases.emplace_back("PLAB");
    for (std::size_t k = 0; k < extras.size(); ++k) {
      if (extras[k].is_error) wanted.errors.push_back(first_extra + k);
    }
    return std::make_unique<hepdata_source>(hepdata::select(*table, wanted, lines), lines.name(),
                                            wanted.schema, beam);
  }
  if (!settings.column.empty())
    throw argument_error("--column is for a table of HEPData, which " + lines.name() + " is not");

  std::error_code fault;
  const std::uintmax_t size = file ? std::filesystem::file_size(path, fault) : 0;
  return std::make_unique<table_source>(std::move(file), fault ? 0 : size, std::move(lines),
                                        schema_with(extras, false), beam);
}

class scan_source final : public point_source {
 public:
  scan_source(scan grid, double beam) : grid_(std::move(grid)), beam_(beam) {}

  bool next(input_point& point) override {
    if (done_ == size()) return false;
    point = {};
    point.form = grid_.form;
    point.first = grid_.first[paired() ? done_ : done_ / grid_.second.size()];
    point.second = grid_.second[done_ % grid_.second.size()];
    point.beam = beam_;
    ++done_;
    return true;
  }

  std::optional<double> fraction_done() const override {
    return static_cast<double>(done_) / static_cast<double>(size());
  }

  std::string describe() const override {
    if (paired()) return grid_.preset;
    const bool scattered = grid_.form == point_form::eprime_theta;
    return option(scattered ? "--eprime" : "--x", grid_.first) + " " +
           option(scattered                       ? "--theta"
                  : grid_.form == point_form::x_y ? "--y"
                                                  : "--q2",
                  grid_.second);
  }

 private:
  static std::string option(std::string name, const std::vector<double>& values) {
    for (const double value : values) name.append(" ").append(exact_text(value));
    return name;
  }

  bool paired() const { return !grid_.preset.empty(); }
  std::size_t size() const { return grid_.first.size() * (paired() ? 1 : grid_.second.size()); }

  scan grid_;
  double beam_;
  std::size_t done_ = 0;
};

}  // namespace

std::unique_ptr<point_source> open_points(const point_settings& settings,
                                          std::optional<double> beam,
                                          const std::vector<extra_column>& extras) {
  if (!settings.grid) return open_file(settings, beam, extras);
  if (!beam) throw argument_error("no beam energy: give --beam");
  return std::make_unique<scan_source>(*settings.grid, *beam);
}

}  // namespace polrad::cli
