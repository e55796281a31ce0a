#pragma once

#include "algorithms/aa/stroke.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep {

namespace aa {

struct Clipped {
    std::size_t corners;
    PIXELSTEP_FIELDS(corners)
};

}  // namespace aa

enum class Filter : std::uint8_t { Box, Weighted };

template <class Real>
Real areaOf(const std::vector<Xy<Real>>& ring) {
    Real twice = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) twice += cross(ring[i], ring[(i + 1) % ring.size()]);
    return twice / 2;
}

/// Cell (i, j) of a pixel cut three by three, for i and j from −1 to 1, and its weight in sixteenths.
inline Rect ninthOfPixel(int i, int j) {
    return Rect::around({i / 3.0, j / 3.0}, {i / 3.0, j / 3.0}).grown(1 / 6.0);
}
constexpr int weightOfNinth(int i, int j) {
    return (2 - i * i) * (2 - j * j);
}

/// Area sampling: each pixel is a unit square, and its coverage is the share of it that the stroke covers. The
/// weighted filter counts area near the centre for more, by the weights 1 2 1 / 2 4 2 / 1 2 1.
///
/// Pixels: all that the stroke reaches into. With the box filter their coverages sum to the stroke's area.
template <class Tracer>
void areaSampledLine(const Stroke& stroke, Filter filter, Tracer& t) {
    using Real = typename Tracer::Real;
    t.step("setup");
    t.endPhase();

    const auto shade = [&](Point pixel) {
        const std::vector<Xy<Real>> covered = partWithin(stroke.cornersFrom<Real>(pixel), {-0.5, -0.5, 0.5, 0.5});
        const Real area = areaOf(covered);
        t.set("pixel", pixel);
        t.set("area", area);
        t.step("clip", aa::Clipped{covered.size()});

        Real coverage = area;
        if (filter == Filter::Weighted) {
            coverage = 0;
            for (const int j : {-1, 0, 1}) {
                for (const int i : {-1, 0, 1})
                    coverage += 9.0 / 16 * weightOfNinth(i, j) * areaOf(partWithin(covered, ninthOfPixel(i, j)));
            }
        }
        t.cover(pixel, std::clamp(raw(coverage), 0.0, 1.0));
        t.step("plot", aa::Shaded{coverage});
        t.endPixel();
    };
    stroke.forEachPixel(shade, [&] { t.endPhase(); });
    t.unset("pixel", "area");
    t.step("done");
}

}  // namespace pixelstep
