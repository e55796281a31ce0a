#include "view/fitting.hpp"

#include "core/showing/side_views.hpp"
#include "view/rulers.hpp"

namespace pixelstep {
namespace {

constexpr double leastShare = 0.74;
constexpr double loupeGap = 6;
/// Between the figure and the magnifier, for handles and for marks that stand a little out of the figure.
constexpr double figureGap = 12;
constexpr double toolBarHeight = 34;

double shareOf(const Rect& extent, double zoom, const Rect& screen) {
    return zoom * std::max(extent.size().x / screen.size().x, extent.size().y / screen.size().y);
}

/// The sizes that the magnifier may have, best first. None if cells need no magnifying.
std::vector<double> loupeSides(const Viewport& view, double scale) {
    std::vector<double> sides;
    for (const double side : {138, 120, 105}) {
        const bool fits = side * scale <= 0.4 * std::min(view.screen.size().x, view.screen.size().y);
        if (fits && view.zoom.x < 30 * scale) sides.push_back(std::round(side * scale));
    }
    return sides;
}

/// The view with the figure fitted into a part of its screen.
Viewport fittedIn(const Viewport& view, const Rect& part, const Framing& framing, double scale) {
    Viewport fitted = view;
    fitted.screen = part;
    // Cells need some of their share in hand for the rounding below.
    const double mostMargin = framing.hasCells ? 0.085 * std::min(part.size().x, part.size().y) : HUGE_VAL;
    fitted.fit(framing, std::min(framing.margin * scale, mostMargin));

    // With a whole number of screen pixels to a cell, all cells come out the same size.
    const double smaller = std::floor(fitted.zoom.x);
    if (framing.hasCells && smaller >= 2) {
        if (shareOf(framing, smaller, view.screen) >= leastShare) {
            fitted.zoom = {smaller, std::copysign(smaller, view.zoom.y)};
        } else if (shareOf(framing, smaller + 1, part) <= 0.97) {
            fitted.zoom = {smaller + 1, std::copysign(smaller + 1, view.zoom.y)};
        }
    }
    const Vec2 offset = view.screen.center() - part.center();
    fitted.center = fitted.toPlane(part.center() + Vec2{std::round(offset.x), std::round(offset.y)});
    fitted.screen = view.screen;
    return fitted;
}

void fitFigure(Viewport& view, const Framing& framing, double scale) {
    const Rect screen = view.screen;
    view = fittedIn(view, screen, framing, scale);
    const auto tryIn = [&](const Rect& part, const Framing& wanted) {
        const Viewport fitted = fittedIn(view, part, wanted, scale);
        return !part.empty() && shareOf(framing, fitted.zoom.x, screen) >= leastShare ? std::optional(fitted)
                                                                                      : std::nullopt;
    };

    if (framing.hasToolBar && view.toScreen(framing).ymin < screen.ymin + toolBarHeight * scale) {
        Framing snug = framing;
        snug.margin = 3;
        view = tryIn({screen.xmin, screen.ymin + toolBarHeight * scale, screen.xmax, screen.ymax}, snug).value_or(view);
    }

    if (!framing.hasUseForLoupe) return;
    for (const double side : loupeSides(view, scale)) {
        if (placeForLoupe(view, framing, scale)) return;
        const double strip = side + loupeGap * scale;
        const auto beside = tryIn({screen.xmin, screen.ymin, screen.xmax - strip, screen.ymax}, framing);
        const auto above = tryIn({screen.xmin, screen.ymin, screen.xmax, screen.ymax - strip}, framing);
        const auto& roomier = !above || (beside && beside->zoom.x >= above->zoom.x) ? beside : above;
        if (roomier && placeForLoupe(*roomier, framing, scale)) view = *roomier;
    }
}

}  // namespace

Rect screenWithin(const Rect& area, const Viewport& view, bool isRuled, Surface& surface, double scale) {
    Rect screen = isRuled ? insideRulers(area, {surface, view, Palette::of(Theme::Light), scale}) : area;
    screen.include(Vec2{screen.xmin + 1, screen.ymin + 1});
    return screen;
}

void fitCanvas(Viewport& view, const Rect& area, const Framing& framing, Surface& surface, double scale) {
    // The left ruler's width depends on the numbers in view, and they on the fit. Starting from the whole area, the
    // outcome owes nothing to the view before.
    view.screen = screenWithin(area, view, false, surface, scale);
    view.fit(framing, 0);
    for (int round = 0; round < 2; ++round) {
        view.screen = screenWithin(area, view, framing.isRuled, surface, scale);
        fitFigure(view, framing, scale);
    }
}

std::optional<Rect> placeForLoupe(const Viewport& view, const Framing& figure, double scale) {
    const Rect taken = view.toScreen(figure).grown(figureGap * scale);
    for (const double side : loupeSides(view, scale)) {
        const Rect room = view.screen.grown(-std::round(loupeGap * scale) - side / 2);
        for (const Vec2 corner : {room.high(), Vec2{room.xmax, room.ymin}, room.low(), Vec2{room.xmin, room.ymax}}) {
            const Rect box = Rect::around(corner, corner).grown(side / 2);
            if (box.intersection(taken).empty() && !(figure.hasToolBar && corner == room.low())) return box;
        }
    }
    return std::nullopt;
}

Viewport viewOf(const Figure& figure, const Rect& screen) {
    Viewport view;
    view.screen = screen;
    view.stretch(figure.extent);
    if (figure.keepsAspect) view.zoom.x = view.zoom.y = std::min(view.zoom.x, view.zoom.y);
    const auto* picture = figure.features.find<FigurePicture>();
    view.isHexagonal = picture != nullptr && picture->isHexagonal;
    return view;
}

}  // namespace pixelstep
