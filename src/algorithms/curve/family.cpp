#include "algorithms/curve/family.hpp"

#include "algorithms/curve/construction_steps.hpp"
#include "algorithms/figures/rounded.hpp"

namespace pixelstep {
namespace {

/// More levels than this cannot be told apart.
constexpr std::size_t mostLevels = 16;

void markNudge(std::vector<Vec2> control, std::size_t index, const CurveShape& shape, Scene& scene) {
    Rect box;
    for (const Vec2 point : control) box.include(point);
    const std::vector<Vec2> before = shape(control);
    const Vec2 from = control[index];
    control[index].y += 0.4 * std::max(length(box.size()), 1.0) * (from.y < box.center().y ? -1 : 1);
    const std::vector<Vec2> after = shape(control);

    std::vector<Vec2> stretch;
    std::vector<Vec2> ghost;
    const auto moves = [&](std::size_t i) { return i < before.size() && before[i] != after[i]; };
    for (std::size_t i = 0; i < before.size(); ++i) {
        if (!moves(i - 1) && !moves(i) && !moves(i + 1)) continue;
        stretch.push_back(before[i]);
        ghost.push_back(after[i]);
    }
    scene.path(std::move(stretch), Role::Active).means("would-move");
    scene.path(std::move(ghost), Role::Active).dashed().means("moved");
    scene.arrow(from, control[index], Role::Active).means("moved").label("@mark.nudge", {index});
    scene.extent.include(control[index]);
}

void drawTriangle(const Pyramid& pyramid, bool lastIsNew, Scene& scene) {
    const auto size = static_cast<double>(pyramid.front().size());
    const bool hasRoomForNumbers = size <= 4;
    const auto place = [](std::size_t r, std::size_t i) {
        return Vec2{static_cast<double>(i) + static_cast<double>(r) / 2, -static_cast<double>(r)};
    };
    Marks& figure = scene.figure("@figure.triangle", {-0.5, 0.5 - size, size - 0.5, 0.5}, 4.2);
    for (std::size_t r = 0; r < pyramid.size(); ++r) {
        for (std::size_t i = 0; i < pyramid[r].size(); ++i) {
            const Vec2 at = place(r, i);
            const Role role = r == 0 ? Role::Ideal : seriesRole(r - 1);
            if (lastIsNew && r + 1 == pyramid.size() && i + 1 == pyramid[r].size()) {
                figure.area(cornersOf(Rect::around(at, at).grown(0.5)), Role::Chosen);
            }
            if (hasRoomForNumbers) {
                figure.text(at, role, "{0}", {rounded(pyramid[r][i], 1)});
                continue;
            }
            if (r > 0) figure.path({place(r - 1, i), at, place(r - 1, i + 1)}, Role::Guide);
            figure.dot(at, role);
        }
    }
}

}  // namespace

Algorithm curveAlgorithm(std::string id, int order, Runner run, const char* points) {
    Algorithm algorithm;
    algorithm.id = std::move(id);
    algorithm.family = algorithm.job = "curve";
    algorithm.order = order;
    algorithm.parameters = {Parameter("points", Parameter::Kind::Points, points).real().atLeast(2)};
    algorithm.run = run;
    algorithm.terms = addCurveTerms;
    return algorithm;
}

Parameter shownParameter() {
    return Parameter("t", Parameter::Kind::Number, "0.4").sliding(0, 1);
}

Parameter nudgeParameter() {
    return Parameter("nudge", Parameter::Kind::Numbers, "").within(0, limits::vertices);
}

std::optional<std::size_t> nudgedPoint(const Input& input) {
    if (!input.has("nudge") || input.setting("nudge").numbers.empty()) return std::nullopt;
    return std::min<std::size_t>(input.integer("nudge"), input.setting("points").ringEnds.back() - 1);
}

std::vector<Vec2> sampled(const std::function<Vec2(double)>& pointAt, std::size_t pieces) {
    std::vector<Vec2> path;
    for (std::size_t i = 0; i <= pieces; ++i)
        path.push_back(pointAt(static_cast<double>(i) / static_cast<double>(pieces)));
    return path;
}

void markCurve(const Input& input, const CurveShape& shape, Scene& scene) {
    const std::vector<Vec2> control = input.points("points");
    scene.path(control, Role::Guide).dashed();
    scene.path(shape(control), Role::Ideal);
    if (const auto index = nudgedPoint(input)) markNudge(control, *index, shape, scene);
}

void addIfReached(const Moment& now, std::size_t r, std::size_t i, Vec2 point, Pyramid& pyramid) {
    const std::pair<std::size_t, std::size_t> reached(now["r"].integer(), now["i"].integer());
    if (now.is("start", "span", "lift") || (now.is("mix") && std::pair(r, i) > reached)) return;
    pyramid.resize(r + 1);
    pyramid[r].push_back(point);
}

void markPyramid(const Moment& now, const Pyramid& pyramid, Scene& scene) {
    const std::size_t size = pyramid.front().size();
    // The finished picture of a nudged point is about the two curves, which the construction would hide.
    const bool showsLevels = size <= mostLevels && !(now.isLast() && nudgedPoint(now.input()));
    for (std::size_t r = 1; r < pyramid.size() && showsLevels; ++r) {
        scene.path(pyramid[r], seriesRole(r - 1));
        for (const Vec2 point : pyramid[r]) scene.dot(point, seriesRole(r - 1));
    }
    if (now.is("mix")) {
        const std::vector<Vec2>& parents = pyramid[pyramid.size() - 2];
        const std::size_t i = pyramid.back().size() - 1;
        scene.segment(parents[i], parents[i + 1], Role::Chosen);
        scene.dot(pyramid.back().back(), Role::Chosen).label("P[{r},{i}]");
    } else if (pyramid.size() == size) {
        scene.dot(pyramid.back().back(), Role::Probe).label("P({0})", {rounded(now["u"].number(), 3)});
    }
    if (size <= mostLevels) drawTriangle(pyramid, now.is("mix"), scene);
}

void addMixTerms(const Moment& now, const Pyramid& pyramid, Terms& terms) {
    const std::vector<Vec2>& parents = pyramid[pyramid.size() - 2];
    const std::size_t i = pyramid.back().size() - 1;
    terms.set("left", parents[i]);
    terms.set("right", parents[i + 1]);
    terms.set("rest", 1 - now.arguments<curve::Mixed>().share);
}

void addCurveTerms(const Moment& now, Terms& terms) {
    terms.set("written", now.trace().pixels.pixelsWritten());
}

}  // namespace pixelstep
