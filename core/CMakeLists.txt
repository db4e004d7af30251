hxopt_add_library(core)
target_link_libraries(hxopt_core PUBLIC hxopt_tube_count_tables
                                 PRIVATE $<BUILD_INTERFACE:Boost::headers>
                                         $<BUILD_INTERFACE:Eigen3::Eigen>)
