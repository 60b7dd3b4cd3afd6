find_package(benchmark CONFIG REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(polrad_benchmarks EXCLUDE_FROM_ALL ${sources})
set_target_properties(polrad_benchmarks PROPERTIES UNITY_BUILD ${POLRAD_UNITY} UNITY_BUILD_BATCH_SIZE 16)
target_link_libraries(polrad_benchmarks PRIVATE
  polrad::polrad polrad_build_flags benchmark::benchmark ${CMAKE_DL_LIBS})
target_include_directories(polrad_benchmarks PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_compile_definitions(polrad_benchmarks PRIVATE POLRAD_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# The comparison with the original also runs the command.
target_compile_definitions(polrad_benchmarks PRIVATE POLRAD_COMMAND="${PROJECT_BINARY_DIR}/polrad")
if(TARGET polrad_cli)
  add_dependencies(polrad_benchmarks polrad_cli)
endif()
