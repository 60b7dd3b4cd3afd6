execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
  OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

# The module computes nothing itself: all of that is in polrad::runtime.
nanobind_add_module(polrad_python NB_STATIC NB_SUPPRESS_WARNINGS module.cpp)
set_target_properties(polrad_python PROPERTIES OUTPUT_NAME _core)
target_link_libraries(polrad_python PRIVATE polrad::runtime polrad_build_flags)
target_compile_definitions(polrad_python PRIVATE POLRAD_PYTHON_YAML=$<BOOL:${yaml-cpp_FOUND}>)

if(SKBUILD)
  set(origin $<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>)
  set_target_properties(polrad_python PROPERTIES INSTALL_RPATH ${origin}/lib)
  install(TARGETS polrad_python LIBRARY DESTINATION polrad)
  if(TARGET polrad_cli)
    set_target_properties(polrad_cli PROPERTIES INSTALL_RPATH ${origin}/../lib)
    install(TARGETS polrad_cli RUNTIME DESTINATION polrad/bin)
  endif()
  return()
endif()

# Outside a wheel the package is put together in python/ of the build folder, from links.
set(package ${PROJECT_BINARY_DIR}/python/polrad)
set_target_properties(polrad_python PROPERTIES LIBRARY_OUTPUT_DIRECTORY $<1:${package}>)
file(MAKE_DIRECTORY ${package}/bin)
file(CREATE_LINK ${PROJECT_BINARY_DIR}/polrad ${package}/bin/polrad SYMBOLIC)
file(GLOB sources CONFIGURE_DEPENDS polrad/*.py*)
foreach(source IN LISTS sources)
  cmake_path(GET source FILENAME name)
  file(CREATE_LINK ${source} ${package}/${name} SYMBOLIC)
endforeach()
