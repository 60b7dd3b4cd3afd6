#pragma once

#include <filesystem>

namespace polrad::bench {

/// Registers the benchmarks `original/…`, which time the FORTRAN program at `path` and
/// this library, or its command, in turn. The program must be POLRAD 2.0 configured for carbon and
/// `kin_net`.
void compare_with_original(const std::filesystem::path& path);

/// The same for `externals/…` and a binary of rc-externals that reads input/externals/test.inp.
void compare_with_externals(const std::filesystem::path& path);

/// The same for `radgen/…` and a shared library with RADGEN's `radgen_init` and `radgen`.
void compare_with_radgen(const std::filesystem::path& path);

}  // namespace polrad::bench
