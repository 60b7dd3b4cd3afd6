// input.dat: the beams, the polarizations and the user's own points.
#pragma once

#include <cstddef>
#include <istream>
#include <string>
#include <vector>

namespace polrad::cli::legacy {

inline constexpr std::size_t max_points = 100000;

struct run_input {
  double lepton_momentum = 0;  ///< GeV.
  double target_momentum = 0;  ///< GeV per nucleon.
  double lepton_polarization = 0;
  double target_polarization = 0;
  double tensor_polarization = 0;

  /// x; y, or −Q² in GeV² if negative; and z. As many as were asked for, all of one length.
  std::vector<std::vector<double>> arrays;

  bool operator==(const run_input&) const = default;
};

/// Reads the five numbers and then, unless `arrays` is 0, the number of points and so many arrays.
/// `name` stands for the stream in messages. Throws `file_error` with the line and the cause.
run_input read_input(std::istream& in, const std::string& name, std::size_t arrays);

}  // namespace polrad::cli::legacy
