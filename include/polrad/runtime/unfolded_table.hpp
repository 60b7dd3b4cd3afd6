/// What an `unfolder` gives. Valid C++17.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <polrad/runtime/calculator.hpp>
#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/point.hpp>
#include <polrad/runtime/result.hpp>
#include <polrad/unfolding/measured_value.hpp>

namespace polrad::runtime {

/// One value at one point, all in terms of the chosen quantity.
struct corrected_value {
  measured_value measured{};
  measured_value born{};
  double paper_error = 0;  ///< carried through one step, as in the paper
  double curve = 0;        ///< the fit

  /// At this point the quantity is `offset` + `scale` × `unfolded_function::at`.
  double scale = 1;
  double offset = 0;
};

/// One extracted function.
struct unfolded_function {
  std::vector<std::optional<corrected_value>> values{};  ///< one for each row

  /// The fit: g₁/F₁ for `a1` and `apar`, or else the quantity itself.
  std::function<double(double x, double q2)> at{};
  std::vector<double> parameters{};
  double chi2 = 0;
  int degrees_of_freedom = 0;
};

struct unfolded_table {
  std::vector<result> results{};  ///< one for each row

  /// One, or g₁ and g₂; none if the fit or the iteration failed.
  std::vector<unfolded_function> functions{};
  int steps = 0;  ///< 0 if solved directly

  /// Of two Born values, each numbered function × rows + row; nothing if one does not exist.
  std::function<std::optional<double>(std::size_t, std::size_t)> covariance{};

  /// The number of steps, and each fit's χ² and parameters.
  std::vector<note> notes{};

  /// What a `calculator` gives at these points with the fit in place of the quantity's model. The
  /// options are of `compute`, usually the unfolder's `options().for_process("compute")`. Throws
  /// `argument_error` for another target, and for `electroweak`. Empty if there are no `functions`.
  std::function<std::vector<result>(const configuration&, const std::vector<point>&)> compute{};

  /// Like `covariance`, from the models. Empty without the option `uncertainty`.
  std::function<std::optional<double>(std::size_t, std::size_t)> model_covariance{};

  /// The calculator that `compute` uses, for tables and for repeated calls. A point that names
  /// another target gets the status `bad_input`.
  std::function<runtime::calculator(const configuration&)> calculator{};
};

}  // namespace polrad::runtime
