#pragma once

#include <array>

#include "core/tracing/value.hpp"
#include "subjects/formula.hpp"

namespace pixelstep {

/// A square of the grid: its corners, anticlockwise from the lower left, and f less the level at each.
template <class Real>
struct ContourCell {
    std::array<Vec2, 4> corners;
    std::array<Real, 4> values;

    /// A bit for each corner that is at or above the level.
    Bits code() const {
        std::uint32_t bits = 0;
        for (std::size_t i = 0; i < 4; ++i) bits |= values[i] >= 0 ? 1U << i : 0;
        return {bits, 4};
    }

    /// Where the level is met on the side from corner i to the next. It is always worked out from the low end, so
    /// the cell on the other side gets the very same point.
    Vec2 crossingOn(std::size_t i) const {
        const std::size_t low = raw(values[i]) < 0 ? i : (i + 1) % 4;
        const std::size_t high = low == i ? (i + 1) % 4 : i;
        const Real share = values[low] / (values[low] - values[high]);
        return raw(share) == 1 ? corners[high] : corners[low] + raw(share) * (corners[high] - corners[low]);
    }

    /// Where high and low corners alternate, the value at the saddle point of the surface through them.
    Real saddleValue() const {
        return (values[0] * values[2] - values[1] * values[3]) / (values[0] + values[2] - values[1] - values[3]);
    }

    /// Adds its pieces of contour, each with the high ground on its left. Going round the cell, a piece starts on
    /// each side that falls below the level, and ends on one that rises again.
    void addPieces(Bits bits, bool highIsJoined, std::vector<Segment>& pieces) const {
        const auto isHigh = [&](std::size_t i) { return (bits.value >> (i % 4) & 1U) != 0; };
        for (std::size_t from = 0; from < 4; ++from) {
            if (!isHigh(from) || isHigh(from + 1)) continue;
            std::size_t to = from;
            while (isHigh(to) || !isHigh(to + 1)) to += highIsJoined ? 1 : 3;
            const Segment piece{crossingOn(from), crossingOn(to % 4)};
            if (piece.from != piece.to) pieces.push_back(piece);
        }
    }
};

/// Marching squares: the contours f = level, from samples on a grid of `cells` squares over a box.
///
/// Returns pieces that join end to start exactly, so each contour closes or meets the border of the box, or that of
/// a cell where f is not defined. A saddle is settled by the bilinear surface through the four corners.
template <class Tracer>
std::vector<Segment> marchingSquares(const Formula& f, const Rect& box, Point cells, const std::vector<double>& levels,
                                     Tracer& t) {
    using Real = typename Tracer::Real;
    const auto pointAt = [&](Point node) {
        return box.low() +
               Vec2{box.size().x * toVec2(node).x / toVec2(cells).x, box.size().y * toVec2(node).y / toVec2(cells).y};
    };
    std::vector<double> samples;
    for (std::int64_t j = 0; j <= cells.y; ++j) {
        for (std::int64_t i = 0; i <= cells.x; ++i) samples.push_back(f(pointAt({i, j})));
    }
    t.step("sample", cells.x + 1, cells.y + 1);

    std::vector<Segment> pieces;
    const auto march = [&](Point node, double level) {
        ContourCell<Real> cell;
        const std::array<Point, 4> nodes{node, node + Point{1, 0}, node + Point{1, 1}, node + Point{0, 1}};
        for (std::size_t i = 0; i < 4; ++i) {
            cell.corners[i] = pointAt(nodes[i]);
            cell.values[i] = Real(samples[nodes[i].y * (cells.x + 1) + nodes[i].x]) - level;
        }
        t.set("_low", cell.corners[0]);
        t.set("_high", cell.corners[2]);
        const auto isDefined = [](Real value) { return std::abs(raw(value)) < 1e150; };
        if (!std::all_of(cell.values.begin(), cell.values.end(), isDefined)) return t.step("code.undefined");
        const Bits code = cell.code();
        t.set("code", code);
        if (code.value == 0 || code.value == 15) return t.step("code.empty", Word{code.value == 0 ? "below" : "above"});
        t.step("code.mixed");

        bool highIsJoined = true;
        if (code.value == 5 || code.value == 10) {
            const Real saddle = cell.saddleValue();
            highIsJoined = saddle >= 0;
            t.step(highIsJoined ? "saddle.high" : "saddle.low", raw(saddle) + level);
            t.endPixel();
        }
        const std::size_t before = pieces.size();
        cell.addPieces(code, highIsJoined, pieces);
        if (pieces.size() == before) return t.step("join.point");
        t.set("pieces", pieces.size());
        t.step(pieces.size() == before + 1 ? "join.one" : "join.two", pieces[before].from, pieces[before].to);
        t.endPixel();
    };
    for (const double level : levels) {
        t.set("level", level);
        for (std::int64_t j = 0; j < cells.y; ++j) {
            for (std::int64_t i = 0; i < cells.x; ++i) march({i, j}, level);
        }
        t.endPhase();
    }
    t.unset("code", "level");
    t.step("done", pieces.size());
    return pieces;
}

}  // namespace pixelstep
