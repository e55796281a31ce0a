#pragma once

#include <cstdlib>

#include "core/plane/geometry.hpp"

namespace pixelstep {

/// Which pixel to take when the line passes exactly halfway between two: the diagonal one, or the straight one.
enum class Tie : std::uint8_t { Step, Stay };

/// A line seen along its longer axis, which lets one loop serve all eight octants.
///
/// u is the coordinate that changes more and moves one pixel every round; v is the other. So u is x for a
/// shallow line, and y for a steep one.
struct LineFrame {
    bool steep = false;
    std::int64_t u0 = 0, v0 = 0;  ///< The start.
    std::int64_t du = 0, dv = 0;  ///< The distances to the end: du ≥ dv ≥ 0.
    std::int64_t su = 1, sv = 1;  ///< The directions to the end: +1 or −1.

    // The stretch to walk. It is the whole line unless `skipInvisible` has shortened it.
    std::int64_t uFirst = 0, vFirst = 0, uLast = 0;
    std::int64_t lead = 0;  ///< How far the true line is past the first pixel towards the end, in units of 1/2du.

    LineFrame(Point from, Point to);
    LineFrame(Point from, Point to, bool alongY);

    /// Leaves out long stretches that lie beyond `visible`. The pixels that remain are unchanged.
    void skipInvisible(const PixelBox& visible, Tie tie);

    // An algorithm works out its first values for the line's start, as the textbook does. These carry them over any
    // stretch that was left out, and otherwise change nothing.

    /// For a decision variable that rises by 2·du as the line moves a pixel along v; and for one that falls.
    void resumeRising(auto& decision) const { decision += lead; }
    void resumeFalling(auto& decision) const { decision -= lead; }
    /// Of the two pixels that the line passes between at `uFirst`, the v of the one that it has reached.
    std::int64_t vNear() const { return vFirst - (lead < 0 ? sv : 0); }
    /// How far the line is past that pixel, in units of 1/2du.
    std::int64_t pastNear() const { return lead + (lead < 0 ? 2 * du : 0); }

    template <class Number = std::int64_t>
    Xy<Number> point(std::type_identity_t<Number> u, std::type_identity_t<Number> v) const {
        return steep ? Xy<Number>{v, u} : Xy<Number>{u, v};
    }
    const char* uName() const { return steep ? "y" : "x"; }
    const char* vName() const { return steep ? "x" : "y"; }

    /// The true line's v at u.
    double vAt(std::int64_t u) const;
};

inline LineFrame::LineFrame(Point from, Point to)
    : LineFrame(from, to, std::abs(to.y - from.y) > std::abs(to.x - from.x)) {}

inline LineFrame::LineFrame(Point from, Point to, bool alongY) : steep(alongY) {
    const Point start = point(from.x, from.y);
    const Point end = point(to.x, to.y);
    u0 = uFirst = start.x;
    v0 = vFirst = start.y;
    uLast = end.x;
    du = std::abs(end.x - start.x);
    dv = std::abs(end.y - start.y);
    su = end.x < start.x ? -1 : 1;
    sv = end.y < start.y ? -1 : 1;
}

}  // namespace pixelstep
