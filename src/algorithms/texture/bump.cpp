#include "algorithms/texture/bump.hpp"

#include "algorithms/shade/family.hpp"
#include "algorithms/texture/family.hpp"
#include "algorithms/texture/texture_views.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::space {
namespace {

Skin heightMapsOf(const Input& input) {
    return skinOf(input, "dents");
}

/// What a pixel sees, worked out again.
struct Spot {
    Vec3 point;
    Vec3 color;
    TangentFrame frame;
    Vec2 uv;
    HeightsRound heights;
    Vec3 tilted;
};

Spot spotOf(const Input& input, const Stage& stage, const Skin& skin, const Fragment& fragment) {
    const Facet facet = facetSeen(stage, fragment);
    const Vec3 weights = fragment.meshWeights<Uncounted>();
    const CornerCoordinates corners = skin.coordinatesOf(facet.triangle);
    const Framebuffer& map = skin.pictureOf(fragment);
    const HeightsRound heights = heightsRound<Uncounted>(map, placeIn(map, corners.at(weights)));
    const TangentFrame frame = frameOf(facet, corners, weights);
    return {VectorMath<Uncounted>::blend(facet.positions, weights),
            VectorMath<Uncounted>::blend(facet.colors, weights),
            frame,
            corners.at(weights),
            heights,
            frame.tilted<Uncounted>(heights.slopes(input.number("relief"), sizeInTexels(map)))};
}

/// The raised surface, cut along u through the point and true to scale. Lengths are in texels.
void markSection(const Moment& now, const Framebuffer& map, const Spot& spot, Marks& section) {
    const Vec2 place = placeIn(map, spot.uv);
    const double scale = now.input().number("relief") * sizeInTexels(map).x;
    const auto raised = [&](double aside) {
        const double rise = heightAt<Uncounted>(map, place + Vec2{aside, 0}) - heightAt<Uncounted>(map, place);
        return Vec2{aside, std::clamp(scale * rise, -3.0, 6.0)};
    };
    std::vector<Vec2> profile;
    for (int half = -18; half <= 18; ++half) profile.push_back(raised(half / 2.0));
    section.path(std::move(profile), Role::Ideal);
    section.arrow({0, 0}, {0, 4}, Role::Sixth).label("N");
    section.arrow({0, 0}, {4, 0}, Role::First).label("T");
    if (now.is("blend")) return;
    for (const double aside : {-1.0, 1.0}) section.dot(raised(aside), Role::Candidate);
    if (now.is("slope")) return;
    const Vec2 leaning{-now["p"].number(), 1};
    section.arrow({0, 0}, 4 / length(leaning) * leaning, Role::Probe).label("N′");
}

void marks(const Moment& now, Scene& scene) {
    const Stage stage = stageOf(now.input());
    const Skin skin = heightMapsOf(now.input());
    markFragmentReached(now, stage, scene);
    const std::optional<Fragment> fragment = fragmentReached(now, stage);
    Marks& map = showTexture(scene, "@figure.heights", skin.pictures()[fragment ? skin.pictureIndexOf(*fragment) : 0]);
    OutsideView outside(scene, now.input(), stage.view);
    outside.showMesh(stage.mesh);
    Marks& section = scene.figure("@figure.section", {-9, -3, 9, 6}, 5);
    scene.figures.back().keepsAspect = true;
    if (!fragment) return;

    const Spot spot = spotOf(now.input(), stage, skin, *fragment);
    map.dot(wholeTexture.placeOf(spot.uv - repeatsIn(spot.uv)), Role::Probe).means("place");
    markSection(now, skin.pictureOf(*fragment), spot, section);
    const Sketch canvas(scene, stage.view);
    const auto arrow = [&](const Vec3& direction, Role role, const char* name) -> Mark& {
        return canvas.arrow(spot.point, spot.point + 0.4 * direction, role).label(name);
    };
    arrow(spot.frame.normal, Role::Sixth, "N");
    if (now.is("plot")) {
        arrow(lightsOf(now.input()).front(), Role::Second, "L").means("light");
    } else {
        arrow(spot.frame.tangent, Role::First, "T");
        arrow(spot.frame.bitangent, Role::First, "B");
    }
    if (now.is("tilt", "plot")) arrow(spot.tilted, Role::Probe, "N′");
}

void addTerms(const Moment& now, Terms& terms) {
    const Stage stage = stageOf(now.input());
    const std::optional<Fragment> fragment = fragmentReached(now, stage);
    if (!fragment) return;
    const Skin skin = heightMapsOf(now.input());
    const Spot spot = spotOf(now.input(), stage, skin, *fragment);
    addFragmentTerms(*fragment, skin, terms);
    terms.set("normal", exactly(spot.frame.normal));
    terms.set("tangent", exactly(spot.frame.tangent));
    terms.set("bitangent", exactly(spot.frame.bitangent));
    terms.set("smooth", brief(spot.frame.normal));
    terms.set("alongU", brief(spot.frame.tangent));
    terms.set("alongV", brief(spot.frame.bitangent));
    terms.set("heightsAcross", Vec2{spot.heights.left, spot.heights.right});
    terms.set("heightsUp", Vec2{spot.heights.below, spot.heights.above});
    terms.set("k", now.input().number("relief"));
    terms.set("point", exactly(spot.point));
    terms.set("litNormal", exactly(spot.tilted));
    terms.set("litColor", exactly(spot.color));
    terms.set("leaning", brief(spot.tilted));
    const Vec3 toEye = unitOrZero(stage.view.eye() - spot.point);
    terms.set("smoothDiffuse",
              brief(brightnessOf<Uncounted>(spot.frame.normal, toEye, lightingOf(now.input())).diffuse));
}

Algorithm describe() {
    Algorithm algorithm = textureAlgorithm(
        "texture.bump", "bump", 1153, {sliderParameter("relief", "0.06", -0.25, 0.25)}, [](const Input& in, auto& t) {
            mapBumps(stageOf(in), heightMapsOf(in), in.number("relief"), lightingOf(in), t);
        });
    addLightingParameters(algorithm);
    algorithm.validate = [](const Input& input) {
        validateLights(input);
        heightMapsOf(input);
    };
    changeDefaults(algorithm, "mesh=cube size=64x64 lights=60 40 specular=0.3");
    algorithm.examples = {{"cube", "mesh=cube"},
                          {"ball", "mesh=sphere:48 repeat=4x2 relief=0.04 size=128x128"},
                          {"bricks", "image=bricks relief=0.08 size=96x96"},
                          {"flat", "mesh=sphere:16 image=grey size=32x32"}};
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
