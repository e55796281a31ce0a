#include "algorithms/texture/map.hpp"

#include "algorithms/texture/family.hpp"
#include "algorithms/texture/texture_views.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::space {
namespace {

Interpolation interpolationOf(const Input& input) {
    return input.choice("interpolate") == "screen" ? Interpolation::Screen : Interpolation::Perspective;
}

Vec2 coordinatesBy(Interpolation interpolation, const Fragment& fragment, const Skin& skin) {
    const Vec3 weights = fragment.screenWeightsAt(toVec2(fragment.pixel));
    return skin.coordinatesOf(fragment).at(
        interpolation == Interpolation::Screen ? weights : fragment.inPerspective<Uncounted>(weights));
}

/// What the interpolation that was not chosen would give.
Vec2 otherCoordinates(const Input& input, const Fragment& fragment, const Skin& skin) {
    const bool isOnScreen = interpolationOf(input) == Interpolation::Screen;
    return coordinatesBy(isOnScreen ? Interpolation::Perspective : Interpolation::Screen, fragment, skin);
}

void markTexelsRead(const Moment& now, Vec2 place, Marks& texels) {
    if (now.label() == "plot") markTexels(texels, nearestTexel(place), 1, Role::Chosen);
    if (now.is("plot.blended")) {
        const TexelSquare square(place);
        markTexels(texels, square.low, 2, Role::Chosen);
        for (const Point step : {Point{0, 0}, {1, 0}, {0, 1}, {1, 1}}) {
            const double weight = (step.x == 1 ? square.shares.x : 1 - square.shares.x) *
                                  (step.y == 1 ? square.shares.y : 1 - square.shares.y);
            // Set outwards, clear of the place.
            const Vec2 at = toVec2(square.low) + 1.6 * toVec2(step) - Vec2{0.3, 0.3};
            texels.note(at, Role::Ideal, "{0}%", {roundToInt(100 * weight)});
        }
    }
    texels.dot(place, Role::Probe).means("place");
}

void marks(const Moment& now, Scene& scene) {
    const Stage stage = stageOf(now.input());
    const Skin skin = skinOf(now.input());
    markFragmentReached(now, stage, scene);
    const std::optional<Fragment> fragment = fragmentReached(now, stage);
    const Skin::Picture& picture = skin.pictures()[fragment ? skin.pictureIndexOf(*fragment) : 0];
    const bool isPlaced = now.is("place", "plot");
    // Until this pixel has its place, the close-up stays where the last one left it.
    Vec2 place =
        fragment ? Vec2{now.previous("s").number(), now.previous("t").number()} : placeIn(*picture, {0.5, 0.5});
    if (isPlaced) place = {now["s"].number(), now["t"].number()};
    Marks& texture = showTexture(scene, "@figure.texture", picture);
    Marks& texels = showTexelsRound(scene, "@figure.texels", *picture, place, 4);
    if (!fragment) return;

    const Vec2 uv = coordinatesBy(interpolationOf(now.input()), *fragment, skin);
    const auto inTexture = [&](Vec2 other) { return wholeTexture.placeOf(other - repeatsIn(uv)); };
    constexpr std::array names{"A", "B", "C"};
    std::vector<Vec2> corners;
    for (std::size_t i = 0; i < 3; ++i) {
        corners.push_back(inTexture(skin.coordinatesOf(*fragment).corners[i]));
        texture.dot(corners.back(), Role::Active).label(names[i]);
        scene.dot(fragment->cornerAt(i), Role::Active).label(names[i]);
        if (now.is("weigh")) scene.segment(toVec2(fragment->pixel), fragment->cornerAt(i), Role::Probe).dashed();
    }
    texture.outline(corners, Role::Active);
    scene.note(toVec2(fragment->pixel) + Vec2{0.9, 0.9}, Role::Probe, "P");
    if (now.is("weigh")) return;

    texture.dot(inTexture(otherCoordinates(now.input(), *fragment, skin)), Role::Sixth).means("other");
    texture.dot(inTexture(uv), Role::Probe).label("P").means("place");
    if (isPlaced) markTexelsRead(now, place, texels);
}

void addTerms(const Moment& now, Terms& terms) {
    const std::optional<Fragment> fragment = fragmentReached(now, stageOf(now.input()));
    if (!fragment) return;
    const Skin skin = skinOf(now.input());
    addFragmentTerms(*fragment, skin, terms);
    terms.set("other", otherCoordinates(now.input(), *fragment, skin));
    if (now.is("plot.blended"))
        addTexelTerms(skin.pictureOf(*fragment), now.arguments<texturing::Blended>().texel, terms);
}

Algorithm describe() {
    Algorithm algorithm = textureAlgorithm(
        "texture.map", "texture", 1151,
        {Parameter::choice("interpolate", {"perspective", "screen"}),
         Parameter::choice("filter", {"nearest", "bilinear"})},
        [](const Input& in, auto& t) {
            const TexelFilter filter = in.choice("filter") == "nearest" ? TexelFilter::Nearest : TexelFilter::Bilinear;
            mapTexture(stageOf(in), skinOf(in), interpolationOf(in), filter, t);
        });
    changeDefaults(algorithm, "size=40x32 yaw=0 pitch=45 distance=2.3 near=0.1");
    algorithm.examples = {{"square", "mesh=square"},
                          {"bent", "size=128x96 pitch=35 distance=2.1 interpolate=screen"},
                          {"magnified", "image=tiles:8 size=96x72 filter=bilinear"},
                          {"cube", "mesh=cube image=bricks size=96x96 yaw=30 pitch=25 distance=3.2"},
                          {"torus", "mesh=torus:32 repeat=3x1 size=128x96 distance=2.6 filter=bilinear"},
                          {"face-on", "size=24x24 pitch=90 interpolate=screen"}};
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
