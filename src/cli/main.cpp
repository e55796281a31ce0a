#include <iostream>

#include "cli/command.hpp"

int main(int argc, char** argv) {
    std::ios::sync_with_stdio(false);
    return pixelstep::runCommandLine({argv + 1, argv + argc}, std::cout, std::cerr);
}
