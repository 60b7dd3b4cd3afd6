// The five output files of an inclusive run, in the original's layouts.
#pragma once

#include <array>
#include <optional>
#include <string>

#include <polrad/kinematics/kinematics.hpp>

#include "../output_file.hpp"
#include "setup.hpp"

namespace polrad::cli::legacy {

/// One part of d²σ/dxdy in nb per nucleon, times its polarizations. The arrays are of the
/// inelastic, elastic and quasi-elastic tails.
struct section_terms {
  double born = 0;
  double observed = 0;
  double virtual_and_soft = 0;
  std::array<double, 3> tails{};
  std::array<double, 3> second_order{};
  std::array<double, 3> other{};  ///< The electroweak terms, or else the approximate tails.
};

struct point_terms {
  section_terms unpolarized;
  std::optional<section_terms> polarized;  ///< Unknown where an iteration's fit gives none.
  std::optional<section_terms> total;      ///< If given, allu.dat has this.
  double born_asymmetry = 0;
  double observed_asymmetry = 0;
  double delta = 0;  ///< The virtual and soft term is (α/π) δ times the Born term.
};

class inclusive_files {
 public:
  /// Throws `file_error` if one of them cannot be written. Changes none.
  explicit inclusive_files(const run_setup& setup);

  void add(const kinematics& point, const point_terms& terms) {
    add(point, terms, terms.born_asymmetry, terms.observed_asymmetry);
  }

  /// With other asymmetries in asm.dat than those of the terms.
  void add(const kinematics& point, const point_terms& terms, double born, double observed);

  /// A point without a result. Only all.dat shows it.
  void skip(const runtime::point& point, const std::string& cause);

  /// The five, with the points so far.
  output_batch batch() const;

 private:
  struct growing_file {
    output_file file;
    std::string text;
  };

  void add_details(const kinematics& point, const point_terms& terms);

  double s_;  ///< GeV².
  int nucleons_;
  bool is_tensor_;
  growing_file asymmetries_, details_, shares_, unpolarized_, polarized_;
};

}  // namespace polrad::cli::legacy
