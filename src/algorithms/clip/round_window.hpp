#pragma once

#include <optional>

#include "algorithms/clip/round_window_steps.hpp"
#include "algorithms/clip/visible_part.hpp"

namespace pixelstep {

/// Clips start + t·along, for t from 0 to 1, to a circle about the origin. The cheap tests come first, so the
/// square root is taken only for a line that really meets the circle. Returns the range of t as (x, y).
template <class Real, class Tracer>
std::optional<Vec2> rangeInCircle(Xy<Real> start, Xy<Real> along, Real radius, Tracer& t) {
    const clipping::LineAndCircle problem{toVec2(start), toVec2(along), radius};
    const Real squaredRadius = radius * radius;
    const Xy<Real> end = start + along;
    const bool bothInside = dot(start, start) <= squaredRadius && dot(end, end) <= squaredRadius;
    t.step(bothInside ? "ends.inside" : "ends.not", problem);
    t.endPhase();
    if (bothInside) return Vec2{0, 1};

    // The centre is |cross| / |along| from the line. Squared and multiplied out, the test needs no division.
    const Real a = dot(along, along);
    const Real moment = cross(start, along);
    const Real discriminant = squaredRadius * a - moment * moment;
    const bool misses = a == 0 || discriminant < 0;
    if constexpr (Tracer::records) t.set("d", clipping::distanceOf(problem));
    t.step(misses ? "distance.far" : "distance.near", problem);
    t.endPhase();
    if (misses) return std::nullopt;

    // |start + t·along|² = r² is a·t² + 2b·t + c = 0, whose b² − ac is the number just tested.
    const Real b = dot(start, along);
    const Real root = squareRoot(discriminant);
    const Real t1 = (-b - root) / a;
    const Real t2 = (-b + root) / a;
    t.set("t1", t1);
    t.set("t2", t2);
    t.step("solve", problem);
    t.endPhase();

    const Vec2 range{std::max<Real>(t1, 0), std::min<Real>(t2, 1)};
    t.step(range.x > range.y ? "range.empty" : "range.left", clipping::RangeLeft{range.x, range.y});
    t.endPhase();
    return range.x > range.y ? std::nullopt : std::optional(range);
}

template <class Tracer>
std::optional<Segment> partOf(const Segment& line, std::optional<Vec2> range, Tracer& t) {
    if (!range) return std::nullopt;
    const Segment visible{line.at(range->x), range->y == 1 ? line.to : line.at(range->y)};
    t.step("accept", clipping::Visible{visible.from, visible.to});
    return visible;
}

/// Returns the part of a line inside a circle, border included, in the line's direction; a tangent gives a point.
template <class Tracer>
std::optional<Segment> clipToCircle(const Segment& line, Vec2 center, double radius, Tracer& t) {
    using Real = typename Tracer::Real;
    const Xy<Real> start = xyCast<Real>(line.from) - xyCast<Real>(center);
    const Xy<Real> along = xyCast<Real>(line.to) - xyCast<Real>(line.from);
    t.step("setup", clipping::LineAndCircle{toVec2(start), toVec2(along), radius});
    t.endPhase();
    return partOf(line, rangeInCircle<Real>(start, along, radius, t), t);
}

/// The same for an upright ellipse with positive radii. Stretching x by b and y by a makes it a circle of radius
/// a·b, and leaves each point of the line at its t.
template <class Tracer>
std::optional<Segment> clipToEllipse(const Segment& line, Vec2 center, Vec2 radii, Tracer& t) {
    using Real = typename Tracer::Real;
    const auto stretched = [&](Vec2 to, Vec2 from) {
        return Xy<Real>{(Real(to.x) - from.x) * radii.y, (Real(to.y) - from.y) * radii.x};
    };
    const Xy<Real> start = stretched(line.from, center);
    const Xy<Real> along = stretched(line.to, line.from);
    const Real radius = Real(radii.x) * radii.y;
    t.step("setup", clipping::LineAndCircle{toVec2(start), toVec2(along), radius});
    t.endPhase();
    return partOf(line, rangeInCircle<Real>(start, along, radius, t), t);
}

}  // namespace pixelstep
