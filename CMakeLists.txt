cmake_minimum_required(VERSION 3.25)
project(hxopt VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Finds the cheapest heat exchanger that can be built")

option(HXOPT_BUILD_TESTS "Build the tests and the C++ examples" OFF)
option(HXOPT_BUILD_BENCHMARKS "Build the benchmark programs" OFF)
option(HXOPT_WARNINGS_AS_ERRORS "Fail on any compiler warning" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "Release flags" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/targets.cmake)

find_package(Boost 1.74 REQUIRED)
find_package(CLI11 2.1 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt 9 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(pagmo 2.18 REQUIRED)
find_package(TBB 2021 REQUIRED)
find_package(xsimd REQUIRED)

add_subdirectory(tube_count_tables)
add_subdirectory(core)
add_subdirectory(problems)
add_subdirectory(optimizers)
add_subdirectory(io)
add_subdirectory(api)
add_subdirectory(cli)
add_subdirectory(benchmarks)
