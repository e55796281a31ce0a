#pragma once

#include "algorithms/aa/stroke.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep {

namespace aa {

struct SampleRow {
    std::int64_t row;  ///< Counted from 1.
    std::int64_t rowHits;
    PIXELSTEP_FIELDS(row, rowHits)
};

}  // namespace aa

/// Where sample i of n lies along a pixel's side, from its centre.
inline double sampleOffset(std::int64_t i, std::int64_t n) {
    return (static_cast<double>(i) + 0.5) / static_cast<double>(n) - 0.5;
}

/// Supersampling: draw at n times the resolution, and average. It needs only a test of whether a point is inside.
///
/// Pixels: those with any of their n × n evenly spread samples in the stroke; the coverage is the share that are.
/// It tends to the exact area as n grows.
template <class Tracer>
void supersampledLine(const Stroke& stroke, std::int64_t n, Tracer& t) {
    using Real = typename Tracer::Real;
    t.step("setup");
    t.endPhase();

    const auto shade = [&](Point pixel) {
        const Vec2 center = toVec2(pixel - stroke.origin);
        typename Tracer::Int hits = 0;
        t.set("pixel", pixel);
        for (std::int64_t j = 0; j < n; ++j) {
            const std::int64_t before = hits;
            for (std::int64_t i = 0; i < n; ++i) {
                if (stroke.contains(xyCast<Real>(center) + Xy<Real>{sampleOffset(i, n), sampleOffset(j, n)})) ++hits;
            }
            t.set("hits", hits);
            t.step("sample", aa::SampleRow{j + 1, raw(hits) - before});
        }
        const Real coverage = Real(hits) / (n * n);
        if (hits > 0) t.cover(pixel, coverage);
        t.step(raw(hits) > 0 ? "plot.some" : "plot.none", aa::Shaded{coverage});
        t.endPixel();
    };
    stroke.forEachPixel(shade, [&] { t.endPhase(); });
    t.unset("pixel", "hits");
    t.step("done");
}

}  // namespace pixelstep
