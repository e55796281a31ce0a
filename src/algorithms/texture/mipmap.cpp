#include "algorithms/texture/mipmap.hpp"

#include "algorithms/texture/family.hpp"
#include "algorithms/texture/texture_views.hpp"
#include "core/describing/registry.hpp"
#include "core/showing/side_views.hpp"

namespace pixelstep::space {
namespace {

LevelChoice levelChoiceOf(const Input& input) {
    if (input.choice("mipmap") == "off") return LevelChoice::Off;
    return input.choice("mipmap") == "nearest" ? LevelChoice::Nearest : LevelChoice::Trilinear;
}

bool isHalving(const Moment& now) {
    return now.is("halve") && !now.is("halve.start");
}

Vec2 coordinatesAt(const Moment& now) {
    return {now["u"].number(), now["v"].number()};
}

/// Level 0 is on the left, and the others climb beside it.
TexturePanel panelOf(std::size_t level) {
    constexpr std::int64_t gap = 3;
    TexturePanel panel = wholeTexture;
    for (std::size_t k = 1; k <= level; ++k)
        panel = {{wholeTexture.side + 2 * gap, k == 1 ? 0 : panel.low.y + panel.side + gap},
                 std::max<std::int64_t>(2, panel.side / 2)};
    return panel;
}

Marks& showPyramid(Scene& scene, const Pyramid& pyramid, std::size_t levelsMade) {
    const TexturePanel top = panelOf(pyramid.size() - 1);
    const Point size{panelOf(1).low.x + panelOf(1).side, std::max(wholeTexture.side, top.low.y + top.side)};
    Framebuffer picture(size.x, size.y);
    for (std::size_t k = 0; k < levelsMade; ++k) panelOf(k).paint(pyramid, k, picture);
    Figure& figure = addSideFigure(scene, "@figure.pyramid", size);
    figure.heightInLines = textureLines;
    figure.extent = figure.extent.grown(8);
    figure.extent.ymin -= 38;  // Room for the names of the two large levels.
    figure.features.add(FigurePicture{std::move(picture)});
    return figure.marks;
}

void markLevel(std::size_t level, Marks& figure) {
    const TexturePanel panel = panelOf(level);
    figure.outline(panel.border(), Role::Chosen);
    const Vec2 beside = level < 2 ? panel.placeOf({0.5, 0}) - Vec2{0, 24} : panel.placeOf({1, 0.5}) + Vec2{24, 0};
    figure.note(beside, Role::Ideal, "@figure.level", {level});
}

/// `scale` is the figure's length for a texel of level 0, each way.
void markFootprint(const Footprint& footprint, Vec2 center, Vec2 scale, bool hasArrows, Marks& marks) {
    const Vec2 a{scale.x * footprint.across.x, scale.y * footprint.across.y};
    const Vec2 b{scale.x * footprint.up.x, scale.y * footprint.up.y};
    const Vec2 corner = center - 0.5 * (a + b);
    marks.outline({corner, corner + a, corner + a + b, corner + b}, Role::Probe).means("footprint");
    if (!hasArrows) return;
    marks.arrow(corner, corner + a, Role::First).label("a");
    marks.arrow(corner, corner + b, Role::Third).label("b");
}

void markPixel(const Moment& now, const Fragment& fragment, const Skin& skin, const Pyramid& pyramid, Scene& scene) {
    Marks& figure = showPyramid(scene, pyramid, pyramid.size());
    const Vec2 uv = coordinatesAt(now);
    const double lambda = now["lambda"].number();
    const auto level = static_cast<std::size_t>(lambda);
    const Vec2 place = placeIn(pyramid[level], uv);
    Marks& texels = showTexelsRound(scene, "@figure.level-texels", pyramid[level], place, 6);
    scene.figures.back().title.arguments = {level};
    const Vec2 center = wholeTexture.placeOf(uv - repeatsIn(uv));
    if (now.is("plot")) markTexels(texels, TexelSquare(place).low, 2, Role::Chosen);
    texels.dot(place, Role::Probe).means("place");
    figure.dot(center, Role::Probe).means("place");
    if (now.is("blend")) return;

    const Vec2 size = sizeInTexels(pyramid[0]);
    const auto scaleTo = [&](Vec2 other) { return Vec2{other.x / size.x, other.y / size.y}; };
    const Footprint footprint = footprintOf<Uncounted>(fragment, skin.coordinatesOf(fragment), uv, size);
    markFootprint(footprint, center, scaleTo(toVec2(Point{wholeTexture.side, wholeTexture.side})), false, figure);
    markFootprint(footprint, place, scaleTo(sizeInTexels(pyramid[level])), true, texels);
    if (now.is("footprint")) return;
    for (std::size_t k = level; static_cast<double>(k) <= std::ceil(lambda); ++k) markLevel(k, figure);
}

void marks(const Moment& now, Scene& scene) {
    const Stage stage = stageOf(now.input());
    const Skin skin = skinOf(now.input());
    markFragmentReached(now, stage, scene);
    if (const std::optional<Fragment> fragment = fragmentReached(now, stage))
        return markPixel(now, *fragment, skin, *keptPyramidOf(skin.pictures()[skin.pictureIndexOf(*fragment)]), scene);

    const auto made = isHalving(now) ? now.arguments<mipmapping::Halved>() : mipmapping::Halved{};
    const auto pyramid = keptPyramidOf(skin.pictures()[made.picture]);
    Marks& figure = showPyramid(scene, *pyramid, now.isLast() ? pyramid->size() : made.level + 1);
    const std::size_t source = std::max<std::size_t>(made.level, 1) - 1;
    const Vec2 place = isHalving(now) ? Vec2{2, 2} : placeIn(pyramid->front(), {0.5, 0.5});
    Marks& texels = showTexelsRound(scene, "@figure.level-texels", (*pyramid)[source], place, 6);
    scene.figures.back().title.arguments = {source};
    if (isHalving(now)) markLevel(made.level, figure);
    if (now.label() == "halve") markTexels(texels, {0, 0}, 2, Role::Chosen);
}

void addTerms(const Moment& now, Terms& terms) {
    const Skin skin = skinOf(now.input());
    if (isHalving(now)) {
        const auto made = now.arguments<mipmapping::Halved>();
        addTexelTerms((*keptPyramidOf(skin.pictures()[made.picture]))[made.level - 1], {0, 0}, terms);
    }
    const std::optional<Fragment> fragment = fragmentReached(now, stageOf(now.input()));
    if (!fragment) return;
    addFragmentTerms(*fragment, skin, terms);
    const CornerCoordinates corners = skin.coordinatesOf(*fragment);
    terms.set("uvRight", coordinatesSeenAt<Uncounted>(fragment->pixel + Point{1, 0}, *fragment, corners));
    terms.set("uvAbove", coordinatesSeenAt<Uncounted>(fragment->pixel + Point{0, 1}, *fragment, corners));
    const auto pyramid = keptPyramidOf(skin.pictures()[skin.pictureIndexOf(*fragment)]);
    terms.set("top", pyramid->size() - 1);
    if (!now.is("plot")) return;
    const std::size_t level = now.arguments<mipmapping::Mixed>().level;
    const Vec2 place = placeIn((*pyramid)[level], coordinatesAt(now));
    terms.set("nextLevel", level + 1);
    terms.set("shares", TexelSquare(place).shares);
    addTexelTerms((*pyramid)[level], TexelSquare(place).low, terms);
}

Algorithm describe() {
    Algorithm algorithm = textureAlgorithm(
        "texture.mipmap", "texture", 1152, {Parameter::choice("mipmap", {"trilinear", "nearest", "off"})},
        [](const Input& in, auto& t) { mapWithMipmaps(stageOf(in), skinOf(in), levelChoiceOf(in), t); });
    changeDefaults(algorithm, "repeat=2x2 size=48x36 yaw=0 pitch=30 distance=1.3 near=0.1");
    const std::string floor = "image=chequer repeat=6x6 size=128x80 yaw=30 pitch=20 distance=0.75";
    algorithm.examples = {{"square", "mesh=square"},
                          {"floor", floor},
                          {"shimmer", floor + " mipmap=off"},
                          {"torus", "mesh=torus:32 image=bricks repeat=6x2 size=128x96 distance=2.6"},
                          {"far-away", "image=chequer repeat=32x32 size=32x32 pitch=60 distance=3"}};
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
