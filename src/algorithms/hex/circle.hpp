#pragma once

#include "algorithms/hex/arc.hpp"

namespace pixelstep::hex {

/// A cell and its mirror image in the 30° line, each turned six times by 60°.
inline std::array<Point, 12> twelveImagesOf(Point cell) {
    std::array<Point, 12> images{cell, Point{cell.y, cell.x}};
    for (std::size_t i = 2; i < images.size(); ++i) images[i] = {-images[i - 2].y, images[i - 2].x + images[i - 2].y};
    return images;
}

/// The midpoint circle on the hexagonal grid. The squared distance of cell (u, v) from the centre is the whole number
/// u² + uv + v², so F = u² + uv + v² − R² is negative inside. From the u axis up to 30°, each move goes up a row, to
/// the right or to the left; d is 4F at the midpoint of those two cells. It is odd, so no tie can occur.
///
/// Cells: in each of those rows, the one nearest to the circle along the row, mirrored twelve ways. They form a closed
/// ring of neighbours. Radius 0 gives the centre.
template <class Tracer>
void hexCircle(Point center, std::int64_t radius, const Arc& arc, Tracer& t) {
    using Int = typename Tracer::Int;
    Int u = radius;
    Int v = 0;
    Int d = 3;
    const auto step = t.watch("d", d, "u", u, "v", v);
    const auto plot = [&] { return Drawn{plotImages(center, twelveImagesOf({u, v}), arc, t)}; };
    step.phase("setup", plot());

    while (u - v > 1 || (u > v && d < 0)) {
        if (d < 0) {
            d += 4 * u + 8 * v + 10;
            ++v;
            step("right");
        } else {
            d += 4 * (v - u) + 10;
            --u;
            ++v;
            step("left");
        }
        step.pixel("plot", plot());
    }
    step("loop.done");
}

}  // namespace pixelstep::hex
