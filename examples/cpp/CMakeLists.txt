# Stands alone against an installed hxopt, or with -DHXOPT_GIT_URL=... against a repository.
cmake_minimum_required(VERSION 3.25)
project(hxopt_examples LANGUAGES CXX)

if(HXOPT_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(hxopt GIT_REPOSITORY ${HXOPT_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(hxopt)
elseif(NOT TARGET hxopt::hxopt)
  find_package(hxopt 1.0 REQUIRED)
endif()

foreach(example design_cooler own_algorithm)
  add_executable(${example} ${example}.cpp)
  target_link_libraries(${example} PRIVATE hxopt::hxopt)
endforeach()
