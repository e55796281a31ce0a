#include "code/stage/shapes.hpp"

#include <numbers>

#include "algorithms/conic/midpoint_circle.hpp"
#include "algorithms/conic/midpoint_ellipse.hpp"
#include "algorithms/fill/aet.hpp"
#include "algorithms/line/bresenham.hpp"
#include "algorithms/polyclip/sutherland_hodgman.hpp"
#include "core/tracing/silent_tracer.hpp"

namespace pixelstep::code {
namespace {

constexpr double longestWhole = 8192;
constexpr double largestWhole = 2'000'000;
constexpr double farthest = 1e15;
constexpr double degree = std::numbers::pi / 180;

/// A canvas that hands each pixel to a function.
template <class Visit>
struct PixelVisitor {
    Visit visit;
    void plot(std::int64_t x, std::int64_t y, Color /*unused*/) { visit(Point{x, y}); }
};

template <class Visit, class Draw>
void forEachPixel(Draw draw, Visit visit) {
    PixelVisitor<Visit> visitor{visit};
    SilentTracer<PixelVisitor<Visit>> tracer(visitor);
    draw(tracer);
}

bool isUsable(Vec2 p) {
    return std::abs(p.x) < farthest && std::abs(p.y) < farthest;
}

bool isSmall(Vec2 size) {
    return size.x <= longestWhole && size.y <= longestWhole && size.x * size.y <= largestWhole;
}

/// A little more than the window, anticlockwise.
std::vector<Vec2> cornersAround(const Sheet& sheet) {
    const PixelBox box = sheet.area().grown(1);
    return {toVec2(box.low()), toVec2(Point{box.xmax, box.ymin}), toVec2(box.high()),
            toVec2(Point{box.xmin, box.ymax})};
}

bool cutToWindow(Segment& segment, const Sheet& sheet) {
    const std::vector<Vec2> corners = cornersAround(sheet);
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Vec2 border = corners[(i + 1) % corners.size()] - corners[i];
        const double fromDepth = cross(border, segment.from - corners[i]);
        const double toDepth = cross(border, segment.to - corners[i]);
        if (fromDepth < 0 && toDepth < 0) return false;
        if (fromDepth >= 0 && toDepth >= 0) continue;
        const Vec2 crossing = segment.at(fromDepth / (fromDepth - toDepth));
        (fromDepth < 0 ? segment.from : segment.to) = crossing;
    }
    return true;
}

/// Stands in for an ellipse too large to walk pixel by pixel.
std::vector<Vec2> chordsOf(Vec2 center, Vec2 radii, double fromDegrees, double sweep) {
    constexpr int chords = 2048;
    std::vector<Vec2> points;
    for (int i = 0; i <= chords; ++i) {
        const double angle = (fromDegrees + sweep * i / chords) * degree;
        points.push_back(center + Vec2{radii.x * std::cos(angle), radii.y * std::sin(angle)});
    }
    return points;
}

/// An ellipse within a box of even width has its centre between pixels, which half pixels can express.
template <class Visit>
void forEachPixelOfEllipse(Vec2 center, Vec2 radii, Visit visit) {
    const Point low = nearestPixel(center - radii);
    const Point high = nearestPixel(center + radii);
    const Point size = high - low;
    forEachPixel(
        [&](auto& tracer) {
            if (size.x != size.y || size.x % 2 != 0) return midpointEllipse(low + high, size, tracer);
            midpointCircle(low + Point{size.x / 2, size.y / 2}, size.x / 2, tracer);
        },
        visit);
}

double turnFrom(double fromDegrees, double toDegrees) {
    const double turn = std::fmod(toDegrees - fromDegrees, 360);
    return turn < 0 ? turn + 360 : turn;
}

}  // namespace

Point nearestPixel(Vec2 place) {
    if (!isUsable(place)) place = {farthest, farthest};
    return xyCast<std::int64_t>(Vec2{std::floor(place.x + 0.5), std::floor(place.y + 0.5)});
}

