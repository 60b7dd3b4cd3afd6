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

detail::table_schema schema_with(const std::vector<extra_column>& extras) {
  detail::table_schema schema = point_schema();
  for (const extra_column& extra : extras) {
    for (const detail::column& other : schema.columns) {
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

class table_source final : public point_source {
 public:
  table_source(const std::string& path, std::optional<double> beam,
               const std::vector<extra_column>& extras)
      : schema_(schema_with(extras)),
        file_(path == "-" ? std::ifstream() : detail::open_input(path)),
        reader_(path == "-" ? std::cin : file_, path == "-" ? "standard input" : path, schema_),
        beam_(beam) {
    if (!beam && !reader_.has(beam_column)) {
      throw argument_error("no beam energy: give --beam, or add a column E to " + name());
    }
    std::error_code fault;
    const std::uintmax_t size = std::filesystem::file_size(path, fault);
    if (file_.is_open() && !fault) size_ = size;
  }

  bool next(input_point& point) override {
    if (!reader_.next(row_)) return false;
    const std::optional<double> own_beam = row_.values[beam_column];
    point.form = static_cast<point_form>(reader_.layout());
    point.first = row_.values[layout()[0]];
    point.second = row_.values[layout()[1]];
    point.beam = own_beam ? own_beam : beam_;
    point.extras.assign(row_.values.begin() + first_extra, row_.values.end());
    point.line = row_.line;
    point.problem = row_.problem;
    if (point.problem.empty() && !point.beam)
      point.problem = "E is missing and --beam is not given";

    point.warning.clear();
    if (point.problem.empty() && row_.is_short) {
      point.warning = "fewer cells than the header names; the last columns count as empty";
    } else if (own_beam && beam_ && *own_beam != *beam_) {
      point.warning = "the column E overrides --beam";
    }
    return true;
  }

  std::optional<double> fraction_done() const override {
    if (size_ == 0) return std::nullopt;
    return static_cast<double>(reader_.lines().position()) / static_cast<double>(size_);
  }

  std::string describe() const override {
    return schema_.columns[layout()[0]].name + " and " + schema_.columns[layout()[1]].name +
           (reader_.has(beam_column) ? " with the beam energy E" : "") + " from " + name();
  }

 private:
  const std::string& name() const { return reader_.lines().name(); }
  const std::vector<std::size_t>& layout() const { return schema_.layouts[reader_.layout()]; }

  detail::table_schema schema_;
  std::ifstream file_;
  detail::table_reader reader_;
  detail::table_row row_;
  std::optional<double> beam_;
  std::uintmax_t size_ = 0;  ///< In bytes; 0 if unknown.
};

class scan_source final : public point_source {
 public:
  scan_source(scan grid, double beam) : grid_(std::move(grid)), beam_(beam) {}

  bool next(input_point& point) override {
    if (done_ == size()) return false;
    point = {};
    point.form = grid_.form;
    point.first = grid_.first[done_ / grid_.second.size()];
    point.second = grid_.second[done_ % grid_.second.size()];
    point.beam = beam_;
    ++done_;
    return true;
  }

  std::optional<double> fraction_done() const override {
    return static_cast<double>(done_) / static_cast<double>(size());
  }

  std::string describe() const override {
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

  std::size_t size() const { return grid_.first.size() * grid_.second.size(); }

  scan grid_;
  double beam_;
  std::size_t done_ = 0;
};

}  // namespace

std::unique_ptr<point_source> open_points(const point_settings& settings,
                                          std::optional<double> beam,
                                          const std::vector<extra_column>& extras) {
  if (!settings.grid) return std::make_unique<table_source>(settings.file, beam, extras);
  if (!beam) throw argument_error("no beam energy: give --beam");
  return std::make_unique<scan_source>(*settings.grid, *beam);
}

}  // namespace polrad::cli
