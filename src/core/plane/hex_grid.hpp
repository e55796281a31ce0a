#pragma once

#include <array>
#include <numbers>

#include "core/plane/geometry.hpp"
#include "core/tracing/counted.hpp"

namespace pixelstep {

class Input;

/// A feature of an algorithm: its pixels, cell marks and point parameters are hexagonal cells (u, v). Other marks and
/// windows stay in the x and y of the plane, where neighbouring centres are 1 apart.
struct HexagonalCells {};

bool isHexagonal(const Input& input);

inline constexpr double hexRowHeight = std::numbers::sqrt3 / 2;

/// Anticlockwise from the east.
inline constexpr std::array<Point, 6> hexNeighbours{{{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}}};

/// Where (u, v) lies in the plane. They need not be whole.
template <class Number>
constexpr Vec2 hexCenter(Xy<Number> cell) {
    const Vec2 uv = toVec2(cell);
    return {uv.x + uv.y / 2, uv.y * hexRowHeight};
}

/// The u and v of a point of the plane.
constexpr Vec2 hexCoordinates(Vec2 p) {
    return {p.x - p.y / hexRowHeight / 2, p.y / hexRowHeight};
}

/// The cell whose centre is nearest. u, v and w = −u − v are rounded; if they then do not sum to 0, the one that
/// moved most is made up from the other two.
inline Point nearestHexCell(Vec2 uv) {
    const Point cell{roundToInt(uv.x), roundToInt(uv.y)};
    const std::int64_t w = roundToInt(-uv.x - uv.y);
    const double uMoved = std::abs(toVec2(cell).x - uv.x);
    const double vMoved = std::abs(toVec2(cell).y - uv.y);
    const double wMoved = std::abs(static_cast<double>(w) + uv.x + uv.y);
    if (uMoved > vMoved && uMoved > wMoved) return {-cell.y - w, cell.y};
    return vMoved > wMoved ? Point{cell.x, -cell.x - w} : cell;
}

/// The corners of the cell centred on a point of the plane, anticlockwise.
inline std::vector<Vec2> hexCorners(Vec2 center, double scale = 1) {
    std::vector<Vec2> corners;
    for (std::size_t i = 0; i < 6; ++i) {
        corners.push_back(center + scale / 3 * hexCenter(hexNeighbours[i] + hexNeighbours[(i + 1) % 6]));
    }
    return corners;
}

}  // namespace pixelstep