void drawSegment(Sheet& sheet, Segment segment, const Stroke& stroke) {
    sheet.charge(1);
    if (!isUsable(segment.from) || !isUsable(segment.to)) return;
    if (length(segment.to - segment.from) > longestWhole && !cutToWindow(segment, sheet)) return;

    const Point last = nearestPixel(segment.to);
    const LineFrame line(nearestPixel(segment.from), last);
    std::int64_t count = 0;
    forEachPixel([&](auto& tracer) { bresenhamLine(line, Tie::Step, tracer); },
                 [&](Point p) {
                     const bool isGap =
                         stroke.pattern != 0xffff && (stroke.pattern >> (count++ / stroke.repeat % 16) & 1) == 0;
                     if (isGap || (p == last && !stroke.withLastPixel)) return sheet.charge(1);
                     for (int across = -stroke.width / 2; across < (stroke.width + 1) / 2; ++across) {
                         const Point pixel = p + line.point(0, across);
                         sheet.plot(pixel.x, pixel.y, stroke.color);
                     }
                 });
}

void drawArea(Sheet& sheet, std::span<const Vec2> ring, Color color) {
    sheet.charge(static_cast<std::int64_t>(ring.size()));
    if (ring.size() < 3 || !std::all_of(ring.begin(), ring.end(), isUsable)) return;
    SilentTracer<Sheet> tracer(sheet, color);
    Rings<Vec2> rings{{ring.begin(), ring.end()}};
    if (!isSmall(boundsOf(rings).size())) rings = sutherlandHodgman(rings, cornersAround(sheet), tracer);
    if (rings.empty()) return;

    Rings<Point> polygon(1);
    for (const Vec2 vertex : rings.front()) polygon.front().push_back(nearestPixel(vertex));
    // The fill's exact arithmetic holds only within the limit on coordinates.
    if (!PixelLog::area().contains(boundsOf(polygon))) return;
    aetFill(polygon, FillRule::EvenOdd, Paint{}, tracer);
}

void drawBox(Sheet& sheet, PixelBox box, Color color) {
    if (!isSmall(toVec2(box.high()) - toVec2(box.low()))) box = box.intersection(sheet.area());
    if (box.empty()) return sheet.charge(1);
    for (std::int64_t y = box.ymin; y <= box.ymax; ++y) sheet.span(y, box.xmin, box.xmax + 1, color);
}

void drawEllipse(Sheet& sheet, Vec2 center, Vec2 radii, Color color, double fromDegrees, double toDegrees) {
    if (!isUsable(center) || !isUsable(radii)) return;
    radii = {std::abs(radii.x), std::abs(radii.y)};
    const double sweep = std::abs(toDegrees - fromDegrees) >= 360 ? 360 : turnFrom(fromDegrees, toDegrees);
    if (std::max(radii.x, radii.y) > longestWhole) {
        const std::vector<Vec2> points = chordsOf(center, radii, fromDegrees, sweep);
        sheet.charge(static_cast<std::int64_t>(points.size()) * 8);
        for (std::size_t i = 1; i < points.size(); ++i) {
            Segment chord{points[i - 1], points[i]};
            if (cutToWindow(chord, sheet)) drawSegment(sheet, chord, {color});
        }
        return;
    }
    forEachPixelOfEllipse(center, radii, [&](Point p) {
        const Vec2 offset = toVec2(p) - center;
        const auto angle = [&] { return std::atan2(offset.y * radii.x, offset.x * radii.y) / degree; };
        if (sweep < 360 && turnFrom(fromDegrees - 1e-9, angle()) > sweep + 2e-9) return sheet.charge(1);
        sheet.plot(p.x, p.y, color);
    });
}

void drawDisc(Sheet& sheet, Vec2 center, Vec2 radii, Color color) {
    if (!isUsable(center) || !isUsable(radii)) return;
    radii = {std::abs(radii.x), std::abs(radii.y)};
    if (!isSmall(2.0 * radii)) return drawArea(sheet, chordsOf(center, radii, 0, 360), color);

    const std::int64_t bottom = nearestPixel(center - radii).y;
    std::vector<PixelBox> rows(nearestPixel(center + radii).y - bottom + 1);
    forEachPixelOfEllipse(center, radii, [&](Point p) {
        if (static_cast<std::uint64_t>(p.y - bottom) < rows.size()) rows[p.y - bottom].include(p);
    });
    for (const PixelBox& row : rows) {
        if (!row.empty()) sheet.span(row.ymin, row.xmin, row.xmax + 1, color);
    }
}

}  // namespace pixelstep::code
