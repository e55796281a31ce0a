#include "algorithms/color/models.hpp"

#include "algorithms/color/color_solids.hpp"
#include "core/describing/registry.hpp"
#include "core/showing/steering.hpp"

namespace pixelstep::colors {
namespace {

Rgb givenCodes(const Input& input) {
    const std::vector<double>& codes = input.setting("rgb").numbers;
    return {codes[0], codes[1], codes[2]};
}

/// Three moves along the axes, from a corner of the cube to the colour.
void markRoute(Rgb from, Rgb color, const std::array<const char*, 3>& names, Scene& scene) {
    const std::array stops{from, Rgb{color.x, from.y, from.z}, Rgb{color.x, color.y, from.z}, color};
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (stops[i] == stops[i + 1]) continue;
        scene.segment(placeInCube(stops[i]), placeInCube(stops[i + 1]), Role::Ideal).label(names[i]);
    }
}

void markCone(const Moment& now, Scene& scene) {
    const Cone cone{now.is("hsl")};
    const double height = now[cone.isDouble ? "L" : "most"].number();
    if (!now["most"].empty()) cone.drawSlice(height, scene);
    cone.drawFrame(scene);
    if (now["H"].empty()) return;

    const double hue = now["H"].number();
    const Vec2 axis = cone.place(0, 0, height);
    std::vector<Vec2> arc{axis};
    for (int degrees = 0; degrees < hue; degrees += 60) arc.push_back(cone.place(degrees, 1, height));
    arc.push_back(cone.place(hue, 1, height));
    scene.path(arc, Role::Ideal).dashed().means("hue");
    scene.note(cone.place(hue / 2, 1, height), Role::Ideal, "H");
    if (now["S"].empty()) {
        scene.segment(axis, arc.back(), Role::Ideal).dashed().means("hue");
        return;
    }
    const Vec2 place = cone.place(hue, now[cone.isDouble ? "SL" : "S"].number(), height);
    scene.path({cone.place(0, 0, 0), axis, place}, Role::Ideal);
    scene.note(cone.place(0, 0, height / 2), Role::Ideal, cone.isDouble ? "L" : "V");
    scene.note(0.5 * (axis + place), Role::Ideal, cone.isDouble ? "S′" : "S");
    scene.dot(place, Role::Ideal).label("P").means("color");
}

/// What each coordinate of the step's model does when the other two are held.
void markRamps(const Moment& now, Rgb color, Scene& scene) {
    constexpr int patches = 36;
    const bool isHsl = now.is("hsl");
    const bool hasHue = isHsl || now.is("hsv", "back");
    std::array names{"r", "g", "b"};
    std::array held{color.x, color.y, color.z};
    if (now.is("cmy")) {
        names = {"c", "m", "y"};
        held = {1 - color.x, 1 - color.y, 1 - color.z};
    } else if (hasHue) {
        names = {"H", isHsl ? "S′" : "S", isHsl ? "L" : "V"};
        held = {now["H"].number() / 360, now[isHsl ? "SL" : "S"].number(), now[isHsl ? "L" : "V"].number()};
    }
    const auto colorOf = [&](const std::array<double, 3>& at) {
        if (hasHue) return (isHsl ? fromHsl : fromHsv)(360 * at[0], at[1], at[2]);
        return now.is("cmy") ? Rgb{1 - at[0], 1 - at[1], 1 - at[2]} : Rgb{at[0], at[1], at[2]};
    };

    Marks& figure = scene.figure("@figure.ramps", {-0.12, -2.55, 1.03, 0.55}, 4.5);
    for (std::size_t row = 0; row < names.size(); ++row) {
        const double y = -static_cast<double>(row);
        std::array varied = held;
        for (int i = 0; i < patches; ++i) {
            varied[row] = (i + 0.5) / patches;
            const Rect patch{1.0 * i / patches, y - 0.32, std::min(1.0, (i + 2.0) / patches), y + 0.32};
            figure.area(cornersOf(patch), Role::Ideal).colored(toColor(255 * colorOf(varied)));
        }
        figure.text({-0.06, y}, Role::Ideal, names[row]);
        figure.dot({held[row], y}, Role::Ideal);
    }
}

void markGamma(const Moment& now, Rgb color, Scene& scene) {
    constexpr int chords = 32;
    const double gamma = now.input().number("gamma");
    Marks& figure = scene.figure("@figure.gamma", {-0.12, -0.1, 1.03, 1.1}, 4.5);
    std::vector<Vec2> curve;
    for (int i = 0; i <= chords; ++i) curve.push_back({1.0 * i / chords, std::pow(1.0 * i / chords, gamma)});
    figure.outline(cornersOf({0, 0, 1, 1}), Role::Guide);
    figure.path(curve, Role::Ideal);
    const Rgb shown = now.is("encode") ? now.arguments<models::Halved>().halfLight / 255 : color;
    for (const auto& [code, ink] : {std::pair{shown.x, 0xe03030U}, {shown.y, 0x20a040U}, {shown.z, 0x3060f0U}}) {
        const double light = std::pow(code, gamma);
        figure.path({{code, 0}, {code, light}, {0, light}}, Role::Guide).colored(Color::hex(ink));
        figure.dot({code, light}, Role::Probe).colored(Color::hex(ink));
    }
}

/// Dragging the colour over its slice of the cube sets red and green.
void dragInCube(Input& input, Vec2 to) {
    const double blue = givenCodes(input).z / 255;
    const Rect slice = Rect::around(placeInCube({0, 0, blue}), placeInCube({1, 1, blue}));
    const Vec2 offset = slice.clamp(to) - slice.low();
    std::vector<double>& codes = input.edit("rgb").numbers;
    codes[0] = std::round(255 * offset.x / slice.size().x);
    codes[1] = std::round(255 * offset.y / slice.size().y);
}

void marks(const Moment& now, Scene& scene) {
    const Rgb color = givenCodes(now.input()) / 255;
    scene.extent = solidsExtent;
    drawCube(color, scene);
    if (now.is("cmy")) {
        markRoute({1, 1, 1}, color, {"c", "m", "y"}, scene);
    } else {
        markRoute({}, color, {"r", "g", "b"}, scene);
    }
    scene.dot(placeInCube(color), Role::Ideal).label("P").means("color");
    scene.features.add(Grips{{{placeInCube(color), dragInCube}}});
    markCone(now, scene);
    (now.is("decode", "encode") ? markGamma : markRamps)(now, color, scene);
}

void addTerms(const Moment& now, Terms& terms) {
    const double gamma = now.input().number("gamma");
    terms.set("codes", givenCodes(now.input()));
    terms.set("power", gamma);
    terms.set("halfShare", std::pow(0.5, gamma));
    terms.set("room", 1 - std::abs(2 * now["L"].number() - 1));
}

Algorithm describe() {
    Algorithm algorithm;
    algorithm.id = "color.models";
    algorithm.family = algorithm.job = "color";
    algorithm.order = 1450;
    algorithm.canvas = Algorithm::Canvas::Plane;
    algorithm.parameters = {Parameter("rgb", Parameter::Kind::Vector, "204,153,51").within(0, 255),
                            Parameter("gamma", Parameter::Kind::Number, "2.2").sliding(1, 3)};
    algorithm.examples = {{"ochre", "rgb=204,153,51"},    {"pastel", "rgb=153,204,255"}, {"green", "rgb=51,204,102"},
                          {"past-red", "rgb=204,51,102"}, {"grey", "rgb=128,128,128"},   {"black", "rgb=0,0,0"}};
    algorithm.run = [](const Input& in, auto& t) { convertColor(givenCodes(in), in.number("gamma"), t); };
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    algorithm.features.add(Unruled{});
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::colors
