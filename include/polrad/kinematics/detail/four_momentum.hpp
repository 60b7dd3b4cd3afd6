/// The type alone, for headers that are valid C++17.
#pragma once

namespace polrad {

/// An energy and a momentum in GeV. The energy comes first.
struct four_momentum {
  double e = 0;
  double px = 0;
  double py = 0;
  double pz = 0;

  friend four_momentum operator+(const four_momentum& a, const four_momentum& b) {
    return {a.e + b.e, a.px + b.px, a.py + b.py, a.pz + b.pz};
  }
  friend four_momentum operator-(const four_momentum& a, const four_momentum& b) {
    return {a.e - b.e, a.px - b.px, a.py - b.py, a.pz - b.pz};
  }
  friend four_momentum operator*(double factor, const four_momentum& a) {
    return {factor * a.e, factor * a.px, factor * a.py, factor * a.pz};
  }
};

}  // namespace polrad
