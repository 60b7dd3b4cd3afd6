#pragma once

#include <polrad/models/f2/christy_bosted.hpp>
#include <polrad/models/f2/detail/resonance_join.hpp>
#include <polrad/models/r/r1998.hpp>

namespace polrad::models {

/// R at every W and Q²: Christy–Bosted up to W² = 5 GeV², and R1998 from 8 GeV². It vanishes at
/// Q² = 0. It declares no range, though R1998 is an extrapolation outside its own.
struct r_modern : detail::resonance_join<r_christy_bosted, r1998> {};

}  // namespace polrad::models
