#pragma once

#include <array>

#include "algorithms/fill/paint.hpp"
#include "algorithms/fill/triangle_steps.hpp"

namespace pixelstep {

/// E(p) = (b − a) × (p − a), twice the area of the triangle a, b, p. It is positive on the left of the edge from a
/// to b, and linear, so a move of one pixel only adds a constant.
template <class Int>
struct EdgeFunction {
    Int value;
    Int perX;
    Int perY;
    Int least;  ///< 0 if the edge keeps the centres that lie exactly on it, as left and bottom edges do; else 1.

    EdgeFunction(Point a, Point b, Point start) : perX(Int(a.y) - b.y), perY(Int(b.x) - a.x) {
        value = perX * (Int(start.x) - a.x) + perY * (Int(start.y) - a.y);
        least = perX > 0 || (perX == 0 && perY > 0) ? 0 : 1;
    }
};

/// A triangle by edge functions, as graphics hardware fills it: a pixel of the bounding box is inside if it is on
/// the inner side of all three edges. The three values, over their sum, are its barycentric weights.
///
/// Pixels: the centres with ymin ≤ y < ymax and xleft ≤ x < xright, exactly. Either orientation; none if no area.
template <class Tracer>
void triangleFill(const std::vector<Point>& corners, const Paint& paint, Tracer& t) {
    using Int = typename Tracer::Int;
    const Int signedArea = cross(xyCast<Int>(corners[1] - corners[0]), xyCast<Int>(corners[2] - corners[0]));
    const bool isClockwise = signedArea < 0;
    t.set("area", std::abs(raw(signedArea)));
    t.step(signedArea == 0 ? "setup.flat" : "setup.area",
           fills::Orientation{{isClockwise ? "clockwise" : "anticlockwise"}});
    t.endPhase();
    if (raw(signedArea) == 0) return;

    PixelBox box = PixelBox::around(corners[0], corners[1]);
    box.include(corners[2]);
    const auto facing = [&](std::size_t corner) {
        const Point a = corners[(corner + 1) % 3];
        const Point b = corners[(corner + 2) % 3];
        return isClockwise ? EdgeFunction<Int>(b, a, box.low()) : EdgeFunction<Int>(a, b, box.low());
    };
    std::array rowStart{facing(0), facing(1), facing(2)};

    for (Int y = box.ymin; y < box.ymax; ++y) {
        std::array edges = rowStart;
        Int x = box.xmin;
        const auto step = t.watch("x", x, "y", y, "E1", edges[0].value, "E2", edges[1].value, "E3", edges[2].value);
        step("row", fills::GainsPerPixel{edges[0].perX, edges[1].perX, edges[2].perX});
        for (; x < box.xmax; ++x) {
            const auto failing =
                std::find_if(edges.begin(), edges.end(), [](const auto& e) { return e.value < e.least; });
            if (failing == edges.end()) {
                paint.plot({x, y}, t);
                step.pixel("plot");
            } else {
                step.pixel(raw(failing->value) == 0 ? "test.tie" : "test.outside",
                           fills::FailedEdge{failing - edges.begin() + 1, failing->value});
            }
            for (EdgeFunction<Int>& edge : edges) edge.value += edge.perX;
        }
        t.endPhase();
        for (EdgeFunction<Int>& edge : rowStart) edge.value += edge.perY;
    }
    t.step("done");
}

}  // namespace pixelstep
