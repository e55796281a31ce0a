// What Linux and Windows share: an ordinary window, and ordinary files.

#include "platform/platform.hpp"

namespace pixelstep::platform {

bool chooseFolder() {
    return false;
}

Display display() {
    return {};
}

bool hasThreads() {
    return true;
}

void letPageRun() {}

Graphics graphics() {
    return Graphics::Working;
}

bool fillScreenWithPage(bool /*on*/) {
    return false;
}

void runFrames(const std::function<bool(bool)>& frame) {
    while (frame(true)) {
    }
}

std::vector<std::string> arrivedFiles() {
    return {};
}

std::string composedText() {
    return {};
}

void deliverFile(const std::string& /*path*/) {}

void announce(const std::vector<std::string>& /*arguments*/, bool /*hasUnsavedWork*/) {}

}  // namespace pixelstep::platform
