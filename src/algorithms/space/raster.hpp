#pragma once

#include "algorithms/space/view.hpp"
#include "core/pixels/row_share.hpp"
#include "subjects/mesh.hpp"

namespace pixelstep::space {

/// Corners are snapped to this fraction of a pixel, so that which pixels a triangle holds is decided exactly.
inline constexpr std::int64_t subpixels = 256;

inline std::int64_t divideUpwards(std::int64_t dividend, std::int64_t divisor) {
    return dividend / divisor + (dividend % divisor > 0 ? 1 : 0);
}

/// A step that covers the share `s` of a segment on the screen covers this share of it in space. The farther end
/// is foreshortened: it is 1/w, not w, that changes evenly across the screen.
inline double perspectiveShare(double s, double inverseWFrom, double inverseWTo) {
    return s * inverseWTo / ((1 - s) * inverseWFrom + s * inverseWTo);
}

struct ScreenCorner {
    Vec3 at;
    Point snapped;  ///< In subpixels.
    double inverseW;
    Vec3 weights;  ///< Its place in the mesh's triangle, of which the near plane may have cut a piece.
};

/// Where a scan line crosses a side of a triangle.
struct SpanEnd {
    double x;
    double z;
    double inverseW;
    Vec3 weights;
};

/// The pixels xBegin ≤ x < xEnd of row y.
struct Span {
    std::int64_t y;
    std::int64_t xBegin;
    std::int64_t xEnd;
    SpanEnd left;
    SpanEnd right;
    double inverseWidth;

    double screenShareAt(std::int64_t x) const { return (static_cast<double>(x) - left.x) * inverseWidth; }
    double shareAt(std::int64_t x) const { return perspectiveShare(screenShareAt(x), left.inverseW, right.inverseW); }
    /// The projection keeps planes plane, so screen depth changes by the same amount with each pixel.
    double depthStep() const { return (right.z - left.z) * inverseWidth; }
    double firstDepth() const { return left.z + screenShareAt(xBegin) * (right.z - left.z); }
};

/// A triangle on the screen.
///
/// Pixels: the centres with ymin ≤ y < ymax and xleft ≤ x < xright, as for a polygon fill, and within the picture.
/// So triangles that share a side leave no crack and share no pixel.
class ScreenTriangle {
public:
    ScreenTriangle(const ScreenCorner& a, const ScreenCorner& b, const ScreenCorner& c, Point size)
        : corners_{a, b, c}, width_(size.x) {
        const auto order = [&](std::uint8_t& lower, std::uint8_t& upper) {
            if (corners_[lower].snapped.y > corners_[upper].snapped.y) std::swap(lower, upper);
        };
        order(low_, middle_);
        order(middle_, high_);
        order(low_, middle_);
        const Point lowest = corners_[low_].snapped;
        middleIsLeft_ = cross(corners_[high_].snapped - lowest, corners_[middle_].snapped - lowest) > 0;
        firstRow_ = std::max<std::int64_t>(0, divideUpwards(lowest.y, subpixels));
        endRow_ = std::min(size.y, divideUpwards(corners_[high_].snapped.y, subpixels));
    }

    const std::array<ScreenCorner, 3>& corners() const { return corners_; }
    std::int64_t firstRow() const { return firstRow_; }
    std::int64_t endRow() const { return endRow_; }

    /// Nothing if the row holds no pixel of it. The row is from `firstRow` up to but not including `endRow`.
    std::optional<Span> spanAt(std::int64_t y) const {
        const bool isLowerPart = y * subpixels < corners_[middle_].snapped.y;
        const Side longSide{corners_[low_], corners_[high_], y};
        const Side shortSide{corners_[isLowerPart ? low_ : middle_], corners_[isLowerPart ? middle_ : high_], y};
        const Side& left = middleIsLeft_ ? shortSide : longSide;
        const Side& right = middleIsLeft_ ? longSide : shortSide;

        const std::int64_t xBegin = std::max<std::int64_t>(0, left.firstPixelFrom());
        const std::int64_t xEnd = std::min(width_, right.firstPixelFrom());
        if (xBegin >= xEnd) return std::nullopt;
        Span span{y, xBegin, xEnd, left.crossing(), right.crossing(), 0};
        span.inverseWidth = 1 / std::max(span.right.x - span.left.x, 1e-12);
        return span;
    }

    void forEachSpan(const auto& visit) const { forEachSpan(RowShare{}, visit); }
    void forEachSpan(RowShare rows, const auto& visit) const {
        for (std::int64_t y = firstRow_; y < endRow_; ++y) {
            if (!rows.has(y)) continue;
            if (const std::optional<Span> span = spanAt(y)) visit(*span);
        }
    }

private:
    /// A side, from its lower end, where row y crosses it.
    struct Side {
        const ScreenCorner& from;
        const ScreenCorner& to;
        std::int64_t y;

