# Installs the headers and the package that find_package(polrad) reads.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(polrad_package_dir ${CMAKE_INSTALL_DATADIR}/cmake/polrad)

install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/polrad TYPE INCLUDE)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/polrad)
install(TARGETS polrad EXPORT polrad-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT polrad-targets NAMESPACE polrad:: DESTINATION ${polrad_package_dir})

write_basic_package_version_file(${PROJECT_BINARY_DIR}/polrad-config-version.cmake
  COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
install(FILES
  ${CMAKE_CURRENT_LIST_DIR}/polrad-config.cmake
  ${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake
  ${PROJECT_BINARY_DIR}/polrad-config-version.cmake
  DESTINATION ${polrad_package_dir})
