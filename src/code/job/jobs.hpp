#pragma once

#include <array>
#include <string>
#include <vector>

#include "core/algorithm.hpp"

namespace pixelstep::code {

/// What the search needs to know of one job.
struct Job {
    enum class Kind : std::uint8_t { Line, Circle, Ellipse, Fill, Clip };

    Kind kind;
    const char* reference;
    std::vector<std::string> parts;
    /// Words in the name of a function that does it.
    std::vector<const char*> words;
    /// Two inputs of the textbook case, in which no two numbers are alike and all lie on a small screen.
    std::array<const char*, 2> trials;
};

const std::vector<Job>& allJobs();
/// Null if a program cannot be bound to this algorithm's job.
const Job* jobOf(const Algorithm& algorithm);

/// The number that a part stands for. The part "polygon" has no one number.
double valueOf(const std::string& part, const Input& input);
std::vector<Vec2> verticesOf(const Input& input);

}  // namespace pixelstep::code
