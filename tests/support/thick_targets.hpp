#pragma once

#include <numbers>

#include <polrad/materials.hpp>

namespace polrad::test {

inline constexpr double degree = std::numbers::pi / 180;

inline radiator aluminium(double thickness) { return {material::element(13, 26.982), thickness}; }

}  // namespace polrad::test
