#pragma once

/// The library with cross sections in bins.

#include <polrad/bins/integrate.hpp>
#include <polrad/polrad.hpp>
