# Writes a CTest file with one test, "<PREFIX>/<case>", for each test case of a doctest program.
#
#   cmake -DPROGRAM=<path> -DPREFIX=<text> -DOUTPUT=<file> -P list_test_cases.cmake
#
# doctest_discover_tests() breaks on names such as "x in (0, 1]; y too", which are not valid items
# of a CMake list. Here names stay plain strings, and a case is selected by its position.
cmake_minimum_required(VERSION 3.21)

execute_process(COMMAND "${PROGRAM}" --list-test-cases --no-colors
  OUTPUT_VARIABLE listing COMMAND_ERROR_IS_FATAL ANY)
if(NOT listing MATCHES "\n=====+\n(.+\n)=====+\n")
  message(FATAL_ERROR "${PROGRAM} has no test cases.")
endif()
set(names "${CMAKE_MATCH_1}")

set(script "")
set(position 0)
while(names MATCHES "^([^\n]*)\n(.*)$")
  set(test "[==[${PREFIX}/${CMAKE_MATCH_1}]==]")
  set(names "${CMAKE_MATCH_2}")
  math(EXPR position "${position} + 1")
  # The skip message is that of tests/support/shared_data.hpp. It never hides a failed assertion.
  string(APPEND script
    "add_test(${test} [==[${PROGRAM}]==] --first=${position} --last=${position})\n"
    "set_tests_properties(${test} PROPERTIES\n"
    "  SKIP_REGULAR_EXPRESSION \"skipped: no data folder.*Status: SUCCESS\")\n")
endwhile()
file(WRITE "${OUTPUT}" "${script}")
