find_package(benchmark REQUIRED)

add_executable(speed speed.cpp plain_enumeration.cpp)
add_executable(quality quality.cpp rivals.cpp)
add_executable(proof proof.cpp)
foreach(program speed quality proof)
  hxopt_configure(${program})
  target_link_libraries(${program} PRIVATE hxopt_io)
endforeach()
target_link_libraries(speed PRIVATE benchmark::benchmark)

add_executable(fitness_rate EXCLUDE_FROM_ALL fitness_rate.cpp)
hxopt_configure(fitness_rate)
target_link_libraries(fitness_rate PRIVATE hxopt_api)
