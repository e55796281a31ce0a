#pragma once

#include <optional>
#include <vector>

#include "core/plane/geometry.hpp"
#include "core/tracing/value.hpp"

namespace pixelstep {

/// What a run produces besides pixels. A list that is present but empty is an answer: nothing is left.
struct Result {
    struct Fact {
        const char* name;  ///< Its key in JSON; `[fact]` in the text gives the label.
        Value value;
        friend bool operator==(const Fact& a, const Fact& b) {
            return std::string_view(a.name) == b.name && a.value == b.value;
        }
    };

    std::optional<std::vector<Segment>> segments;
    std::optional<Rings<Vec2>> polygons;
    std::vector<Triple> voxels;
    std::vector<Fact> facts;

    friend bool operator==(const Result&, const Result&) = default;
};

}  // namespace pixelstep
