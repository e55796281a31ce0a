cmake_minimum_required(VERSION 3.22)
project(Pixelstep VERSION 0.1.0 LANGUAGES C CXX)

if(MSVC OR APPLE)
    message(FATAL_ERROR "Pixelstep builds on Linux, with GCC or Clang. On Windows use pixelstep.exe, and on macOS the "
                        "web page, pixelstep.html. See Platforms in README.md.")
endif()

option(PIXELSTEP_TESTS "Build the tests (needs GoogleTest)" OFF)
option(PIXELSTEP_BENCHMARKS "Build the benchmarks (needs Google Benchmark)" OFF)
option(PIXELSTEP_SANITIZE "Build with sanitizers, and the fuzzer (needs Clang)" OFF)
option(PIXELSTEP_WERROR "Treat warnings in our own code as errors" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake" "${PROJECT_SOURCE_DIR}/third_party")
include(Sanitize)
include(Layer)
include(Embed)
include(Dependencies)

add_subdirectory(src)
include(packaging/Packaging.cmake)

if(PIXELSTEP_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(PIXELSTEP_BENCHMARKS)
    add_subdirectory(bench)
endif()
