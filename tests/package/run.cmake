# Builds and runs the project in this folder as a user would.
#
#   METHOD       find_package, fetch_content, or compatibility for the program of release 1.0
#   COMPILER     the name of the user's compiler
#   GENERATOR    the CMake generator
#   SOURCE_DIR   polrad's source tree
#   BINARY_DIR   polrad's build folder, from which find_package installs
#   COMMAND_DIR  where the command is installed, relative to the prefix; empty if it is not built
cmake_minimum_required(VERSION 3.21)

set(tools ${COMPILER})
if(METHOD STREQUAL "fetch_content")
  list(APPEND tools git)
elseif(METHOD STREQUAL "compatibility")
  list(APPEND tools python3)
endif()
foreach(tool IN LISTS tools)
  find_program(path_of_${tool} ${tool})
  if(NOT path_of_${tool})
    message(NOTICE "skipped: ${tool} is not installed")
    return()
  endif()
endforeach()

# The scratch folder lies outside the checkout. A failed test leaves it for inspection.
execute_process(COMMAND mktemp -d
  OUTPUT_VARIABLE scratch OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)

function(run)
  execute_process(COMMAND ${ARGN}
    WORKING_DIRECTORY "${scratch}" COMMAND_ECHO STDOUT COMMAND_ERROR_IS_FATAL ANY)
endfunction()

if(NOT METHOD STREQUAL "fetch_content")
  # Moving the installation shows that it holds no absolute path to itself.
  run(${CMAKE_COMMAND} --install "${BINARY_DIR}" --prefix "${scratch}/staging")
  file(RENAME "${scratch}/staging" "${scratch}/prefix")
  set(origin "-DCMAKE_PREFIX_PATH=${scratch}/prefix")
  if(COMMAND_DIR)
    file(COPY "${SOURCE_DIR}/examples/data/hermes_points.csv" DESTINATION "${scratch}")
    run("${scratch}/prefix/${COMMAND_DIR}/polrad" compute hermes_points.csv)
  endif()
else()
  # A repository of the working tree, which may have uncommitted changes or no history at all.
  foreach(entry IN ITEMS CMakeLists.txt LICENSE benchmarks cmake examples include tests)
    file(COPY "${SOURCE_DIR}/${entry}" DESTINATION "${scratch}/polrad" NO_SOURCE_PERMISSIONS)
  endforeach()
  # Inside a git hook these would point the commands below at the user's own repository.
  foreach(variable IN ITEMS GIT_DIR GIT_INDEX_FILE GIT_WORK_TREE)
    unset(ENV{${variable}})
  endforeach()
  set(git git -C polrad -c user.name=test -c user.email=test@example.invalid
    -c commit.gpgSign=false)
  run(${git} init --quiet --initial-branch=snapshot)
  run(${git} add .)
  run(${git} commit --quiet --message=Snapshot)
  set(origin "-DPOLRAD_GIT_URL=file://${scratch}/polrad")
endif()

if(METHOD STREQUAL "compatibility")
  set(program "${SOURCE_DIR}/tests/compatibility/1.0")
  run(${CMAKE_COMMAND} -S "${program}" -B build -G "${GENERATOR}" "${origin}"
    -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_CXX_FLAGS=-O1)
  run(${CMAKE_COMMAND} --build build)
  run(build/client COMMAND python3 "${program}/compare.py" "${program}/expected.txt")
  file(REMOVE_RECURSE "${scratch}")
  return()
endif()

run(${CMAKE_COMMAND} -S "${CMAKE_CURRENT_LIST_DIR}" -B build -G "${GENERATOR}" "${origin}"
  -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_BUILD_TYPE=Release --no-warn-unused-cli
  -DCMAKE_DISABLE_FIND_PACKAGE_doctest=ON
  -DCMAKE_DISABLE_FIND_PACKAGE_CLI11=ON
  -DCMAKE_DISABLE_FIND_PACKAGE_benchmark=ON)
run(${CMAKE_COMMAND} --build build)
run("${scratch}/build/quick_start")

# A program that goes by names prints the very digits of the command.
if(METHOD STREQUAL "find_package" AND COMMAND_DIR)
  execute_process(COMMAND "${scratch}/build/by_names" OUTPUT_VARIABLE own COMMAND_ERROR_IS_FATAL ANY)
  execute_process(COMMAND "${scratch}/prefix/${COMMAND_DIR}/polrad" compute
      --target d --f2 allm97 --beam 27.6 --x 0.01,0.1,0.3 --y 0.5
    OUTPUT_VARIABLE expected COMMAND_ERROR_IS_FATAL ANY)
  string(REGEX MATCHALL "-?[0-9]+\\.[0-9]+" numbers "${own}")
  list(LENGTH numbers count)
  foreach(number IN LISTS numbers)
    if(NOT count EQUAL 12 OR NOT expected MATCHES "[,\n]${number},")
      message(FATAL_ERROR "by_names prints\n${own}but the command\n${expected}")
    endif()
  endforeach()
  if(count EQUAL 0)
    message(FATAL_ERROR "by_names prints no numbers: ${own}")
  endif()
endif()

file(REMOVE_RECURSE "${scratch}")
