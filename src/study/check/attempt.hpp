#pragma once

#include <optional>
#include <set>
#include <string>

#include "code/problem.hpp"
#include "core/base/error.hpp"
#include "study/check/exercise.hpp"

namespace pixelstep {

struct PixelOrder {
    bool operator()(Point a, Point b) const { return a.x != b.x ? a.x < b.x : a.y < b.y; }
};
using Pixels = std::set<Point, PixelOrder>;

/// What is wrong with a set of pixels.
struct Faults {
    std::vector<Point> missing;
    std::vector<Point> extra;

    bool any() const { return !missing.empty() || !extra.empty(); }
};

/// How a student's program did on one input.
struct Attempt {
    enum class End : std::uint8_t { Right, Wrong, Unreadable, Crashed, Hung, Flooded, Unsupported };

    const Exercise* exercise = nullptr;
    Input input{};
    Answer answer{};
    Case numbers{};
    End end = End::Right;
    std::string output{};  ///< What it printed, decoded.
    /// How many of a polygon's vertices it was given, if not all.
    std::size_t pointCount = 0;
    bool usesLibraryShape = false;  ///< It drew nothing itself, and asked a library for a line or the like.

    // What the judge found.
    bool isJudged = false;
    Faults faults{};
    Answer expected{};  ///< The right segment or polygon.
    bool isBodyWrong = false;
    bool areEndsWrong = false;
    bool isSymmetryWrong = false;
    /// How wrong it is: a count of pixels, or for geometry a distance.
    double error = 0;
    /// For geometry, the point that is most wrong, and where it belongs.
    Segment worst{};

    std::optional<InputError> trouble{};     ///< Why a process gave no answer to judge.
    std::optional<code::Problem> problem{};  ///< Why a source file's run stopped.

    bool failed() const { return end != End::Right; }
    bool fails(Aspect aspect) const;
    bool isEmpty() const { return answer.pixels.empty() && !answer.segment && answer.polygon.empty(); }
    Pixels pixels() const;
    /// The first extra pixel that it drew, or else the first that is missing.
    std::optional<Point> firstWrongPixel() const;

    /// Judges the answer. With `strict`, only the algorithm's own result is right.
    void judge(bool strict = false);
};

/// Judges what a program printed for an input.
Attempt judgeOutput(const Exercise& exercise, const Input& input, const std::string& bytes, bool strict);

Pixels pixelsOf(const Outcome& outcome);
/// Joins rings by sides that are walked both ways, which leaves what is inside as it was.
std::vector<Vec2> asOneRing(const Rings<Vec2>& rings);
Answer answerOf(const Outcome& outcome);

}  // namespace pixelstep
