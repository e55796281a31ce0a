#include "algorithms/curve/bspline.hpp"

#include "algorithms/curve/spline_family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

Algorithm describe() {
    const auto run = [](const Input& in, auto& t) {
        const Knots knots = knotsOf(in);
        bspline(in.points("points"), knots, knots.at(in.number("t")), t);
    };
    Algorithm algorithm = splineAlgorithm("curve.bspline", 601, run, "0,0 4,20 18,24 22,2 36,0 40,20");
    algorithm.examples = {
        {"uniform", "knots=uniform"},
        {"clamped", "knots=clamped"},
        {"nudge", "points=0,0 5,14 12,2 18,16 25,2 31,16 38,2 44,14 knots=clamped nudge=2 t=0.8"},
        {"triple-knot", "points=0,0 2,16 12,20 18,4 24,20 34,16 36,0 knot-vector=0 0 0 0 1 1 1 2 2 2 2"},
        {"triple-point", "points=0,0 6,4 16,20 16,20 16,20 26,4 32,0"},
        {"polyline", "degree=1 t=0.5"}};
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
