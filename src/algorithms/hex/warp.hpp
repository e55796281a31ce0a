#pragma once

#include <optional>

#include "algorithms/hex/warp_steps.hpp"
#include "algorithms/image/grey_image.hpp"
#include "core/plane/hex_grid.hpp"

namespace pixelstep::hex {

/// A lens that moves what belongs at the distance r from its centre to r (1 + k r² / R²).
struct Lens {
    Vec2 center;
    double radius;
    double k;
};

/// The three centres round a point, and their weights, which sum to 1.
struct Triangle {
    std::array<Point, 3> cells;
    std::array<double, 3> weights;
};

/// The centres cut the plane into equilateral triangles, two to each unit square of u and v.
inline Triangle triangleAround(Vec2 uv) {
    const Point corner{floorToInt(uv.x), floorToInt(uv.y)};
    const Vec2 part = uv - toVec2(corner);
    const Point east = corner + Point{1, 0};
    const Point north = corner + Point{0, 1};
    if (part.x + part.y <= 1) return {{corner, east, north}, {1 - part.x - part.y, part.x, part.y}};
    return {{corner + Point{1, 1}, east, north}, {part.x + part.y - 1, 1 - part.y, 1 - part.x}};
}

/// More than the rounding error of a weight or a blend, which must not make a cell needed or a half round down.
inline constexpr double blendNoise = 1e-9;

/// Nothing if a cell that has weight is missing from the source.
template <class Real>
std::optional<Real> interpolate(const Framebuffer& source, const Triangle& triangle) {
    Real sum = 0;
    for (std::size_t i = 0; i < 3; ++i) {
        const Color color = source.at(triangle.cells[i].x, triangle.cells[i].y);
        if (color == transparent && triangle.weights[i] > blendNoise) return std::nullopt;
        sum += Real(triangle.weights[i]) * color.red();
    }
    return sum;
}

/// Corrects the distortion of a lens in a grey image of hexagonal cells, in which missing cells are transparent.
///
/// It works backwards, so that no cell is left out: each cell of the result asks where the lens put its grey, and
/// interpolates between the three centres round that point. Grey that changes linearly is reproduced, to rounding.
/// A cell whose point falls outside the source stays empty.
template <class Tracer>
void correctDistortion(const Framebuffer& source, const Lens& lens, Tracer& t) {
    using Real = typename Tracer::Real;
    const PixelBox area = source.area();
    std::int64_t filled = 0;
    t.step("cell.start", lensSizeOf(lens.k, lens.radius));
    for (Point cell = area.low(); cell.y <= area.ymax; ++cell.y) {
        for (cell.x = area.xmin; cell.x <= area.xmax; ++cell.x) {
            if (source.at(cell.x, cell.y) == transparent) continue;
            const Xy<Real> offset = xyCast<Real>(hexCenter(cell) - lens.center);
            const Real scale = 1 + lens.k * dot(offset, offset) / (lens.radius * lens.radius);
            const Vec2 uv = hexCoordinates(lens.center + toVec2(scale * offset));
            announceSource(cell, toVec2(offset), scale, uv, t);

            const Triangle triangle = triangleAround(uv);
            if (const std::optional<Real> grey = interpolate<Real>(source, triangle)) {
                const std::int64_t level = roundToInt(Real(raw(*grey) + blendNoise));
                t.plot(cell, image::grey(level));
                ++filled;
                t.step("blend", blendOf(source, triangle.cells, triangle.weights, level));
            } else {
                t.step("blend.outside");
            }
            t.endPixel();
        }
        t.endPhase();
    }
    t.unset("cell", "source");
    t.result().facts.push_back({"cells", filled});
    t.step("cell.done", Fetched{filled});
}

}  // namespace pixelstep::hex
