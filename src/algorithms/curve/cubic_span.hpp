#pragma once

#include "algorithms/curve/de_casteljau.hpp"

namespace pixelstep {

/// One cubic as its four Bézier points, with the conversions from and to its other two forms.
struct CubicSpan {
    std::vector<Vec2> bezier;

    /// From its ends and the tangents there.
    static CubicSpan fromHermite(Vec2 start, Vec2 end, Vec2 startTangent, Vec2 endTangent) {
        return {{start, start + 1.0 / 3 * startTangent, end - 1.0 / 3 * endTangent, end}};
    }
    /// From four control points of a uniform B-spline.
    static CubicSpan fromBspline(Vec2 a, Vec2 b, Vec2 c, Vec2 d) {
        return {{b + 1.0 / 6 * (a - b + c - b), mix(b, c, 1.0 / 3), mix(b, c, 2.0 / 3), c + 1.0 / 6 * (b - c + d - c)}};
    }

    std::vector<Vec2> hermite() const {
        return {bezier[0], bezier[3], 3.0 * (bezier[1] - bezier[0]), 3.0 * (bezier[3] - bezier[2])};
    }
    std::vector<Vec2> bspline() const {
        const Vec2 b = 2.0 * bezier[1] - bezier[2];
        const Vec2 c = 2.0 * bezier[2] - bezier[1];
        return {6.0 * bezier[0] - 4.0 * b - c, b, c, 6.0 * bezier[3] - 4.0 * c - b};
    }
};

/// Draws span i for u from i to i + 1, passing through the pixel of each joint.
template <class Tracer>
void drawSpans(const std::vector<CubicSpan>& spans, Tracer& t) {
    CurvePen pen(6, t);
    double first = 0;
    for (const CubicSpan& span : spans) {
        pen.sweep(first, first + 1, bezierReach(span.bezier),
                  [&](double u) { return bezierPoint<typename Tracer::Real>(span.bezier, u - first); });
        pen.settle();
        t.endPhase();
        ++first;
    }
}

}  // namespace pixelstep
