#include "board/drawing.hpp"

#include <numbers>
#include <set>

#include "core/base/error.hpp"
#include "core/base/limits.hpp"

namespace pixelstep {
namespace {

using Kind = Shape::Kind;

/// Removes the last digits' noise from a coordinate that ought to be a whole or a half. That is what makes 360
/// turns of one degree come back exactly, and not merely to within 10⁻¹².
double tidied(double coordinate) {
    const double nearest = std::round(2 * coordinate) / 2;
    return std::abs(coordinate - nearest) < 1e-9 + 1e-14 * std::abs(nearest) ? nearest + 0.0 : coordinate;
}

}  // namespace

Rect Shape::bounds() const {
    const std::vector<Vec2>& p = points();
    if (kind == Kind::Circle) return Rect::around(p[0], p[0]).grown(length(p[1] - p[0]));
    if (kind == Kind::Ellipse) {
        const Vec2 reach{std::hypot(p[1].x - p[0].x, p[2].x - p[0].x), std::hypot(p[1].y - p[0].y, p[2].y - p[0].y)};
        return Rect::around(p[0] - reach, p[0] + reach);
    }
    Rect box;
    for (const std::vector<Vec2>& ring : rings) {
        for (const Vec2 point : ring) box.include(point);
    }
    return box;
}

std::size_t leastPoints(Kind kind) {
    if (kind == Kind::Region) return 1;
    if (kind == Kind::Ellipse) return 3;
    return kind == Kind::BSpline ? 4 : 2;
}

bool hasFixedPoints(Kind kind) {
    return kind == Kind::Line || kind == Kind::Circle || kind == Kind::Ellipse || kind == Kind::Region;
}

void checkGeometry(const Shape& shape) {
    const std::size_t least = leastPoints(shape.kind);
    if (shape.rings.empty()) throw InputError("too-few-points", {std::to_string(least), "0"});
    std::size_t total = 0;
    for (const std::vector<Vec2>& ring : shape.rings) {
        if (ring.size() < least)
            throw InputError("too-few-points", {std::to_string(least), std::to_string(ring.size())});
        total += ring.size();
        for (const Vec2 p : ring) {
            // Written so that a coordinate that is not a number fails too.
            const bool inRange = std::abs(p.x) <= limits::coordinate && std::abs(p.y) <= limits::coordinate;
            if (!inRange) limits::refuse("coordinate", limits::coordinate);
        }
    }
    if (total > limits::vertices) limits::refuse("vertices", limits::vertices);
    if ((hasFixedPoints(shape.kind) && total > least) || (shape.kind != Kind::Polygon && shape.rings.size() > 1)) {
        throw InputError("board.too-many-points", {nameOf(shape.kind)});
    }
}

Shape makeShape(Kind kind, std::vector<Vec2> points) {
    constexpr std::array algorithms{"line.bresenham",   "line.bresenham",     "line.bresenham", "circle.midpoint",
                                    "ellipse.midpoint", "curve.de-casteljau", "curve.bspline",  ""};
    Shape shape;
    shape.kind = kind;
    shape.rings = {std::move(points)};
    shape.algorithm = algorithms[static_cast<std::size_t>(kind)];
    if (kind == Kind::Region) shape.fill = {"seed.scanline", defaultPen};
    return shape;
}

Shape ellipseInBox(Vec2 corner, Vec2 opposite) {
    const Rect box = Rect::around(corner, opposite);
    return makeShape(Kind::Ellipse, {box.center(), {box.xmax, box.center().y}, {box.center().x, box.ymax}});
}

std::optional<std::size_t> Drawing::indexOf(const std::string& id) const {
    const auto found =
        std::find_if(shapes.begin(), shapes.end(), [&](const SharedShape& shape) { return shape->id == id; });
    return found != shapes.end() ? std::optional<std::size_t>(found - shapes.begin()) : std::nullopt;
}

std::string Drawing::freeId(Kind kind) const {
    std::set<std::string_view> taken;
    for (const SharedShape& shape : shapes) taken.insert(shape->id);
    for (int number = 1;; ++number) {
        if (std::string id = nameOf(kind) + std::to_string(number); !taken.contains(id)) return id;
    }
}

bool operator==(const Drawing& a, const Drawing& b) {
    return a.size == b.size &&
           std::equal(a.shapes.begin(), a.shapes.end(), b.shapes.begin(), b.shapes.end(),
                      [](const SharedShape& p, const SharedShape& q) { return p == q || *p == *q; });
}

Vec2 Similarity::operator()(Vec2 p) const {
    const double angle = std::fmod(degrees, 360) * std::numbers::pi / 180;
    const Vec2 arm = factor * (p - pivot);
    const Vec2 moved = pivot + std::cos(angle) * arm + std::sin(angle) * Vec2{-arm.y, arm.x} + offset;
    return {tidied(moved.x), tidied(moved.y)};
}

Shape Similarity::operator()(Shape shape) const {
    for (std::vector<Vec2>& ring : shape.rings) {
        for (Vec2& point : ring) point = (*this)(point);
    }
    return shape;
}

Shape withPointMoved(Shape shape, std::size_t ring, std::size_t index, Vec2 to) {
    std::vector<Vec2>& points = shape.rings[ring];
    const bool isRound = shape.kind == Kind::Circle || shape.kind == Kind::Ellipse;
    if (isRound && index == 0) return Similarity{{}, 0, 1, to - points[0]}(shape);
    if (shape.kind == Kind::Ellipse && points[3 - index] != points[0]) {
        const Vec2 other = points[3 - index] - points[0];
        to = to - dot(to - points[0], other) / dot(other, other) * other;
    }
    points[index] = to;
    return shape;
}

}  // namespace pixelstep
