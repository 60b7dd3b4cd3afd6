#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

namespace polrad::models {

/// The Fermi momentum in GeV of a nucleus with `a` nucleons, interpolated in a table.
///
/// Helium and carbon have the values of POLRAD and RADGEN. The others are those of the generator
/// GENIE (config/FermiMomentumTables.xml), as the mean of the proton's and the neutron's.
constexpr double fermi_momentum(int a) {
  struct entry {
    int a;
    double momentum;
  };
  constexpr std::array<entry, 9> table{{{4, 0.164},
                                        {6, 0.169},
                                        {12, 0.221},
                                        {16, 0.225},
                                        {24, 0.235},
                                        {40, 0.251},
                                        {58, 0.260},
                                        {120, 0.260},
                                        {181, 0.264}}};
  const int within = std::clamp(a, table.front().a, table.back().a);
  std::size_t k = 0;
  while (k + 2 < table.size() && within >= table[k + 1].a) ++k;
  const entry& low = table[k];
  const entry& high = table[k + 1];
  return low.momentum + (high.momentum - low.momentum) * (within - low.a) / (high.a - low.a);
}

}  // namespace polrad::models
