#include "code/stage/gl_state.hpp"

#include "code/problem.hpp"

namespace pixelstep::code {
namespace {

constexpr double narrowestWorld = 10;
constexpr double largestWindow = 8192;
constexpr std::size_t mostVertices = 2'000'000;

/// Undoes the rounding errors of the way to the window and back.
Vec2 snapped(Vec2 p) {
    return {std::round(p.x * 1e8) / 1e8, std::round(p.y * 1e8) / 1e8};
}

Point pixelUnder(Vec2 p) {
    return nearestPixel(snapped(p) - Vec2{0.5, 0.5});
}

}  // namespace

GlTransform::Vector GlTransform::apply(const Vector& v) const {
    Vector result{};
    for (std::size_t i = 0; i < matrix.size(); ++i) result[i % 4] += matrix[i] * v[i / 4];
    return result;
}

void GlTransform::multiply(const Matrix& right) {
    Matrix product{};
    for (std::size_t i = 0; i < right.size(); i += 4) {
        const Vector column = apply({right[i], right[i + 1], right[i + 2], right[i + 3]});
        std::copy(column.begin(), column.end(), &product[i]);
    }
    matrix = product;
}

void ImmediateGl::State::resizeWindow(Vec2 size) {
    windowSize = nearestPixel(Rect{1, 1, largestWindow, largestWindow}.clamp(size));
    windowSize = {std::min<std::int64_t>(windowSize.x, largestWindow),
                  std::min<std::int64_t>(windowSize.y, largestWindow)};
    windowPixels.moveWindow({0, 0, windowSize.x - 1, windowSize.y - 1});
    hasWindow = true;
}

// Students often give the projection to the model-view matrix, which works as well.
std::optional<Segment> ImmediateGl::State::world() const {
    return stacks[1].back().world ? stacks[1].back().world : stacks[0].back().world;
}

ImmediateGl::State::Mapping ImmediateGl::State::openScreen() {
    const Rect port = viewportOrWindow();
    const Segment units = world().value_or(Segment{});
    const Vec2 extent = units.to - units.from;
    Mapping chosen;
    // A viewport away from the corner is one of several, whose worlds would overlap.
    if (std::min(std::abs(extent.x), std::abs(extent.y)) >= narrowestWorld && port.low() == Vec2{}) {
        chosen = {units.from, {extent.x / port.xmax, extent.y / port.ymax}};
    }
    const Vec2 size = toVec2(windowSize);
    const Vec2 far = chosen.origin + Vec2{chosen.scale.x * size.x, chosen.scale.y * size.y};
    PixelBox shown = PixelBox::around(nearestPixel(chosen.origin), nearestPixel(far));
    if (std::abs(chosen.scale.x) == 1) --shown.xmax;
    if (std::abs(chosen.scale.y) == 1) --shown.ymax;
    screen.open(shown, chosen.scale.y > 0, screen.background());
    return chosen;
}

const ImmediateGl::State::Mapping& ImmediateGl::State::mapping() {
    if (!mapping_) mapping_ = openScreen();
    return *mapping_;
}

Vec2 ImmediateGl::State::toWindow(const GlTransform::Vector& position) const {
    const GlTransform::Vector clip = stacks[1].back().apply(stacks[0].back().apply(position));
    const Vec2 device{clip[0] / clip[3], clip[1] / clip[3]};
    if (!hasWindow && !world()) return device;
    const Rect port = viewportOrWindow();
    return port.low() + Vec2{(device.x + 1) / 2 * port.size().x, (device.y + 1) / 2 * port.size().y};
}

Vec2 ImmediateGl::State::toScreen(Vec2 inWindow) {
    const auto [origin, scale] = mapping();
    return snapped(origin + Vec2{scale.x * inWindow.x, scale.y * inWindow.y});
}

Vec2 ImmediateGl::State::screenToWindow(Vec2 onScreen) {
    const auto [origin, scale] = mapping_ ? *mapping_ : openScreen();
    return snapped({(onScreen.x - origin.x) / scale.x, (onScreen.y - origin.y) / scale.y});
}

// Where a unit is one real pixel, OpenGL lights the pixel that the point lies in. Otherwise the nearest is truest.
Point ImmediateGl::State::pixelAt(Vec2 inWindow) {
    const Vec2 place = toScreen(inWindow);
    return std::abs(mapping().scale.x) == 1 ? pixelUnder(place) : nearestPixel(place);
}

void ImmediateGl::State::clear() {
    screen.clear(clearColor);
    windowPixels.erase();
    mapping_.reset();
    openScreen();
}

void ImmediateGl::State::drawPoint(Vec2 at) {
    screen.plot(pixelAt(at), color);
    const double reach = (pointSize - 1) / 2.0;
    const Point corner = pixelUnder(at - Vec2{reach, reach});
    drawBox(windowPixels, PixelBox::around(corner, corner + Point{pointSize - 1, pointSize - 1}), color);
}

void ImmediateGl::State::drawLine(Vec2 from, Vec2 to) {
    const Stroke stroke{color, true, stipples ? stipplePattern : std::uint16_t{0xffff}, stippleRepeat, lineWidth};
    screen.stippled(toScreen(from), toScreen(to), color, stroke.pattern, stroke.repeat);
    drawSegment(windowPixels, {toVec2(pixelUnder(from)), toVec2(pixelUnder(to))}, stroke);
}

void ImmediateGl::State::drawRing(std::span<const Vec2> ring, bool filled) {
    std::vector<Vec2> onScreen;
    for (const Vec2 corner : ring) onScreen.push_back(toScreen(corner));
    if (filled) {
        screen.area(onScreen, color);
        return drawArea(windowPixels, ring, color);
    }
    if (!stipples) screen.outline(onScreen, color);
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Vec2 next = ring[(i + 1) % ring.size()];
        if (stipples) {
            drawLine(ring[i], next);
        } else {
            drawSegment(windowPixels, {toVec2(pixelUnder(ring[i])), toVec2(pixelUnder(next))},
                        {.color = color, .width = lineWidth});
        }
    }
}

