#pragma once

/// The whole library.

#include <polrad/inclusive/calculator.hpp>
#include <polrad/kernels/born.hpp>
#include <polrad/kernels/delta.hpp>
#include <polrad/kernels/theta.hpp>
#include <polrad/kinematics/beam.hpp>
#include <polrad/models/runtime.hpp>
#include <polrad/quadrature/adaptive.hpp>
#include <polrad/quadrature/gauss.hpp>
#include <polrad/quadrature/integrate.hpp>
#include <polrad/quadrature/newton_cotes.hpp>
#include <polrad/version.hpp>
