#pragma once

#include <algorithm>
#include <vector>

#include "core/tracing/named.hpp"

namespace pixelstep {

namespace fills {

/// An `Edge` as tables and sentences show it.
struct EdgeRow {
    Tag edge;
    Fraction x;
    Fraction dx;
    std::int64_t ymax;
    std::int32_t direction;
    std::int32_t side;  ///< The number of its first vertex.
    PIXELSTEP_FIELDS(edge, x, dx, ymax, direction, side)

    static constexpr std::size_t xColumn = 1;
    static constexpr std::size_t dxColumn = 2;
};

}  // namespace fills

enum class FillRule : std::uint8_t { EvenOdd, NonZero };

/// `winding` is the sum of the directions of the edges crossed so far.
constexpr bool isInside(std::int64_t winding, FillRule rule) {
    return rule == FillRule::EvenOdd ? winding % 2 != 0 : winding != 0;
}

/// The exact number whole + rest/denominator, with 0 ≤ rest < denominator. Unlike a floating-point x, it cannot
/// drift as it is stepped up an edge, and stepping it still takes only integer additions.
template <class Int>
struct MixedNumber {
    Int whole;
    Int rest;
    Int denominator;

    static MixedNumber quotient(Int numerator, Int denominator) {
        const Int whole = floorDivide(numerator, denominator);
        return {whole, numerator - whole * denominator, denominator};
    }

    /// `other` has the same denominator.
    void operator+=(const MixedNumber& other) {
        // The carry is added as a number, 0 or 1, since a branch on it would be guessed wrong half the time.
        rest += other.rest;
        const std::int64_t carry = rest >= denominator;
        whole = raw(whole + other.whole) + carry;
        rest = raw(rest) - carry * raw(denominator);
        if constexpr (isCounted<Int>) countOperation<std::int64_t>(Operation::Add, 2 * carry);
    }

    Int ceiling() const { return whole + static_cast<int>(rest > 0); }
    Fraction exact() const { return {raw(whole) * raw(denominator) + raw(rest), raw(denominator)}; }

    friend bool operator<(const MixedNumber& a, const MixedNumber& b) {
        return a.whole != b.whole ? a.whole < b.whole : a.rest * b.denominator < b.rest * a.denominator;
    }
};

/// A polygon edge that is not horizontal, held from its lower end. It meets the scan lines ymin ≤ y < ymax.
template <class Int>
struct Edge {
    MixedNumber<Int> x;   ///< Where it meets the current scan line.
    MixedNumber<Int> dx;  ///< How far that moves from one scan line to the next: 1/k.
    Int ymin;
    Int ymax;
    std::int32_t direction;  ///< +1 if the ring runs up it, −1 if down.
    std::int32_t from;       ///< Its vertices, numbered from 1 through all the rings.
    std::int32_t to;

    Edge(Point a, Point b, std::int32_t fromVertex, std::int32_t toVertex)
        : direction(a.y < b.y ? 1 : -1), from(fromVertex), to(toVertex) {
        if (direction < 0) std::swap(a, b);
        ymin = a.y;
        ymax = b.y;
        dx = MixedNumber<Int>::quotient(Int(b.x) - a.x, ymax - ymin);
        x = {a.x, 0, dx.denominator};
    }

    Tag name() const { return {"P#P#", from, to}; }
    fills::EdgeRow cells() const { return {name(), x.exact(), dx.exact(), ymax, direction, from}; }
};

/// The order of edges along a scan line. Edges that meet there are ordered as they will be on the next one.
struct LeftToRight {
    template <class Int>
    bool operator()(const Edge<Int>& a, const Edge<Int>& b) const {
        return a.x < b.x || (!(b.x < a.x) && a.dx < b.dx);
    }
};

template <class Number>
Box<Number> boundsOf(const Rings<Xy<Number>>& rings) {
    Box<Number> box;
    for (const std::vector<Xy<Number>>& ring : rings) {
        for (const Xy<Number>& vertex : ring) box.include(vertex);
    }
    return box;
}

/// Calls `visit(a, b, numberOfA, numberOfB)` for each side of each ring.
template <class Vertex, class Visit>
void forEachSide(const Rings<Vertex>& rings, Visit visit) {
    std::int32_t firstNumber = 1;
    for (const std::vector<Vertex>& ring : rings) {
        const auto count = static_cast<std::int32_t>(ring.size());
        for (std::int32_t i = 0; i < count; ++i) {
            const std::int32_t next = (i + 1) % count;
            visit(ring[i], ring[next], firstNumber + i, firstNumber + next);
        }
        firstNumber += count;
    }
}

}  // namespace pixelstep
