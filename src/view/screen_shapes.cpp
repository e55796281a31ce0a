#include "view/screen_shapes.hpp"

#include <numbers>

namespace pixelstep {
namespace {

struct EllipseFlattener {
    Vec2 center;
    Vec2 radii;
    const Viewport& view;
    std::vector<Vec2>& path;

    Vec2 at(double angle) const {
        return view.toScreen(center + Vec2{radii.x * std::cos(angle), radii.y * std::sin(angle)});
    }

    /// The arc lies within one quadrant, and so within the box of its ends.
    void addArc(double from, double to) const {
        const double middle = (from + to) / 2;
        const Segment chord{at(from), at(to)};
        const bool isSeen = !Rect::around(chord.from, chord.to).intersection(view.screen).empty();
        if (isSeen && length(at(middle) - chord.at(0.5)) > 0.15) {
            addArc(from, middle);
            addArc(middle, to);
        } else {
            path.push_back(chord.to);
        }
    }
};

}  // namespace

std::vector<Vec2> screenPathOf(const Mark& mark, const Viewport& view) {
    std::vector<Vec2> path;
    if (mark.shape == Mark::Shape::Ellipse) {
        const EllipseFlattener ellipse{mark.points[0], mark.points[1], view, path};
        constexpr double quarter = std::numbers::pi / 2;
        path.push_back(ellipse.at(0));
        for (int quadrant = 0; quadrant < 4; ++quadrant) ellipse.addArc(quadrant * quarter, (quadrant + 1) * quarter);
        return path;
    }
    if (mark.shape == Mark::Shape::Line) {
        const auto seen = clipToBox({mark.points[0], mark.points[1]}, view.visible(), true);
        if (seen) path = {view.toScreen(seen->from), view.toScreen(seen->to)};
        return path;
    }
    for (const Vec2 point : mark.points) path.push_back(view.toScreen(point));
    return path;
}

Rect screenCellOf(Vec2 firstPixel, std::int64_t count, const Viewport& view) {
    const Rect box = view.toScreen(Rect{firstPixel.x - 0.5, firstPixel.y - 0.5,
                                        firstPixel.x + static_cast<double>(count) - 0.5, firstPixel.y + 0.5});
    return {std::round(box.xmin), std::round(box.ymin), std::round(box.xmax), std::round(box.ymax)};
}

std::vector<std::vector<Vec2>> visiblePieces(std::span<const Vec2> path, const Rect& box) {
    std::vector<std::vector<Vec2>> pieces;
    for (std::size_t i = 1; i < path.size(); ++i) {
        const auto seen = clipToBox({path[i - 1], path[i]}, box);
        if (!seen || seen->from == seen->to) continue;
        if (pieces.empty() || pieces.back().back() != seen->from) pieces.push_back({seen->from});
        pieces.back().push_back(seen->to);
    }
    return pieces;
}

std::vector<Vec2> clipToHalfPlane(const std::vector<Vec2>& convex, Vec2 inwards, double limit) {
    std::vector<Vec2> kept;
    for (std::size_t i = 0; i < convex.size(); ++i) {
        const Segment side{convex[i], convex[(i + 1) % convex.size()]};
        const double from = dot(side.from, inwards) - limit;
        const double to = dot(side.to, inwards) - limit;
        if (from >= 0) kept.push_back(side.from);
        if ((from < 0) != (to < 0)) kept.push_back(side.at(from / (from - to)));
    }
    return kept;
}

std::vector<Vec2> clipConvex(std::vector<Vec2> polygon, const Rect& box) {
    polygon = clipToHalfPlane(polygon, {1, 0}, box.xmin);
    polygon = clipToHalfPlane(polygon, {-1, 0}, -box.xmax);
    polygon = clipToHalfPlane(polygon, {0, 1}, box.ymin);
    return clipToHalfPlane(polygon, {0, -1}, -box.ymax);
}

std::vector<Vec2> visiblePartOf(std::vector<Vec2> convex, const Viewport& view, double overhang) {
    for (Vec2& corner : convex) corner = view.toScreen(corner);
    return clipConvex(std::move(convex), view.screen.grown(overhang));
}

double signedArea(std::span<const Vec2> ring) {
    double twice = 0;
    for (std::size_t i = 2; i < ring.size(); ++i) twice += cross(ring[i - 1] - ring[0], ring[i] - ring[0]);
    return twice / 2;
}

std::vector<Segment> dashesOf(std::span<const Vec2> path, double dash, double gap) {
    std::vector<Segment> dashes;
    double phase = 0;
    for (std::size_t i = 1; i < path.size(); ++i) {
        const Segment side{path[i - 1], path[i]};
        const double sideLength = length(side.to - side.from);
        const auto count = static_cast<int>(std::ceil((sideLength + phase) / (dash + gap)));
        for (int n = 0; n < count; ++n) {
            const double start = n * (dash + gap) - phase;
            if (start + dash <= 0) continue;
            dashes.push_back(
                {side.at(std::max(start, 0.0) / sideLength), side.at(std::min((start + dash) / sideLength, 1.0))});
        }
        phase = std::fmod(phase + sideLength, dash + gap);
    }
    return dashes;
}

}  // namespace pixelstep
