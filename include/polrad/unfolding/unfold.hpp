#pragma once

#include <span>
#include <vector>

#include <polrad/inclusive/calculator.hpp>
#include <polrad/unfolding/detail/model_shifts.hpp>
#include <polrad/unfolding/detail/solver.hpp>
#include <polrad/unfolding/options.hpp>
#include <polrad/unfolding/result.hpp>

namespace polrad {

/// Born values from measured ones. The calculator gives the target, the method and every model but
/// that of the quantity. It must be longitudinally polarized, except for `f2` and `g1_g2`.
///
/// A point that cannot be computed gets its own status and is left out. Throws `argument_error` for
/// bad options, values or errors, `fit_error` for too few points or a singular fit, and
/// `convergence_error` if the fit or the iteration does not converge.
template <linear_calculator Calculator>
unfolding_result unfold(const Calculator& calculator, std::span<const measurement> data,
                        const unfolding_options& chosen = {}) {
  return detail::unfolder(detail::source_of(calculator), data, chosen).solve();
}

/// The same with the result's `model_shifts`, such as for the `usual_variations(calculator)`.
template <linear_calculator Calculator>
unfolding_result unfold(const Calculator& calculator, std::span<const measurement> data,
                        const unfolding_options& chosen,
                        const std::vector<model_variation>& variations) {
  detail::response_source source = detail::source_of(calculator);
  detail::add_variations(source, calculator, variations);
  return detail::unfolder(source, data, chosen).solve();
}

}  // namespace polrad
