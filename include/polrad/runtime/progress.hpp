/// Following and stopping a long calculation. Valid C++17.
#pragma once

#include <functional>

namespace polrad::runtime {

/// Gets the share of the work that is done, from 0 to 1, on each thread that has finished a piece.
/// Whatever it throws ends the calculation and reaches the caller.
using progress = std::function<void(double fraction_done)>;

}  // namespace polrad::runtime
