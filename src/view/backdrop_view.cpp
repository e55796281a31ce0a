#include "view/backdrop_view.hpp"

#include "core/showing/backdrop.hpp"

namespace pixelstep {

Palette paletteFor(const Scene& scene, const Palette& theme) {
    const auto* backdrop = scene.features.find<Backdrop>();
    if (backdrop == nullptr || backdrop->color == transparent) return theme;
    const Color paper = backdrop->color.withAlpha(255);
    const bool isDark = 3 * paper.red() + 6 * paper.green() + paper.blue() < 1280;
    Palette palette = Palette::of(isDark ? Theme::Dark : Theme::Light);
    palette.paper = paper;
    palette.rule = blend(palette.text, paper, 0.15);
    return palette;
}

void orient(Viewport& view, const Scene& scene) {
    const auto* backdrop = scene.features.find<Backdrop>();
    view.zoom.y = backdrop != nullptr && backdrop->yIsDown ? -view.zoom.x : view.zoom.x;
}

}  // namespace pixelstep
