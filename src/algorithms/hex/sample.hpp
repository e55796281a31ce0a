#pragma once

#include "algorithms/hex/sample_steps.hpp"
#include "algorithms/image/grey_image.hpp"
#include "core/plane/hex_grid.hpp"

namespace pixelstep::hex {

/// A box of u and v that holds every cell that touches a rectangle from the origin to `corner`.
inline PixelBox cellsAround(Vec2 corner) {
    const Vec2 top = hexCoordinates({0, corner.y});
    return PixelBox{floorToInt(top.x), 0, floorToInt(corner.x), floorToInt(top.y)}.grown(2);
}

/// Digitises an image on a hexagonal grid whose centres are `spacing` pixels apart, with cell (0, 0) on pixel (0, 0).
///
/// Each pixel goes to the cell whose centre is nearest, or of two the one on the right, and a cell's grey is the
/// rounded mean of its pixels. With a spacing of 2 or more, every cell whose centre is in the image gets some.
template <class Tracer>
void sampleOnHexagons(const image::GreyImage& picture, double spacing, Tracer& t) {
    using Real = typename Tracer::Real;
    constexpr double tieBreak = 1e-9;
    struct Sum {
        typename Tracer::Int grey = 0;
        typename Tracer::Int count = 0;
    };
    const PixelBox box = cellsAround(1 / spacing * toVec2(picture.area().high()));
    std::vector<std::vector<Sum>> sums(box.size().y + 1, std::vector<Sum>(box.size().x + 1));
    std::int64_t cells = 0;
    t.step("pixel.start", spacingOf(spacing));

    for (std::int64_t y = 0; y < picture.height(); ++y) {
        const Real v = Real(y) / (spacing * hexRowHeight);
        for (std::int64_t x = 0; x < picture.width(); ++x) {
            const Real u = Real(x) / spacing - v / 2;
            const Point cell = nearestHexCell({raw(u) + tieBreak, v});
            t.set("pixel", Point{x, y});
            t.set("cell", cell);
            t.step("nearest", nearestOf({u, v}, cell));

            Sum& sum = sums[cell.y - box.ymin][cell.x - box.xmin];
            sum.grey += picture.at(x, y);
            ++sum.count;
            const std::int64_t mean = (sum.grey + sum.count / 2) / sum.count;
            cells += raw(sum.count) == 1 ? 1 : 0;
            t.plot(cell, image::grey(mean));
            t.step(raw(sum.count) == 1 ? "mean.first" : "mean", Gathered{picture.at(x, y), sum.grey, sum.count, mean});
            t.endPixel();
        }
        t.endPhase();
    }
    t.unset("pixel", "cell");
    t.result().facts.push_back({"cells", cells});
    t.step("pixel.done", Digitisation{picture.width() * picture.height(), cells});
}

}  // namespace pixelstep::hex
