#pragma once

#include <string>

namespace pixelstep::test {

std::string sourcePath(const std::string& relative);
std::string buildPath(const std::string& relative);

/// An empty folder that is deleted with this object.
class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    std::string operator/(const std::string& name) const { return path_ + "/" + name; }

private:
    std::string path_;
};

}  // namespace pixelstep::test
