#include <iconv.h>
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

std::optional<std::string> fromGb18030(std::string_view bytes) {
    iconv_t converter = iconv_open("UTF-8", "GB18030");
    if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;

    std::string source(bytes);
    std::string text(2 * source.size(), '\0');
    char* in = source.data();
    char* out = text.data();
    std::size_t inLeft = source.size();
    std::size_t outLeft = text.size();
    iconv(converter, &in, &inLeft, &out, &outLeft);
    iconv_close(converter);
    if (inLeft > 0) return std::nullopt;
    text.resize(text.size() - outLeft);
    return text;
}

}  // namespace pixelstep::platform
