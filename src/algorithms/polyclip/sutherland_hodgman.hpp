#pragma once

#include "core/tracing/value.hpp"

namespace pixelstep {

/// Keeps the part of a ring on the left of the line from `a` to `b`, or on it.
template <class Real, class Tracer>
std::vector<Xy<Real>> clipToBorder(const std::vector<Xy<Real>>& input, Xy<Real> a, Xy<Real> b, Tracer& t) {
    const Xy<Real> border = b - a;
    std::vector<Xy<Real>> output;
    const auto emit = [&](Xy<Real> p) {
        output.push_back(p);
        t.pushRow("_output", p);
    };

    Xy<Real> s = input.back();
    Real depthS = cross(border, s - a);
    for (std::size_t i = 0; i < input.size(); ++i) {
        const Xy<Real> p = input[i];
        const Real depthP = cross(border, p - a);
        const bool sInside = depthS >= 0;
        const bool pInside = depthP >= 0;
        Xy<Real> crossing;
        if (sInside != pInside) {
            // Dividing last keeps a crossing that falls on whole coordinates exact.
            const Xy<Real> scaled = depthS * (p - s);
            const Real drop = depthS - depthP;
            crossing = {border.x == 0 ? a.x : s.x + scaled.x / drop, border.y == 0 ? a.y : s.y + scaled.y / drop};
            emit(crossing);
        }
        if (pInside) emit(p);

        t.set("_vertex", i);
        t.set("S", s);
        t.set("P", p);
        t.step(sInside ? (pInside ? "inside" : "leaves") : (pInside ? "enters" : "outside"), crossing);
        t.endPixel();
        s = p;
        depthS = depthP;
    }
    return output;
}

/// Drops repeated vertices, and the whole ring if the rest lie on one line.
inline std::vector<Vec2> tidied(std::vector<Vec2> ring) {
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.size() > 1 && ring.back() == ring.front()) ring.pop_back();
    const auto isOffLine = [&](Vec2 p) { return cross(ring[1] - ring[0], p - ring[0]) != 0; };
    return ring.size() >= 3 && std::any_of(ring.begin(), ring.end(), isOffLine) ? ring : std::vector<Vec2>();
}

/// Sutherland-Hodgman clipping to a convex window, whose corners are given anticlockwise. Each border in turn cuts
/// the whole ring, and its output is the next border's input.
///
/// Returns at most one ring for each ring given, to be read even-odd. Where the true result falls into pieces,
/// edges of no width join them along the window's border.
template <class Tracer>
Rings<Vec2> sutherlandHodgman(const Rings<Vec2>& polygon, const std::vector<Vec2>& window, Tracer& t) {
    using Real = typename Tracer::Real;
    Rings<Vec2> result;
    for (const std::vector<Vec2>& ring : polygon) {
        std::vector<Xy<Real>> vertices(ring.size());
        std::transform(ring.begin(), ring.end(), vertices.begin(), xyCast<Real, double>);

        for (std::size_t k = 0; k < window.size() && !vertices.empty(); ++k) {
            const Vec2 next = window[(k + 1) % window.size()];
            t.table("_input", vertices);
            t.clearTable("_output");
            t.set("border", k + 1);
            t.unset("S", "P");
            t.step("border", window[k], next, vertices.size());
            t.endPixel();
            vertices = clipToBorder(vertices, xyCast<Real>(window[k]), xyCast<Real>(next), t);
            t.endPhase();
        }

        std::vector<Vec2> clipped(vertices.size());
        std::transform(vertices.begin(), vertices.end(), clipped.begin(), toVec2<Real>);
        clipped = tidied(std::move(clipped));
        if (!clipped.empty()) result.push_back(std::move(clipped));
    }
    t.unset("S", "P", "border");
    t.step(result.empty() ? "done.nothing" : "done.some");
    return result;
}

}  // namespace pixelstep
