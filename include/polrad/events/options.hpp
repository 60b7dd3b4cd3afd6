/// Valid C++17.
#pragma once

#include <cstdint>

namespace polrad {

struct event_options {
  /// Events with different seeds are independent.
  std::uint64_t seed = 1;

  /// The inelasticity v in GeV² below which photons are summed, and not written. With
  /// exponentiation it is lowered near a threshold.
  double soft_cut = 0.01;

  /// The relative error to which a generator finds its cross section.
  double precision = 1e-3;

  /// 0 for one per core. The events do not depend on it.
  unsigned threads = 0;
};

}  // namespace polrad
