// The library's unfolding behind a plain interface, so that it is compiled only once.
#pragma once

#include <functional>
#include <string>

#include "settings.hpp"
#include "table.hpp"

namespace polrad::cli {

struct unfolder {
  /// The `#` lines that name the models.
  std::string models;

  /// Fills in the results. If the fit or the iteration fails, that is the problem of every row.
  /// Throws `argument_error` if the quantity does not suit the target.
  std::function<void(unfold_table&)> solve;
};

/// Throws `argument_error` if a setting makes no sense.
unfolder make_unfolder(const unfold_settings& settings, const oblique& polarization);

}  // namespace polrad::cli
