#pragma once

#include "algorithms/figures/rounded.hpp"
#include "core/pixels/framebuffer.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep::hex {

struct LensSize {
    double k;
    double radius;
    PIXELSTEP_FIELDS(k, radius)
};

inline LensSize lensSizeOf(double k, double radius) {
    return {k, rounded(radius, 2)};
}

struct Mapped {
    double r;
    double scale;
    PIXELSTEP_FIELDS(r, scale)
};

/// The step "map": a cell at `offset` from the lens's centre fetches from the point `source`.
template <class Tracer>
void announceSource(Point cell, Vec2 offset, double scale, Vec2 source, Tracer& t) {
    t.set("cell", cell);
    t.set("source", rounded(source, 2));
    t.step("map", Mapped{rounded(length(offset), 2), rounded(scale, 3)});
}

struct Blend {
    double weight1;
    double weight2;
    double weight3;
    std::int64_t grey1;
    std::int64_t grey2;
    std::int64_t grey3;
    std::int64_t level;
    PIXELSTEP_FIELDS(weight1, weight2, weight3, grey1, grey2, grey3, level)
};

inline Blend blendOf(const Framebuffer& source, const std::array<Point, 3>& cells, const std::array<double, 3>& weights,
                     std::int64_t level) {
    const auto weight = [&](std::size_t i) { return rounded(weights[i], 2); };
    const auto grey = [&](std::size_t i) -> std::int64_t { return source.at(cells[i].x, cells[i].y).red(); };
    return {weight(0), weight(1), weight(2), grey(0), grey(1), grey(2), level};
}

struct Fetched {
    std::int64_t cells;
    PIXELSTEP_FIELDS(cells)
};

}  // namespace pixelstep::hex
