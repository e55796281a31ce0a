#include <iostream>

#include "cli/command.hpp"
#include "platform/platform.hpp"

int main(int argc, char** argv) {
    return pixelstep::runCommandLine(pixelstep::platform::start(argc, argv), std::cout, std::cerr);
}
