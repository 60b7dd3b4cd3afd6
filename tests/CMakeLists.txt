find_package(doctest CONFIG REQUIRED)

# doctest's main(), compiled once, and the settings of all test programs. -O1 compiles faster than
# the -O3 of a release build.
add_library(polrad_test_main OBJECT support/main.cpp)
target_link_libraries(polrad_test_main PUBLIC polrad::polrad polrad_build_flags doctest::doctest)
target_include_directories(polrad_test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_options(polrad_test_main PUBLIC $<$<CONFIG:Release>:-O1>)
target_compile_definitions(polrad_test_main PUBLIC
  DOCTEST_CONFIG_SUPER_FAST_ASSERTS
  POLRAD_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# Gives CTest each case of a test program, or one failing test while the program is not built.
function(polrad_register_cases target prefix)
  set(cases ${CMAKE_CURRENT_BINARY_DIR}/${target}_cases.cmake)
  add_custom_command(TARGET ${target} POST_BUILD BYPRODUCTS ${cases} VERBATIM
    COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:${target}> -DPREFIX=${prefix} -DOUTPUT=${cases}
      -P ${PROJECT_SOURCE_DIR}/cmake/list_test_cases.cmake)

  set(loader ${CMAKE_CURRENT_BINARY_DIR}/${target}_loader.cmake)
  file(CONFIGURE OUTPUT ${loader} @ONLY CONTENT [[
include("@cases@" OPTIONAL RESULT_VARIABLE found)
if(NOT found)
  add_test(@prefix@/not_built @target@_not_built)
endif()
]])
  set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${loader})
endfunction()

# Makes the program polrad_test_<folder> and registers its cases as "<folder>/<case>".
function(polrad_add_test_folder folder)
  set(target polrad_test_${folder})
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${target} ${sources})
  target_link_libraries(${target} PRIVATE polrad_test_main)

  # The tests in linking/ exist to be separate translation units.
  if(NOT folder STREQUAL "linking")
    set_target_properties(${target} PROPERTIES
      UNITY_BUILD ${POLRAD_UNITY} UNITY_BUILD_BATCH_SIZE 24)
  endif()
  if(folder STREQUAL "cli")
    add_dependencies(${target} polrad_cli)
    target_compile_definitions(${target} PRIVATE POLRAD_COMMAND="$<TARGET_FILE:polrad_cli>")
  endif()
  if(folder STREQUAL "runtime")
    target_link_libraries(${target} PRIVATE polrad::runtime)
  endif()
  polrad_register_cases(${target} ${folder})
endfunction()

file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*.cpp)
list(TRANSFORM folders REPLACE "/.*" "")
list(REMOVE_DUPLICATES folders)
list(REMOVE_ITEM folders compatibility compile_fail package reference support)
if(NOT TARGET polrad_cli)
  list(REMOVE_ITEM folders cli runtime)
endif()
foreach(folder IN LISTS folders)
  polrad_add_test_folder(${folder})
endforeach()

# For clang-tidy alone: these folders as one unit, since it is slow to read the library's headers.
function(polrad_tidy_together name)
  list(TRANSFORM ARGN REPLACE ".+" "${CMAKE_CURRENT_SOURCE_DIR}/\\0/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  list(TRANSFORM sources REPLACE ".+" "#include \"\\0\"\n")
  list(JOIN sources "" includes)
  file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/tidy/${name}.cpp CONTENT "${includes}")
  add_library(polrad_tidy_${name} OBJECT EXCLUDE_FROM_ALL ${PROJECT_BINARY_DIR}/tidy/${name}.cpp)
  target_link_libraries(polrad_tidy_${name} PRIVATE polrad_test_main)
endfunction()

polrad_tidy_together(pieces io kernels models numerics)
polrad_tidy_together(processes azimuthal elastic_peak events fast_math linking semi_inclusive threads unfolding)

include(CheckLinkerFlag)
function(polrad_sanitize folder sanitizers)
  set(flags -fsanitize=${sanitizers} -fno-sanitize-recover=all)
  check_linker_flag(CXX "${flags}" POLRAD_CAN_SANITIZE_${folder})
  if(POLRAD_CAN_SANITIZE_${folder})
    target_compile_options(polrad_test_${folder} PRIVATE ${flags})
    target_link_options(polrad_test_${folder} PRIVATE ${flags})
  else()
    message(WARNING "This compiler cannot link ${flags}; tests/${folder} runs without them.")
  endif()
endfunction()

polrad_sanitize(parsers address,undefined)
polrad_sanitize(threads thread)

target_compile_options(polrad_test_fast_math PRIVATE -ffast-math -DPOLRAD_ALLOW_FAST_MATH)

# The command's parsers are compiled again for this program.
set(cli ${PROJECT_SOURCE_DIR}/examples/cli)
file(GLOB sources CONFIGURE_DEPENDS ${cli}/legacy/parse_*.cpp)
set_source_files_properties(${sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_sources(polrad_test_parsers PRIVATE ${sources})
target_include_directories(polrad_test_parsers PRIVATE ${cli})
if(TARGET polrad_cli)
  target_link_libraries(polrad_test_parsers PRIVATE polrad_yaml)
else()
  set_source_files_properties(parsers/hepdata.cpp PROPERTIES HEADER_FILE_ONLY ON)
endif()

if(POLRAD_BUILD_PYTHON AND TARGET polrad_cli)
  add_test(NAME python/pytest COMMAND Python::Interpreter -B -m pytest -p no:cacheprovider
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(python/pytest PROPERTIES ENVIRONMENT PYTHONPATH=${PROJECT_BINARY_DIR}/python)
endif()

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

add_test(NAME package/cpp17 COMMAND ${CMAKE_COMMAND}
  -DCOMPILER=${CMAKE_CXX_COMPILER}
  "-DINCLUDE_DIRS=$<TARGET_PROPERTY:polrad_test_main,INCLUDE_DIRECTORIES>"
  -DSOURCE_DIR=${PROJECT_SOURCE_DIR}
  -P ${CMAKE_CURRENT_SOURCE_DIR}/package/cpp17.cmake)

# The library as another project sees it.
function(polrad_add_package_test method compiler)
  add_test(NAME package/${method} COMMAND ${CMAKE_COMMAND}
    -DMETHOD=${method}
    -DCOMPILER=${compiler}
    -DGENERATOR=${CMAKE_GENERATOR}
    -DSOURCE_DIR=${PROJECT_SOURCE_DIR}
    -DBINARY_DIR=${PROJECT_BINARY_DIR}
    -DCOMMAND_DIR=$<$<BOOL:${POLRAD_BUILD_COMMAND}>:${CMAKE_INSTALL_BINDIR}>
    -P ${CMAKE_CURRENT_SOURCE_DIR}/package/run.cmake)
  set_tests_properties(package/${method} PROPERTIES
    SKIP_REGULAR_EXPRESSION "^skipped: [^ ]+ is not installed")
endfunction()

if(POLRAD_INSTALL)
  polrad_add_package_test(find_package g++)
  polrad_add_package_test(compatibility g++)
endif()
polrad_add_package_test(fetch_content clang++)
