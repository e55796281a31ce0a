#include "view/key_painter.hpp"

#include <array>
#include <numbers>

#include "view/mark_style.hpp"
#include "view/screen_shapes.hpp"

namespace pixelstep {
namespace {

using Form = Swatch::Form;

constexpr double usualTextHeight = 15;
constexpr double side = 13;
constexpr double swatchGap = 2;
constexpr double wordsGap = 3;
constexpr double entryGap = 13;

/// The lines of a series are short, so that the entry is.
double widthOf(const Swatch& swatch, const Key::Entry& entry) {
    if (swatch.form == Form::Line || swatch.form == Form::Arrow) return entry.swatches.size() > 2 ? side : 19;
    return swatch.form == Form::Dot ? 10 : side;
}

void stroke(Surface& surface, const std::vector<Vec2>& path, const Swatch& swatch, Color color, double width,
            double scale) {
    if (!swatch.isDashed) return surface.stroke(path, color, width);
    // Shorter dashes than on the canvas, or a swatch would hold only one.
    const bool isClosed = path.size() > 2;
    for (const Segment& dash : dashesOf(path, (isClosed ? 3 : 4.6) * scale, 2.6 * scale))
        surface.stroke(std::array{dash.from, dash.to}, color, width);
}

std::vector<Vec2> outlineOf(const Rect& box, bool isRound) {
    constexpr int pieces = 20;
    std::vector<Vec2> path = isRound ? std::vector<Vec2>() : cornersOf(box);
    for (int i = 0; isRound && i < pieces; ++i) {
        const double angle = 2 * std::numbers::pi * i / pieces;
        path.push_back(box.center() + box.size().x / 2 * Vec2{std::cos(angle), std::sin(angle)});
    }
    path.push_back(path.front());
    return path;
}

void paintSwatch(Surface& surface, const Palette& palette, double scale, const Swatch& swatch, const Rect& box) {
    const Color color = colorOf(swatch.role, swatch.color, palette);
    const double weight = weightOf(swatch.role) * scale;
    const Vec2 left{box.xmin, box.center().y};
    const Vec2 right{box.xmax, box.center().y};
    const auto outline = [&] {
        const double width = std::min(weight, (swatch.role == Role::Candidate ? 1.6 : 2.4) * scale);
        stroke(surface, outlineOf(box.grown(-width / 2), swatch.form == Form::Ring), swatch, color, width, scale);
    };

    switch (swatch.form) {
        case Form::Line: return stroke(surface, {left, right}, swatch, color, weight, scale);
        case Form::Arrow:
            stroke(surface, {left, right - Vec2{6 * scale, 0}}, swatch, color, weight, scale);
            return surface.fill(std::array{right, right + scale * Vec2{-8, 4}, right + scale * Vec2{-8, -4}}, color);
        case Form::Dot: return surface.disc(box.center(), dotRadiusOf(swatch.role) * scale, color);
        case Form::Area: return surface.box(box, tintOf(swatch.role, swatch.color, palette), 0);
        case Form::Pixel: return surface.box(box, color, 0);
        case Form::OutlinedArea: surface.box(box, tintOf(swatch.role, swatch.color, palette), 0); return outline();
        case Form::FreshPixel: surface.box(box, palette.currentFill, 0); return outline();
        case Form::Number: {
            const bool isWashed = swatch.color != transparent;
            surface.box(box, isWashed ? swatch.color : palette.control, 0);
            const Vec2 half{surface.textWidth("1", box.size().y) / 2, box.size().y / 2};
            return surface.text(box.center() - half, "1", isWashed ? black : palette.text, box.size().y);
        }
        default: return outline();
    }
}

}  // namespace

KeyLayout::KeyLayout(const Key& key, const Surface& surface, double scale, double width)
    : scale_(scale), width_(width) {
    constexpr double mostShrinking = 0.75;
    std::size_t line = 0;
    double left = 0;
    for (const Key::Entry& entry : key.entries()) {
        double swatches = wordsGap * scale;
        for (const Swatch& swatch : entry.swatches) swatches += (widthOf(swatch, entry) + swatchGap) * scale;
        const double natural = std::max(1.0, surface.textWidth(entry.words, usualTextHeight * scale));
        const double shrinking = std::clamp((width - swatches - 1) / natural, mostShrinking, 1.0);
        const double needed = swatches + shrinking * natural;
        if (left > 0 && left + needed > width) {
            ++line;
            left = 0;
        }
        items_.push_back({&entry, line, left, left + needed, shrinking * usualTextHeight * scale});
        left = std::round(left + needed + entryGap * scale);
    }
}

std::size_t KeyLayout::countWithin(double height, double spared) const {
    const auto lines = static_cast<std::size_t>(std::max(0.0, height + 0.5) / lineHeight());
    const auto fits = [&](const Item& item) {
        return item.line < lines && item.right <= width_ - (item.line + 1 == lines ? spared : 0);
    };
    return std::find_if_not(items_.begin(), items_.end(), fits) - items_.begin();
}

void KeyLayout::paint(Surface& surface, const Palette& palette, Vec2 topLeft, std::size_t count) const {
    for (const Item& item : std::span(items_).first(std::min(count, items_.size()))) {
        const double middle = topLeft.y + (static_cast<double>(item.line) + 0.5) * lineHeight();
        const double top = std::round(middle - side * scale_ / 2);
        double x = topLeft.x + item.left;
        for (const Swatch& swatch : item.entry->swatches) {
            const double width = widthOf(swatch, *item.entry) * scale_;
            paintSwatch(surface, palette, scale_, swatch,
                        {std::round(x), top, std::round(x) + std::round(width), top + std::round(side * scale_)});
            x += width + swatchGap * scale_;
        }
        surface.text({x + wordsGap * scale_, middle - item.textHeight / 2}, item.entry->words, palette.muted,
                     item.textHeight);
    }
}

}  // namespace pixelstep
