set(kernel_source ${CMAKE_CURRENT_SOURCE_DIR}/shell_and_tube/exact/batch_kernel.cpp)
set_source_files_properties(${kernel_source} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

hxopt_add_library(problems EXCEPT ${kernel_source})
target_link_libraries(hxopt_problems PUBLIC hxopt_core Pagmo::pagmo)

# One copy of the batch kernel for an instruction set; the program picks among them at run time.
# It is always optimized and never instrumented, so that all it calls is inlined (see the source).
function(hxopt_add_kernel name)
  add_library(hxopt_kernel_${name} OBJECT ${kernel_source})
  hxopt_configure(hxopt_kernel_${name})
  set_target_properties(hxopt_kernel_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_definitions(hxopt_kernel_${name} PRIVATE HXOPT_KERNEL=rate_batch_${name})
  target_compile_options(hxopt_kernel_${name} PRIVATE -O2 -fno-sanitize=all ${ARGN})
  target_link_libraries(hxopt_kernel_${name} PRIVATE xsimd)
  target_sources(hxopt_problems PRIVATE $<TARGET_OBJECTS:hxopt_kernel_${name}>)
endfunction()

hxopt_add_kernel(scalar -DHXOPT_SCALAR_KERNEL)
hxopt_add_kernel(baseline)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  hxopt_add_kernel(avx2 -mavx2 -mfma)
  # GCC 12 warns falsely about its own AVX-512 intrinsics (GCC bug 105593).
  hxopt_add_kernel(avx512 -mavx512f -mfma -Wno-uninitialized
                   $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
endif()
