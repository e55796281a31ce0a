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
    std::vector<Vec2> vertices{center + toVec2(offset)};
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
        if (i < sides) vertices.push_back(center + toVec2(offset));
        const Vec2 to = i < sides ? vertices.back() : vertices.front();
        plotChord(from, to, t);
        step.pixel("side", earlier);
    }
    t.result().facts.push_back({"polygonError", error});
    t.step("done", conics::Fit{growth, error});
    return vertices;
}

}  // namespace pixelstep
