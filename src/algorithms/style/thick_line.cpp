#include "algorithms/style/thick_line.hpp"

#include "core/describing/registry.hpp"
#include "core/showing/pixel_error.hpp"
#include "core/showing/side_views.hpp"

namespace pixelstep::style {
namespace {

StyledLine lineOf(const Input& input) {
    const std::string& brush = input.choice("brush");
    const std::string& cap = input.choice("cap");
    return {input.point("from"),
            input.point("to"),
            input.integer("width"),
            brush == "line" ? Nib::Line : (brush == "square" ? Nib::Square : Nib::Exact),
            cap == "butt" ? Cap::Butt : (cap == "square" ? Cap::Square : Cap::Round),
            input.asset<std::string>("mask")};
}

/// Half the width, along the line.
Vec2 halfWidthOf(const StyledLine& line) {
    const Vec2 direction = toVec2(line.direction());
    return static_cast<double>(line.width) / 2 / length(direction) * direction;
}

std::vector<Vec2> rectangleAround(Vec2 from, Vec2 to, Vec2 half) {
    const Vec2 left{-half.y, half.x};
    return {from - left, to - left, to + left, from + left};
}

std::vector<Vec2> borderAround(Point a, Point b) {
    return cornersOf(Rect::around(toVec2(a), toVec2(b)).grown(0.5));
}

void markIdealShape(const Moment& now, const StyledLine& line, Scene& scene) {
    const Vec2 half = halfWidthOf(line);
    const std::vector<Vec2> body = rectangleAround(toVec2(line.from), toVec2(line.to), half);
    for (const Vec2 corner : body) scene.extent.include(corner);
    scene.outline(body, Role::Ideal);
    scene.segment(toVec2(line.from), toVec2(line.to), Role::Guide);
    for (int end = 0; end < 2 && line.cap != Cap::Butt; ++end) {
        const Vec2 center = toVec2(end == 0 ? line.from : line.to);
        const bool isPresent = now.is("cap") && now.arguments<thick::Capped>().end == end;
        const Role role = isPresent ? Role::Probe : Role::Active;
        if (line.cap == Cap::Round) {
            scene.ellipse(center, {length(half), length(half)}, role).means("cap");
            scene.extent.include(Rect::around(center, center).grown(length(half)));
            continue;
        }
        const std::vector<Vec2> square = rectangleAround(center - half, center + half, half);
        for (const Vec2 corner : square) scene.extent.include(corner);
        scene.outline(square, role).means("cap");
    }
}

void markMask(const Moment& now, const StyledLine& line, Scene& scene) {
    const auto size = static_cast<double>(line.mask.size());
    const double margin = std::max(0.0, 16 - size) / 2 + 0.7;
    Marks& figure = scene.figure("@figure.mask", {-margin, -1.5, size - 1 + margin, 0.7}, 2.4);
    scene.figures.back().features.add(BelowCanvas{});
    for (std::int64_t i = 0; i < std::ssize(line.mask); ++i) {
        const std::vector<Vec2> cell = borderAround({i, 0}, {i, 0});
        if (line.isInked(i)) figure.area(cell, Role::First).means("ruling");
        figure.outline(cell, Role::Guide).means("ruling");
        figure.text(toVec2(Point{i, 0}), Role::Ideal, line.isInked(i) ? "1" : "0");
        if (size <= 16 || i % 4 == 0) figure.text(toVec2(Point{i, -1}), Role::Guide, "{0}", {i});
    }
    if (!now.is("move", "gap", "stamp", "cap")) return;
    const Point place{now.is("cap") ? now.arguments<thick::Capped>().place : line.placeInMask(now["i"].integer()), 0};
    figure.outline(borderAround(place, place), Role::Probe).means("brush");
}

void marks(const Moment& now, Scene& scene) {
    const StyledLine line = lineOf(now.input());
    markIdealShape(now, line, scene);
    markMask(now, line, scene);
    if (now.is("slice")) {
        const auto slice = now.arguments<thick::Sliced>();
        scene.outline(borderAround(slice.first, slice.last), Role::Probe).means("brush");
    }
    if (now["center"].empty()) return;
    const Point center = xyCast<std::int64_t>(now["center"].point());
    const Point axes = LineFrame(line.from, line.to).point(line.brush == Nib::Square ? 1 : 0, 1);
    scene.outline(borderAround(center - (line.width - 1) / 2 * axes, center + line.width / 2 * axes), Role::Probe)
        .dashed(!now.is("stamp"))
        .means("brush");
    scene.dot(toVec2(center), Role::Probe).label("C").means("brush");
}

void addTerms(const Moment& now, Terms& terms) {
    const StyledLine line = lineOf(now.input());
    const LineFrame frame(line.from, line.to);
    const Vec2 direction = toVec2(line.direction());
    const double longer = std::max(std::abs(direction.x), std::abs(direction.y));
    const double across = line.brush == Nib::Square ? std::abs(direction.x) + std::abs(direction.y) : longer;
    const std::int64_t i = now["i"].integer();
    terms.set("u", Tag{frame.uName()});
    terms.set("v", Tag{frame.vName()});
    terms.set("w", line.width);
    terms.set("half", static_cast<double>(line.width) / 2);
    terms.set("period", line.mask.size());
    terms.set("bit", line.placeInMask(i));
    terms.set("ideal", frame.vAt(frame.u0 + frame.su * i));
    terms.set("thickness", static_cast<double>(line.width) * across / length(direction));
    terms.set("D", line.direction());
    if (!now.isLast()) return;
    std::int64_t distinct = 0;
    for (const PixelRun& run : now.trace().pixels.finalRuns()) distinct += run.length;
    terms.set("writes", now.trace().pixels.pixelsWritten());
    terms.set("distinct", distinct);
}

Algorithm describe() {
    Algorithm algorithm;
    algorithm.id = "line.style";
    algorithm.family = "line";
    algorithm.job = "styled-line";
    algorithm.order = 120;
    algorithm.parameters = {{"from", Parameter::Kind::Point, "0,0"},
                            {"to", Parameter::Kind::Point, "15,6"},
                            Parameter("width", Parameter::Kind::Number, "3").within(1, 64),
                            Parameter::choice("brush", {"line", "square", "exact"}),
                            Parameter::choice("cap", {"butt", "square", "round"}),
                            Parameter::asset("mask", "mask", "111100")};
    algorithm.examples = {{"dashes", "from=0,0 to=15,6"},
                          {"too-thin", "to=12,12 width=5 mask=1"},
                          {"too-thick", "to=12,12 width=5 mask=1 brush=square"},
                          {"round-caps", "to=22,9 width=7 mask=1 cap=round"},
                          {"rectangle", "to=22,9 width=7 mask=1 brush=exact cap=square"},
                          {"dash-dot", "to=40,17 width=3 mask=1111111100011000 brush=exact"},
                          {"closed-gaps", "to=5,16 width=3 brush=square cap=round"},
                          {"point", "to=0,0 width=5 cap=round"}};
    algorithm.run = [](const Input& in, auto& t) { styledLine(lineOf(in), t); };
    algorithm.validate = [](const Input& in) {
        constexpr std::int64_t longest = 2048;
        if (LineFrame(in.point("from"), in.point("to")).du > longest) limits::refuse("styled-length", longest);
    };
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    algorithm.features.add(PixelError{});
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::style
