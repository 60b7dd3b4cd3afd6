# Compiles each public header as C++17. It must either be valid, or say at once that it needs C++20.
#
#   cmake -DCOMPILER=<path> -DINCLUDE_DIRS=<list> -DSOURCE_DIR=<polrad's> -P cpp17.cmake
cmake_minimum_required(VERSION 3.21)

list(TRANSFORM INCLUDE_DIRS PREPEND -I)
file(GLOB_RECURSE headers RELATIVE "${SOURCE_DIR}/include" "${SOURCE_DIR}/include/*.hpp")
list(FILTER headers EXCLUDE REGEX "/detail/")
foreach(header IN LISTS headers)
  execute_process(
    COMMAND "${COMPILER}" -std=c++17 -pedantic-errors -fsyntax-only ${INCLUDE_DIRS} -include ${header} -x c++ /dev/null
    RESULT_VARIABLE status ERROR_VARIABLE output)
  string(REGEX MATCHALL "error: " errors "${output}")
  list(LENGTH errors count)
  if(NOT status EQUAL 0 AND (header MATCHES "^polrad/runtime" OR count GREATER 2 OR NOT output MATCHES "needs C\\+\\+20 "))
    string(SUBSTRING "${output}" 0 600 output)
    message(SEND_ERROR "${header} as C++17:\n${output}")
  endif()
endforeach()
