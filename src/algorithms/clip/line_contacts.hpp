#pragma once

#include "algorithms/fill/edge.hpp"

namespace pixelstep {

/// The exact parameter top/bottom of a point on a line; `bottom` is positive. Both fit 64 bits for coordinates up
/// to 10⁹, and are compared in 128.
struct Ratio {
    std::int64_t top = 0;
    std::int64_t bottom = 1;

    double value() const { return static_cast<double>(top) / static_cast<double>(bottom); }
    friend bool operator<(Ratio a, Ratio b) { return Int128{a.top} * b.bottom < Int128{b.top} * a.bottom; }
};

/// How a stretch of a line lies to a polygon. Following a point just left of the line and one just right of it
/// settles every special case, since neither can hit a vertex or run along an edge.
struct Sides {
    bool left = false;  ///< Whether the left one is inside, by the even-odd rule.
    bool right = false;
    int edges = 0;  ///< How many edges the line itself is running along.

    void pass(const Sides& change) { *this = {left != change.left, right != change.right, edges + change.edges}; }
    bool isInsideOrOn() const { return left || right || edges > 0; }
};

/// A place where an edge of a polygon meets the endless line, and what changes there.
struct Contact {
    Ratio at;
    Sides change;
    std::int32_t from;  ///< The edge's vertices, numbered from 1.
    std::int32_t to;
};

/// Every contact of the rings with the line start + t·along, edge by edge. `along` is not zero. Only edges whose ends
/// are not on one side cost a division, and that is left undone so that the result is exact.
template <class Int>
std::vector<Contact> contactsOf(Point start, Point along, const Rings<Point>& rings) {
    const Xy<Int> direction = xyCast<Int>(along);
    const auto offsetOf = [&](Point p) { return xyCast<Int>(p) - xyCast<Int>(start); };
    std::vector<Contact> contacts;
    forEachSide(rings, [&](Point a, Point b, std::int32_t from, std::int32_t to) {
        const Int sideA = cross(direction, offsetOf(a));
        const Int sideB = cross(direction, offsetOf(b));
        const Sides change{(sideA > 0) != (sideB > 0), (sideA < 0) != (sideB < 0)};
        if (change.left || change.right) {
            const Int top = cross(offsetOf(a), offsetOf(b));
            const Int bottom = sideB - sideA;
            contacts.push_back({bottom > 0 ? Ratio{top, bottom} : Ratio{-top, -bottom}, change, from, to});
        } else if (sideA == 0) {
            const Int atA = dot(direction, offsetOf(a));
            const Int atB = dot(direction, offsetOf(b));
            const Int squaredLength = dot(direction, direction);
            contacts.push_back({{std::min(atA, atB), squaredLength}, {false, false, +1}, from, to});
            contacts.push_back({{std::max(atA, atB), squaredLength}, {false, false, -1}, from, to});
        }
    });
    return contacts;
}

/// Makes real coordinates whole by the least power of ten that does, so that decimals such as 0.1 are exact. They
/// must stay within 10⁹, so digits past the ninth of the largest coordinate are rounded off.
class DecimalGrid {
public:
    explicit DecimalGrid(const std::vector<Rings<Vec2>>& shapes) {
        double largest = 1e-3;
        std::vector<double> numbers;
        for (const Rings<Vec2>& rings : shapes) {
            forEachSide(rings, [&](Vec2 a, Vec2 /*b*/, int /*from*/, int /*to*/) {
                numbers.insert(numbers.end(), {a.x, a.y});
                largest = std::max({largest, std::abs(a.x), std::abs(a.y)});
            });
        }
        const auto isWhole = [&](double number) { return std::round(number * scale_) / scale_ == number; };
        while (largest * scale_ <= 1e8 && !std::all_of(numbers.begin(), numbers.end(), isWhole)) scale_ *= 10;
    }

    Point whole(Vec2 p) const { return {roundToInt(p.x * scale_), roundToInt(p.y * scale_)}; }
    Rings<Point> whole(const Rings<Vec2>& rings) const {
        Rings<Point> scaled;
        for (const std::vector<Vec2>& ring : rings) {
            scaled.emplace_back();
            for (const Vec2 vertex : ring) scaled.back().push_back(whole(vertex));
        }
        return scaled;
    }

    /// The point start + at·along, back in real coordinates.
    Vec2 pointAt(Point start, Point along, Ratio at) const {
        const auto coordinate = [&](Int128 first, Int128 change) {
            return static_cast<double>(first * at.bottom + change * at.top) / static_cast<double>(at.bottom) / scale_;
        };
        return {coordinate(start.x, along.x), coordinate(start.y, along.y)};
    }

private:
    double scale_ = 1;
};

}  // namespace pixelstep
