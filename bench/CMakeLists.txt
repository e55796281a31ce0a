find_package(benchmark QUIET)
pixelstep_require(benchmark_FOUND "Google Benchmark" libbenchmark-dev)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(benchmarks ${sources})
target_link_libraries(benchmarks PRIVATE pixelstep_cli pixelstep_algorithms pixelstep_readers third_party::glm dear_imgui
                                         benchmark::benchmark_main)

add_subdirectory(peers)
