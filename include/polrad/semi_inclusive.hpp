#pragma once

/// The library with the correction to semi-inclusive scattering.

#include <polrad/polrad.hpp>
#include <polrad/semi_inclusive/calculator.hpp>
