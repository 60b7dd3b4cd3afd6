cmake_minimum_required(VERSION 3.21...3.25)

include(${CMAKE_CURRENT_LIST_DIR}/cmake/read_version.cmake)
polrad_read_version(${CMAKE_CURRENT_LIST_DIR}/include/polrad/version.hpp polrad_header_version)

project(polrad
  VERSION ${polrad_header_version}
  DESCRIPTION "Radiative corrections to polarized deep inelastic scattering"
  LANGUAGES CXX)

include(cmake/dependencies.cmake)
polrad_find_dependencies(QUIET)
if(polrad_missing)
  message(FATAL_ERROR "${polrad_missing}")
endif()

add_library(polrad INTERFACE)
add_library(polrad::polrad ALIAS polrad)
target_compile_features(polrad INTERFACE cxx_std_20)
target_include_directories(polrad INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(polrad INTERFACE Boost::headers Eigen3::Eigen Threads::Threads)

option(POLRAD_INSTALL "Install the headers and the CMake package" ${PROJECT_IS_TOP_LEVEL})
if(POLRAD_INSTALL)
  include(cmake/install.cmake)
endif()

set(runtime_help "Build polrad::runtime, the run-time layer as a shared library")

# As part of another project, polrad is the target above and nothing more, unless that asks.
if(NOT PROJECT_IS_TOP_LEVEL)
  option(POLRAD_BUILD_RUNTIME ${runtime_help} OFF)
  if(POLRAD_BUILD_RUNTIME)
    include(cmake/build_flags.cmake)
    include(cmake/runtime.cmake)
  endif()
  return()
endif()

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Debug, Release, RelWithDebInfo or MinSizeRel" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# The command must build on a machine that has no test or benchmark framework.
find_package(doctest CONFIG QUIET)
find_package(benchmark CONFIG QUIET)

# The Python package goes without the command rather than fail.
set(with_command ON)
if(SKBUILD)
  find_package(CLI11 2.1 CONFIG QUIET)
  find_package(yaml-cpp CONFIG QUIET)
  if(NOT CLI11_FOUND OR NOT yaml-cpp_FOUND)
    message(WARNING "The package gets no polrad command: that needs CLI11 and yaml-cpp.")
    set(with_command OFF)
  endif()
endif()

option(POLRAD_BUILD_COMMAND "Build the polrad command (needs CLI11 and yaml-cpp)" ${with_command})
option(POLRAD_BUILD_PYTHON "Build the Python package in python/ (needs nanobind)" OFF)
option(POLRAD_BUILD_RUNTIME "${runtime_help}; the command implies it" OFF)
option(POLRAD_BUILD_TESTS "Build the tests and examples (needs doctest)" ${doctest_FOUND})
option(POLRAD_BUILD_BENCHMARKS "Build the benchmarks (needs Google Benchmark)" ${benchmark_FOUND})
option(POLRAD_NATIVE "Compile polrad's own programs for this machine's processor" ON)
option(POLRAD_UNITY "Compile related files of the command, tests and benchmarks together" ON)
option(POLRAD_WERROR "Treat warnings in polrad's own programs as errors" OFF)
message(STATUS "polrad ${PROJECT_VERSION}: POLRAD_BUILD_COMMAND=${POLRAD_BUILD_COMMAND} "
  "POLRAD_BUILD_TESTS=${POLRAD_BUILD_TESTS} POLRAD_BUILD_BENCHMARKS=${POLRAD_BUILD_BENCHMARKS}")

include(GNUInstallDirs)
include(cmake/build_flags.cmake)
if(POLRAD_BUILD_RUNTIME OR POLRAD_BUILD_COMMAND OR POLRAD_BUILD_PYTHON)
  include(cmake/runtime.cmake)
endif()
include(cmake/header_check.cmake)

if(POLRAD_BUILD_PYTHON)
  find_package(Python 3.10 COMPONENTS Interpreter Development.Module)
  if(NOT Python_FOUND)
    message(FATAL_ERROR "The Python package needs Python 3.10 or later with its C headers. Install "
      "python3-dev on Debian or Ubuntu, or python3-devel on Fedora or Alma.")
  endif()
endif()

if(POLRAD_BUILD_TESTS)
  enable_testing()
endif()
add_subdirectory(examples)
if(POLRAD_BUILD_TESTS)
  add_subdirectory(tests)
endif()
if(POLRAD_BUILD_BENCHMARKS)
  add_subdirectory(benchmarks)
endif()
