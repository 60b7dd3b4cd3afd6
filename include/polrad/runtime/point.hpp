/// What the run-time layer computes from. Valid C++17.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace polrad::runtime {

/// Fill in any two variables that fix the point. Further ones are checked against them: the first
/// pair in the order of the manual's list is used.
struct point {
  std::optional<double> x{};
  std::optional<double> y{};
  std::optional<double> q2{};      ///< GeV²
  std::optional<double> w{};       ///< GeV
  std::optional<double> w2{};      ///< GeV²
  std::optional<double> nu{};      ///< the energy transfer to a nucleon at rest, in GeV
  std::optional<double> eprime{};  ///< the scattered lepton's energy in GeV
  std::optional<double> theta{};   ///< its angle to the lepton beam in degrees

  /// Each of these, where it is given, takes the place of the option of its name.
  std::optional<double> beam{};         ///< GeV
  std::optional<double> target_beam{};  ///< GeV per nucleon
  std::optional<double> z{};            ///< for `sidis`; with the option `z-min`, the lower limit
  std::string lepton{};
  std::string target{};
  std::string hadron{};

  std::optional<double> w2_cut{};    ///< GeV², for `elastic`, whose point is `theta` or `q2` alone
  std::optional<double> t_before{};  ///< in radiation lengths; with the option `external`
  std::optional<double> t_after{};

  /// For a thick target: whether it is one of many points at its angle, which then share a table.
  /// In a list or a table, all from the 17th with the same `theta` on are taken so. With
  /// `azimuthal`: whether it is one of many that differ in `phi` alone, which then share a scan.
  bool in_spectrum = false;

  /// For `integrate`: the limits of a bin, in GeV² and GeV. A pair of variables is then its centre.
  std::optional<double> x_min{}, x_max{}, y_min{}, y_max{}, q2_min{}, q2_max{}, w_min{}, w_max{};

  /// For `sidis` with the option `azimuthal`: the hadron's pT in GeV and φ_h in degrees.
  std::optional<double> pt{}, phi{};
};

/// For `unfold`: what was measured at a point, with its standard deviation.
struct measured_values {
  std::optional<double> value{};
  std::optional<double> error{};
  std::optional<double> value2{};  ///< only for the quantity `g1g2`
  std::optional<double> error2{};
  bool in_fit = true;  ///< if not, the point is corrected but kept out of the fit

  /// For a cross section; each, where it is given, takes the place of the option of its name.
  std::string cross_section{};
  std::string per{};

  /// Signed shifts of `value`. Those in one place of this list are fully correlated between the
  /// rows.
  std::vector<double> systematic{};
};

/// One row of a table.
struct row {
  point at{};
  measured_values measured{};

  /// What the table says beyond `at`, to be checked against it: each variable's name and value.
  std::vector<std::pair<std::string, double>> redundant{};

  std::vector<std::string> kept{};  ///< the cells of `table_description::kept_columns`
  std::string file{};               ///< only where there are several
  std::size_t line = 0;             ///< in the file; 0 if there is none
  std::string problem{};  ///< why the row cannot be used; `at` then has what could be read
  std::vector<std::string> warnings{};
};

}  // namespace polrad::runtime
