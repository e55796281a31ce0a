#pragma once

#include <functional>
#include <random>
#include <set>
#include <string>
#include <vector>

#include "core/algorithm.hpp"
#include "study/check/answer.hpp"

namespace pixelstep {

/// The numbers that a student's program reads, without a polygon's count.
using Case = std::vector<std::int64_t>;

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

/// Seeded, and the same with every standard library.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}
    std::int64_t operator()(std::int64_t least, std::int64_t most) {
        return least + static_cast<std::int64_t>(engine_() % static_cast<std::uint64_t>(most - least + 1));
    }

private:
    std::mt19937_64 engine_;
};

/// How programs for one job are checked.
struct Exercise {
    /// Something that a case may have in common with others; `trait.KEY` in the text says it.
    struct Trait {
        const char* key;
        std::function<bool(const Case&)> holds;
    };

    std::string job;
    std::string form;                     ///< Such as "x0 y0 x1 y1".
    std::vector<std::string> parameters;  ///< Those that a case's numbers fill, in order.
    std::size_t lengthCount = 0;          ///< How many numbers at the end are lengths and not coordinates.
    std::vector<Case> edgeCases;
    std::function<Case(Dice&)> randomCase;
    std::vector<Trait> traits;
    /// The faults that remain when every valid convention is allowed. Null for a clipper.
    Faults (*judge)(const Input& input, const Pixels& reference, const Pixels& answer) = nullptr;

    bool isClipping() const { return judge == nullptr; }
    bool isPolygon() const { return parameters.front() == "polygon"; }
    /// Throws an `InputError` if the algorithm does not accept the case.
    Input inputFor(const Input& options, const Case& numbers) const;
    std::string lineFor(const Case& numbers) const;
};

/// Null if programs for the algorithm's job cannot be checked.
const Exercise* exerciseFor(const Algorithm& algorithm);

}  // namespace pixelstep
