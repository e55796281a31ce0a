#pragma once

#include "algorithms/curve/cubic_span.hpp"
#include "algorithms/curve/tridiagonal.hpp"

namespace pixelstep {

/// The natural cubic spline through two or more points, with point i at u = i. Each span is a Hermite cubic, so the
/// unknowns are the tangents D. They are fixed by asking for equal second derivatives on both sides of each
/// point, and for none at the two ends. Points may repeat.
template <class Tracer>
std::vector<CubicSpan> cubicSpline(const std::vector<Vec2>& points, Tracer& t) {
    using Real = typename Tracer::Real;
    const std::size_t n = points.size() - 1;
    const auto tripleChord = [&](std::size_t from, std::size_t to) {
        return Real(3) * (xyCast<Real>(points[to]) - xyCast<Real>(points[from]));
    };

    std::vector<Equation<Real>> equations;
    equations.push_back({0, 2, 1, tripleChord(0, 1)});
    for (std::size_t i = 1; i < n; ++i) equations.push_back({1, 4, 1, tripleChord(i - 1, i + 1)});
    equations.push_back({1, 2, 0, tripleChord(n - 1, n)});
    const std::vector<Xy<Real>> tangents = solveTridiagonal(std::move(equations), t);

    std::vector<CubicSpan> spans;
    for (std::size_t i = 0; i < n; ++i) {
        spans.push_back(CubicSpan::fromHermite(points[i], points[i + 1], toVec2(tangents[i]), toVec2(tangents[i + 1])));
    }
    return spans;
}

}  // namespace pixelstep
