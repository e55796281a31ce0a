#include "algorithms/ray/room.hpp"

namespace pixelstep::space {
namespace {

constexpr double roomHalf = 0.8;

Room furnished(const Vec3& albedo) {
    constexpr double side = 2 * roomHalf;
    Room room{{{{-roomHalf, -roomHalf, roomHalf}, {side, 0, 0}, {0, 0, -side}, albedo, {"floor"}}},
              {{0.35, 0.3 - roomHalf, 0.25}, 0.3, albedo},
              std::nullopt};
    const Vec3 foot{-0.48, -roomHalf, 0.05};
    const Vec3 right{0.48, 0, -0.14};
    const Vec3 back{-0.14, 0, -0.48};
    const Vec3 up{0, 0.95, 0};
    for (const auto& [corner, across] : {std::pair(foot, right), std::pair(foot + right, back),
                                         std::pair(foot + right + back, -right), std::pair(foot + back, -back)})
        room.panels.push_back({corner, across, up, albedo, {"block"}});
    room.panels.push_back({foot + up, right, back, albedo, {"block"}});
    return room;
}

/// Infinite unless the ray meets the panel's front sooner than `nearest`.
double distanceToPanel(const Ray& ray, const Room::Panel& panel, double nearest) {
    const Vec3 facing = glm::cross(panel.across, panel.along);
    const double approach = glm::dot(facing, ray.direction);
    if (approach >= 0) return HUGE_VAL;
    const double t = glm::dot(facing, panel.corner - ray.origin) / approach;
    if (t <= leastHitDistance || t >= nearest) return HUGE_VAL;
    const auto isWithin = [offset = ray.at(t) - panel.corner](const Vec3& side) {
        return glm::dot(offset, side) >= 0 && glm::dot(offset, side) <= glm::dot(side, side);
    };
    return isWithin(panel.across) && isWithin(panel.along) ? t : HUGE_VAL;
}

}  // namespace

Room Room::cornellBox() {
    constexpr double h = roomHalf;
    constexpr double side = 2 * roomHalf;
    const Vec3 plaster(0.75);
    Room room = furnished(plaster);
    room.panels.insert(room.panels.end(), {{{-h, h, -h}, {side, 0, 0}, {0, 0, side}, plaster, {"ceiling"}},
                                           {{-h, -h, -h}, {side, 0, 0}, {0, side, 0}, plaster, {"back"}},
                                           {{-h, -h, h}, {0, 0, -side}, {0, side, 0}, {0.7, 0.1, 0.1}, {"red"}},
                                           {{h, -h, -h}, {0, 0, side}, {0, side, 0}, {0.15, 0.6, 0.15}, {"green"}}});
    room.lamp = {{-0.3, 0.79, -0.3}, {0.6, 0, 0}, {0, 0, 0.6}, Vec3(0), {"lamp"}};
    room.lampRadiance = 9;
    return room;
}

Room Room::furnace() {
    Room room = furnished(Vec3(1));
    room.skyRadiance = 0.5;
    return room;
}

std::optional<Room::Spot> Room::firstHit(const Ray& ray) const {
    double nearest = lamp ? distanceToPanel(ray, *lamp, HUGE_VAL) : HUGE_VAL;
    const Panel* met = nearest < HUGE_VAL ? &*lamp : nullptr;
    for (const Panel& panel : panels) {
        if (const double t = distanceToPanel(ray, panel, nearest); t < nearest) {
            nearest = t;
            met = &panel;
        }
    }
    const double t = withinRadius(ray.origin - ball.center, ray.direction, ball.radius).enter;
    if (t > leastHitDistance && t < nearest)
        return Spot{t, ray.at(t), unitOrZero(ray.at(t) - ball.center), ball.albedo, {"ball"}, false};
    if (met == nullptr) return std::nullopt;
    return Spot{nearest, ray.at(nearest), met->normal(), met->albedo, met->name, lamp && met == &*lamp};
}

}  // namespace pixelstep::space
