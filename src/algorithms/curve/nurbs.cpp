#include "algorithms/curve/nurbs.hpp"

#include "algorithms/curve/spline_family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

Algorithm describe() {
    const auto run = [](const Input& in, auto& t) {
        const Knots knots = knotsOf(in);
        nurbs(in.points("points"), weightsOf(in), knots, knots.at(in.number("t")), t);
    };
    Algorithm algorithm = splineAlgorithm("curve.nurbs", 602, run, "0,0 4,20 18,24 22,2 36,0 40,20");
    algorithm.parameters.insert(
        algorithm.parameters.begin() + 1,
        Parameter("weights", Parameter::Kind::Numbers, "").real().within(0.01, 100).around("points"));
    // On each quarter, the middle weight is cos 45° times the geometric mean of the other two.
    algorithm.examples = {{"circle",
                           "points=12,0 12,12 0,12 -12,12 -12,0 -12,-12 0,-12 12,-12 12,0 weights=1 1 2 1 1 1 2 1 1 "
                           "degree=2 knot-vector=0 0 0 1 1 2 2 3 3 4 4 4 t=0.15"},
                          {"heavy", "weights=1 1 6 1 1 1 knots=clamped"},
                          {"hyperbola", "points=0,0 12,20 24,0 weights=1 2 1 degree=2 knots=clamped"},
                          {"equal", "knots=uniform"}};
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
