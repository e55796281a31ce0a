#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pixelstep::code {

/// A program's standard input and output. All that the user typed is known when the run begins; a program that
/// wants more stops with the problem "input", and is run again once it has been typed.
class Console {
public:
    /// Typed text was taken up to `typedEnd` when `printed` bytes had been written.
    struct Echo {
        std::size_t printed;
        std::size_t typedEnd;
    };

    explicit Console(std::string typed = {});

    /// Throws the problem "limit.output" past the limit.
    void print(std::string_view text);

    /// The next character, or -1 at the end. The last line ends with "\n", even if it was not typed.
    int peek() const { return read_ < typed_.size() ? static_cast<unsigned char>(typed_[read_]) : -1; }
    /// Throws the problem "input" at the end.
    char take();
    /// Skips white space. Throws the problem "input" if nothing follows it.
    void skipSpace();
    /// The rest of the line, without its end.
    std::string takeLine();
    /// What has not been read.
    std::string_view unread() const { return std::string_view(typed_).substr(read_); }

    const std::string& printed() const { return printed_; }
    /// What a terminal would show: the output, with each typed line where it was asked for.
    std::string transcript() const;

private:
    std::string typed_;
    std::size_t read_ = 0;
    std::string printed_;
    std::vector<Echo> echoes_;
};

}  // namespace pixelstep::code
