cmake_minimum_required(VERSION 3.22)
project(Pixelstep VERSION 0.1.0 LANGUAGES C CXX)

option(PIXELSTEP_TESTS "Build the tests (needs GoogleTest)" OFF)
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
include(Layer)
include(Embed)
include(Dependencies)

add_subdirectory(src)

if(PIXELSTEP_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
