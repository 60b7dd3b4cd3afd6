#pragma once

/// The library with the correction to semi-inclusive scattering in pT and azimuth.

#include <polrad/azimuthal/calculator.hpp>
#include <polrad/polrad.hpp>
