#include "board/strokes.hpp"

#include <numbers>

#include "core/base/error.hpp"
#include "core/describing/color_text.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep {
namespace {

using Kind = Shape::Kind;

template <class Suits>
std::vector<const Algorithm*> algorithmsThat(Suits suits) {
    std::vector<const Algorithm*> found;
    std::copy_if(allAlgorithms().begin(), allAlgorithms().end(), std::back_inserter(found),
                 [&](const Algorithm* a) { return suits(*a); });
    return found;
}

/// Those that draw any shape of their job, given only these parameters.
std::vector<const Algorithm*> algorithmsFor(const std::string& job, const char* parameter) {
    return algorithmsThat([&](const Algorithm& a) {
        return a.job == job && a.parameter(parameter) != nullptr && a.output != Algorithm::Output::Voxels &&
               a.id != "fill.triangle";
    });
}

Input defaultsOf(const std::string& id, const std::vector<const Algorithm*>& allowed, Kind kind) {
    const Algorithm& algorithm = findAlgorithm(id);
    if (std::find(allowed.begin(), allowed.end(), &algorithm) == allowed.end()) {
        throw InputError("board.wrong-algorithm", {algorithm.id, nameOf(kind)});
    }
    return Input(algorithm);
}

/// Sets a parameter to these points, rounded if it takes whole numbers.
void put(Input& input, const char* name, const Rings<Vec2>& rings) {
    const Parameter& parameter = *input.algorithm().parameter(name);
    Setting setting;
    for (const std::vector<Vec2>& ring : rings) {
        for (const Vec2 point : ring) {
            for (const double number : {point.x, point.y}) {
                setting.numbers.push_back(
                    parameter.unit > 0 ? std::floor(number / parameter.unit + 0.5) * parameter.unit : number);
            }
        }
        if (parameter.kind == Parameter::Kind::Polygon || parameter.kind == Parameter::Kind::Points)
            setting.ringEnds.push_back(setting.numbers.size() / 2);
    }
    input.edit(name) = std::move(setting);
}

void putPoint(Input& input, const char* name, Vec2 point) {
    put(input, name, {{point}});
}

/// A closed curve is walked whole, even where it cannot be seen.
void limitCircumference(const Shape& shape) {
    if (4 * length(shape.bounds().size()) > limits::pixelsWritten) limits::refuse("pixels", limits::pixelsWritten);
}

Input circleInput(const Shape& shape, Input input) {
    limitCircumference(shape);
    putPoint(input, "center", shape.points()[0]);
    input.edit("radius").numbers = {std::round(length(shape.points()[1] - shape.points()[0]))};
    return input.with({});
}

/// The midpoint method needs upright axes. A turned ellipse is exactly four rational quadratic arcs.
Input turnedEllipseInput(const Shape& shape) {
    const Vec2 center = shape.points()[0];
    const Vec2 a = shape.points()[1] - center;
    const Vec2 b = shape.points()[2] - center;
    Input input(findAlgorithm("curve.nurbs"));
    put(input, "points",
        {{center + a, center + a + b, center + b, center - a + b, center - a, center - a - b, center - b,
          center + a - b, center + a}});
    constexpr double corner = std::numbers::sqrt2 / 2;
    input.edit("weights").numbers = {1, corner, 1, corner, 1, corner, 1, corner, 1};
    return input.with({"degree=2", "knot-vector=0 0 0 1 1 2 2 3 3 4 4 4"});
}

Input ellipseInput(const Shape& shape, Input input) {
    limitCircumference(shape);
    const auto isUpright = [&](Vec2 end) { return end.x == shape.points()[0].x || end.y == shape.points()[0].y; };
    if (!isUpright(shape.points()[1]) || !isUpright(shape.points()[2])) return turnedEllipseInput(shape);

    const auto nearest = [](Vec2 p) { return Vec2{std::floor(p.x + 0.5), std::floor(p.y + 0.5)}; };
    const Rect box = Rect::around(nearest(shape.bounds().low()), nearest(shape.bounds().high()));
    putPoint(input, "center", box.center());
    putPoint(input, "radii", 0.5 * box.size());
    return input.with({});
}

}  // namespace

std::vector<const Algorithm*> outlineAlgorithms(Kind kind) {
    const auto named = [](std::initializer_list<std::string_view> ids) {
        return algorithmsThat([&](const Algorithm& a) { return std::find(ids.begin(), ids.end(), a.id) != ids.end(); });
    };
    switch (kind) {
        case Kind::Circle: return algorithmsFor("circle", "radius");
        case Kind::Ellipse: return algorithmsFor("ellipse", "radii");
        case Kind::Bezier:
            return named(
                {"curve.de-casteljau", "curve.forward-difference", "curve.double-step", "curve.implicit-bezier"});
        case Kind::BSpline: return named({"curve.bspline", "curve.nurbs", "curve.implicit-bspline"});
        case Kind::Region: return {};
        default: return algorithmsFor("line", "to");
    }
}

