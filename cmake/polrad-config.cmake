# Read by find_package(polrad). Defines the target polrad::polrad.
include(CMakeFindDependencyMacro)
find_dependency(Boost 1.74 CONFIG)
find_dependency(Eigen3 3.4 CONFIG)
find_dependency(Threads)

include("${CMAKE_CURRENT_LIST_DIR}/polrad-targets.cmake")
