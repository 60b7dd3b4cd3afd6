# polrad::runtime inside a wheel: once for every processor, and again for newer ones. glibc's loader
# takes the best copy under glibc-hwcaps/ that the processor can run, for the module and the command.

set(levels "")
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64")
  check_cxx_compiler_flag(-march=x86-64-v4 POLRAD_HAS_LEVELS)
  if(POLRAD_HAS_LEVELS)
    set(levels x86-64-v3 x86-64-v4)
  endif()
endif()
set(POLRAD_WHEEL_LEVELS "${levels}" CACHE STRING "Instruction sets that get a library of their own")

# Under this name no other installation of polrad can take its place.
set_target_properties(polrad_runtime PROPERTIES OUTPUT_NAME polrad_for_python)
install(TARGETS polrad_runtime LIBRARY DESTINATION polrad/lib)

foreach(level IN LISTS POLRAD_WHEEL_LEVELS)
  polrad_add_runtime(polrad_runtime_${level} -march=${level})
  set_target_properties(polrad_runtime_${level} PROPERTIES
    OUTPUT_NAME polrad_for_python LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${level})
  install(TARGETS polrad_runtime_${level} LIBRARY DESTINATION polrad/lib/glibc-hwcaps/${level})
endforeach()
