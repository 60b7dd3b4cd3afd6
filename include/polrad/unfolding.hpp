#pragma once

/// The library with unfolding and the response matrix. Eigen's solvers make it slower to compile.

#include <polrad/polrad.hpp>
#include <polrad/uncertainty/usual_variations.hpp>
#include <polrad/unfolding/response_matrix.hpp>
#include <polrad/unfolding/unfold.hpp>
