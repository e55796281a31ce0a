#include "view/label_placer.hpp"

#include <array>
#include <numbers>

#include "view/screen_shapes.hpp"

namespace pixelstep {
namespace {

/// Beyond this the picture is too crowded for the search to help, and it would slow every frame.
constexpr std::size_t mostObstacles = 1000;

double areaOf(const Rect& rect) {
    return rect.empty() ? 0 : rect.size().x * rect.size().y;
}

/// Where the centre of a box can be if the box is to lie in a convex region: each side moves in by the box's reach.
std::vector<Vec2> centersWithin(const std::vector<Vec2>& region, Vec2 size) {
    const double turn = signedArea(region);
    std::vector<Vec2> centers = turn == 0 ? std::vector<Vec2>() : region;
    for (std::size_t i = 0; i < region.size(); ++i) {
        const Vec2 along = region[(i + 1) % region.size()] - region[i];
        // Rounding leaves sides too short to have a direction.
        if (length(along) < 1e-3) continue;
        const Vec2 inwards = std::copysign(1 / length(along), turn) * Vec2{-along.y, along.x};
        const double reach = (std::abs(inwards.x) * size.x + std::abs(inwards.y) * size.y) / 2;
        centers = clipToHalfPlane(centers, inwards, dot(region[i], inwards) + reach);
    }
    return centers;
}

Vec2 nearestIn(const std::vector<Vec2>& convex, Vec2 point) {
    Vec2 nearest = convex.front();
    bool isLeftOfAll = true;
    bool isRightOfAll = true;
    for (std::size_t i = 0; i < convex.size(); ++i) {
        const Segment side{convex[i], convex[(i + 1) % convex.size()]};
        if (side.from == side.to) continue;
        if (length(side.nearestTo(point) - point) < length(nearest - point)) nearest = side.nearestTo(point);
        isLeftOfAll = isLeftOfAll && cross(side.to - side.from, point - side.from) > 0;
        isRightOfAll = isRightOfAll && cross(side.to - side.from, point - side.from) < 0;
    }
    return isLeftOfAll != isRightOfAll ? point : nearest;
}

}  // namespace

void LabelPlacer::avoid(const Rect& area) {
    if (areas_.size() < mostObstacles) areas_.push_back(area);
}

void LabelPlacer::avoid(const Segment& line) {
    if (lines_.size() < mostObstacles) lines_.push_back(line);
}

bool LabelPlacer::coversLine(const Rect& area) const {
    return std::any_of(lines_.begin(), lines_.end(), [&](const Segment& line) { return clipToBox(line, area); });
}

bool LabelPlacer::isFree(const Rect& area) const {
    const auto overlaps = [&](const Rect& other) { return areaOf(area.intersection(other)) > 0; };
    return screen_.contains(area) && std::none_of(taken_.begin(), taken_.end(), overlaps);
}

double LabelPlacer::costOf(const Rect& label) const {
    double hidden = 0;
    for (const Rect& area : areas_) hidden += areaOf(label.intersection(area));
    return 2 * hidden / (scale_ * scale_) + (coversLine(label) ? 24 : 0);
}

std::optional<Rect> LabelPlacer::place(const Wish& wish, Vec2 size) {
    const std::vector<Vec2> centers =
        centersWithin(wish.region.empty() ? cornersOf(screen_) : wish.region, size + Vec2{2, 2});
    if (centers.empty()) return std::nullopt;
    const Vec2 lean = wish.lean == Vec2{} ? Vec2{} : 1 / length(wish.lean) * wish.lean;
    // A label that names an area goes to whatever part of it is in view.
    const Vec2 anchor = wish.clearance > 0 ? wish.anchor : nearestIn(centers, wish.anchor);

    std::optional<Rect> best;
    double leastCost = HUGE_VAL;
    const auto consider = [&](Vec2 wanted, double baseCost) {
        const Vec2 center = nearestIn(centers, wanted);
        const Rect label = Rect::around(center - 0.5 * size, center + 0.5 * size);
        if (baseCost >= leastCost || !isFree(label)) return;
        const double cost = baseCost + length(center - wanted) / scale_ + costOf(label);
        if (cost >= leastCost) return;
        leastCost = cost;
        best = label;
    };

    if (wish.clearance == 0) consider(anchor, 0);
    constexpr int directions = 16;
    for (const double distance : {0.0, 9.0, 20.0, 34.0, 52.0, 76.0}) {
        for (int i = 0; i < directions && distance < leastCost; ++i) {
            const double angle = 2 * std::numbers::pi * i / directions;
            const Vec2 way{std::cos(angle), std::sin(angle)};
            // Put the label's nearest side or corner at that distance.
            const Vec2 toCenter{std::clamp(1.5 * way.x, -1.0, 1.0) * size.x / 2,
                                std::clamp(1.5 * way.y, -1.0, 1.0) * size.y / 2};
            consider(anchor + (wish.clearance + distance * scale_) * way + toCenter,
                     distance + 3 * (1.1 - dot(way, lean)));
        }
    }
    if (best) take(*best);
    return best;
}

}  // namespace pixelstep
