#pragma once

#include <memory>

#include "../point_source.hpp"
#include "settings.hpp"

namespace polrad::cli {

/// The points with their z, or lowest z, as the only extra. Throws like `open_points`.
std::unique_ptr<point_source> open_hadron_points(const sidis_settings& settings);

}  // namespace polrad::cli
