# Settings that every target of the project shares.
function(hxopt_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  # Fusing multiply-adds would let the batch kernels round differently from a single rating.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
                                           -Wno-sign-conversion -ffp-contract=off -fno-math-errno)
  # A project that fetches this one may set no build type, and unoptimized searches crawl.
  target_compile_options(${target} PRIVATE $<$<CONFIG:>:-O2>)
  set_target_properties(${target} PROPERTIES
    CXX_EXTENSIONS OFF
    UNITY_BUILD ON
    UNITY_BUILD_BATCH_SIZE ${HXOPT_UNITY_BATCH}
    COMPILE_WARNING_AS_ERROR ${HXOPT_WARNINGS_AS_ERRORS})
endfunction()

# The static library hxopt_<name>, from every source file under the calling folder.
function(hxopt_add_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" EXCEPT)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(REMOVE_ITEM sources ${arg_EXCEPT})
  add_library(hxopt_${name} STATIC ${sources})
  hxopt_configure(hxopt_${name})
  set_target_properties(hxopt_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON
                                                 CXX_VISIBILITY_PRESET hidden)
endfunction()
