#pragma once

#include "algorithms/space/stage.hpp"

namespace pixelstep::space::occlusion {

struct Counts {
    std::size_t edges;
    std::size_t triangles;
    PIXELSTEP_FIELDS(edges, triangles)
};

struct PartRow {
    Brief<double> from;
    Brief<double> to;
    PIXELSTEP_FIELDS(from, to)
};

/// A triangle hides the edge between two values of u.
struct Cut {
    Tag face;
    std::size_t triangle;
    Brief<double> from;
    Brief<double> to;
    std::size_t parts;  ///< How many are left.
    PIXELSTEP_FIELDS(face, triangle, from, to, parts)
};

struct Drawn {
    std::size_t parts;
    PIXELSTEP_FIELDS(parts)
};

struct Tally {
    std::size_t edges;
    std::size_t parts;
    PIXELSTEP_FIELDS(edges, parts)
};

/// Lists the `EdgePart`s that are still visible.
template <class Tracer>
void showParts(const auto& parts, Tracer& t) {
    t.table("PARTS", parts, [](const auto& part) { return PartRow{part.from, part.to}; });
}

template <class Tracer>
void tellCut(const auto& occluder, const auto& hidden, const auto& parts, Tracer& t) {
    showParts(parts, t);
    t.step("cut", Cut{faceName(occluder.face), occluder.triangle, hidden.from, hidden.to, parts.size()});
    t.endPixel();
}

template <class Tracer>
void tellDrawn(const auto& parts, Tracer& t) {
    const bool isWhole = parts.size() == 1 && parts[0].to - parts[0].from == 1;
    t.step(parts.empty() ? "draw.nothing" : (isWhole ? "draw.whole" : "draw"), Drawn{parts.size()});
    t.endPhase();
}

}  // namespace pixelstep::space::occlusion
