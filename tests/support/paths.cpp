#include "support/paths.hpp"

#include <filesystem>
#include <random>

namespace pixelstep::test {

std::string sourcePath(const std::string& relative) {
    return PIXELSTEP_SOURCE_DIR "/" + relative;
}

std::string buildPath(const std::string& relative) {
    return PIXELSTEP_BINARY_DIR "/" + relative;
}

// The name has a space and Chinese in it, as users' folders do.
ScratchFolder::ScratchFolder()
    : path_(std::filesystem::temp_directory_path() / ("pixelstep 测试 " + std::to_string(std::random_device()()))) {
    std::filesystem::create_directories(path_);
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

}  // namespace pixelstep::test
