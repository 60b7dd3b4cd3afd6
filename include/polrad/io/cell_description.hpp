#pragma once

#include <optional>
#include <string>
#include <vector>

#include <polrad/io/substance.hpp>
#include <polrad/materials/cell.hpp>

namespace polrad {

/// One kind of nucleus of a cell that the beam meets.
struct scatterer {
  int z = 0;
  double nucleons = 0;  ///< as in `ingredient`
  double moles = 0;     ///< per cm² along the beam
  cell geometry{};      ///< for its events
};

/// What a file says of a target.
struct cell_description {
  cell geometry{};

  /// The nuclei of the target and of its windows. The first is the one that is studied.
  std::vector<scatterer> scatterers{};

  std::vector<std::string> warnings{};
};

}  // namespace polrad
