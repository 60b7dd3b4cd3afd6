find_package(doctest CONFIG REQUIRED)
include(${doctest_DIR}/doctest.cmake)

# doctest's main(), compiled once, and the settings of all test programs. -O2 compiles faster than
# the -O3 of a release build.
add_library(polrad_test_main OBJECT support/main.cpp)
target_link_libraries(polrad_test_main PUBLIC polrad::polrad polrad_build_flags doctest::doctest)
target_include_directories(polrad_test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_options(polrad_test_main PUBLIC $<$<CONFIG:Release>:-O2>)
target_compile_definitions(polrad_test_main PUBLIC
  DOCTEST_CONFIG_SUPER_FAST_ASSERTS
  POLRAD_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# Makes the program polrad_test_<folder> and registers its cases as "<folder>/<case>".
function(polrad_add_test_folder folder)
  set(target polrad_test_${folder})
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${target} ${sources})
  target_link_libraries(${target} PRIVATE polrad_test_main)

  # The tests in linking/ exist to be separate translation units.
  if(NOT folder STREQUAL "linking")
    set_target_properties(${target} PROPERTIES
      UNITY_BUILD ${POLRAD_UNITY} UNITY_BUILD_BATCH_SIZE 12)
  endif()
  if(folder STREQUAL "cli")
    add_dependencies(${target} polrad_cli)
    target_compile_definitions(${target} PRIVATE POLRAD_COMMAND="$<TARGET_FILE:polrad_cli>")
  endif()

  # A name that CMake splits (at a semicolon, say) selects no case, which doctest calls a success.
  # The skip message is that of support/shared_data.hpp; it never hides a failed assertion.
  doctest_discover_tests(${target} TEST_PREFIX ${folder}/ PROPERTIES
    FAIL_REGULAR_EXPRESSION "test cases: +0 "
    SKIP_REGULAR_EXPRESSION "skipped: no data folder.*Status: SUCCESS")
endfunction()

file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*.cpp)
list(TRANSFORM folders REPLACE "/.*" "")
list(REMOVE_DUPLICATES folders)
list(REMOVE_ITEM folders compile_fail package reference support)
if(NOT TARGET polrad_cli)
  list(REMOVE_ITEM folders cli)
endif()
foreach(folder IN LISTS folders)
  polrad_add_test_folder(${folder})
endforeach()

# Code that must not compile.
file(GLOB sources CONFIGURE_DEPENDS compile_fail/*.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_test(NAME compile_fail/${name} COMMAND ${CMAKE_COMMAND}
    -DCOMPILER=${CMAKE_CXX_COMPILER}
    "-DINCLUDE_DIRS=$<TARGET_PROPERTY:polrad_test_main,INCLUDE_DIRECTORIES>"
    -DSOURCE=${source}
    -P ${PROJECT_SOURCE_DIR}/cmake/expect_compile_error.cmake)
endforeach()
