#pragma once

#include <set>

#include "algorithms/chain/contour.hpp"
#include "algorithms/chain/recognize_conic_steps.hpp"
#include "algorithms/conic/midpoint_circle.hpp"
#include "algorithms/conic/midpoint_ellipse.hpp"

namespace pixelstep::chain {

/// A curve's pixels, which takes the calls of a canvas.
class Curve {
public:
    void plot(std::int64_t x, std::int64_t y, Color /*unused*/ = {}) { pixels_.emplace(-y, x); }
    bool holds(Point p) const { return pixels_.contains({-p.y, p.x}); }

    Contour contour() const {
        const Point start{pixels_.begin()->second, -pixels_.begin()->first};
        return {start, contourFrom(start, [&](Point p) { return holds(p); })};
    }

private:
    std::set<std::pair<std::int64_t, std::int64_t>> pixels_;  ///< From the top row down.
};

/// The midpoint circle or ellipse that touches the four sides of a box.
inline Curve conicIn(const PixelBox& box, bool asCircle) {
    Curve curve;
    SilentTracer<Curve> pen(curve);
    const Point doubledCenter = box.low() + box.high();
    if (asCircle) {
        midpointCircle({doubledCenter.x / 2, doubledCenter.y / 2}, box.size().x / 2, pen);
    } else {
        midpointEllipse(doubledCenter, box.size(), pen);
    }
    return curve;
}

/// Whether a chain is the contour of a digital circle or upright ellipse, by generating the only candidate.
///
/// A conic touches each side of its bounding box, so the box gives its centre and radii. The chain is that conic if
/// each of its pixels is on it, and none of the conic's contour is left out. It may start anywhere and run either way
/// round. A box that is square, with a pixel at its centre, is tried as a circle, and any other as an ellipse.
template <class Tracer>
void recognizeConic(Point start, const Codes& codes, Tracer& t) {
    const std::vector<Point> pixels = pixelsOf(start, codes);
    t.result().facts = {{"conic", 0}};
    t.plot(start);
    const ChainEnds ends{start, pixels.back(), codes.size()};
    if (ends.end != start) {
        t.step("closed.not", ends);
        return;
    }
    t.step("closed", ends);
    t.endPhase();

    PixelBox box;
    for (const Point pixel : pixels) box.include(pixel);
    const Vec2 center = 0.5 * toVec2(box.low() + box.high());
    const Vec2 radii = 0.5 * toVec2(box.size());
    t.set("center", center);
    t.set("radii", radii);
    t.step("box", ChainBounds{box.low(), box.high()});
    t.endPixel();

    const bool isCircle = radii.x == radii.y && box.size().x % 2 == 0;
    const Curve conic = conicIn(box, isCircle);
    t.step(isCircle ? "generate.circle" : "generate");
    t.endPhase();

    Curve visited;
    for (std::size_t i = 0; i < codes.size(); ++i) {
        const Point pixel = pixels[i + 1];
        t.set("_index", i);
        if (!conic.holds(pixel)) {
            t.step("compare.off", Compared{i + 1, codes[i], pixel});
            return;
        }
        visited.plot(pixel.x, pixel.y);
        t.plot(pixel);
        t.step("compare", Compared{i + 1, codes[i], pixel});
        t.endPixel();
    }
    t.unset("_index");

    const Contour contour = conic.contour();
    for (const Point pixel : pixelsOf(*contour.start, contour.codes)) {
        if (visited.holds(pixel)) continue;
        t.step("verdict.partial", ConicVerdict{false, pixel});
        return;
    }
    t.result().facts = {{"conic", 1}, {"center", center}, {"radii", radii}};
    t.step(isCircle ? "verdict.circle" : "verdict", ConicVerdict{true});
}

}  // namespace pixelstep::chain
