// The descriptions of the two ways to lay a cubic through given points.

#include "algorithms/curve/bspline_fit.hpp"
#include "algorithms/curve/cubic_spline.hpp"
#include "algorithms/curve/family.hpp"
#include "algorithms/figures/rounded.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

constexpr std::size_t mostMarkedPoints = 60;

template <class Tracer>
void explainAndDraw(const Input& input, const std::vector<CubicSpan>& spans, Tracer& t) {
    const double shown = input.number("t") * static_cast<double>(spans.size());
    t.set("u", shown);
    t.step("forms");
    t.endPhase();
    drawSpans(spans, t);
    t.set("u", shown);
    t.step("done");
}

std::vector<CubicSpan> spansThrough(const std::vector<Vec2>& points) {
    PixelLog unused;
    SilentTracer<PixelLog> silent(unused);
    return cubicSpline(points, silent);
}

std::size_t spanAt(double u, std::size_t count) {
    return std::min(static_cast<std::size_t>(u), count - 1);
}

Vec2 pointAt(const std::vector<CubicSpan>& spans, double u) {
    const std::size_t i = spanAt(u, spans.size());
    return bezierPoint(spans[i].bezier, u - static_cast<double>(i));
}

/// One span in its three forms, on the canvas and as columns of numbers in the same colours.
void markForms(const CubicSpan& span, Scene& scene) {
    const std::array forms{span.hermite(), span.bezier, span.bspline()};
    constexpr std::array names{"@word.hermite", "@word.bezier", "@word.bspline"};
    Marks& figure = scene.figure("@figure.forms", {-0.5, -3.5, 2.5, 1.5}, 5);
    for (std::size_t form = 0; form < forms.size(); ++form) {
        const Role role = seriesRole(form);
        Vec2 place{static_cast<double>(form), 1};
        figure.text(place, role, names[form]);
        for (const Vec2 point : forms[form]) {
            --place.y;
            figure.text(place, role, "{0}", {rounded(point, 1)});
            if (form > 0) scene.dot(point, role);
        }
        if (form > 0) scene.path(forms[form], role).dashed(form == 2).label(names[form]);
    }
    for (std::size_t end = 0; end < 2; ++end)
        scene.arrow(forms[0][end], forms[0][end] + 0.5 * forms[0][end + 2], Role::First);
}

/// Returns the first unknown that has been solved for; those after it have been too.
std::size_t markSolving(const Moment& now, Scene& scene) {
    const std::vector<Vec2> points = now.input().points("points");
    const std::vector<CubicSpan> spans = spansThrough(points);
    // The B-spline points beyond the two ends lie far out, and are worth their room only if their span is shown.
    const std::size_t shown = spanAt(now.input().number("t") * static_cast<double>(spans.size()), spans.size());
    for (const CubicSpan& span : spans) scene.extent.include(span.bspline()[2]);
    for (const Vec2 point : spans[shown].bspline()) scene.extent.include(point);
    if (now.is("equation", "eliminate", "substitute")) {
        const auto i = static_cast<std::size_t>(now["i"].integer());
        scene.path(points, Role::Guide).dashed();
        scene.dot(points[i], Role::Chosen).linkedTo("system", i);
        scene.highlight("system", i);
        return now.is("substitute") ? i : points.size();
    }
    const auto count = static_cast<double>(spans.size());
    scene.path(sampled([&](double share) { return pointAt(spans, share * count); },
                       std::min<std::size_t>(40 * spans.size(), 20'000)),
               Role::Ideal);
    markForms(spans[spanAt(now["u"].number(), spans.size())], scene);
    scene.dot(pointAt(spans, now["u"].number()), Role::Probe);
    return 0;
}

void markTangents(const Moment& now, Scene& scene) {
    const std::vector<Vec2> points = now.input().points("points");
    const std::size_t solved = markSolving(now, scene);
    if (!now.is("substitute") || points.size() > mostMarkedPoints) return;
    for (std::size_t i = solved; i < points.size(); ++i) {
        const Vec2 tangent = now.row<curve::SystemRow>("system", i).d;
        scene.arrow(points[i], points[i] + 0.5 * tangent, i == solved ? Role::Chosen : Role::First)
            .label("½D{0}", {i})
            .linkedTo("system", i);
    }
}

void markControlPoints(const Moment& now, Scene& scene) {
    const std::size_t solved = markSolving(now, scene);
    if (now.rowCount("system") > mostMarkedPoints) return;
    if (now.is("equation.end")) {
        const auto i = static_cast<std::size_t>(now["i"].integer());
        scene.dot(now.input().points("points")[i], Role::Third).label("V{0}", {i});
    }
    std::vector<Vec2> control;
    for (std::size_t i = solved; i < now.rowCount("system"); ++i) {
        control.push_back(now.row<curve::SystemRow>("system", i).d);
        scene.dot(control.back(), Role::Third).label("V{0}", {i}).linkedTo("system", i);
    }
    scene.path(std::move(control), Role::Guide).means("control-polygon");
}

Algorithm describe(std::string id, int order, Runner run, void (*marks)(const Moment&, Scene&)) {
    constexpr const char* wave = "0,0 8,14 20,6 30,16 38,4";
    Algorithm algorithm = curveAlgorithm(std::move(id), order, run, wave);
    algorithm.parameters.push_back(shownParameter());
    algorithm.examples = {{"wave", std::string("points=") + wave},
                          {"overshoot", "points=0,0 8,0 16,0 18,14 26,14 34,14"},
                          {"repeated", "points=0,0 12,12 12,12 24,0"},
                          {"two", "points=0,0 14,6"}};
    algorithm.tables = {{"system", {"i", "a", "b", "c", "d"}}};
    algorithm.marks = marks;
    algorithm.terms = [](const Moment& now, Terms& terms) {
        addCurveTerms(now, terms);
        const std::size_t span = spanAt(now["u"].number(), now.input().setting("points").ringEnds.back() - 1);
        terms.set("span", Tag{"P#–P#", static_cast<std::int64_t>(span), static_cast<std::int64_t>(span + 1)});
    };
    return algorithm;
}

const Registration spline(describe(
    "curve.cubic-spline", 603,
    [](const Input& in, auto& t) { explainAndDraw(in, cubicSpline(in.points("points"), t), t); }, markTangents));
const Registration fit(describe(
    "curve.bspline-fit", 604,
    [](const Input& in, auto& t) { explainAndDraw(in, fitBspline(in.points("points"), t), t); }, markControlPoints));

}  // namespace
}  // namespace pixelstep
