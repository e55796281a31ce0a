#include "algorithms/surface/bspline.hpp"

#include "algorithms/surface/family.hpp"
#include "core/base/error.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::space {
namespace {

SplineKind kindOf(const Input& input) {
    return {input.integer("degree"), input.choice("knots") == "clamped"};
}

void validate(const Input& input) {
    validateNet(input);
    const Net net = netOf(input);
    if (input.number("degree") < static_cast<double>(std::min(net.size(), net.front().size()))) return;
    throw InputError("surface-degree", {input.text("degree"), std::to_string(net.size()), input.text("columns")})
        .at("degree");
}

void marks(const Moment& now, Scene& scene) {
    markCurveOfCurves(now, scene, [kind = kindOf(now.input())](const std::vector<Vec3>& points, double t) {
        return splinePoint<SilentTracer<Framebuffer>>(points, kind, t);
    });
}

/// Which control points take part in the step's curve.
void addTerms(const Moment& now, Terms& terms) {
    const Net net = netOf(now.input());
    const std::int64_t degree = now.input().integer("degree");
    const std::int64_t spans = static_cast<std::int64_t>(now.is("row") ? net.front().size() : net.size()) - degree;
    const double t = now[now.is("row") ? "u" : "v"].number();
    const std::int64_t first = std::min(floorToInt(t * static_cast<double>(spans)), spans - 1);
    terms.set("p", degree);
    terms.set("first", first);
    terms.set("last", first + degree);
}

Algorithm describe() {
    Algorithm algorithm = surfaceAlgorithm("surface.bspline", 1302, [](const Input& in, auto& t) {
        splineSurface(netOf(in), kindOf(in), viewOf(in), patchStyleOf(in), t);
    });
    algorithm.features.add(ListsFragments{[](const Input& in, Point pixel) {
        return patchFragments(
            in, pixel, [&](PatchStyle style, auto& t) { splineSurface(netOf(in), kindOf(in), viewOf(in), style, t); });
    }});
    algorithm.parameters.insert(algorithm.parameters.begin() + 2,
                                {Parameter("degree", Parameter::Kind::Number, "3").within(1, 15),
                                 Parameter::choice("knots", {"uniform", "clamped"})});
    algorithm.examples.insert(algorithm.examples.begin(),
                              {"clamped", algorithm.examples[1].values + " knots=clamped style=wire divisions=10"});
    algorithm.tables = {{"Q", {"name", "point"}}};
    algorithm.validate = validate;
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
