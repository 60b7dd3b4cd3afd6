#pragma once

/// The readers that make models, cells and covariances from files.

#include <polrad/io/azimuthal_table.hpp>
#include <polrad/io/brasse.hpp>
#include <polrad/io/cell.hpp>
#include <polrad/io/covariance.hpp>
#include <polrad/io/grsv96.hpp>
#include <polrad/io/kretzer.hpp>
#include <polrad/io/lhapdf.hpp>
#include <polrad/io/lhapdf_variations.hpp>
#include <polrad/io/maid.hpp>
#include <polrad/io/structure_table.hpp>
#include <polrad/polrad.hpp>
