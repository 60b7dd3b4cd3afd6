#pragma once

#include <ostream>

#include <polrad/core/estimate.hpp>

namespace polrad {

/// A value from data with its standard deviation. Unlike the numerical error of an `estimate`, that
/// does not add linearly, so there is no arithmetic.
struct measured_value {
  double value = 0;
  double error = 0;

  friend std::ostream& operator<<(std::ostream& out, const measured_value& a) {
    return out << estimate{a.value, a.error};
  }
};

}  // namespace polrad
