# Read by find_package(polrad). Defines the target polrad::polrad, and polrad::runtime if it was built.
include("${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake")
polrad_find_dependencies(QUIET)
if(polrad_missing)
  set(polrad_FOUND FALSE)
  set(polrad_NOT_FOUND_MESSAGE "${polrad_missing}")
  return()
endif()

include("${CMAKE_CURRENT_LIST_DIR}/polrad-targets.cmake")
