#pragma once

#include "algorithms/curve/curve_pen.hpp"
#include "algorithms/curve/whole_cubic.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep {

namespace clipping {

struct Samples {
    std::int64_t samples;
    PIXELSTEP_FIELDS(samples)
};

struct Sample {
    Point pixel;
    PIXELSTEP_FIELDS(pixel)
};

}  // namespace clipping

/// The control points of the part of a Bézier curve from t = a to t = b. Point j is de Casteljau's construction with
/// b at j of its levels and a at the others.
template <class Real>
std::vector<Vec2> partOfBezier(const std::vector<Point>& control, double a, double b) {
    std::vector<Vec2> part;
    for (std::size_t j = 0; j < control.size(); ++j) {
        std::vector<Xy<Real>> points(control.size());
        std::transform(control.begin(), control.end(), points.begin(), xyCast<Real, std::int64_t>);
        for (std::size_t r = 1; r < points.size(); ++r) {
            for (std::size_t i = 0; i + r < points.size(); ++i)
                points[i] = mix<Real>(points[i], points[i + 1], r <= j ? b : a);
        }
        part.push_back(toVec2(points.front()));
    }
    return part;
}

/// Clips a Bézier curve of degree up to 3 by subdivision. A part of it lies within the box of its own control points,
/// so a box that is wholly inside or outside the window settles all of that part; any other is halved.
///
/// Pixels: exactly those nearest to P(i/n), for i from 0 to n, that lie in the window, border included.
template <class Tracer>
void clipCurve(const std::vector<Point>& control, std::int64_t n, const PixelBox& window, Tracer& t) {
    // Rounding in the box must never settle a sample that lies on the very edge of the window's outermost pixels.
    constexpr double doubt = 1e-4;
    const Rect cells = Rect::around(toVec2(window.low()), toVec2(window.high())).grown(0.5);
    const WholeCubic x(control, &Point::x);
    const WholeCubic y(control, &Point::y);
    std::optional<Point> last;
    const auto plotSample = [&](std::int64_t i) {
        const Point pixel{x.pixelAt(i, n), y.pixelAt(i, n)};
        if (pixel != last && window.contains(pixel)) t.plot(pixel);
        return *(last = pixel);
    };

    std::vector<std::pair<std::int64_t, std::int64_t>> waiting{{0, n}};
    t.step("start", clipping::Samples{n + 1});
    while (!waiting.empty()) {
        const auto [first, end] = waiting.back();
        waiting.pop_back();
        const double a = static_cast<double>(first) / static_cast<double>(n);
        const double b = static_cast<double>(end) / static_cast<double>(n);
        t.set("a", a);
        t.set("b", b);
        Rect box;
        for (const Vec2 point : partOfBezier<typename Tracer::Real>(control, a, b)) box.include(point);

        if (first == end) {
            const Point pixel = plotSample(first);
            t.step(window.contains(pixel) ? "single.inside" : "single.outside", clipping::Sample{pixel});
        } else if (box.intersection(cells.grown(doubt)).empty()) {
            t.step("reject", clipping::Samples{end - first + 1});
        } else if (cells.grown(-doubt).contains(box)) {
            for (std::int64_t i = first; i <= end; ++i) plotSample(i);
            t.step("accept", clipping::Samples{end - first + 1});
            t.endPhase();
        } else {
            const std::int64_t middle = (first + end) / 2;
            waiting.insert(waiting.end(), {{middle + 1, end}, {first, middle}});
            t.step("halve");
        }
        t.endPixel();
    }
    t.unset("a", "b");
    t.step("done");
}

}  // namespace pixelstep
