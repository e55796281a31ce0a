#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/pixels/color.hpp"
#include "core/plane/geometry.hpp"

namespace pixelstep {

/// Geometry and how to draw it. Coordinates stay real numbers, and are rounded only when pixels are made.
struct Shape {
    enum class Kind : std::uint8_t {
        Line,
        Polyline,
        Polygon,  ///< The only kind that may have several rings.
        Circle,   ///< The centre, and a point on it.
        Ellipse,  ///< The centre, and the ends of two perpendicular radii.
        Bezier,
        BSpline,  ///< Uniform and cubic.
        Region,   ///< A seed: it fills what has its colour in the shapes below.
    };
    struct Fill {
        std::string algorithm;
        Color color;
        std::string pattern = "solid";
        friend bool operator==(const Fill&, const Fill&) = default;
    };

    std::string id;
    Kind kind = Kind::Line;
    Rings<Vec2> rings;
    std::string algorithm;  ///< For the outline; a region has none.
    Color color = black;
    std::optional<Fill> fill;  ///< A region always has one, and a polygon may.

    const std::vector<Vec2>& points() const { return rings.front(); }
    /// The box around its control points, or around a circle or ellipse itself.
    Rect bounds() const;
    friend bool operator==(const Shape&, const Shape&) = default;
};

inline constexpr std::array<const char*, 8> shapeKindNames{"line",    "polyline", "polygon", "circle",
                                                           "ellipse", "bezier",   "bspline", "region"};
constexpr const char* nameOf(Shape::Kind kind) {
    return shapeKindNames[static_cast<std::size_t>(kind)];
}

std::size_t leastPoints(Shape::Kind kind);
bool hasFixedPoints(Shape::Kind kind);
/// Throws an `InputError` if it has the wrong number of points or one is out of range.
void checkGeometry(const Shape& shape);

/// A shape of a kind, with that kind's usual algorithms.
Shape makeShape(Shape::Kind kind, std::vector<Vec2> points);
Shape ellipseInBox(Vec2 corner, Vec2 opposite);

/// Shapes never change once made, so copies of a drawing, as in its undo history, share them.
using SharedShape = std::shared_ptr<const Shape>;

/// Pixel (0, 0) is its lower left corner. Later shapes are drawn over earlier ones.
struct Drawing {
    Point size{600, 450};
    std::vector<SharedShape> shapes;

    std::optional<std::size_t> indexOf(const std::string& id) const;
    /// "line1", "line2", …: the first that no shape has.
    std::string freeId(Shape::Kind kind) const;
    friend bool operator==(const Drawing& a, const Drawing& b);
};

/// A move, a turn and a change of size: all that keeps a circle a circle.
struct Similarity {
    Vec2 pivot;
    double degrees = 0;  ///< Anticlockwise.
    double factor = 1;
    Vec2 offset;

    Vec2 operator()(Vec2 p) const;
    Shape operator()(Shape shape) const;
};

/// Moves one control point. A circle or an ellipse follows its centre, and an ellipse's radii stay perpendicular.
Shape withPointMoved(Shape shape, std::size_t ring, std::size_t index, Vec2 to);

}  // namespace pixelstep
