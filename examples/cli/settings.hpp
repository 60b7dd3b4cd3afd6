// What the user asked for. Free of the physics headers, which are slow to compile.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include <polrad/electroweak/parameters.hpp>

namespace polrad::cli {

enum exit_status : int { all_rows_ok = 0, some_rows_failed = 1, cannot_run = 2 };

/// A set of models, and what replaces some of them.
struct model_settings {
  std::string set = "polrad20";
  bool set_given = false;
  std::map<std::string, std::string> replacements;  ///< By option: "--f2" and "allm97".
  std::optional<double> fermi_momentum;             ///< GeV.
};

/// The options of every subcommand. Energies are in GeV and angles in degrees.
struct common_settings {
  std::string lepton = "e";
  std::optional<double> beam;
  double target_beam = 0;
  std::string target = "p";
  std::string spin = "long";
  std::vector<double> spin_angles;  ///< None, or polar and azimuthal; they replace `spin`.
  model_settings models;
  double tolerance = 1e-4;
  std::string quadrature = "adaptive";
  std::optional<int> panels;  ///< Of a fixed rule.
  int threads = 1;
};

/// The pair of variables that gives a point.
enum class point_form { x_y, x_q2, eprime_theta };

/// Every combination of a value of the first variable with one of the second.
struct scan {
  point_form form = point_form::x_y;
  std::vector<double> first;
  std::vector<double> second;
  std::string preset{};  ///< If it is named, the values are taken in pairs instead.
};

/// Where the points come from: a scan, or else a table file, for which `-` is standard input.
struct point_settings {
  std::string file;
  std::optional<scan> grid;
  std::string column = {};  ///< Of a HEPData table: a dependent variable's name or number.
};

struct electroweak_settings {
  bool only_qed = false;
  bool only_lepton = false;
  std::string quark_line = "off";
  electroweak_parameters masses;
};

struct compute_settings {
  common_settings common;
  point_settings points;
  std::string method = "exact";
  std::string order = "1";
  std::string tabulate = "auto";
  bool exponentiate = true;
  bool only_inelastic = false;
  std::optional<double> inelasticity_cut;  ///< GeV².
  std::optional<electroweak_settings> electroweak;
};

}  // namespace polrad::cli
