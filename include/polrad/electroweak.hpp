#pragma once

/// The library with the electroweak correction.

#include <polrad/electroweak/calculator.hpp>
#include <polrad/polrad.hpp>
