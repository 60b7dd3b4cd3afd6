#pragma once

#include <cmath>
#include <ostream>

namespace polrad {

/// A computed number and an estimate of its numerical error. The error says nothing about the
/// uncertainty of the models. Errors add linearly, since they are bounds and not variances.
struct estimate {
  double value = 0;
  double error = 0;

  estimate& operator+=(const estimate& other) { return *this = *this + other; }

  friend estimate operator+(const estimate& a, const estimate& b) {
    return {a.value + b.value, a.error + b.error};
  }
  friend estimate operator-(const estimate& a, const estimate& b) {
    return {a.value - b.value, a.error + b.error};
  }
  friend estimate operator*(double factor, const estimate& a) {
    return {factor * a.value, std::abs(factor) * a.error};
  }
  friend estimate operator*(const estimate& a, double factor) { return factor * a; }
  friend estimate operator/(const estimate& a, double divisor) {
    return {a.value / divisor, a.error / std::abs(divisor)};
  }

  friend std::ostream& operator<<(std::ostream& out, const estimate& a) {
    out << a.value << " ± ";
    const std::streamsize precision = out.precision(2);
    out << a.error;
    out.precision(precision);
    return out;
  }
};

}  // namespace polrad
