#pragma once

#include <polrad/inclusive/calculator.hpp>
#include <polrad/models/runtime.hpp>

#include "settings.hpp"

namespace polrad::cli {

template <spin J>
using adaptive_type = inclusive<nucleus<J>, oblique, runtime_model_set>;

/// The library's calculator with the default quadrature. It is instantiated in
/// calculator_spin_*.cpp.
template <spin J>
adaptive_type<J> adaptive_calculator(const nucleus<J>& target, const oblique& polarization,
                                     const runtime_model_set& models,
                                     const compute_settings& settings);

}  // namespace polrad::cli
