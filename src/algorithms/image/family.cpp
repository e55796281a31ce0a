#include "algorithms/image/family.hpp"

#include "core/base/error.hpp"
#include "core/showing/side_views.hpp"

namespace pixelstep::image {
namespace {

constexpr std::size_t bins = 64;
using Histogram = std::array<double, bins>;

void needPicture(const Input& input) {
    if (input.asset<Framebuffer>("image").empty()) throw InputError("no-image").at("image");
}

/// The square root keeps small counts in sight beside the two spikes of a dithered picture.
void showHistograms(const Histogram& before, const Histogram& after, Scene& scene) {
    const double tallest =
        std::max(*std::max_element(before.begin(), before.end()), *std::max_element(after.begin(), after.end()));
    Marks& figure = scene.figure("@figure.histogram", {-6, -0.2, bins + 6, 1.08}, 6);
    scene.figures.back().features.add(BesideCanvas{});
    std::vector<Vec2> outline{{0, 0}};
    for (std::size_t bin = 0; bin < bins; ++bin) {
        const auto left = static_cast<double>(bin);
        if (after[bin] > 0)
            figure.area(cornersOf({left, 0, left + 1, std::sqrt(after[bin] / tallest)}), Role::First)
                .colored(defaultPen)
                .means("counts-after");
        for (const double x : {left, left + 1}) outline.push_back({x, std::sqrt(before[bin] / tallest)});
    }
    outline.push_back({bins, 0});
    figure.outline(outline, Role::Guide).means("counts-before");
    for (const int level : {0, 128, 255}) figure.text({level * bins / 255.0, -0.1}, Role::Guide, "{0}", {level});
}

}  // namespace

Algorithm imageAlgorithm(std::string id, std::string job, int order, const char* sample, Runner run) {
    Algorithm algorithm;
    algorithm.family = id.substr(0, id.find('.'));
    algorithm.id = std::move(id);
    algorithm.job = std::move(job);
    algorithm.order = order;
    algorithm.output = Algorithm::Output::Image;
    algorithm.parameters = {
        Parameter::asset("image", "image", sample),
        Parameter("fit", Parameter::Kind::Number, std::to_string(limits::imageSide)).within(1, limits::imageSide)};
    algorithm.run = run;
    algorithm.validate = needPicture;
    return algorithm;
}

GreyImage imageOf(const Input& input) {
    return {input.asset<Framebuffer>("image"), input.integer("fit")};
}

std::vector<Vec2> borderOf(const PixelBox& pixels) {
    return cornersOf(Rect::around(toVec2(pixels.low()), toVec2(pixels.high())).grown(0.5));
}

Marks& showOriginal(Scene& scene, const GreyImage& original) {
    Framebuffer picture(original.area());
    Pen<Framebuffer> pen(picture);
    layGround(original, pen);
    const std::vector<Vec2> border = borderOf(original.area());
    Marks& marks = scene.figure("@figure.before", Rect::around(border[0], border[2]), 9);
    Figure& figure = scene.figures.back();
    figure.keepsAspect = true;
    figure.features.add(BesideCanvas{});
    figure.features.add(FigurePicture{std::move(picture)});
    return marks;
}

void markReplacement(const Moment& now, Scene& scene) {
    const GreyImage original = imageOf(now.input());
    Marks& beside = showOriginal(scene, original);
    scene.outline(borderOf(original.area()), Role::Guide).means("border");

    Histogram before{};
    Histogram after{};
    for (const PixelRun& run : now.trace().runsOf(0, 0)) ++before[run.color.red() * bins / 256];
    if (now.step() > 0) {
        for (const PixelRun& run : now.trace().runsOf(1, now.step())) ++after[run.color.red() * bins / 256];
    }
    showHistograms(before, after, scene);

    if (now["x"].empty()) return;
    const Point pixel{now["x"].integer(), now["y"].integer()};
    for (Marks* marks : {&beside, static_cast<Marks*>(&scene)})
        marks->outline(borderOf(PixelBox::around(pixel, pixel)), Role::Probe);
}

}  // namespace pixelstep::image
