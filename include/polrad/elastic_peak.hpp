#pragma once

/// The library with the elastic peak within a cut.

#include <polrad/elastic_peak/calculator.hpp>
#include <polrad/polrad.hpp>
