#include "axis.hpp"

#include <algorithm>
#include <cmath>

#include "text.hpp"

namespace polrad::cli::plot {

axis::axis(double least, double most, double log_above)
    : logarithmic_(least > 0 && most > log_above * least),
      low_(logarithmic_ ? std::log10(least) : least),
      high_(logarithmic_ ? std::log10(most) : most) {
  const double size = std::max(std::abs(low_), std::abs(high_));
  double margin = 0.05 * high_ - 0.05 * low_;
  if (size < 1e-290) {
    margin = 1;
  } else if (margin < 1e-9 * size) {
    margin = 0.1 * size;
  }
  low_ -= margin;
  high_ += margin;
}

double axis::fraction(double value) const {
  return ((logarithmic_ ? std::log10(std::max(value, 1e-300)) : value) - low_) / (high_ - low_);
}

std::vector<tick> axis::linear_ticks(double length) const {
  // Labels stand 1, 2 or 5 times a power of ten apart, and there are at most 8.
  const double least_step = (high_ - low_) / std::min(7.5, length / 62);
  const int exponent = static_cast<int>(std::floor(std::log10(least_step)));
  const double unit = std::pow(10.0, exponent);
  const int multiple = least_step <= 2 * unit ? 2 : least_step <= 5 * unit ? 5 : 10;
  const int parts = multiple == 2 ? 4 : 5;
  const double minor = multiple * unit / parts;
  const int decimals = std::max(0, -exponent - (multiple == 10 ? 1 : 0));
  const double size = std::max(std::abs(low_), std::abs(high_));
  const bool plain = size >= 1e-3 && size < 1e6;

  std::vector<tick> ticks;
  for (auto i = std::llround(std::ceil(low_ / minor)); static_cast<double>(i) * minor <= high_;
       ++i) {
    const double value = static_cast<double>(i) * minor;
    ticks.push_back({value, ""});
    if (i % parts != 0) continue;
    if (i == 0) {
      ticks.back().label += '0';
    } else if (plain) {
      ticks.back().label = (i < 0 ? "−" : "") + fixed_text(std::abs(value), decimals);
    } else {
      ticks.back().label = number_text(value, 12);
    }
  }
  return ticks;
}

std::vector<tick> axis::log_ticks(double length) const {
  const double decades = high_ - low_;
  const int stride = static_cast<int>(std::ceil(decades / std::min(7.0, length / 50)));
  const bool plain = low_ > -4 && high_ < 5;
  std::vector<tick> ticks;
  for (int power = static_cast<int>(std::floor(low_)); power <= high_; ++power) {
    for (int digit = 1; digit <= (stride == 1 ? 9 : 1); ++digit) {
      const double value = digit * std::pow(10.0, power);
      if (fraction(value) < 0 || fraction(value) > 1) continue;
      ticks.push_back({value, ""});
      const bool labelled = digit == 1 ? power % stride == 0
                                       : decades < std::min(2.5, length / (plain ? 175 : 260)) &&
                                             (digit == 2 || digit == 5);
      if (!labelled) continue;
      ticks.back().label = plain || power == 0 ? number_text(value)
                                               : (digit == 1 ? "" : std::to_string(digit) + "×") +
                                                     "10^{" + number_text(power) + "}";
    }
  }
  return ticks;
}

}  // namespace polrad::cli::plot
