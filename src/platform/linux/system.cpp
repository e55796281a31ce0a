#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <ios>

#include "platform/platform.hpp"

namespace pixelstep::platform {

std::vector<std::string> start(int argc, char** argv) {
    std::ios::sync_with_stdio(false);
    return {argv + 1, argv + argc};
}

void showFailure(const std::string& /*message*/) {}

// GLFW reports each key even where an input method takes it.
void offerInputMethod(bool /*isTyping*/) {}

std::string configFolder() {
    const char* chosen = std::getenv("XDG_CONFIG_HOME");
    const char* home = std::getenv("HOME");
    if (chosen != nullptr && *chosen == '/') return std::string(chosen) + "/pixelstep";
    return std::string(home != nullptr ? home : ".") + "/.config/pixelstep";
}

std::int64_t processId() {
    return getpid();
}

bool isRunning(std::int64_t process) {
    return process > 0 && process <= INT32_MAX && (kill(static_cast<pid_t>(process), 0) == 0 || errno == EPERM);
}

FileChoice chooseFile(const std::string& /*title*/, const std::vector<std::string>& /*extensions*/,
                      const std::string& /*suggestedName*/, bool /*appends*/) {
    return {};
}

std::string localeName() {
    for (const char* name : {"LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"}) {
        const char* value = std::getenv(name);
        if (value != nullptr && *value != '\0') return value;
    }
    return "";
}

}  // namespace pixelstep::platform
