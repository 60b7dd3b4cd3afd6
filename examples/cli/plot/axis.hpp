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

  std::vector<tick> ticks() const { return logarithmic_ ? log_ticks() : linear_ticks(); }

 private:
  std::vector<tick> linear_ticks() const;
  std::vector<tick> log_ticks() const;

  bool logarithmic_;
  double low_;  ///< The decimal logarithm, on a logarithmic axis.
  double high_;
};

}  // namespace polrad::cli::plot
