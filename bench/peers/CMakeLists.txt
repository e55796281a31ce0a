# The peers are needed by this program alone.
find_path(OPENCV_INCLUDE_DIR opencv2/imgproc.hpp PATH_SUFFIXES opencv4)
pixelstep_require(OPENCV_INCLUDE_DIR OpenCV libopencv-imgproc-dev)
find_library(EMBREE_LIBRARY NAMES embree4 embree3)
pixelstep_require(EMBREE_LIBRARY Embree libembree-dev)
find_package(PkgConfig REQUIRED)
pkg_check_modules(PEERS REQUIRED IMPORTED_TARGET gdlib cairo libagg Qt6Gui osmesa)

add_executable(peers contest.cpp embree.cpp llvmpipe.cpp peers.cpp plane.cpp space.cpp)
target_include_directories(peers SYSTEM PRIVATE "${OPENCV_INCLUDE_DIR}")
target_link_libraries(peers PRIVATE pixelstep_algorithms pixelstep_readers pixelstep_io third_party::json third_party::glm
                                    PkgConfig::PEERS opencv_core opencv_imgproc "${EMBREE_LIBRARY}" benchmark::benchmark)
# Debian's Qt refuses code that is not position-independent.
target_compile_options(peers PRIVATE -fPIC)
