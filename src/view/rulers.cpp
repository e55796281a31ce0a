#include "view/rulers.hpp"

#include "core/plane/hex_grid.hpp"
#include "text/value_format.hpp"

namespace pixelstep {
namespace {

constexpr double numberHeight = 15;

/// The multiples of the first of 1, 2, 5, 10, 20, … that is at least `leastStep`.
std::vector<double> ticksBetween(double low, double high, double leastStep) {
    double step = std::pow(10.0, std::floor(std::log10(leastStep)));
    for (const double factor : {2.0, 2.5, 2.0}) step *= step < leastStep ? factor : 1;
    std::vector<double> ticks;
    for (std::int64_t i = -floorToInt(-low / step); static_cast<double>(i) * step <= high; ++i) {
        ticks.push_back(static_cast<double>(i) * step);
    }
    return ticks;
}

double widestNumber(double low, double high, const Easel& easel) {
    // Zoomed far in, numbers gain decimals.
    const std::string decimals = easel.view.zoom.x > 60 * easel.scale && high - low < 5 ? ".00" : "";
    const auto width = [&](double number) {
        return easel.surface.textWidth(formatNumber(std::round(number)) + decimals, numberHeight * easel.scale);
    };
    return std::max(width(low), width(high));
}

/// What the rulers number at a point of the plane: its x and y, or its u and v.
Vec2 gridAt(Vec2 p, const Easel& easel) {
    return easel.view.isHexagonal ? hexCoordinates(p) : p;
}

Vec2 screenAt(Vec2 numbers, const Easel& easel) {
    return easel.view.toScreen(easel.view.isHexagonal ? hexCenter(numbers) : numbers);
}

struct Ticks {
    std::vector<double> x;
    std::vector<double> y;
};

Ticks ticksOf(const Easel& easel, bool wholeNumbersOnly) {
    const Rect seen = easel.view.visible();
    const double finest = wholeNumbersOnly || seen.size().x >= 5 ? 1 : 0.01;
    const double across = widestNumber(seen.xmin, seen.xmax, easel) + 12 * easel.scale;
    const double step = std::max(finest, std::max(across, 24 * easel.scale) / easel.view.zoom.x);
    const Rect numbered = easel.view.isHexagonal
                              ? Rect{gridAt(seen.low(), easel).x, gridAt(seen.low(), easel).y,
                                     gridAt({seen.xmax, seen.ymin}, easel).x, gridAt(seen.high(), easel).y}
                              : seen;
    return {ticksBetween(numbered.xmin, numbered.xmax, step), ticksBetween(numbered.ymin, numbered.ymax, step)};
}

/// The u and v axes, and at the lower border the start of each numbered line of equal u.
void paintHexAxes(const Easel& easel) {
    const Viewport& view = easel.view;
    const Color color = easel.palette.faint.withAlpha(170);
    const double height = numberHeight * easel.scale;
    for (std::size_t axis = 0; axis < 2; ++axis) {
        const auto seen = clipToBox({{0, 0}, hexCenter(hexNeighbours[axis])}, view.visible(), true);
        if (!seen) continue;
        const Vec2 end = view.toScreen(seen->to);
        easel.surface.stroke(std::array{view.toScreen(seen->from), end}, color, easel.scale);
        const Vec2 label =
            view.screen.grown(-height).clamp(end) - Vec2{axis == 0 ? 0 : height, axis == 0 ? height : height / 2};
        easel.surface.text(label, axis == 0 ? "u" : "v", easel.palette.muted, 1.2 * height);
    }
    const double bottom = hexCoordinates(view.visible().low()).y;
    for (const double u : ticksOf(easel, true).x) {
        const Vec2 foot = view.toScreen(hexCenter(Vec2{u, bottom}));
        easel.surface.stroke(std::array{foot, foot + 10 * easel.scale * Vec2{0.5, -hexRowHeight}}, easel.palette.muted,
                             easel.scale);
    }
}

}  // namespace

Rect insideRulers(const Rect& area, const Easel& easel) {
    const Rect seen = easel.view.visible();
    const double left = std::max(widestNumber(seen.ymin, seen.ymax, easel) + 14 * easel.scale, 42 * easel.scale);
    return {std::round(area.xmin + left), area.ymin, area.xmax, std::round(area.ymax - 24 * easel.scale)};
}

void paintRulers(const Easel& easel, bool wholeNumbersOnly) {
    const Rect& screen = easel.view.screen;
    const double height = numberHeight * easel.scale;
    const Ticks ticks = ticksOf(easel, wholeNumbersOnly);
    for (const double x : ticks.x) {
        const std::string text = formatNumber(x);
        const double half = easel.surface.textWidth(text, height) / 2;
        const double at = screenAt({x, gridAt(easel.view.visible().low(), easel).y}, easel).x;
        if (at - half < screen.xmin || at + half > screen.xmax) continue;
        easel.surface.text({at - half, screen.ymax + 4 * easel.scale}, text, easel.palette.muted, height);
    }
    for (const double y : ticks.y) {
        const std::string text = formatNumber(y);
        const double top = screenAt({0, y}, easel).y - height / 2;
        if (top < screen.ymin || top + height > screen.ymax) continue;
        const double left = screen.xmin - 7 * easel.scale - easel.surface.textWidth(text, height);
        easel.surface.text({left, top}, text, easel.palette.muted, height);
    }
}

void paintAxes(const Easel& easel, bool graphPaper) {
    if (easel.view.isHexagonal) {
        paintHexAxes(easel);
        return;
    }
    const Rect& screen = easel.view.screen;
    const auto paintLines = [&](const Ticks& ticks, Color color) {
        for (const double x : ticks.x) {
            const double at = std::floor(easel.view.toScreen(Vec2{x, 0}).x);
            easel.surface.box(screen.intersection({at, screen.ymin, at + 1, screen.ymax}), color, 0);
        }
        for (const double y : ticks.y) {
            const double at = std::floor(easel.view.toScreen(Vec2{0, y}).y);
            easel.surface.box(screen.intersection({screen.xmin, at, screen.xmax, at + 1}), color, 0);
        }
    };
    if (graphPaper) paintLines(ticksOf(easel, false), easel.palette.rule.withAlpha(170));
    paintLines({{0}, {0}}, easel.palette.faint.withAlpha(120));
}

}  // namespace pixelstep
