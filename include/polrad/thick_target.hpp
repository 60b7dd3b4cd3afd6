#pragma once

/// Inclusive scattering inside a material, in the Coulomb field, and on compound targets.

#include <polrad/materials.hpp>
#include <polrad/polrad.hpp>
#include <polrad/targets/spin_temperature.hpp>
#include <polrad/thick_target/calculator.hpp>
#include <polrad/thick_target/mixture.hpp>
