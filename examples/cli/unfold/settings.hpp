// What the user asked of `polrad unfold`.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../settings.hpp"

namespace polrad::cli {

struct unfold_settings {
  compute_settings calculation;

  std::string quantity = "a1";
  std::string measured = "usual";
  std::string fit = "spline";
  std::vector<double> anchor;  ///< None, or x, value and error.
  std::string proton_a1 = "p1";

  std::string solver = "auto";
  std::string iteration = "rescale";
  std::optional<int> steps;
  int max_steps = 30;
  double convergence = 0.01;

  /// The second of each is read only for a pair of asymmetries.
  std::array<std::string, 2> value_columns{"value", "value2"};
  std::array<std::string, 2> error_columns{"stat", "stat2"};
  std::string fit_column;  ///< If empty, `in_fit` is read where the table has it.

  bool details = false;
  std::string covariance_file;
  std::string plot_file;
};

/// A value of `--quantity`.
struct quantity_choice {
  enum kind { a1, apar, g1_over_f1, g1, neutron_a1, g1_g2, b1, f2 };

  kind which;
  std::string_view name;
  std::array<std::string_view, 2> meanings;  ///< Of the one or two values of a point.
  std::array<std::string_view, 2> symbols;   ///< The same as a plot's markup.

  std::size_t count() const { return which == g1_g2 ? 2 : 1; }

  /// Whether the result is the Born value of the very asymmetry that was measured.
  bool is_asymmetry() const { return which == a1 || which == apar; }
};

/// Throws `argument_error` for an unknown name, or options that do not go with it.
const quantity_choice& choose_quantity(const unfold_settings& settings);

}  // namespace polrad::cli
