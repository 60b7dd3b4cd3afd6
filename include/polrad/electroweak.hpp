#pragma once

/// The library with the electroweak correction, and the charged current.

#include <polrad/electroweak/calculator.hpp>
#include <polrad/electroweak/charged_current.hpp>
#include <polrad/polrad.hpp>
