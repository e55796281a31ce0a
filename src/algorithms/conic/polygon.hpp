#pragma once

#include <numbers>

#include "algorithms/line/chord.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep {

namespace conics {

struct Fit {
    double growth;
    double error;  ///< The furthest that the polygon strays from the curve.
    PIXELSTEP_FIELDS(growth, error)
};

/// The vertices before the current one, from the centre.
struct Earlier {
    Vec2 before;
    Vec2 twoBack{};
    PIXELSTEP_FIELDS(before, twoBack)
};

/// Rounding error may have put a coordinate that is exactly a half just below it. That can happen only at a multiple
/// of 30°, where a sine or a cosine is rational, so there the vertex is worked out afresh to see.
inline Vec2 withExactHalves(Vec2 vertex, Vec2 center, Vec2 reach, std::int64_t i, std::int64_t sides) {
    if (12 * i % sides != 0) return vertex;
    const auto settled = [](double found, double middle, double radius, std::int64_t twelfths) {
        const double fresh = middle + radius * std::cos(static_cast<double>(twelfths) * std::numbers::pi / 6);
        const double half = std::floor(fresh) + 0.5;
        return std::abs(fresh - half) <= 4e-15 * (std::abs(middle) + radius) ? half : found;
    };
    const std::int64_t twelfths = 12 * i / sides;
    return {settled(vertex.x, center.x, reach.x, twelfths), settled(vertex.y, center.y, reach.y, twelfths - 3)};
}

}  // namespace conics

enum class PolygonFit : std::uint8_t { Inscribed, Crossing };

/// A circle or an upright ellipse as a polygon of n sides. An inscribed one errs only inwards, by up to
/// R(1 − cos(α/2)) with α = 360°/n. Enlarging R to 2R/(1 + cos(α/2)) shares that error equally between the vertices
/// and the middles of the sides, which about halves it.
///
/// Returns the vertices, anticlockwise from the right. Pixels: Bresenham's lines between them, rounded.
template <class Tracer>
std::vector<Vec2> conicPolygon(Vec2 center, Vec2 radii, std::int64_t sides, PolygonFit fit, Tracer& t) {
    using Real = typename Tracer::Real;

    const double alpha = 2 * std::numbers::pi / static_cast<double>(sides);
    const Real halfCosine = std::cos(alpha / 2);
    const Real growth = fit == PolygonFit::Crossing ? Real(2 / (1 + halfCosine)) : Real(1);
    const Xy<Real> reach = growth * xyCast<Real>(radii);
    const double error = std::max(radii.x, radii.y) * (1 - raw(growth) * raw(halfCosine));
    t.step("radius", conics::Fit{growth, error});
    t.endPhase();

    // The recurrence holds only for offsets from the centre.
    const Real twoCosine = 2 * std::cos(alpha);
    Xy<Real> before{reach.x * std::cos(alpha), -reach.y * std::sin(alpha)};
    Xy<Real> offset{reach.x, 0};
    const auto vertexAt = [&](std::int64_t i) {
        return conics::withExactHalves(center + toVec2(offset), center, toVec2(reach), i, sides);
    };
    std::vector<Vec2> vertices{vertexAt(0)};
    const auto step = t.watch("twoCosine", twoCosine, "P", offset);
    step.phase("start", conics::Earlier{toVec2(before)});

    for (std::int64_t i = 1; i <= sides; ++i) {
        const Xy<Real> next = twoCosine * offset - before;
        const conics::Earlier earlier{toVec2(offset), toVec2(before)};
        before = offset;
        offset = next;
        t.set("i", i);
        step("vertex", earlier);

        const Vec2 from = vertices.back();
        if (i < sides) vertices.push_back(vertexAt(i));
        const Vec2 to = i < sides ? vertices.back() : vertices.front();
        plotChord(from, to, t);
        step.pixel("side", earlier);
    }
    t.result().facts.push_back({"polygonError", error});
    t.step("done", conics::Fit{growth, error});
    return vertices;
}

}  // namespace pixelstep
