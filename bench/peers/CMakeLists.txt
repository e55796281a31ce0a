# The peers are needed by this program alone.
find_path(OPENCV_INCLUDE_DIR opencv2/imgproc.hpp PATH_SUFFIXES opencv4)
pixelstep_require(OPENCV_INCLUDE_DIR OpenCV libopencv-imgproc-dev)
find_package(PkgConfig REQUIRED)
pkg_check_modules(PEERS REQUIRED IMPORTED_TARGET gdlib cairo)

add_executable(peers peers.cpp)
target_include_directories(peers SYSTEM PRIVATE "${OPENCV_INCLUDE_DIR}")
target_link_libraries(peers PRIVATE pixelstep_algorithms pixelstep_readers pixelstep_io third_party::json PkgConfig::PEERS opencv_core
                                    opencv_imgproc benchmark::benchmark)
