find_package(CLI11 2.1 CONFIG REQUIRED)

# The command holds the code of polrad::runtime itself, so that it is one file. In a wheel it shares
# the library with the Python module.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
add_executable(polrad_cli ${sources})
target_link_libraries(polrad_cli PRIVATE
  $<IF:$<BOOL:${SKBUILD}>,polrad::runtime,polrad_runtime_objects>
  polrad::polrad polrad_build_flags CLI11::CLI11)
add_dependencies(polrad_cli polrad_runtime)

# None of this is hot, and CLI11 is slow to optimise fully.
set_target_properties(polrad_cli PROPERTIES UNITY_BUILD ${POLRAD_UNITY} UNITY_BUILD_MODE GROUP)
target_compile_options(polrad_cli PRIVATE $<$<CONFIG:Release>:-O1>)
list(REMOVE_ITEM sources command_line.cpp)
foreach(source IN LISTS sources)
  set(group common)
  if(source MATCHES "^legacy")
    set(group legacy)
  endif()
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()

set_target_properties(polrad_cli PROPERTIES
  OUTPUT_NAME polrad
  RUNTIME_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}>)

if(POLRAD_INSTALL)
  install(TARGETS polrad_cli)
endif()
