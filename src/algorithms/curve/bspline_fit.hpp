#pragma once

#include "algorithms/curve/cubic_span.hpp"
#include "algorithms/curve/tridiagonal.hpp"

namespace pixelstep {

/// The uniform cubic B-spline through two or more points. Its joint i lies at (Vᵢ₋₁ + 4Vᵢ + Vᵢ₊₁)/6, so setting
/// each joint to a point gives equations for the control points V. With no bending at the two ends, it is the
/// curve of `cubicSpline`. Points may repeat.
template <class Tracer>
std::vector<CubicSpan> fitBspline(const std::vector<Vec2>& points, Tracer& t) {
    using Real = typename Tracer::Real;
    const std::size_t n = points.size() - 1;

    std::vector<Equation<Real>> equations;
    equations.push_back({0, 1, 0, xyCast<Real>(points[0])});
    for (std::size_t i = 1; i < n; ++i) equations.push_back({1, 4, 1, Real(6) * xyCast<Real>(points[i])});
    equations.push_back({0, 1, 0, xyCast<Real>(points[n])});
    std::vector<Vec2> control;
    for (const Xy<Real>& solved : solveTridiagonal(std::move(equations), t)) control.push_back(toVec2(solved));

    // One more at each end, in line with the last leg.
    control.push_back(2.0 * control[n] - control[n - 1]);
    control.insert(control.begin(), 2.0 * control[0] - control[1]);

    std::vector<CubicSpan> spans;
    for (std::size_t i = 0; i < n; ++i) {
        spans.push_back(CubicSpan::fromBspline(control[i], control[i + 1], control[i + 2], control[i + 3]));
        // Rounding must not move a joint that lies halfway between two pixels.
        spans.back().bezier.front() = points[i];
        spans.back().bezier.back() = points[i + 1];
    }
    return spans;
}

}  // namespace pixelstep
