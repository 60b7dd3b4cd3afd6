# polrad::runtime: the run-time layer as a shared library, for programs in C++17 or later.
#
# It hides every symbol but those of the layer. So its processor flags cannot clash with those of a
# program that also uses the templates.

# Each unit includes the headers that hold some of the layer's definitions.
set(polrad_runtime_units)
function(polrad_runtime_unit name)
  cmake_parse_arguments(PARSE_ARGV 1 unit "" "CODE;OPTIMISE" "HEADERS")
  list(TRANSFORM unit_HEADERS REPLACE ".+" "#include <polrad/runtime/detail/\\0.hpp>\n")
  list(JOIN unit_HEADERS "" includes)
  set(source ${PROJECT_BINARY_DIR}/runtime/${name}.cpp)
  file(CONFIGURE OUTPUT ${source} CONTENT "${includes}${unit_CODE}")
  if(unit_OPTIMISE)
    set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:${unit_OPTIMISE}>)
  endif()
  set(polrad_runtime_units ${polrad_runtime_units} ${source} PARENT_SCOPE)
endfunction()

if(POLRAD_BUILD_COMMAND)
  find_package(yaml-cpp CONFIG REQUIRED)
else()
  find_package(yaml-cpp CONFIG QUIET)
endif()
add_library(polrad_yaml INTERFACE)
if(yaml-cpp_FOUND)
  # yaml-cpp's target gained its namespace in version 0.8.
  target_link_libraries(polrad_yaml INTERFACE
    $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>)
  set(yaml_header yaml)
endif()

# Each unit spends ten seconds on the headers, so there are few, with what shares code together.
set(spins "")
foreach(spin IN ITEMS zero half one)
  string(APPEND spins "template struct polrad::detail::by_name::by_spin<polrad::spin::${spin}>;\n")
endforeach()
polrad_runtime_unit(inclusive HEADERS by_spin CODE "${spins}")
polrad_runtime_unit(fronts HEADERS calculator response_matrix unfolder OPTIMISE -O2)
polrad_runtime_unit(models HEADERS catalogue hadron_engine pieces)
polrad_runtime_unit(events HEADERS events radgen OPTIMISE -O2)
polrad_runtime_unit(tables HEADERS configuration table ${yaml_header} OPTIMISE -O1)

# Makes the shared library `name` and its objects, `name`_objects. Further arguments are flags.
function(polrad_add_runtime name)
  add_library(${name}_objects OBJECT ${polrad_runtime_units})
  set_target_properties(${name}_objects PROPERTIES
    CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON
    CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
  target_compile_definitions(${name}_objects PUBLIC POLRAD_RUNTIME_COMPILED)
  target_compile_options(${name}_objects PRIVATE ${ARGN})
  target_link_libraries(${name}_objects PRIVATE polrad::polrad polrad_build_flags PUBLIC polrad_yaml)

  add_library(${name} SHARED $<TARGET_OBJECTS:${name}_objects>)
  target_link_libraries(${name} PRIVATE Threads::Threads $<BUILD_INTERFACE:polrad_yaml>)
endfunction()

polrad_add_runtime(polrad_runtime)
add_library(polrad::runtime ALIAS polrad_runtime)
target_compile_features(polrad_runtime INTERFACE cxx_std_17)
target_compile_definitions(polrad_runtime INTERFACE POLRAD_RUNTIME_COMPILED)
target_include_directories(polrad_runtime INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)

if(SKBUILD)
  include(${CMAKE_CURRENT_LIST_DIR}/wheel.cmake)
  return()
endif()

# The structures of the layer may grow with each minor version.
set_target_properties(polrad_runtime PROPERTIES EXPORT_NAME runtime
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})

if(POLRAD_INSTALL)
  install(TARGETS polrad_runtime EXPORT polrad-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
endif()
