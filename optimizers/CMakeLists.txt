hxopt_add_library(optimizers)
target_link_libraries(hxopt_optimizers PUBLIC hxopt_problems PRIVATE TBB::tbb)
