# Succeeds only if SOURCE fails to compile with the text that its first line, "// error: <text>",
# announces.
#
#   cmake -DCOMPILER=<path> -DINCLUDE_DIRS=<list> -DSOURCE=<file> -P expect_compile_error.cmake
cmake_minimum_required(VERSION 3.21)

file(READ "${SOURCE}" code)
if(NOT code MATCHES "^// error: ([^\r\n]+)")
  message(FATAL_ERROR "The first line of ${SOURCE} must be \"// error: <text>\".")
endif()
set(expected "${CMAKE_MATCH_1}")

list(TRANSFORM INCLUDE_DIRS PREPEND -I)
execute_process(COMMAND "${COMPILER}" -std=c++20 -fsyntax-only -w ${INCLUDE_DIRS} "${SOURCE}"
  RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE output)

if(status EQUAL 0)
  message(FATAL_ERROR "${SOURCE} compiles, but must not.")
endif()
string(FIND "${output}" "${expected}" position)
if(position EQUAL -1)
  message(NOTICE "${output}")
  message(FATAL_ERROR "The compiler refused ${SOURCE} without saying \"${expected}\".")
endif()
