#include "code/stage/console.hpp"

#include <cctype>

#include "code/problem.hpp"

namespace pixelstep::code {

Console::Console(std::string typed) : typed_(std::move(typed)) {
    if (!typed_.empty() && typed_.back() != '\n') typed_ += '\n';
}

void Console::print(std::string_view text) {
    if (printed_.size() + text.size() > limits::outputKilobytes << 10U) {
        fail("limit.output", {std::to_string(limits::outputKilobytes)});
    }
    printed_ += text;
}

char Console::take() {
    if (read_ == typed_.size()) fail("input");
    if (echoes_.empty() || echoes_.back().typedEnd == read_) {
        echoes_.push_back({printed_.size(), typed_.find('\n', read_) + 1});
    }
    return typed_[read_++];
}

void Console::skipSpace() {
    while (peek() < 0 || std::isspace(peek()) != 0) take();
}

std::string Console::takeLine() {
    std::string line;
    for (char letter = take(); letter != '\n'; letter = take()) line += letter;
    return line;
}

std::string Console::transcript() const {
    std::string text;
    Echo done{0, 0};
    for (const Echo echo : echoes_) {
        text.append(printed_, done.printed, echo.printed - done.printed);
        text.append(typed_, done.typedEnd, echo.typedEnd - done.typedEnd);
        done = echo;
    }
    return text + printed_.substr(done.printed);
}

}  // namespace pixelstep::code