std::vector<const Algorithm*> fillAlgorithms(Kind kind) {
    if (kind == Kind::Region) return algorithmsFor("seed", "seed");
    return kind == Kind::Polygon ? algorithmsFor("fill", "pattern") : std::vector<const Algorithm*>();
}

std::vector<const Algorithm*> clipAlgorithms(Kind kind) {
    return algorithmsThat([&](const Algorithm& a) {
        const bool clipsIt =
            kind == Kind::Line ? a.job == "clip-line" : kind == Kind::Polygon && a.id.starts_with("polyclip.");
        return clipsIt && a.parameter("window") != nullptr;
    });
}

std::vector<Segment> sidesOf(const Shape& shape) {
    std::vector<Segment> sides;
    for (const std::vector<Vec2>& ring : shape.rings) {
        for (std::size_t i = 1; i < ring.size(); ++i) sides.push_back({ring[i - 1], ring[i]});
        if (shape.kind == Kind::Polygon) sides.push_back({ring.back(), ring.front()});
    }
    return sides;
}

std::vector<Input> outlineInputs(const Shape& shape) {
    checkGeometry(shape);
    if (shape.kind == Kind::Region) return {};
    Input input = defaultsOf(shape.algorithm, outlineAlgorithms(shape.kind), shape.kind);
    if (shape.kind == Kind::Circle) return {circleInput(shape, input)};
    if (shape.kind == Kind::Ellipse) return {ellipseInput(shape, input)};
    if (shape.kind == Kind::Bezier || shape.kind == Kind::BSpline) {
        put(input, "points", shape.rings);
        if (input.has("weights")) input.edit("weights").numbers.assign(shape.points().size(), 1);
        if (input.has("knot-vector")) input.edit("knot-vector").numbers.clear();
        const std::vector<std::string> uniformCubic{"degree=3", "knots=uniform"};
        // Reading the points again applies the algorithm's own limits on them.
        input.edit("points") = input.algorithm().parameter("points")->parse(input.text("points"));
        return {input.with(input.has("knots") && input.has("degree") ? uniformCubic : std::vector<std::string>())};
    }

    std::vector<Input> inputs;
    for (const Segment& side : sidesOf(shape)) {
        putPoint(input, "from", side.from);
        putPoint(input, "to", side.to);
        inputs.push_back(input.with({}));
    }
    return inputs;
}

Input fillInput(const Shape& shape, const Framebuffer& below) {
    Input input = defaultsOf(shape.fill->algorithm, fillAlgorithms(shape.kind), shape.kind);
    input.edit("color") = {{}, {}, hexOf(shape.fill->color), std::make_shared<Color>(shape.fill->color)};
    if (shape.kind == Kind::Polygon) {
        put(input, "polygon", shape.rings);
        return input.with({"pattern=" + shape.fill->pattern});
    }
    putPoint(input, "seed", shape.points()[0]);
    input.edit("image") = {{}, {}, shape.id, std::make_shared<Framebuffer>(below)};
    return input.with({"pattern=" + shape.fill->pattern, "region=interior", "connect=4"});
}

Input clipInput(const Shape& shape, const Rect& window, const Algorithm& algorithm) {
    Input input = defaultsOf(algorithm.id, clipAlgorithms(shape.kind), shape.kind);
    put(input, "window", {{window.low(), window.high()}});
    if (shape.kind == Kind::Polygon) {
        put(input, "polygon", shape.rings);
        input.edit("polygon") = algorithm.parameter("polygon")->parse(input.text("polygon"));
    } else {
        putPoint(input, "from", shape.points()[0]);
        putPoint(input, "to", shape.points()[1]);
    }
    return input.with({});
}

std::optional<Shape> clipped(Shape shape, const Rect& window, const Algorithm& algorithm) {
    const Result result = run(clipInput(shape, window, algorithm)).result;
    shape.rings = result.polygons.value_or(Rings<Vec2>());
    if (result.segments && !result.segments->empty())
        shape.rings = {{result.segments->front().from, result.segments->front().to}};
    std::erase_if(shape.rings, [](const std::vector<Vec2>& ring) { return ring.size() < 2; });
    return shape.rings.empty() ? std::nullopt : std::optional(std::move(shape));
}

}  // namespace pixelstep
