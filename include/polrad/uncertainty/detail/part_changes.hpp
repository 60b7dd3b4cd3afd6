#pragma once

#include <array>

namespace polrad::detail {

/// The parts u, p and q of two cross sections, or what a variation adds to them.
struct part_changes {
  std::array<double, 3> born{};
  std::array<double, 3> observed{};
};

}  // namespace polrad::detail
