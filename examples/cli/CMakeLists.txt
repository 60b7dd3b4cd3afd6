find_package(CLI11 2.1 CONFIG REQUIRED)
find_package(yaml-cpp CONFIG REQUIRED)

# These files are compiled alone: they are slow, or hold the code whose inlining decides the speed.
set(alone unfold/library.cpp catalogue.cpp calculator_spin_one.cpp calculator_spin_half.cpp
  calculator_spin_zero.cpp sidis/library.cpp model_files.cpp command_line.cpp)
file(GLOB_RECURSE others CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
list(REMOVE_ITEM others ${alone})
add_executable(polrad_cli ${alone} ${others})

# The others share a translation unit with those of their subcommand or their folder.
set_target_properties(polrad_cli PROPERTIES UNITY_BUILD ${POLRAD_UNITY} UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS others)
  set(group common)
  if(source MATCHES "^(legacy|sidis|unfold)")
    set(group ${CMAKE_MATCH_1})
  elseif(source MATCHES "^(hepdata|plot|point_source)")
    set(group files)
  endif()
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()

target_link_libraries(polrad_cli PRIVATE polrad::polrad polrad_build_flags CLI11::CLI11)

# yaml-cpp's target gained its namespace in version 0.8.
add_library(polrad_yaml INTERFACE)
if(TARGET yaml-cpp::yaml-cpp)
  target_link_libraries(polrad_yaml INTERFACE yaml-cpp::yaml-cpp)
else()
  target_link_libraries(polrad_yaml INTERFACE yaml-cpp)
endif()
target_link_libraries(polrad_cli PRIVATE polrad_yaml)

set_target_properties(polrad_cli PROPERTIES
  OUTPUT_NAME polrad
  RUNTIME_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}>)

if(POLRAD_INSTALL)
  install(TARGETS polrad_cli)
endif()

# Options are parsed once, and CLI11 is slow to optimise fully.
set_source_files_properties(command_line.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O1>)
