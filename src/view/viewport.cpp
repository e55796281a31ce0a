#include "view/viewport.hpp"

#include "core/plane/hex_grid.hpp"
#include "core/tracing/counted.hpp"

namespace pixelstep {
namespace {

constexpr double leastZoom = 2e-8;
constexpr double mostZoom = 2000;
constexpr Rect reachable{-4e9, -4e9, 4e9, 4e9};

/// A view whose y points down stays so.
void setZoom(Viewport& view, double zoom) {
    view.zoom.x = std::clamp(zoom, leastZoom, mostZoom);
    view.zoom.y = std::copysign(view.zoom.x, view.zoom.y);
}

}  // namespace

Point Viewport::pixelAt(Vec2 at) const {
    const Vec2 p = toPlane(at);
    return isHexagonal ? nearestHexCell(hexCoordinates(p)) : Point{roundToInt(p.x), roundToInt(p.y)};
}

PixelBox Viewport::visiblePixels() const {
    const PixelBox box = PixelBox::around(pixelAt(screen.low()), pixelAt(screen.high()));
    // u is least at the upper left and greatest at the lower right, and the rows have ragged ends.
    return isHexagonal ? box.grown(1) : box;
}

void Viewport::fit(const Rect& extent, double margin) {
    constexpr double mostMarginShare = 0.11;
    const auto zoomFor = [&](double side, double units) {
        return units > 0 ? (side - 2 * std::min(margin, mostMarginShare * side)) / units : HUGE_VAL;
    };
    // A lone point is shown amid some of the plane.
    const Vec2 units = extent.size() == Vec2{} ? Vec2{4, 4} : extent.size();
    const double fitting = std::min(zoomFor(screen.size().x, units.x), zoomFor(screen.size().y, units.y));
    setZoom(*this, fitting);
    center = extent.center();
}

void Viewport::frame(const Rect& part) {
    center = reachable.clamp(part.center());
    setZoom(*this, std::min(screen.size().x / part.size().x, screen.size().y / part.size().y));
}

void Viewport::stretch(const Rect& extent) {
    center = extent.center();
    zoom = {screen.size().x / extent.size().x, screen.size().y / extent.size().y};
}

void Viewport::zoomAt(Vec2 at, double factor) {
    const Vec2 before = toPlane(at);
    setZoom(*this, zoom.x * factor);
    center = reachable.clamp(center + before - toPlane(at));
}

void Viewport::pan(Vec2 screenOffset) {
    center = reachable.clamp(toPlane(screen.center() - screenOffset));
}

std::optional<Segment> clipToBox(const Segment& segment, const Rect& box, bool endless) {
    const Vec2 along = segment.to - segment.from;
    if (along == Vec2{}) return box.contains(segment.from) ? std::optional(segment) : std::nullopt;

    double first = endless ? -HUGE_VAL : 0;
    double last = endless ? HUGE_VAL : 1;
    const auto keepBetween = [&](double start, double speed, double low, double high) {
        if (speed == 0) return low <= start && start <= high;
        first = std::max(first, ((speed > 0 ? low : high) - start) / speed);
        last = std::min(last, ((speed > 0 ? high : low) - start) / speed);
        return first <= last;
    };
    if (!keepBetween(segment.from.x, along.x, box.xmin, box.xmax)) return std::nullopt;
    if (!keepBetween(segment.from.y, along.y, box.ymin, box.ymax)) return std::nullopt;
    return Segment{segment.at(first), last == 1 ? segment.to : segment.at(last)};
}

}  // namespace pixelstep
