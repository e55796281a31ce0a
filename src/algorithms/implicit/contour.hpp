#pragma once

#include <array>

#include "algorithms/implicit/contour_steps.hpp"
#include "subjects/formula.hpp"

namespace pixelstep {

/// A square of the grid: its corners, anticlockwise from the lower left, and f less the level at each.
template <class Real>
struct ContourCell {
    std::array<Vec2, 4> corners;
    std::array<Real, 4> values;

    bool isDefined() const {
        return std::all_of(values.begin(), values.end(), [](Real value) { return std::abs(raw(value)) < 1e150; });
    }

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
class MarchingSquares {
public:
    MarchingSquares(const Rect& box, Point cells, Tracer& tracer) : box_(box), cells_(cells), t_(tracer) {}

    std::vector<Segment> contours(const Formula& f, const std::vector<double>& levels) {
        sample(f);
        for (const double level : levels) {
            t_.set("level", level);
            for (std::int64_t j = 0; j < cells_.y; ++j) {
                for (std::int64_t i = 0; i < cells_.x; ++i) march(cellAt({i, j}, level), level);
            }
            t_.endPhase();
        }
        t_.unset("code", "level");
        t_.step("done", implicit::PieceCount{pieces_.size()});
        return std::move(pieces_);
    }

private:
    using Real = typename Tracer::Real;
    using Cell = ContourCell<Real>;

    void sample(const Formula& f) {
        for (std::int64_t j = 0; j <= cells_.y; ++j) {
            for (std::int64_t i = 0; i <= cells_.x; ++i) samples_.push_back(f(pointAt({i, j})));
        }
        t_.step("sample", implicit::SampleGrid{cells_.x + 1, cells_.y + 1});
    }

    /// The corners' code says which sides the contour crosses.
    void march(const Cell& cell, double level) {
        implicit::noteCell(cell.corners, t_);
        if (!cell.isDefined()) return t_.step("code.undefined");

        const Bits code = cell.code();
        t_.set("code", code);
        if (code.value == 0b0000) return t_.step("code.empty", implicit::Uncrossed{{"below"}});
        if (code.value == 0b1111) return t_.step("code.empty", implicit::Uncrossed{{"above"}});
        t_.step("code.mixed");

        const bool isSaddle = code.value == 0b0101 || code.value == 0b1010;
        join(cell, code, !isSaddle || isSaddleHigh(cell, level));
    }

    bool isSaddleHigh(const Cell& cell, double level) {
        const Real saddle = cell.saddleValue();
        const bool isHigh = saddle >= 0;
        t_.step(isHigh ? "saddle.high" : "saddle.low", implicit::Saddle{raw(saddle) + level});
        t_.endPixel();
        return isHigh;
    }

    void join(const Cell& cell, Bits code, bool highIsJoined) {
        const std::size_t first = pieces_.size();
        cell.addPieces(code, highIsJoined, pieces_);
        implicit::tellPieces(pieces_, first, t_);
    }

    Cell cellAt(Point node, double level) const {
        const std::array<Point, 4> nodes{node, node + Point{1, 0}, node + Point{1, 1}, node + Point{0, 1}};
        Cell cell;
        for (std::size_t i = 0; i < 4; ++i) {
            cell.corners[i] = pointAt(nodes[i]);
            cell.values[i] = Real(samples_[nodes[i].y * (cells_.x + 1) + nodes[i].x]) - level;
        }
        return cell;
    }

    Vec2 pointAt(Point node) const {
        const Vec2 size = box_.size();
        return box_.low() +
               Vec2{size.x * toVec2(node).x / toVec2(cells_).x, size.y * toVec2(node).y / toVec2(cells_).y};
    }

    Rect box_;
    Point cells_;
    Tracer& t_;
    std::vector<double> samples_;  ///< f at each node of the grid, row by row.
    std::vector<Segment> pieces_;
};

template <class Tracer>
std::vector<Segment> marchingSquares(const Formula& f, const Rect& box, Point cells, const std::vector<double>& levels,
                                     Tracer& t) {
    return MarchingSquares<Tracer>(box, cells, t).contours(f, levels);
}

}  // namespace pixelstep
