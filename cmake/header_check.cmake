# Two targets for .ci/run, built only on request: polrad_each_header compiles every public header alone,
# and polrad_all_headers is one translation unit that shows them all to clang-tidy, together
# with the sources that spend their time on the same templates.
file(GLOB_RECURSE headers CONFIGURE_DEPENDS
  RELATIVE ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/include/*.hpp)

set(each_header)
set(all_includes)
foreach(header IN LISTS headers)
  string(APPEND all_includes "#include <${header}>\n")
  if(header MATCHES "/detail/")
    continue()
  endif()
  set(source ${PROJECT_BINARY_DIR}/each_header/${header}.cpp)
  # The second inclusion finds a missing include guard.
  # The heavy definitions of the run-time layer are compiled alone by examples/by_names.cpp.
  set(form "")
  if(header MATCHES "^polrad/runtime(.hpp|/calculator|/catalogue|/events|/pieces|/response_matrix|/unfolded_table|/unfolder)")
    set(form "#define POLRAD_RUNTIME_COMPILED\n")
  endif()
  file(CONFIGURE OUTPUT ${source} CONTENT "${form}#include <${header}>\n#include <${header}>\n")
  list(APPEND each_header ${source})
endforeach()

file(GLOB programs CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/examples/*.cpp)
foreach(source IN LISTS programs)
  cmake_path(GET source STEM name)
  # Only main() itself may end without a return.
  string(APPEND all_includes "#pragma GCC diagnostic ignored \"-Wreturn-type\"\n"
    "#undef main\n#define main main_of_${name}  // NOLINT\n#include \"${source}\"\n")
endforeach()
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/all_headers.cpp CONTENT "${all_includes}")

add_library(polrad_each_header OBJECT EXCLUDE_FROM_ALL ${each_header})
add_library(polrad_all_headers OBJECT EXCLUDE_FROM_ALL ${PROJECT_BINARY_DIR}/all_headers.cpp)
foreach(target IN ITEMS polrad_each_header polrad_all_headers)
  target_link_libraries(${target} PRIVATE polrad::polrad polrad_build_flags)
  target_compile_options(${target} PRIVATE -O0)
endforeach()

# This also checks the portable code, and spares each header the declarations of the vector units.
if(POLRAD_NATIVE AND CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64")
  target_compile_options(polrad_each_header PRIVATE -mno-avx)
endif()
