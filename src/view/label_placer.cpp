#include "view/label_placer.hpp"

#include <array>
#include <numbers>

#include "view/viewport.hpp"

namespace pixelstep {
namespace {

/// Beyond this the picture is too crowded for the search to help, and it would slow every frame.
constexpr std::size_t mostObstacles = 400;

double areaOf(const Rect& rect) {
    return rect.empty() ? 0 : rect.size().x * rect.size().y;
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

double LabelPlacer::costOf(const Rect& label) const {
    double hidden = 2 * (areaOf(label) - areaOf(label.intersection(screen_)));
    for (const Rect& area : areas_) hidden += areaOf(label.intersection(area));
    return 2 * hidden / (scale_ * scale_) + (coversLine(label) ? 24 : 0);
}

Rect LabelPlacer::place(Vec2 anchor, Vec2 size, double clearance, Vec2 lean) {
    const auto boxAround = [&](Vec2 center) { return Rect::around(center - 0.5 * size, center + 0.5 * size); };
    if (lean != Vec2{}) lean = 1 / length(lean) * lean;

    Rect best = boxAround(anchor);
    double leastCost = clearance > 0 ? HUGE_VAL : costOf(best);
    constexpr int directions = 16;
    for (const double distance : {0.0, 9.0, 20.0, 34.0, 52.0, 76.0}) {
        for (int i = 0; i < directions && distance < leastCost; ++i) {
            const double angle = 2 * std::numbers::pi * i / directions;
            const Vec2 way{std::cos(angle), std::sin(angle)};
            // Put the label's nearest side or corner at that distance.
            const Vec2 toCenter{std::clamp(1.5 * way.x, -1.0, 1.0) * size.x / 2,
                                std::clamp(1.5 * way.y, -1.0, 1.0) * size.y / 2};
            const Rect label = boxAround(anchor + (clearance + distance * scale_) * way + toCenter);
            const double cost = costOf(label) + distance + 3 * (1.1 - dot(way, lean));
            if (cost < leastCost) {
                leastCost = cost;
                best = label;
            }
        }
    }
    areas_.push_back(best);
    return best;
}

}  // namespace pixelstep
