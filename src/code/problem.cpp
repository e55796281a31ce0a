#include "code/problem.hpp"

namespace pixelstep::code {

void fail(std::string key, std::vector<std::string> arguments, int line) {
    throw Problem{std::move(key), std::move(arguments), line, Problem::Blame::Program};
}

void refuse(std::string what, int line) {
    throw Problem{"unsupported", {std::move(what)}, line, Problem::Blame::Unsupported};
}

}  // namespace pixelstep::code
