find_package(benchmark REQUIRED)

add_executable(speed speed.cpp plain_enumeration.cpp)
add_executable(quality quality.cpp)
foreach(program speed quality)
  hxopt_configure(${program})
  target_link_libraries(${program} PRIVATE hxopt_io)
endforeach()
target_link_libraries(speed PRIVATE benchmark::benchmark)
