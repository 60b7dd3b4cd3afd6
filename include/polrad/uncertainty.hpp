/// The dependence of the inclusive corrections on their models.
#pragma once

#include <polrad/thick_target.hpp>
#include <polrad/uncertainty/model_uncertainty.hpp>
