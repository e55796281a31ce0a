#include "algorithms/image/error_diffusion.hpp"

#include "algorithms/image/family.hpp"
#include "core/describing/registry.hpp"
#include "core/showing/opens_files.hpp"

namespace pixelstep::image {
namespace {

const Kernel& kernelOf(const Input& input) {
    return *std::find_if(kernels.begin(), kernels.end(),
                         [&](const Kernel& kernel) { return input.choice("kernel") == kernel.name; });
}

void marks(const Moment& now, Scene& scene) {
    markReplacement(now, scene);
    const Kernel& kernel = kernelOf(now.input());
    const std::int64_t direction = now["_direction"] == -1 ? -1 : 1;
    const double rows = kernel.weights.back()[Kernel::reach] > 0 ? 3 : 2;
    Marks& figure = scene.figure("@figure.kernel", {-2.55, 0.45 - rows, 2.55, 0.55}, 2 * rows);
    const auto box = [](Point place) { return borderOf(PixelBox::around(place, place)); };
    figure.area(box({0, 0}), Role::Probe);
    figure.text({0, 0}, Role::Probe, now["e"].empty() ? "e" : "{e}");

    kernel.forEachShare([&](std::int64_t ahead, std::int64_t down, int weight) {
        const Point offset{direction * ahead, -down};
        figure.outline(box(offset), Role::Guide);
        figure.text(toVec2(offset) + Vec2{0, 0.22}, Role::Ideal, "{0}/{1}", {weight, kernel.divisor});
        if (!now.is("spread")) return;
        const Point pixel = Point{now["x"].integer(), now["y"].integer()} + offset;
        const Role role = now.trace().pixels.bounds().contains(pixel) ? Role::Active : Role::Rejected;
        figure.text(toVec2(offset) - Vec2{0, 0.22}, role, "{0:+}",
                    {rounded(now["e"].number() * weight / kernel.divisor, 1)});
        scene.area(box(pixel), role);
        scene.outline(box(pixel), role);
    });
}

std::int64_t sumOfGreys(const GreyImage& image) {
    std::int64_t sum = 0;
    for (std::int64_t y = 0; y < image.height(); ++y) {
        for (std::int64_t x = 0; x < image.width(); ++x) sum += image.at(x, y);
    }
    return sum;
}

void addTerms(const Moment& now, Terms& terms) {
    const Kernel& kernel = kernelOf(now.input());
    const int weight = kernel.weights[0][Kernel::reach + 1];
    terms.set("weight", Tag{"#/#", weight, kernel.divisor});
    terms.set("share", rounded(now["e"].number() * weight / kernel.divisor, 2));
    if (now.is("pixel.done")) terms.set("greyIn", sumOfGreys(imageOf(now.input())));
}

Algorithm describe() {
    Algorithm algorithm =
        imageAlgorithm("image.error-diffusion", "dither", 1403, "ball:16", [](const Input& in, auto& t) {
            diffuseError(imageOf(in), kernelOf(in), in.choice("scan") == "serpentine", t);
        });
    std::vector<std::string> names;
    for (const Kernel& kernel : kernels) names.emplace_back(kernel.name);
    algorithm.parameters.insert(algorithm.parameters.end(), {Parameter::choice("kernel", names),
                                                             Parameter::choice("scan", {"raster", "serpentine"})});
    algorithm.examples = {{"small", "image=ball:16"},   {"ball", "image=ball:128"},
                          {"ramp", "image=ramp:68x24"}, {"serpentine", "image=ball:64 kernel=jarvis scan=serpentine"},
                          {"column", "image=grey:1x2"}, {"two-tone", "image=chequer:16"}};
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    algorithm.features.add(OpensFiles{"image", {"fit=256"}});
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::image
