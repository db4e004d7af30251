# Debian's packages of the Python modules belong to the system's interpreter.
find_program(Python_EXECUTABLE python3 HINTS /usr/bin)
find_package(Python 3.9 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 REQUIRED)

# The package is put together in python/hxopt of the build folder, where it can be imported.
set(package ${CMAKE_CURRENT_BINARY_DIR}/hxopt)
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
pybind11_add_module(hxopt_python NO_EXTRAS ${sources})
hxopt_configure(hxopt_python)
target_link_libraries(hxopt_python PRIVATE hxopt_api)
hxopt_optimize_lightly(hxopt_python)
set_target_properties(hxopt_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package})

file(GLOB modules CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/hxopt hxopt/*.py*)
file(MAKE_DIRECTORY ${package})
foreach(module IN LISTS modules)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/hxopt/${module} ${package}/${module} SYMBOLIC)
endforeach()
