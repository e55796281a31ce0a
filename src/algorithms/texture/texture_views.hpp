#pragma once

// The figures beside the canvas that show a texture.

#include "algorithms/texture/pyramid.hpp"
#include "algorithms/texture/skin.hpp"
#include "core/showing/scene.hpp"

namespace pixelstep::space {

/// The latest few are kept, since marks need them at every step.
std::shared_ptr<const Pyramid> keptPyramidOf(const Skin::Picture& picture);

/// A square of a figure that shows one whole texture.
struct TexturePanel {
    Point low;
    std::int64_t side;

    Vec2 placeOf(Vec2 uv) const { return toVec2(low) + static_cast<double>(side) * uv - Vec2{0.5, 0.5}; }
    std::vector<Vec2> border() const { return cornersOf(Rect::around(placeOf({0, 0}), placeOf({1, 1}))); }
    /// Paints a level, or a coarser one if it has more texels than could show.
    void paint(const Pyramid& pyramid, std::size_t level, Framebuffer& picture) const;
};

/// A multiple of the sides of small textures, so that their texels show equally large.
inline constexpr TexturePanel wholeTexture{{0, 0}, 192};

/// Few enough to fit on a slide, under the variables.
inline constexpr double textureLines = 5;

/// Shows a picture in `wholeTexture`, with its axes.
Marks& showTexture(Scene& scene, const char* title, const Skin::Picture& picture);
/// Shows `count` × `count` texels round a place. The marks are in texels.
Marks& showTexelsRound(Scene& scene, const char* title, const Framebuffer& texture, Vec2 place, std::int64_t count);
Mark& markTexels(Marks& marks, Point low, std::int64_t count, Role role);

/// The whole number of textures by which (u, v) lies beyond the first.
inline Vec2 repeatsIn(Vec2 uv) {
    return {std::floor(uv.x), std::floor(uv.y)};
}

}  // namespace pixelstep::space
