#pragma once

#include "algorithms/space/frustum_steps.hpp"

namespace pixelstep::space::frustum {

struct Vertex {
    std::int64_t number;
    Vec4 at;  ///< In clip coordinates.

    VertexRow cells() const { return rowOf(number, at); }
};
using Polygon = std::vector<Vertex>;

/// One of the six bounds −w ≤ x, y, z ≤ w.
struct Plane {
    const char* name;
    int axis;
    double sign;

    /// Not negative on the side that is kept.
    double distanceOf(const Vec4& p) const { return p.w + sign * p[axis]; }
};

inline constexpr std::array<Plane, 6> sixPlanes{
    {{"near", 2, 1}, {"far", 2, -1}, {"left", 0, 1}, {"right", 0, -1}, {"bottom", 1, 1}, {"top", 1, -1}}};

/// One round of Sutherland-Hodgman. All four coordinates are linear along an edge, so a crossing is a plain blend.
template <class Tracer>
Polygon clipToPlane(const Polygon& polygon, const Plane& plane, std::int64_t& verticesNamed, Tracer& t) {
    using Real = typename Tracer::Real;
    Polygon kept;
    const auto output = [&](const Vertex& vertex) {
        kept.push_back(vertex);
        t.pushRow("OUT", vertex);
    };
    for (std::size_t from = polygon.size() - 1, to = 0; to < polygon.size(); from = to++) {
        const Vec4& s = polygon[from].at;
        const Vec4& p = polygon[to].at;
        const Real ds = plane.distanceOf(s);
        const Real dp = plane.distanceOf(p);
        const Edge edge{from, to, raw(ds), raw(dp)};
        if (ds * dp < 0) {
            output({++verticesNamed, s + raw(ds / (ds - dp)) * (p - s)});
            t.step(dp < 0 ? "cross.leaves" : "cross.enters", edge);
        }
        if (dp >= 0) output(polygon[to]);
        t.step(dp >= 0 ? "keep" : "drop", edge);
        t.endPixel();
    }
    return kept;
}

/// The division by w, and the viewport. Only a vertex that was not clipped can be far off or have w = 0.
inline Vec2 placeOnScreen(Vec4 clip, const View& view) {
    if (std::abs(clip.w) < 1e-6) clip.w = 1e-6;
    return Rect{0, 0, 0, 0}.grown(1e6).clamp(flat(view.toScreen(clip)));
}

/// The polygon is convex, so it is a fan of triangles round its first vertex.
template <class Tracer>
void fillFan(const std::vector<Vec2>& places, Point size, Tracer& t) {
    const auto corner = [&](std::size_t i) {
        return ScreenCorner{
            Vec3(0), {roundToInt(places[i].x * subpixels), roundToInt(places[i].y * subpixels)}, 1, Vec3(0)};
    };
    for (std::size_t i = 2; i < places.size(); ++i) {
        std::int64_t pixels = 0;
        ScreenTriangle(corner(0), corner(i - 1), corner(i), size).forEachSpan([&](const Span& span) {
            t.span(span.y, span.xBegin, span.xEnd);
            pixels += span.xEnd - span.xBegin;
        });
        t.step("fill", Filled{i, pixels});
        t.endPixel();
    }
}

/// Clips a triangle to the view volume in homogeneous coordinates, and only then divides by w and fills it.
///
/// The division sends a point behind the eye, where w < 0, to the opposite side of the picture, so it must come last.
/// A vertex on a plane is kept, and makes no crossing. What is left is convex, and has at most nine vertices.
template <class Tracer>
void clipTriangle(const std::array<Vec3, 3>& triangle, const View& view, std::span<const Plane> planes, Tracer& t) {
    clearPicture(view.size(), t);
    Polygon polygon;
    std::int64_t verticesNamed = 0;
    for (const Vec3& corner : triangle) {
        polygon.push_back({++verticesNamed, view.toClip(corner)});
        tellTransformed(polygon.back(), t);
    }

    for (std::size_t i = 0; i < planes.size() && !polygon.empty(); ++i) {
        t.endPhase();
        const auto isOutside = [&](const Vertex& vertex) { return planes[i].distanceOf(vertex.at) < 0; };
        const std::size_t outside = std::count_if(polygon.begin(), polygon.end(), isOutside);
        tellPlane(planes[i], i, polygon, outside, t);
        if (outside > 0) polygon = clipToPlane(polygon, planes[i], verticesNamed, t);
    }
    t.endPhase();

    t.unset("plane", "_plane");
    showPolygon(polygon, t);
    std::vector<Vec2> places;
    for (const Vertex& vertex : polygon) {
        places.push_back(placeOnScreen(vertex.at, view));
        t.step(vertex.at.w < 1e-6 ? "divide.behind" : "divide", divided(vertex.at, places));
        t.endPixel();
    }
    fillFan(places, view.size(), t);
    tellEnd(places, t);
}

}  // namespace pixelstep::space::frustum
