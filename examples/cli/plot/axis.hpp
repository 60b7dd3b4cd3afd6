#pragma once

#include <string>
#include <vector>

namespace polrad::cli::plot {

struct tick {
  double value = 0;
  std::string label;  ///< Markup; empty for a minor tick.
};

/// A range that holds some values with a margin, and its ticks.
class axis {
 public:
  /// It is logarithmic if the values are positive and span more than the factor `log_above`.
  axis(double least, double most, double log_above);

  /// From 0 at the low end to 1 at the high end.
  double fraction(double value) const;

  /// `length` is the room for labels side by side, in pixels.
  std::vector<tick> ticks(double length) const {
    return logarithmic_ ? log_ticks(length) : linear_ticks(length);
  }

 private:
  std::vector<tick> linear_ticks(double length) const;
  std::vector<tick> log_ticks(double length) const;

  bool logarithmic_;
  double low_;  ///< The decimal logarithm, on a logarithmic axis.
  double high_;
};

}  // namespace polrad::cli::plot
