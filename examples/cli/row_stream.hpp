#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <polrad/kinematics/kinematics.hpp>

#include "point_source.hpp"
#include "scan_plot.hpp"
#include "settings.hpp"

namespace polrad::cli {

struct output_row {
  std::string text;  ///< One line of CSV.
  bool ok = false;
  std::vector<std::string> warnings;  ///< Equal texts are counted together.
  std::optional<scan_row> plotted;
};

/// The cells x, y and Q². A refused point keeps the variables that it was given in.
void append_point(std::string& row, const input_point& given,
                  const std::optional<kinematics>& point);

/// Fills an empty row from a point. It is called from several threads at once.
using row_function = std::function<void(const input_point&, output_row&)>;

/// Sees each finished row, in order and one at a time.
using row_observer = std::function<void(const output_row&)>;

/// Writes one row per point to standard output, in order and in bounded memory, then sums up
/// failures and warnings on standard error.
exit_status stream_rows(point_source& points, unsigned threads, const row_function& compute,
                        const row_observer& observe = {});

/// The same for rows that are already computed, one for each point.
exit_status write_rows(const std::vector<input_point>& points, const std::vector<output_row>& rows);

}  // namespace polrad::cli
