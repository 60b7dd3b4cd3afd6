# Finds what polrad::polrad needs, for the build and for the installed package alike. The argument
# is passed to find_package. Sets polrad_missing to what is wrong, or to nothing.
macro(polrad_find_dependencies)
  find_package(Boost 1.74 CONFIG ${ARGN})
  # Eigen 5 does not accept a request for version 3.4, which it serves.
  find_package(Eigen3 CONFIG ${ARGN})
  find_package(Threads ${ARGN})
  set(polrad_missing "")
  if(NOT Boost_FOUND OR NOT Eigen3_FOUND OR NOT Threads_FOUND OR Eigen3_VERSION VERSION_LESS 3.4)
    set(polrad_missing "polrad needs Boost 1.74, Eigen 3.4 or later versions, and threads. "
      "Found Boost '${Boost_VERSION}' and Eigen '${Eigen3_VERSION}'. Install them with one of\n"
      "  apt-get install libboost-dev libeigen3-dev\n"
      "  dnf install boost-devel eigen3-devel\n"
      "  conda install -c conda-forge libboost-devel eigen\n"
      "  brew install boost eigen\n"
      "or put their prefix into the environment variable CMAKE_PREFIX_PATH.")
    string(CONCAT polrad_missing ${polrad_missing})
  endif()
endmacro()
