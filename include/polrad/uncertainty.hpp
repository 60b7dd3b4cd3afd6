#pragma once

/// The dependence of the inclusive corrections on their models.

#include <polrad/thick_target.hpp>
#include <polrad/uncertainty/model_uncertainty.hpp>
