#pragma once

#include <polrad/quadrature/concept.hpp>
#include <polrad/quadrature/gauss.hpp>

namespace polrad {

/// Applies `Rule`, then halves the panel with the largest error until the tolerance is met.
/// `adaptive<>` is the library's default.
template <quadrature_policy Rule = gauss<8>>
struct adaptive {
  static constexpr int degree = Rule::degree;

  /// An integral that needs more halvings is reported as not converged.
  int max_splits = 5000;
  int panels = 1;

  static decltype(Rule::nodes()) nodes() { return Rule::nodes(); }
  static decltype(Rule::weights()) weights() { return Rule::weights(); }
};

}  // namespace polrad
