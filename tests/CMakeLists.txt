find_package(Catch2 2.13 REQUIRED)
include(Catch)
# Debian's packages of the Python modules belong to the system's interpreter.
find_program(HXOPT_PYTHON python3 PATHS /usr/bin NO_DEFAULT_PATH REQUIRED)

function(hxopt_add_tests name library)
  list(TRANSFORM ARGN APPEND /*.cpp)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  add_executable(${name} ${sources})
  hxopt_configure(${name})
  # The tests' own code is quicker to run unoptimized than to optimize.
  target_compile_options(${name} PRIVATE -O0)
  target_compile_definitions(${name} PRIVATE HXOPT_ROOT="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${name} PRIVATE ${library} Catch2::Catch2WithMain)
  catch_discover_tests(${name} TEST_SPEC "~[long]")
  catch_discover_tests(${name} TEST_SPEC "[long]" TEST_PREFIX "long: " PROPERTIES LABELS long COST 200)
endfunction()

# The physics links without pagmo, which would otherwise slow the start of every test.
hxopt_add_tests(physics_tests hxopt_core tube_count_tables core)
hxopt_add_tests(search_tests "hxopt_api;hxopt_io" problems optimizers io api)

add_test(NAME example_design_cooler COMMAND design_cooler)
add_test(NAME example_own_algorithm
         COMMAND own_algorithm ${PROJECT_SOURCE_DIR}/examples/methanol_cooler.json)

# Programs written against release 1.0 must build and run as they are.
foreach(program design_cooler own_algorithm)
  add_executable(${program}_1_0 data/programs_1_0/${program}.cpp)
  target_compile_options(${program}_1_0 PRIVATE -O0)
  target_link_libraries(${program}_1_0 PRIVATE hxopt::hxopt)
  add_test(NAME ${program}_of_release_1_0
           COMMAND ${program}_1_0 ${PROJECT_SOURCE_DIR}/examples/methanol_cooler.json)
endforeach()

file(GLOB program_tests CONFIGURE_DEPENDS cli/test_*.py)
foreach(path IN LISTS program_tests)
  cmake_path(GET path STEM module)
  add_test(NAME ${module} COMMAND ${HXOPT_PYTHON} -B -W ignore::DeprecationWarning -m unittest ${module}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/cli)
  set_tests_properties(${module} PROPERTIES ENVIRONMENT HXOPT=$<TARGET_FILE:hxopt> COST 100)
endforeach()
set_tests_properties(test_basis test_browser test_every_size test_fluids test_manual test_page test_schema test_ranking
                     test_service
                     PROPERTIES LABELS long)

if(TARGET hxopt_python)
  file(GLOB module_tests CONFIGURE_DEPENDS python/test_*.py)
  foreach(path IN LISTS module_tests)
    cmake_path(GET path STEM module)
    add_test(NAME python_${module} COMMAND ${HXOPT_PYTHON} -B -m unittest ${module}
             WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/python)
    set_tests_properties(python_${module} PROPERTIES COST 50 ENVIRONMENT
      "HXOPT=$<TARGET_FILE:hxopt>;PYTHONPATH=${PROJECT_BINARY_DIR}/python:${CMAKE_CURRENT_SOURCE_DIR}/cli")
  endforeach()
endif()

# A weak symbol in a kernel is an inline function that the linker could use on any processor.
foreach(kernel avx2 avx512)
  if(TARGET hxopt_kernel_${kernel})
    add_test(NAME kernel_${kernel}_keeps_its_instructions
             COMMAND ${CMAKE_NM} --defined-only $<TARGET_OBJECTS:hxopt_kernel_${kernel}>)
    set_tests_properties(kernel_${kernel}_keeps_its_instructions PROPERTIES FAIL_REGULAR_EXPRESSION " W ")
  endif()
endforeach()
