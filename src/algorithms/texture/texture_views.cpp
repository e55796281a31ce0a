#include "algorithms/texture/texture_views.hpp"

#include "algorithms/space/sketch.hpp"
#include "core/showing/side_views.hpp"

namespace pixelstep::space {

std::shared_ptr<const Pyramid> keptPyramidOf(const Skin::Picture& picture) {
    constexpr std::size_t mostKept = 8;
    struct Kept {
        std::weak_ptr<const Framebuffer> picture;
        std::shared_ptr<const Pyramid> pyramid;
    };
    thread_local std::vector<Kept> kept;
    std::erase_if(kept, [](const Kept& one) { return one.picture.expired(); });
    for (const Kept& one : kept) {
        if (one.picture.lock() == picture) return one.pyramid;
    }
    if (kept.size() == mostKept) kept.erase(kept.begin());
    kept.push_back({picture, std::make_shared<const Pyramid>(pyramidOf(*picture))});
    return kept.back().pyramid;
}

void TexturePanel::paint(const Pyramid& pyramid, std::size_t level, Framebuffer& picture) const {
    while (std::max(pyramid[level].width(), pyramid[level].height()) > 2 * side) ++level;
    const Framebuffer& texture = pyramid[level];
    for (std::int64_t y = 0; y < side; ++y) {
        for (std::int64_t x = 0; x < side; ++x) {
            const Color texel =
                texture.at((2 * x + 1) * texture.width() / (2 * side), (2 * y + 1) * texture.height() / (2 * side));
            picture.plot(low.x + x, low.y + y, texel.alpha() == 255 ? texel : blend(texel, white));
        }
    }
}

Marks& showTexture(Scene& scene, const char* title, const Skin::Picture& picture) {
    Framebuffer shown(wholeTexture.side, wholeTexture.side);
    wholeTexture.paint(*keptPyramidOf(picture), 0, shown);
    Figure& figure = addSideFigure(scene, title, {wholeTexture.side, wholeTexture.side});
    figure.extent = figure.extent.grown(32);
    figure.heightInLines = textureLines;
    figure.features.add(FigurePicture{std::move(shown)});
    figure.marks.text(wholeTexture.placeOf({0.5, -0.095}), Role::Guide, "u →");
    figure.marks.text(wholeTexture.placeOf({-0.1, 0.5}), Role::Guide, "v");
    return figure.marks;
}

Marks& showTexelsRound(Scene& scene, const char* title, const Framebuffer& texture, Vec2 place, std::int64_t count) {
    const Point low = TexelSquare(place).low - Point{count / 2 - 1, count / 2 - 1};
    Framebuffer shown(PixelBox::around(low, low + Point{count - 1, count - 1}));
    for (std::int64_t y = low.y; y < low.y + count; ++y) {
        for (std::int64_t x = low.x; x < low.x + count; ++x) shown.plot(x, y, toColor(texelAt(texture, {x, y})));
    }
    Figure& figure = addSideFigure(scene, title, {count, count});
    // The numbers of the columns and rows stand below and to the left.
    const double margin = 0.16 * static_cast<double>(count);
    const Vec2 corner = toVec2(low) - Vec2{0.5, 0.5};
    figure.extent = Rect::around(corner - Vec2{margin, margin}, corner + toVec2(Point{count, count}) + Vec2{0.1, 0.1});
    figure.features.add(FigurePicture{std::move(shown), true});
    for (std::int64_t i = 0; i < count; ++i) {
        const Point texel = low + Point{i, i};
        figure.marks.text({toVec2(texel).x, corner.y - margin / 2}, Role::Guide, "{0}", {texel.x});
        figure.marks.text({corner.x - 0.6 * margin, toVec2(texel).y}, Role::Guide, "{0}", {texel.y});
    }
    return figure.marks;
}

Mark& markTexels(Marks& marks, Point low, std::int64_t count, Role role) {
    return marks.outline(cornersOf(Rect::around(toVec2(low), toVec2(low + Point{count - 1, count - 1})).grown(0.5)),
                         role);
}

}  // namespace pixelstep::space
