/// The run-time layer: everything that the `polrad` command does, chosen by the command's names.
///
/// As it stands this is header-only C++20. With the CMake target `polrad::runtime` it is a few
/// declarations in C++17, and the code is in a shared library.
#pragma once

#include <polrad/runtime/calculator.hpp>
#include <polrad/runtime/catalogue.hpp>
#include <polrad/runtime/configuration.hpp>
#include <polrad/runtime/events.hpp>
#include <polrad/runtime/hall_c.hpp>
#include <polrad/runtime/pieces.hpp>
#include <polrad/runtime/response_matrix.hpp>
#include <polrad/runtime/result.hpp>
#include <polrad/runtime/table.hpp>
#include <polrad/runtime/unfolder.hpp>
#include <polrad/version.hpp>
