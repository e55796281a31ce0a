#include "algorithms/color/blend.hpp"

#include "core/describing/registry.hpp"
#include "core/showing/pixel_error.hpp"
#include "core/showing/side_views.hpp"

namespace pixelstep::colors {
namespace {

/// From the back to the front.
std::vector<Layer> layersOf(const Input& input) {
    std::vector<Layer> layers;
    for (const char digit : input.choice("order")) {
        const std::string number(1, digit);
        const Rect box = input.window("layer" + number);
        layers.push_back({digit - '0',
                          PixelBox::around(xyCast<std::int64_t>(box.low()), xyCast<std::int64_t>(box.high())),
                          {codesOf(input.asset<Color>("color" + number)), input.number("alpha" + number)}});
    }
    return layers;
}

Film groundOf(const Input& input) {
    const std::string& ground = input.choice("ground");
    return {ground == "white" ? whiteCodes : Rgb{}, ground == "none" ? 0.0 : 1.0};
}

/// The layers that have been begun.
std::vector<Layer> layersSoFar(const Moment& now) {
    std::vector<Layer> layers = layersOf(now.input());
    while (!now.isLast() && !layers.empty() && layers.back().number != now["layer"].integer()) layers.pop_back();
    return layers;
}

Film stackAt(Point pixel, const std::vector<Layer>& layers, Film film) {
    for (const Layer& layer : layers) {
        if (layer.box.contains(pixel)) film = over(layer.film, film);
    }
    return film;
}

/// The layers pulled apart and seen from the side, with a pin through the present pixel.
void markStack(const Moment& now, const std::vector<Layer>& layers, std::size_t begun, Scene& scene) {
    constexpr double gap = 0.5;
    Marks& figure = scene.figure("@figure.stack", {-0.05, -0.1, 1.4, 2}, 8);
    scene.figures.back().keepsAspect = true;
    scene.figures.back().features.add(BesideCanvas{0.3});
    const Rect picture = borderOf(pictureOf(layers));
    const auto place = [&](Vec2 p, std::size_t level) {
        const Vec2 share{(p.x - picture.xmin) / picture.size().x, (p.y - picture.ymin) / picture.size().y};
        return Vec2{share.x + 0.35 * share.y, 0.4 * share.y + gap * static_cast<double>(level)};
    };
    const auto sheet = [&](const Rect& box, std::size_t level) {
        std::vector<Vec2> corners = cornersOf(box);
        for (Vec2& corner : corners) corner = place(corner, level);
        return corners;
    };
    const Film ground = groundOf(now.input());
    if (ground.alpha > 0) figure.area(sheet(picture, 0), Role::Ideal).colored(toColor(ground.color)).means("ruling");
    figure.outline(sheet(picture, 0), Role::Guide).means("ruling");
    for (std::size_t i = 0; i < layers.size(); ++i) {
        const std::vector<Vec2> corners = sheet(borderOf(layers[i].box), i + 1);
        const Film& film = layers[i].film;
        figure.outline(sheet(picture, i + 1), Role::Guide).means("ruling");
        if (i < begun)
            figure.area(corners, Role::Ideal).colored(toColor(film.color, std::max(film.alpha, 0.01))).means("layer");
        figure.outline(corners, Role::Ideal).colored(toColor(film.color)).means("layer");
        figure.note(place(picture.low(), i + 1) + Vec2{0.02, 0.25}, Role::Ideal, "{0}", {layers[i].number});
    }
    if (now["pixel"].empty()) return;
    const Vec2 pixel = now["pixel"].point();
    figure.segment(place(pixel, 0), place(pixel, begun), Role::Chosen).means("pixel");
    for (std::size_t i = 0; i < begun; ++i) {
        if (borderOf(layers[i].box).contains(pixel)) figure.dot(place(pixel, i + 1), Role::Chosen).means("pixel");
    }
}

/// The formula in swatches, each pair as wide as its weight.
void markSum(const Moment& now, const Film& top, Scene& scene) {
    Marks& figure = scene.figure("@figure.sum", {-0.02, -0.1, 1.02, 2.3}, 3);
    const auto bar = [&](double left, double width, double bottom, Rgb color) {
        const std::vector<Vec2> corners = cornersOf({left, bottom, left + width, bottom + 1});
        if (width > 0) figure.area(corners, Role::Ideal).colored(toColor(color));
        figure.outline(corners, Role::Guide);
    };
    for (const double bottom : {0.0, 1.2}) figure.outline(cornersOf({0, bottom, 1, bottom + 1}), Role::Guide);
    if (now["pixel"].empty()) return;
    bar(0, top.alpha, 1.2, top.color);
    bar(top.alpha, now["w"].number(), 1.2, *now["Cd"].as<Triple>());
    if (!now.is("mix")) return;
    const auto result = now.arguments<blending::Mixed>();
    bar(0, result.opacity, 0, result.mixed);
}

void marks(const Moment& now, Scene& scene) {
    const std::vector<Layer> layers = layersOf(now.input());
    const std::vector<Layer> begun = layersSoFar(now);
    scene.extent = borderOf(pictureOf(layers));
    scene.outline(cornersOf(scene.extent), Role::Guide).means("ruling");
    for (const Layer& layer : layers) {
        const Rect border = borderOf(layer.box);
        scene.outline(cornersOf(border), Role::Ideal).colored(toColor(layer.film.color)).means("layer");
        // On the side that faces outwards, clear of the overlaps.
        const bool isLow = border.center().y < scene.extent.center().y;
        scene.note({border.center().x, isLow ? border.ymin - 0.5 : border.ymax + 0.5}, Role::Ideal, "@layer-name",
                   {layer.number});
    }
    if (!now["pixel"].empty()) scene.cell(now["pixel"].point(), Role::Chosen).means("pixel");
    if (!now["layer"].empty()) scene.highlight("layers", begun.size() - 1);
    markStack(now, layers, begun.size(), scene);
    markSum(now, begun.empty() ? Film{} : begun.back().film, scene);
}

void addTerms(const Moment& now, Terms& terms) {
    const std::vector<Layer> layers = layersSoFar(now);
    const std::vector<Layer> reversed(layers.rbegin(), layers.rend());
    const Film ground = groundOf(now.input());
    terms.set("groundColor", ground.color);
    terms.set("groundAlpha", ground.alpha);
    if (layers.empty()) return;
    terms.set("Cs", layers.back().film.color);
    terms.set("opaque", layers.back().film.alpha);
    terms.set("through", 1 - layers.back().film.alpha);
    terms.set("reversed", stackAt(xyCast<std::int64_t>(now["pixel"].point()), reversed, ground).color);
    if (!now.isLast()) return;
    std::int64_t differing = 0;
    forEachPixel(boxOf(layers), [&](Point pixel) {
        if (stackAt(pixel, layers, ground).color != stackAt(pixel, reversed, ground).color) ++differing;
    });
    terms.set("differing", differing);
}

Algorithm describe() {
    Algorithm algorithm;
    algorithm.id = "color.blend";
    algorithm.family = "color";
    algorithm.job = "blend";
    algorithm.order = 1451;
    algorithm.output = Algorithm::Output::Image;
    algorithm.parameters = {Parameter::choice("order", {"123", "132", "213", "231", "312", "321"}),
                            Parameter::choice("ground", {"white", "black", "none"})};
    constexpr std::array boxes{"0,3,4,6", "3,2,7,5", "1,0,5,4"};
    constexpr std::array inks{"#F03C28", "#28B450", "#2864F0"};
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        const std::string number = std::to_string(i + 1);
        algorithm.parameters.push_back(Parameter("alpha" + number, Parameter::Kind::Number, "0.5").sliding(0, 1));
        algorithm.parameters.push_back(Parameter::asset("color" + number, "color", inks[i]));
        algorithm.parameters.emplace_back("layer" + number, Parameter::Kind::Window, boxes[i]);
    }
    algorithm.examples = {{"three", "order=123"},
                          {"reversed", "order=321"},
                          {"no-ground", "ground=none alpha1=0.8 alpha3=0.25"},
                          {"same-color", "color1=#2864F0 color2=#2864F0"},
                          {"extremes", "ground=none alpha1=0 alpha3=1"}};
    algorithm.tables = {{"layers", {"number", "color", "alpha"}}};
    algorithm.run = [](const Input& in, auto& t) { blendLayers(layersOf(in), groundOf(in), t); };
    algorithm.validate = [](const Input& in) {
        constexpr std::int64_t mostPixels = 65'536;
        if (pixelCount(boxOf(layersOf(in))) > mostPixels) limits::refuse("buffered-pixels", mostPixels);
    };
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    algorithm.features.add(PixelError{});
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::colors
