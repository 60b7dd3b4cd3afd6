/// What the translation units of `polrad::runtime` need of each other. Each is slow to compile.
#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <vector>

#include <polrad/inclusive/calculator.hpp>
#include <polrad/models/tabulated.hpp>
#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/detail/engine.hpp>
#include <polrad/runtime/detail/inclusive_values.hpp>
#include <polrad/runtime/detail/linkage.hpp>
#include <polrad/runtime/detail/peak_values.hpp>
#include <polrad/runtime/detail/target_names.hpp>
#include <polrad/thick_target/calculator.hpp>

namespace polrad::detail::by_name {

/// In model_choice.hpp: the set with its replacements. Only what is chosen is constructed or read.
/// Throws `argument_error` for a model that is unknown or does not suit the target, and
/// `file_error`.
POLRAD_RUNTIME_UNIT runtime_model_set choose_models(const any_target& target,
                                                    const runtime::configuration& options);

/// The choice depends on the options alone, so that a row's digits do not depend on other rows.
inline runtime_model_set tabulated_if_wanted(const runtime_model_set& set,
                                             const runtime::configuration& options) {
  const double tolerance = options.number("tolerance").value();
  const bool pays = (options.text("models") == "grv94" || options.given("partons")) &&
                    tolerance >= 1e-5 && options.text("quadrature") == "adaptive";
  if (options.text("tabulate") == "auto" ? !pays : options.text("tabulate") == "no") return set;
  return tabulate(set, std::clamp(tolerance / 20, 1e-11, 1e-5));
}

/// If there is one, it has the last word on a set of models.
using model_change =
    std::function<runtime_model_set(const runtime_model_set&, const runtime::configuration&)>;

/// In hadron_engine.hpp.
POLRAD_RUNTIME_UNIT std::unique_ptr<engine> make_hadron_engine(
    const runtime::configuration& options);

/// In by_spin.hpp: the library's inclusive calculators for targets of one spin.
template <spin J>
struct by_spin {
  using with_adaptive_rule = inclusive<nucleus<J>, oblique, runtime_model_set>;

  static with_adaptive_rule adaptive_calculator(const nucleus<J>& target,
                                                const runtime_model_set& set,
                                                const runtime::configuration& options);

  /// With the chosen quadrature, and the electroweak correction if that is asked for.
  static inclusive_function function(const nucleus<J>& target, const runtime_model_set& set,
                                     const runtime::configuration& options);

  static peak_function peak(const nucleus<J>& target, const runtime_model_set& set,
                            const runtime::configuration& options);
};

/// With the adaptive rule, in an empty cell.
template <spin J>
thick_target<typename by_spin<J>::with_adaptive_rule> thick_calculator(
    const nucleus<J>& target, const runtime_model_set& set, const runtime::configuration& options) {
  return {by_spin<J>::adaptive_calculator(target, set, options),
          {},
          {options.flag("ionisation"), options.flag("coulomb")}};
}

}  // namespace polrad::detail::by_name
