#pragma once

#include <array>
#include <string>
#include <vector>

#include "core/describing/algorithm.hpp"

namespace pixelstep::code {

/// What the search needs to know of one job.
struct Job {
    enum class Kind : std::uint8_t {
        Line,
        Circle,
        Ellipse,
        Fill,
        Clip,
        Seed,
        ClipPolygon,
        Bezier,
        BSpline,
        Translate,
        Rotate,
        Scale
    };

    Kind kind;
    const char* name;
    const char* reference;
    std::vector<std::string> parts;
    /// Two inputs of the textbook case, in which no two numbers are alike and all lie on a small screen.
    std::array<std::string, 2> trials;
    /// Options of the reference, of which a program follows one.
    std::vector<const char*> variants{""};

    bool isCurve() const { return kind == Kind::Bezier || kind == Kind::BSpline; }
    bool isTransform() const { return kind >= Kind::Translate; }
    bool answersWithPolygon() const { return isTransform() || kind == Kind::ClipPolygon; }
    /// The parameter that is a list of points. Empty if there is none.
    std::string chain() const {
        return isCurve() ? "points" : (answersWithPolygon() || kind == Kind::Fill ? "polygon" : "");
    }
    /// Whether a program that does this job can stand beside the algorithm.
    bool serves(const Algorithm& algorithm) const;
};

const std::vector<Job>& allJobs();

/// The number that a part stands for, if it is neither a list of points nor a colour.
double valueOf(const std::string& part, const Input& input);
bool isChainPart(const std::string& part);
std::vector<Vec2> pointsOf(const std::string& chainPart, const Input& input);

}  // namespace pixelstep::code
