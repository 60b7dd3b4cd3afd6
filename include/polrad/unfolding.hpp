#pragma once

/// From measured values to Born values, and the response matrix. Not part of <polrad/polrad.hpp>,
/// because Eigen's solvers take long to compile.
#include <polrad/unfolding/response_matrix.hpp>
#include <polrad/unfolding/unfold.hpp>
