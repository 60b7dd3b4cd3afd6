# polrad_build_flags: compiler flags of our own programs. Users of the library never get them.
include(CheckCXXCompilerFlag)

add_library(polrad_build_flags INTERFACE)
if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  return()
endif()

# Only clang++ counts changes of sign under -Wconversion, and Eigen's indices are signed.
target_compile_options(polrad_build_flags INTERFACE
  -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
  $<$<BOOL:${POLRAD_WERROR}>:-Werror>
  -fno-math-errno)

# g++ 12 sees overlaps in std::string's operator+.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  target_compile_options(polrad_build_flags INTERFACE -Wno-restrict)
endif()

if(POLRAD_NATIVE)
  check_cxx_compiler_flag(-march=native POLRAD_HAS_MARCH_NATIVE)
  if(POLRAD_HAS_MARCH_NATIVE)
    target_compile_options(polrad_build_flags INTERFACE -march=native)
  endif()
endif()
