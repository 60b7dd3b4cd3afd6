// Figures of a few panels, as SVG. Every text is in the markup of text.hpp.
#pragma once

#include <cstddef>
#include <limits>
#include <optional>
#include <string>
#include <vector>

namespace polrad::cli::plot {

struct point {
  double x = 0;
  double y = 0;
  double error = 0;  ///< Half the length of the bar.
};

enum class stroke { none, solid };
enum class marker { none, filled, open, dash };

/// How many series can be told apart, each by both its colour and its marker's shape.
inline constexpr std::size_t style_count = 7;

struct series {
  std::string label;  ///< The legend shows each label once, and no empty one.
  std::size_t style = 0;
  stroke line = stroke::none;
  marker mark = marker::none;
  std::vector<point> points{};  ///< Those that are not finite are left out.
  double shift = 0;             ///< Pixels to the right, to keep error bars apart.
  bool sets_range = true;       ///< If not, it is cut off at the frame.
};

struct panel {
  std::string y_label;
  std::vector<series> content{};
  std::optional<double> baseline{};  ///< A level that is marked and always in range.
  /// The axis is logarithmic if the values are positive and span more than this factor.
  double log_above = std::numeric_limits<double>::infinity();
};

/// The panels share the range of x, and stand two in a row.
struct figure {
  std::string title;
  std::string subtitle;
  std::string x_label;
  double x_log_above = std::numeric_limits<double>::infinity();
  std::vector<panel> panels{};
  double left_share = 0.5;  ///< Of the width, for the left column.
};

std::string to_svg(const figure& drawing);

}  // namespace polrad::cli::plot
