#pragma once

#include <optional>
#include <string>

#include "core/error.hpp"
#include "platform/process.hpp"
#include "study/check/exercise.hpp"

namespace pixelstep {

/// How a student's program did on one input.
struct Attempt {
    enum class Verdict : std::uint8_t { Right, Wrong, Unreadable, Crashed, Hung, Flooded };

    Case numbers;
    Input input;
    Verdict verdict = Verdict::Right;
    std::string output;  ///< Decoded.
    Answer answer;
    Faults faults;
    std::optional<Segment> expectedSegment;
    std::optional<InputError> trouble;  ///< Why there was no answer to judge.

    bool failed() const { return verdict != Verdict::Right; }
    Pixels pixels() const;
    /// The first extra pixel that it printed, or else the first that is missing.
    std::optional<Point> firstWrongPixel() const;
};

/// Judges what a program printed for an input.
Attempt judgeOutput(const Exercise& exercise, const Input& input, const std::string& bytes, bool strict);

/// The same for a program that may not have ended well.
Attempt judgeProcess(const Exercise& exercise, const Input& input, const platform::ProcessResult& process,
                     double seconds, bool strict);

Pixels pixelsOf(const Outcome& outcome);
std::optional<Segment> segmentOf(const Outcome& outcome);

}  // namespace pixelstep
