#pragma once

#include <memory>
#include <mutex>

#include "code/program.hpp"
#include "study/code/own_code.hpp"

namespace pixelstep {

namespace limits {

/// A longer run of a student's program is carried out whole, but only this many of its steps are recorded.
inline constexpr std::size_t sourceSteps = 500'000;
/// The same for one that never ends, whose message must come soon.
inline constexpr std::size_t runawaySteps = 20'000;
/// And of its pixels, this many writes.
inline constexpr std::size_t runawayRuns = 200'000;
/// A recording also stops once the program's tables have been read through this many cells a permitted step.
inline constexpr std::size_t cellsPerStep = 40;

}  // namespace limits

/// A student's program, parsed. One that cannot be parsed is kept too, and each of its runs ends at once.
class LoadedCode {
public:
    /// With no `program`, the text is parsed.
    explicit LoadedCode(OwnCode own, std::shared_ptr<const code::Program> program = nullptr);

    const OwnCode& own() const { return own_; }
    /// Null if there is a `syntaxError`.
    const std::shared_ptr<const code::Program>& program() const { return program_; }
    const std::optional<code::Problem>& syntaxError() const { return syntaxError_; }
    /// With the neighbours that it has read so far in place of its folder, to run on another computer.
    OwnCode portable() const;

private:
    /// Each is read once, so that a file that changes meanwhile cannot make two runs differ.
    struct Neighbours {
        std::mutex mutex;
        std::map<std::string, std::optional<std::string>> read;
    };

    OwnCode own_;
    std::shared_ptr<Neighbours> neighbours_ = std::make_shared<Neighbours>();
    std::shared_ptr<const code::Program> program_;
    std::optional<code::Problem> syntaxError_;
};

/// One run of a program, with all that it drew and printed.
struct Performance {
    explicit Performance(const LoadedCode& loaded) : stage(pixels, loaded.own().typed, loaded.own().events) {}

    PixelLog pixels;
    code::Stage stage;
    code::Ending ending;

    void runAsWritten(const LoadedCode& loaded, code::Watcher* watcher);
    /// Whether it was stopped for going on too long.
    bool ranAway() const;
};

}  // namespace pixelstep
