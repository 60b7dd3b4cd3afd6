#pragma once

/// Materials, and an electron's energy loss in them.

#include <polrad/materials/cell.hpp>
#include <polrad/materials/material.hpp>
#include <polrad/materials/radiator.hpp>
