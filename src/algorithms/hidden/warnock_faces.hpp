#pragma once

// How a face lies to a square of pixels. It is judged by the pixels' centres, so it is exact.

#include <deque>

#include "algorithms/space/stage.hpp"

namespace pixelstep::space::warnock {

struct Square {
    Point low;
    std::int64_t side;
    PIXELSTEP_FIELDS(low, side)

    /// Its pixels, as far as they are in the picture.
    PixelBox within(Point size) const {
        return {low.x, low.y, std::min(low.x + side, size.x) - 1, std::min(low.y + side, size.y) - 1};
    }
};

enum class Relation : std::uint8_t {
    Surrounding,   ///< It has all the square's pixels.
    Contained,     ///< The square has all of its pixels.
    Intersecting,  ///< They share only some.
    Disjoint,
};

/// The pixels xBegin ≤ x < xEnd of row y.
struct Run {
    std::int64_t y;
    std::int64_t xBegin;
    std::int64_t xEnd;
};

/// The depth z = a x + b y + c over the screen.
struct DepthPlane {
    Vec3 abc;

    explicit DepthPlane(const ScreenTriangle& triangle);
    double at(Point p) const { return glm::dot(abc, Vec3(p.x, p.y, 1)); }
};

struct Face {
    Mesh::Index index;
    std::int64_t pixelCount;  ///< In the whole picture.
    Relation relation;
    std::vector<const ScreenTriangle*> pieces;  ///< Those that have pixels in the square.

    /// The same face, as it lies to a smaller box.
    Face seenIn(const PixelBox& box) const;
    /// Each of its pixels in the box, once.
    std::vector<Run> runsIn(const PixelBox& box) const;
    // A face need not be flat, so at a point the planes of its pieces may differ.
    DepthPlane nearestPlaneAt(Point p) const;
    DepthPlane farthestPlaneAt(Point p) const;
};

/// The faces that have any pixel in the picture, in the mesh's order.
class ScreenFaces {
public:
    explicit ScreenFaces(const Stage& stage);
    ScreenFaces(const ScreenFaces&) = delete;
    ScreenFaces& operator=(const ScreenFaces&) = delete;

    const std::vector<Face>& all() const { return faces_; }

private:
    std::deque<ScreenTriangle> pieces_;
    std::vector<Face> faces_;
};

}  // namespace pixelstep::space::warnock
