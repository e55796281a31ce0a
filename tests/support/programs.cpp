#include "support/programs.hpp"

#include "io/files.hpp"
#include "support/paths.hpp"
#include "text/embedded.hpp"

namespace pixelstep::test {

OwnCode starter(const std::string& name) {
    return {name, std::string(embeddedFile(embeddedAssets(), "starters/" + name))};
}

OwnCode lab(const std::string& name) {
    return {name, readFile(sourcePath("tests/study/labs/" + name))};
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
    return text.replace(text.find(from), from.size(), to);
}

}  // namespace pixelstep::test
