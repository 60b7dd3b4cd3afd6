// How plots describe a run, in the markup of plot/text.hpp.
#pragma once

#include <optional>
#include <string>

#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/table.hpp>

namespace polrad::cli {

/// Such as "27.6 GeV e⁻ on ³He". `beam` is in GeV, if all rows have the same.
std::string reaction_caption(const runtime::configuration& options,
                             const runtime::table_description& points, std::optional<double> beam);

/// The table's name, the models, and the choices that shape the correction.
std::string settings_caption(const runtime::configuration& options);

}  // namespace polrad::cli
