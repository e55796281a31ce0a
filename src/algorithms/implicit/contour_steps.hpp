#pragma once

#include "core/tracing/named.hpp"

namespace pixelstep::implicit {

struct SampleGrid {
    std::int64_t columns;
    std::int64_t rows;
    PIXELSTEP_FIELDS(columns, rows)
};

struct Uncrossed {
    Word side;  ///< Of the level, on which all four corners are.
    PIXELSTEP_FIELDS(side)
};

struct Saddle {
    double height;
    PIXELSTEP_FIELDS(height)
};

/// A cell's first piece.
struct Joined {
    Vec2 from;
    Vec2 to;
    PIXELSTEP_FIELDS(from, to)
};

struct PieceCount {
    std::size_t count;
    PIXELSTEP_FIELDS(count)
};

template <class Tracer>
void noteCell(const std::array<Vec2, 4>& corners, Tracer& t) {
    t.set("_low", corners[0]);
    t.set("_high", corners[2]);
}

/// Tells of the pieces from `first` on, which one cell has added.
template <class Tracer>
void tellPieces(const std::vector<Segment>& pieces, std::size_t first, Tracer& t) {
    if (pieces.size() == first) return t.step("join.point");
    t.set("pieces", pieces.size());
    t.step(pieces.size() == first + 1 ? "join.one" : "join.two", Joined{pieces[first].from, pieces[first].to});
    t.endPixel();
}

}  // namespace pixelstep::implicit
