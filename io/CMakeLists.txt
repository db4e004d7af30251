hxopt_add_library(io)
target_link_libraries(hxopt_io PUBLIC hxopt_optimizers nlohmann_json::nlohmann_json fmt::fmt)