        std::int64_t firstPixelFrom() const {
            const Point along = to.snapped - from.snapped;
            return divideUpwards(from.snapped.x * along.y + (y * subpixels - from.snapped.y) * along.x,
                                 along.y * subpixels);
        }
        SpanEnd crossing() const {
            const Vec2 along = toVec2(to.snapped - from.snapped);
            const double s = static_cast<double>(y * subpixels - from.snapped.y) / along.y;
            const double u = perspectiveShare(s, from.inverseW, to.inverseW);
            return {(static_cast<double>(from.snapped.x) + s * along.x) / subpixels,
                    from.at.z + s * (to.at.z - from.at.z), from.inverseW + s * (to.inverseW - from.inverseW),
                    from.weights + u * (to.weights - from.weights)};
        }
    };

    std::array<ScreenCorner, 3> corners_;
    std::int64_t width_;
    std::int64_t firstRow_ = 0;
    std::int64_t endRow_ = 0;
    std::uint8_t low_ = 0;
    std::uint8_t middle_ = 1;
    std::uint8_t high_ = 2;
    bool middleIsLeft_ = false;
};

/// The part of a triangle beyond the near plane, as none, one or two triangles on the screen.
std::vector<ScreenTriangle> clipToNearPlane(const std::array<Vec3, 3>& corners, const View& view);

/// A mesh with each vertex projected once.
class ProjectedMesh {
public:
    /// Without `correctsPerspective`, values are interpolated evenly across the screen, which is wrong.
    ProjectedMesh(const Mesh& mesh, const View& view, bool correctsPerspective = true);

    /// Whether the near plane cuts any of it away.
    bool isCut() const { return isCut_; }

    /// False only if a triangle has no pixel in these rows.
    bool mayReach(const Mesh::Triangle& triangle, RowShare rows) const {
        if (rows.isAll() || isCut_) return true;
        const auto [a, b, c] = triangle.corners;
        const auto [lowest, highest] = std::minmax({rowOf(a), rowOf(b), rowOf(c)});
        return rows.hasAny(lowest, highest);
    }
    /// Of all the shares of a picture's rows, just one is a face's home.
    bool isHomeOf(Mesh::Index face, RowShare rows) const {
        return rows.isAll() || rows.has(rowOf(mesh_.faceStarts[face]));
    }

    /// Visits the screen triangles that one of the mesh's gives.
    void forEachPiece(const Mesh::Triangle& triangle, const auto& visit) const {
        const Vertex& a = vertices_[mesh_.cornerVertices[triangle.corners[0]]];
        const Vertex& b = vertices_[mesh_.cornerVertices[triangle.corners[1]]];
        const Vertex& c = vertices_[mesh_.cornerVertices[triangle.corners[2]]];
        if (a.inverseW > 0 && b.inverseW > 0 && c.inverseW > 0) {
            visit(ScreenTriangle(a.corner({1, 0, 0}), b.corner({0, 1, 0}), c.corner({0, 0, 1}), view_.size()));
        } else {
            for (const ScreenTriangle& piece : clipToNearPlane(mesh_.positionsOf(triangle), view_)) visit(piece);
        }
    }

private:
    struct Vertex {
        Vec3 at;
        Point snapped;
        double inverseW;  ///< 0 on the eye's side of the near plane.

        ScreenCorner corner(const Vec3& weights) const { return {at, snapped, inverseW, weights}; }
    };

    std::int64_t rowOf(Mesh::Index corner) const { return rows_[mesh_.cornerVertices[corner]]; }

    const Mesh& mesh_;
    const View& view_;
    std::vector<Vertex> vertices_;
    std::vector<std::uint16_t> rows_;  ///< Of each vertex, or the nearest that the picture has.
    bool isCut_ = false;
};

/// For each pixel, the depth of the nearest thing drawn there so far. It starts at 1, the far plane.
class DepthBuffer {
public:
    explicit DepthBuffer(Point size) : width_(size.x), rows_(size.y) {}

    /// A row takes memory only once it is used.
    double* row(std::int64_t y) {
        if (rows_[y].empty()) rows_[y].assign(width_, 1.0);
        return rows_[y].data();
    }
    double& at(std::int64_t x, std::int64_t y) { return row(y)[x]; }

    /// Takes in a span, and visits each x at which it is nearer than all before it.
    void forEachNearer(const Span& span, const auto& visit) {
        double* depths = row(span.y);
        double z = span.firstDepth();
        for (std::int64_t x = span.xBegin; x < span.xEnd; ++x, z += span.depthStep()) {
            if (z >= depths[x]) continue;
            depths[x] = z;
            visit(x);
        }
    }

private:
    std::int64_t width_;
    std::vector<std::vector<double>> rows_;
};

}  // namespace pixelstep::space
