#include "algorithms/texture/family.hpp"

#include <map>

#include "algorithms/space/fragments.hpp"
#include "algorithms/texture/sampling.hpp"
#include "core/describing/asset.hpp"
#include "core/showing/takes_meshes.hpp"
#include "core/showing/takes_pictures.hpp"

namespace pixelstep::space {

Algorithm textureAlgorithm(std::string id, std::string job, int order, const std::vector<Parameter>& own, Runner run) {
    std::vector subject{meshParameter("square"), Parameter::asset("image", "image", ""),
                        Parameter("repeat", Parameter::Kind::Size, "1x1").within(1, 256)};
    subject.insert(subject.end(), own.begin(), own.end());
    Algorithm algorithm = spaceAlgorithm(std::move(id), std::move(job), order, std::move(subject), "32x32");
    algorithm.family = "texture";
    algorithm.parameters.push_back(nearPlaneParameter());
    algorithm.features.add(TakesPictures{"image"});
    algorithm.features.add(TakesMeshes{"mesh"});
    algorithm.features.add(SharesRows{});
    algorithm.features.add(ListsFragments{zBufferFragments});
    algorithm.validate = [](const Input& input) { skinOf(input); };
    algorithm.run = run;
    return algorithm;
}

Skin skinOf(const Input& input, const char* builtIn) {
    const Mesh& mesh = input.asset<Mesh>("mesh");
    if (mesh.textureFault) throw mesh.textureFault->at("mesh");
    const auto everywhere = [&](const std::shared_ptr<const void>& picture) {
        return Skin(mesh, {std::static_pointer_cast<const Framebuffer>(picture)}, input.vec2("repeat"));
    };
    if (!input.asset<Framebuffer>("image").empty()) return everywhere(input.setting("image").asset);
    if (mesh.textures.empty()) {
        thread_local std::map<std::string, std::shared_ptr<const void>> made;
        std::shared_ptr<const void>& picture = made[builtIn];
        if (!picture) picture = readAsset("image", builtIn);
        return everywhere(picture);
    }
    std::vector<Skin::Picture> own;
    for (const Mesh::Texture& texture : mesh.textures) own.push_back(texture());
    return {mesh, std::move(own), input.vec2("repeat")};
}

void addFragmentTerms(const Fragment& fragment, const Skin& skin, Terms& terms) {
    constexpr std::array places{"screen1", "screen2", "screen3"};
    constexpr std::array distances{"w1", "w2", "w3"};
    constexpr std::array coordinates{"uv1", "uv2", "uv3"};
    for (std::size_t i = 0; i < 3; ++i) {
        terms.set(places[i], fragment.cornerAt(i));
        terms.set(distances[i], 1 / fragment.corners[i].inverseW);
        terms.set(coordinates[i], skin.coordinatesOf(fragment).corners[i]);
    }
    terms.set("distances", Triple{brief(1 / fragment.corners[0].inverseW), brief(1 / fragment.corners[1].inverseW),
                                  brief(1 / fragment.corners[2].inverseW)});
    terms.set("columns", skin.pictureOf(fragment).width());
    terms.set("lines", skin.pictureOf(fragment).height());
}

void addTexelTerms(const Framebuffer& texture, Point low, Terms& terms) {
    constexpr std::array names{"texel1", "texel2", "texel3", "texel4"};
    for (std::int64_t i = 0; i < 4; ++i) terms.set(names[i], exactly(texelAt(texture, low + Point{i % 2, i / 2})));
}

}  // namespace pixelstep::space
