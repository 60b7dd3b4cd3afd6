#pragma once

/// The inclusive calculator and the kernels, with the sets `polrad20` and `grv94`. The other
/// processes, models and file readers have headers beside this one, which keeps it quick to
/// compile.

#include <polrad/inclusive/calculator.hpp>
#include <polrad/inclusive/methods.hpp>
#include <polrad/kernels/born.hpp>
#include <polrad/kernels/delta.hpp>
#include <polrad/kernels/photon_emission.hpp>
#include <polrad/kernels/theta.hpp>
#include <polrad/kinematics/beam.hpp>
#include <polrad/kinematics/four_momentum.hpp>
#include <polrad/kinematics/variables.hpp>
#include <polrad/models/runtime.hpp>
#include <polrad/models/sets/grv94.hpp>
#include <polrad/quadrature/adaptive.hpp>
#include <polrad/quadrature/gauss.hpp>
#include <polrad/quadrature/integrate.hpp>
#include <polrad/quadrature/newton_cotes.hpp>
#include <polrad/version.hpp>
