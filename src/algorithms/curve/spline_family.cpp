#include "algorithms/curve/spline_family.hpp"

#include "algorithms/curve/nurbs.hpp"
#include "algorithms/figures/function_plot.hpp"
#include "core/base/error.hpp"
#include "core/base/numbers.hpp"

namespace pixelstep {
namespace {

constexpr std::size_t mostPlottedPoints = 60;

/// At an inner knot that occurs more often than the degree, one piece ends on a control point and the next begins on a
/// later one. The curve is whole only if those two coincide, as they do where Bézier curves have been joined.
void checkJoints(const Knots& knots, const std::vector<Vec2>& points) {
    constexpr double roundingError = 1e-6;
    for (std::size_t first = 0, end = 0; first < knots.values.size(); first = end) {
        while (end < knots.values.size() && knots[end] == knots[first]) ++end;
        if (end - first <= knots.degree || knots[first] <= knots.first() || knots[first] >= knots.last()) continue;
        const std::size_t before = first - 1;
        const std::size_t after = end - knots.degree - 1;
        if (axisDistance(points[before], points[after]) <= roundingError) continue;
        throw InputError("knots.break", {exactText(knots[first]), std::to_string(knots.degree), std::to_string(before),
                                         std::to_string(after)})
            .at("knot-vector");
    }
}

void checkTypedKnots(const Knots& knots, const std::vector<Vec2>& points) {
    const std::vector<double>& values = knots.values;
    const std::size_t needed = points.size() + knots.degree + 1;
    if (values.size() != needed) {
        throw InputError("knots.count", {std::to_string(needed), std::to_string(values.size())}).at("knot-vector");
    }
    if (!std::is_sorted(values.begin(), values.end())) throw InputError("knots.order").at("knot-vector");
    if (knots.first() == knots.last()) throw InputError("knots.no-span").at("knot-vector");
    checkJoints(knots, points);
}

/// How much each control point counts at u: the curve that a 1 in its place and 0 elsewhere would give.
std::vector<double> basisValues(const Knots& knots, const std::vector<double>& weights, double u) {
    const std::size_t k = knots.spanOf(u);
    std::vector<double> values(weights.size());
    for (std::size_t i = k - knots.degree; i <= k; ++i) {
        std::vector<Vec2> unit(weights.size());
        unit[i].x = 1;
        values[i] = splinePoint(lifted<double>(unit, weights), knots, k, u).projected().x;
    }
    return values;
}

Pyramid pyramidAt(const Moment& now, const Knots& knots) {
    const std::vector<Vec2> points = now.input().points("points");
    const double u = now["u"].number();
    const std::size_t k = knots.spanOf(u);
    Pyramid pyramid(1);
    for (std::size_t i = k - knots.degree; i <= k; ++i) pyramid[0].push_back(points[i]);
    deBoor(lifted<double>(points, weightsOf(now.input())), knots, k, u,
           [&](std::size_t r, std::size_t i, double /*alpha*/, const Homogeneous<double>& point) {
               addIfReached(now, r, i, point.projected(), pyramid);
           });
    return pyramid;
}

void marks(const Moment& now, Scene& scene) {
    const Knots knots = knotsOf(now.input());
    const std::vector<double> weights = weightsOf(now.input());
    const Pyramid pyramid = pyramidAt(now, knots);
    markSpline(now.input(), scene);
    if (!now.is("start")) scene.path(pyramid.front(), Role::Frame);
    markPyramid(now, pyramid, scene);
    if (weights.size() > mostPlottedPoints) return;

    std::vector<double> joints{knots.first()};
    for (const double knot : knots.values) {
        if (knot > joints.back() && knot <= knots.last()) joints.push_back(knot);
    }
    const auto control = lifted<double>(now.input().points("points"), weights);
    for (const double u : joints) scene.dot(splinePoint(control, knots, knots.spanOf(u), u).projected(), Role::Ideal);
    drawFunctionPlot(
        {"@figure.basis", knots.first(), knots.last(), [&](double u) { return basisValues(knots, weights, u); },
         now["u"].number(), joints, nudgedPoint(now.input())},
        scene);
}

void addTerms(const Moment& now, Terms& terms) {
    addCurveTerms(now, terms);
    const Knots knots = knotsOf(now.input());
    const std::size_t k = knots.spanOf(now["u"].number());
    terms.set("degree", knots.degree);
    terms.set("count", knots.pointCount());
    terms.set("first", knots.first());
    terms.set("last", knots.last());
    terms.set("k", k);
    terms.set("firstPoint", k - knots.degree);
    const std::size_t i = now.is("mix") ? now["i"].integer() : k;
    terms.set("low", knots[i]);
    terms.set("high", knots[now.is("mix") ? i + knots.degree + 1 - now["r"].integer() : k + 1]);
    if (now.is("mix")) addMixTerms(now, pyramidAt(now, knots), terms);
}

}  // namespace

Algorithm splineAlgorithm(std::string id, int order, Runner run, const char* points) {
    constexpr double mostDegree = 20;
    Algorithm algorithm = curveAlgorithm(std::move(id), order, run, points);
    algorithm.parameters.insert(
        algorithm.parameters.end(),
        {shownParameter(), Parameter("degree", Parameter::Kind::Number, "3").within(1, mostDegree),
         Parameter::choice("knots", {"uniform", "clamped"}),
         Parameter("knot-vector", Parameter::Kind::Numbers, "").real(), nudgeParameter()});
    algorithm.validate = [](const Input& in) {
        knotsOf(in);
        weightsOf(in);
    };
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

Knots knotsOf(const Input& input) {
    const auto count = static_cast<std::int64_t>(input.setting("points").ringEnds.back());
    const std::int64_t degree = input.integer("degree");
    if (count <= degree) {
        throw InputError("too-few-for-degree",
                         {std::to_string(degree), std::to_string(degree + 1), std::to_string(count)})
            .at("points");
    }
    Knots knots{static_cast<std::size_t>(degree), {}};
    if (input.has("knot-vector")) knots.values = input.setting("knot-vector").numbers;
    if (!knots.values.empty()) {
        checkTypedKnots(knots, input.points("points"));
        return knots;
    }
    const bool isClamped = input.choice("knots") == "clamped";
    for (std::int64_t i = 0; i <= count + degree; ++i) {
        knots.values.push_back(static_cast<double>(isClamped ? std::clamp(i, degree, count) - degree : i));
    }
    return knots;
}

std::vector<double> weightsOf(const Input& input) {
    const std::size_t count = input.setting("points").ringEnds.back();
    std::vector<double> weights = input.has("weights") ? input.setting("weights").numbers : std::vector<double>();
    if (!weights.empty() && weights.size() != count) {
        throw InputError("weight-count", {std::to_string(count), std::to_string(weights.size())}).at("weights");
    }
    weights.resize(count, 1);
    return weights;
}

void markSpline(const Input& input, Scene& scene) {
    const Knots knots = knotsOf(input);
    const auto shape = [&](const std::vector<Vec2>& points) {
        const auto control = lifted<double>(points, weightsOf(input));
        const auto pointAt = [&](double share) {
            return splinePoint(control, knots, knots.spanOf(knots.at(share)), knots.at(share)).projected();
        };
        return sampled(pointAt, std::min<std::size_t>(48 * (points.size() - knots.degree), 20'000));
    };
    markCurve(input, shape, scene);
}

}  // namespace pixelstep
