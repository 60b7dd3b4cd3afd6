find_package(CLI11 2.1 CONFIG REQUIRED)
find_package(yaml-cpp CONFIG REQUIRED)

# The slowest files come first, so that a parallel build ends sooner.
add_executable(polrad_cli
  unfold/library.cpp
  catalogue.cpp
  calculator_spin_one.cpp
  calculator_spin_half.cpp
  calculator_spin_zero.cpp
  sidis/library.cpp
  model_files.cpp
  command_line.cpp
  calculator.cpp
  captions.cpp
  columns.cpp
  compute.cpp
  compute_command.cpp
  csv.cpp
  electroweak_choice.cpp
  experiment.cpp
  hepdata/csv.cpp
  hepdata/selection.cpp
  hepdata/table.cpp
  hepdata/yaml.cpp
  legacy/folder.cpp
  legacy/inclusive.cpp
  legacy/inclusive_files.cpp
  legacy/iteration.cpp
  legacy/iteration_step.cpp
  legacy/models.cpp
  legacy/parse_cradle.cpp
  legacy/parse_input.cpp
  legacy/parse_iteration.cpp
  legacy/semi_inclusive.cpp
  legacy/setup.cpp
  legacy/switches.cpp
  legacy/title.cpp
  legacy_command.cpp
  main.cpp
  model_choice.cpp
  model_list.cpp
  models_command.cpp
  output_file.cpp
  plot/axis.cpp
  plot/figure.cpp
  plot/text.cpp
  point_source.cpp
  presets.cpp
  progress.cpp
  row_stream.cpp
  scan_plot.cpp
  shared_options.cpp
  sidis/fragmentation.cpp
  sidis/points.cpp
  sidis/run.cpp
  sidis_command.cpp
  target.cpp
  unfold/picture.cpp
  unfold/report.cpp
  unfold/settings.cpp
  unfold/table.cpp
  unfold_command.cpp)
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

# Options are parsed and models chosen once, and CLI11 is slow to optimise fully.
set_source_files_properties(command_line.cpp model_choice.cpp model_list.cpp PROPERTIES
  COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O1>)
