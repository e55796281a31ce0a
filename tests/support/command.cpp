#include "support/command.hpp"

#include <sys/wait.h>

#include <cstdio>
#include <sstream>

#include "cli/command.hpp"

namespace pixelstep::test {

CommandResult pixelstep(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), "--lang=en");
    std::ostringstream out;
    std::ostringstream err;
    const int status = runCommandLine(std::move(arguments), out, err);
    return {status, out.str(), err.str()};
}

CommandResult shell(const std::string& command) {
    FILE* pipe = popen((command + " 2>&1").c_str(), "r");
    std::string out;
    for (int letter = std::fgetc(pipe); letter != EOF; letter = std::fgetc(pipe)) out += static_cast<char>(letter);
    const int status = pclose(pipe);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, out, ""};
}

}  // namespace pixelstep::test
