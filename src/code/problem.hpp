#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace pixelstep::code {

/// Why a student's program stopped, or could not start. It is thrown inside an interpreter, and handed out in an
/// `Ending`. Its words are `problem.KEY` in assets/text/ui, with the arguments as {0}, {1}, …
struct Problem {
    enum class Blame : std::uint8_t {
        Program,      ///< A fault of its own, such as a syntax error or a division by zero.
        Unsupported,  ///< It may well be right, but we cannot run it.
    };

    std::string key{};  ///< "kind" or "kind.case". The part before the dot is its kind in JSON.
    std::vector<std::string> arguments{};
    int line = 0;  ///< In the file that was opened, from 1. It is 0 until the interpreter has placed it.
    Blame blame = Blame::Program;

    std::string kind() const { return key.substr(0, key.find('.')); }
    /// It would not have ended, or not within our limits.
    bool isRunaway() const { return key.starts_with("endless") || kind() == "limit"; }
};

[[noreturn]] void fail(std::string key, std::vector<std::string> arguments = {}, int line = 0);
/// Stops with the name of what is not supported.
[[noreturn]] void refuse(std::string what, int line = 0);

namespace limits {

inline constexpr std::int64_t sourceKilobytes = 512;
inline constexpr std::int64_t steps = 20'000'000;
inline constexpr std::int64_t memoryMegabytes = 128;
inline constexpr std::int64_t callDepth = 250'000;
inline constexpr std::int64_t outputKilobytes = 4096;
inline constexpr std::int64_t pixelsWritten = 20'000'000;
inline constexpr std::int64_t nesting = 200;
/// A table shows no more than this of an array or a list.
inline constexpr std::size_t tableRows = 100;
inline constexpr std::size_t tableColumns = 16;

}  // namespace limits
}  // namespace pixelstep::code
