if(NOT httplib_FOUND)
  return()
endif()
hxopt_add_library(web)
target_link_libraries(hxopt_web PRIVATE hxopt_api nlohmann_json::nlohmann_json PkgConfig::httplib)
target_compile_definitions(hxopt_web INTERFACE HXOPT_SERVES)
# The server only passes requests on, and compiles in half the time without optimization.
target_compile_options(hxopt_web PRIVATE -O0)

hxopt_embed(files page/* ${PROJECT_SOURCE_DIR}/io/assets/report.css
                         ${PROJECT_SOURCE_DIR}/io/assets/report.js)
configure_file(page_files.cpp.in page_files.cpp @ONLY)
target_sources(hxopt_web PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/page_files.cpp)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/page_files.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
