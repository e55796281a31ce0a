#pragma once

#include "algorithms/chain/recognize_line_steps.hpp"
#include "subjects/chain.hpp"

namespace pixelstep::chain {

/// The two moves of a straight chain: one along an axis, and the diagonal beside it.
struct Octant {
    int axial;
    int diagonal;

    /// Where a point lies after x moves, y of which were diagonal.
    template <class Number>
    Xy<Number> offsetOf(Number x, Number y) const {
        return (x - y) * xyCast<Number>(SquareGrid::moves[axial]) + y * xyCast<Number>(SquareGrid::moves[diagonal]);
    }
};

/// The octant of the first two different codes. If they are not neighbours, only the first belongs to it.
inline Octant octantOf(const Codes& codes) {
    const int first = codes.front();
    const auto other = std::find_if(codes.begin(), codes.end(), [&](int code) { return code != first; });
    const int second = other != codes.end() && (*other + 1) % 8 == first ? *other : (first + 1) % 8;
    return first % 2 == 0 ? Octant{first, second} : Octant{second, first};
}

/// The points with μ ≤ ax − by < μ + b.
struct DigitalLine {
    std::int64_t a;
    std::int64_t b;
    std::int64_t mu;
};

/// Draws a line's first `moves` moves, and returns how many of them the chain shares.
template <class Tracer>
std::int64_t generateAndCompare(Point start, const Codes& codes, std::int64_t moves, const DigitalLine& line,
                                Tracer& t) {
    using Int = typename Tracer::Int;
    const Octant octant = octantOf(codes);
    std::int64_t matched = 0;
    Int y = 0;
    for (std::int64_t x = 1; x <= moves; ++x) {
        const Int next = floorDivide<Int>(Int(line.a) * x - line.mu, line.b);
        const int code = next > y ? octant.diagonal : octant.axial;
        y = next;
        matched += code == codes[x - 1] ? 1 : 0;
        t.plot(start + octant.offsetOf<std::int64_t>(x, y));
        t.set("_index", x - 1);
        t.step("generate", Generated{x, y, code, codes[x - 1]});
        t.endPixel();
    }
    return matched;
}

/// Whether a chain is a digital straight segment, by the method of Debled-Rennesson and Reveillès.
///
/// With x for the count of moves and y for the diagonal ones, a digital line of slope a/b is the points with
/// μ ≤ ax − by < μ + b. A new point that is in that band changes nothing. One that misses it by 1 tilts it, about the
/// first point on the edge that it missed. One that misses it by more lies on no line with those before.
///
/// The line is then generated from a, b and μ and drawn, and equals the chain, or its longest straight beginning.
template <class Tracer>
void recognizeLine(Point start, const Codes& codes, Tracer& t) {
    using Int = typename Tracer::Int;
    const Octant octant = octantOf(codes);
    Int a = 0;
    Int b = 1;
    Int mu = 0;
    Point last;
    // The first and the last points on each edge of the band.
    std::array<Point, 2> upper{};
    std::array<Point, 2> lower{};
    const auto step = t.watch("a", a, "b", b, "mu", mu);
    t.plot(start);
    step.phase("start");

    for (const int code : codes) {
        t.set("_index", last.x);
        if (code != octant.axial && code != octant.diagonal) {
            step.pixel("reject.code", StrayCode{code});
            break;
        }
        const Point p = last + Point{1, code == octant.diagonal ? 1 : 0};
        const Int r = a * p.x - b * p.y;
        if (r < mu - 1 || r > mu + b) {
            step.pixel("reject", BandTest{p, r});
            break;
        }
        const bool isAbove = r < mu;
        const bool isBelow = r == mu + b;
        if (isAbove || isBelow) {
            // The other edge now rests on its last point only.
            std::array<Point, 2>& missed = isAbove ? upper : lower;
            std::array<Point, 2>& other = isAbove ? lower : upper;
            missed[1] = p;
            other[0] = other[1];
            a = Int(p.y) - missed[0].y;
            b = Int(p.x) - missed[0].x;
            mu = a * upper[0].x - b * upper[0].y;
            step.pixel(isAbove ? "tilt.up" : "tilt.down", BandTest{p, r, missed[0]});
        } else {
            if (r == mu) upper[1] = p;
            if (r == mu + b - 1) lower[1] = p;
            step.pixel("inside", BandTest{p, r});
        }
        last = p;
    }
    t.endPhase();

    const std::int64_t matched = generateAndCompare(start, codes, last.x, {a, b, mu}, t);
    const bool isStraight = matched == std::ssize(codes);
    t.result().facts = {{"straight", isStraight ? 1 : 0}, {"matched", matched}, {"a", a}, {"b", b}, {"mu", mu}};
    t.unset("_index");
    step(isStraight ? "verdict" : "verdict.bent", Matched{matched, codes.size()});
}

}  // namespace pixelstep::chain
