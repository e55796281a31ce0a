#include "algorithms/image/noise.hpp"

#include "algorithms/image/family.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::image {
namespace {

Noise noiseOf(const Input& input) {
    const std::string& name = input.choice("noise");
    return name == "uniform" ? Noise::Uniform : (name == "gaussian" ? Noise::Gaussian : Noise::SaltAndPepper);
}

Algorithm describe() {
    using Kind = Parameter::Kind;
    Algorithm algorithm = imageAlgorithm("image.noise", "noise", 1404, "grey:32", [](const Input& in, auto& t) {
        addNoise(imageOf(in), noiseOf(in), in.number("amount"), static_cast<std::uint32_t>(in.integer("seed")), t);
    });
    algorithm.parameters.insert(
        algorithm.parameters.end(),
        {Parameter::choice("noise", {"gaussian", "uniform", "salt-pepper"}),
         Parameter("amount", Kind::Number, "25").sliding(0, 100), Parameter("seed", Kind::Number, "1").within(0, 1e9)});
    algorithm.examples = {{"gaussian", "image=grey:32"},
                          {"uniform", "noise=uniform amount=60"},
                          {"salt-pepper", "image=ball:64 noise=salt-pepper amount=10"},
                          {"clamped", "image=ramp:68x24 amount=40"},
                          {"none", "image=ball:16 amount=0"}};
    algorithm.marks = markReplacement;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::image
