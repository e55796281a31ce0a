#pragma once

#include "algorithms/space/stage.hpp"

namespace pixelstep::space::frustum {

inline Tag nameOf(std::int64_t vertex) {
    return {"V#", vertex};
}

struct VertexRow {
    Tag vertex;
    Brief<double> x;
    Brief<double> y;
    Brief<double> z;
    Brief<double> w;
    Triple exactXyz;
    double exactW;
    PIXELSTEP_FIELDS(vertex, x, y, z, w, exactXyz, exactW)

    Vec4 at() const { return {exactXyz.x, exactXyz.y, exactXyz.z, exactW}; }
};

inline VertexRow rowOf(std::int64_t vertex, const Vec4& at) {
    return {nameOf(vertex), at.x, at.y, at.z, at.w, exactly(Vec3(at)), at.w};
}

/// An edge, by the rows of its ends in the table IN, and their distances inside the plane.
struct Edge {
    std::size_t fromRow;
    std::size_t toRow;
    Brief<double> fromDistance;
    Brief<double> toDistance;
    PIXELSTEP_FIELDS(fromRow, toRow, fromDistance, toDistance)
};

struct Survey {
    std::size_t outside;
    std::size_t count;
    PIXELSTEP_FIELDS(outside, count)
};

struct Divided {
    std::size_t row;
    Brief<Vec2> device;
    Brief<Vec2> place;
    PIXELSTEP_FIELDS(row, device, place)
};

struct Filled {
    std::size_t last;  ///< The row of its last corner.
    std::int64_t pixels;
    PIXELSTEP_FIELDS(last, pixels)
};

/// Of the vertex that has just got its place.
inline Divided divided(const Vec4& at, const std::vector<Vec2>& places) {
    return {places.size() - 1, at.w != 0 ? Vec2{at.x / at.w, at.y / at.w} : Vec2{}, places.back()};
}

template <class Tracer>
void tellTransformed(const auto& vertex, Tracer& t) {
    t.pushRow("IN", vertex);
    t.step(std::abs(vertex.at.w) < 1e-6 ? "transform.level" : (vertex.at.w < 0 ? "transform.behind" : "transform"));
    t.endPixel();
}

template <class Tracer>
void showPolygon(const auto& polygon, Tracer& t) {
    t.table("IN", polygon);
    t.clearTable("OUT");
}

template <class Tracer>
void tellPlane(const auto& plane, std::size_t index, const auto& polygon, std::size_t outside, Tracer& t) {
    showPolygon(polygon, t);
    t.set("plane", Word{plane.name});
    t.set("_plane", index);
    t.step(outside == 0 ? "plane.clear" : "plane", Survey{outside, polygon.size()});
    t.endPixel();
}

template <class Tracer>
void tellEnd(const std::vector<Vec2>& places, Tracer& t) {
    t.result().polygons = places.empty() ? Rings<Vec2>{} : Rings<Vec2>{places};
    t.result().facts = {{"vertices", places.size()}};
    t.step(places.empty() ? "fill.nothing" : "fill.done");
}

}  // namespace pixelstep::space::frustum
