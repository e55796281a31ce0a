#pragma once

#include "algorithms/polyclip/sutherland_hodgman_steps.hpp"

namespace pixelstep {

/// One border of the window, drawn on without end. The inside is on its left, or on it.
template <class Real>
struct WindowBorder {
    Xy<Real> start;
    Xy<Real> along;

    WindowBorder(Vec2 from, Vec2 to) : start(xyCast<Real>(from)), along(xyCast<Real>(to) - start) {}

    /// How far inside a point is, times the border's length; negative if it is outside.
    Real depthOf(Xy<Real> p) const { return cross(along, p - start); }

    /// Where it meets the edge from s to p, whose ends are on different sides.
    Xy<Real> intersect(Xy<Real> s, Real depthS, Xy<Real> p, Real depthP) const {
        // Dividing last keeps a crossing that falls on whole coordinates exact.
        const Xy<Real> scaled = depthS * (p - s);
        const Real drop = depthS - depthP;
        return {along.x == 0 ? start.x : s.x + scaled.x / drop, along.y == 0 ? start.y : s.y + scaled.y / drop};
    }
};

/// Keeps the part of a ring that is inside one border. Each edge, from S to P, is one of four cases.
template <class Real, class Tracer>
std::vector<Xy<Real>> clipToBorder(const std::vector<Xy<Real>>& input, const WindowBorder<Real>& border, Tracer& t) {
    std::vector<Xy<Real>> output;
    const auto emit = [&](Xy<Real> vertex) {
        output.push_back(vertex);
        t.pushRow("_output", polyclip::Vertex{toVec2(vertex)});
    };

    Xy<Real> s = input.back();
    Real depthS = border.depthOf(s);
    for (std::size_t i = 0; i < input.size(); ++i) {
        const Xy<Real> p = input[i];
        const Real depthP = border.depthOf(p);
        const bool sInside = depthS >= 0;
        const bool pInside = depthP >= 0;
        const auto step = t.watch("S", s, "P", p, "_vertex", i);

        if (sInside && pInside) {
            emit(p);
            step.pixel("inside");
        } else if (sInside) {
            const Xy<Real> crossing = border.intersect(s, depthS, p, depthP);
            emit(crossing);
            step.pixel("leaves", polyclip::Cut{toVec2(crossing)});
        } else if (pInside) {
            const Xy<Real> crossing = border.intersect(s, depthS, p, depthP);
            emit(crossing);
            emit(p);
            step.pixel("enters", polyclip::Cut{toVec2(crossing)});
        } else {
            step.pixel("outside");
        }
        s = p;
        depthS = depthP;
    }
    return output;
}

template <class To, class From>
std::vector<Xy<To>> ringCast(const std::vector<Xy<From>>& ring) {
    std::vector<Xy<To>> cast(ring.size());
    std::transform(ring.begin(), ring.end(), cast.begin(), xyCast<To, From>);
    return cast;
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
        std::vector<Xy<Real>> vertices = ringCast<Real>(ring);

        for (std::size_t k = 0; k < window.size() && !vertices.empty(); ++k) {
            const Vec2 next = window[(k + 1) % window.size()];
            polyclip::announceBorder(k, window[k], next, vertices, t);
            vertices = clipToBorder(vertices, WindowBorder<Real>(window[k], next), t);
            t.endPhase();
        }

        std::vector<Vec2> clipped = tidied(ringCast<double>(vertices));
        if (!clipped.empty()) result.push_back(std::move(clipped));
    }
    t.unset("S", "P", "border");
    t.step(result.empty() ? "done.nothing" : "done.some");
    return result;
}

}  // namespace pixelstep
