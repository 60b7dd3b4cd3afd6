// The library's calculators behind one interface, so that each is compiled only once.
#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <polrad/core/estimate.hpp>
#include <polrad/core/outcome.hpp>
#include <polrad/core/warning.hpp>
#include <polrad/kinematics/kinematics.hpp>
#include <polrad/targets/polarization.hpp>

#include "settings.hpp"

namespace polrad::cli {

inline constexpr std::array weak_terms{"z_exchange",   "self_energy", "lepton_vertex",
                                       "quark_vertex", "weak_boxes",  "interference",
                                       "quark_line"};

/// l/u or t/u.
struct single_spin_asymmetry {
  std::optional<estimate> born;
  std::optional<estimate> observed;
};

/// One part of d²σ/dxdy, in nb per nucleon.
struct part_values {
  double born = 0;
  double inelastic = 0;
  double elastic = 0;
  double quasielastic = 0;
  estimate observed;
  double virtual_and_soft = 0;
  std::array<double, 3> second_order{};  ///< Of the same three tails.
  std::array<double, weak_terms.size()> weak{};
};

struct point_values {
  std::array<part_values, 5> parts;  ///< In the order of `calculator::part_names`.
  std::optional<estimate> rc_factor;
  std::optional<estimate> born_asymmetry;
  std::optional<estimate> observed_asymmetry;
  std::optional<double> depolarization;
  single_spin_asymmetry beam_asymmetry;
  single_spin_asymmetry target_asymmetry;
  std::vector<warning> warnings;
};

class calculator {
 public:
  virtual ~calculator() = default;

  /// A letter for each part that the run has, out of "upqlt".
  virtual std::string part_names() const = 0;

  /// Of a fixed quadrature rule; nothing for the adaptive one.
  virtual std::optional<int> panels() const = 0;

  /// The `#` lines that name the models.
  virtual std::string describe_models() const = 0;

  /// Threads may call this at once.
  virtual outcome<point_values> evaluate(const kinematics& point) const = 0;
};

/// Throws `argument_error` if a setting makes no sense.
std::unique_ptr<calculator> make_calculator(const compute_settings& settings,
                                            const oblique& polarization);

}  // namespace polrad::cli
