hxopt_add_library(io)
hxopt_optimize_lightly(hxopt_io)
target_link_libraries(hxopt_io PUBLIC hxopt_studies fmt::fmt
                                      $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
                               PRIVATE ${XLSXWRITER_LIBRARY} ${ZIP_LIBRARY} ${PUGIXML_LIBRARY}
                                       ${UCHARDET_LIBRARY})

hxopt_embed(assets assets/*)
hxopt_embed(examples ${PROJECT_SOURCE_DIR}/examples/*.json ${PROJECT_SOURCE_DIR}/examples/*.csv)
configure_file(embedded.cpp.in embedded.cpp @ONLY)
target_sources(hxopt_io PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# The libxlsxwriter header defines macros that must not reach other files.
set_source_files_properties(output/xlsx_writer.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