void ImmediateGl::State::drawPolygon(const std::vector<Vec2>& ring) {
    if (polygonMode != glPointMode) return drawRing(ring, polygonMode == glFillMode);
    for (const Vec2 corner : ring) drawPoint(corner);
}

void ImmediateGl::State::begin(GlPrimitive kind) {
    if (primitive_ == GlPrimitive::None) primitive_ = kind;
}

// Each piece is drawn as soon as its last vertex is known, so that its pixels belong to that line of the program.
void ImmediateGl::State::vertex(const GlTransform::Vector& position) {
    const Vec2 at = toWindow(position);
    // A function that is run by itself may rely on its caller's glBegin.
    if (primitive_ == GlPrimitive::Points || (primitive_ == GlPrimitive::None && !hasWindow)) {
        screen.noteVertex({position[0], position[1]});
        return drawPoint(at);
    }
    if (primitive_ == GlPrimitive::None) return;
    if (vertices_.size() == mostVertices) fail("limit.memory", {std::to_string(limits::memoryMegabytes)});
    vertices_.push_back(at);

    const std::size_t count = vertices_.size();
    const auto back = [&](std::size_t places) { return vertices_[count - 1 - places]; };
    const auto isDue = [&](GlPrimitive kind, std::size_t first, std::size_t every) {
        return primitive_ == kind && count >= first && count % every == 0;
    };
    if (isDue(GlPrimitive::Lines, 2, 2) || isDue(GlPrimitive::LineStrip, 2, 1)) drawLine(back(1), at);
    if (isDue(GlPrimitive::Triangles, 3, 3) || isDue(GlPrimitive::TriangleStrip, 3, 1))
        drawPolygon({back(2), back(1), at});
    if (isDue(GlPrimitive::TriangleFan, 3, 1)) drawPolygon({vertices_.front(), back(1), at});
    if (isDue(GlPrimitive::Quads, 4, 4)) drawPolygon({back(3), back(2), back(1), at});
    if (isDue(GlPrimitive::QuadStrip, 4, 2)) drawPolygon({back(3), back(2), at, back(1)});
}

void ImmediateGl::State::end() {
    if (primitive_ == GlPrimitive::LineLoop && vertices_.size() >= 2) drawRing(vertices_, false);
    if (primitive_ == GlPrimitive::Polygon && vertices_.size() >= 3) drawPolygon(vertices_);
    primitive_ = GlPrimitive::None;
    vertices_.clear();
}

}  // namespace pixelstep::code
