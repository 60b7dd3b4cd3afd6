# A user's project. It takes polrad from POLRAD_GIT_URL if that is set, or else from an installation.
cmake_minimum_required(VERSION 3.21)
project(polrad_user LANGUAGES CXX)

if(POLRAD_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(polrad GIT_REPOSITORY "${POLRAD_GIT_URL}" GIT_TAG snapshot)
  FetchContent_MakeAvailable(polrad)

  get_directory_property(targets DIRECTORY ${polrad_SOURCE_DIR} BUILDSYSTEM_TARGETS)
  get_directory_property(folders DIRECTORY ${polrad_SOURCE_DIR} SUBDIRECTORIES)
  if(NOT targets STREQUAL "polrad" OR folders)
    message(FATAL_ERROR "As a subproject, polrad adds more than its library: ${targets} ${folders}")
  endif()
else()
  find_package(polrad 1.0 REQUIRED)
endif()

get_target_property(options polrad::polrad INTERFACE_COMPILE_OPTIONS)
if(options)
  message(FATAL_ERROR "polrad forces compiler options on its users: ${options}")
endif()

add_executable(quick_start ../../examples/quick_start.cpp)
target_link_libraries(quick_start PRIVATE polrad::polrad)

if(TARGET polrad::runtime)
  add_executable(by_names ../../examples/by_names.cpp)
  target_link_libraries(by_names PRIVATE polrad::runtime)
  set_target_properties(by_names PROPERTIES CXX_STANDARD 17 CXX_EXTENSIONS OFF)
  target_compile_options(by_names PRIVATE -Wall -Wextra -pedantic-errors -Werror)
endif()
