// The library's semi-inclusive calculator behind one interface.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include <polrad/core/outcome.hpp>
#include <polrad/semi_inclusive/point.hpp>
#include <polrad/semi_inclusive/result.hpp>
#include <polrad/targets/polarization.hpp>

#include "settings.hpp"

namespace polrad::cli {

using hadron_result = semi_inclusive_result<parts<estimate, part::unpolarized, part::vector>>;

struct hadron_calculator {
  /// Threads may call this at once.
  std::function<outcome<hadron_result>(const semi_inclusive_point&)> evaluate;
  bool polarized = true;      ///< If not, the vector parts mean nothing.
  std::optional<int> panels;  ///< Of a fixed quadrature rule.
  std::string models;         ///< The `#` lines that name them.
};

/// For `settings.hadron`, or for `settings.ratio_to` if `second`. Throws `argument_error` if a
/// setting makes no sense, and `file_error`.
hadron_calculator make_hadron_calculator(const sidis_settings& settings,
                                         const oblique& polarization, bool second);

}  // namespace polrad::cli
