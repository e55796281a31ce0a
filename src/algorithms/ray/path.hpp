#pragma once

#include <glm/exponential.hpp>
#include <numbers>

#include "algorithms/ray/dice.hpp"
#include "algorithms/ray/path_steps.hpp"

namespace pixelstep::space {

struct PathRules {
    std::int64_t samples = 4;  ///< For each pixel.
    std::uint64_t seed = 1;
    int depth = 8;          ///< The most bounces.
    double survival = 0.8;  ///< The chance that a path goes on from a surface.
    bool seeksLamp = true;  ///< If not, a path must meet the lamp by chance.
};

/// A direction about a normal, chosen with a density of cos θ / π: the normal plus a point of the unit sphere.
inline Vec3 scatteredAbout(const Vec3& normal, Vec2 dice) {
    const double z = 1 - 2 * dice.x;
    const double round = 2 * std::numbers::pi * dice.y;
    return unitOrZero(normal + Vec3(std::sqrt(1 - z * z) * std::cos(round), std::sqrt(1 - z * z) * std::sin(round), z));
}

/// Adds to `gathered` the light that comes straight from one random point of the lamp, which stands for all of it:
///
///     β · (albedo / π) · radiance · cos θ · cos θ′ / r² · area
template <class Tracer>
void sampleLamp(const Room& room, const Room::Panel& lamp, const Room::Spot& spot, const Vec3& weight, Vec2 dice,
                Vec3& gathered, const path::Story<Tracer>& story) {
    const Vec3 onLamp = lamp.at(dice.x, dice.y);
    const double r = glm::length(onLamp - spot.point);
    const Ray shadow{spot.point, (onLamp - spot.point) / r};
    const double cosine = glm::dot(spot.normal, shadow.direction);
    const double lampCosine = -glm::dot(lamp.normal(), shadow.direction);
    const std::optional<Room::Spot> met = cosine > 0 && lampCosine > 0 ? room.firstHit(shadow) : std::nullopt;
    const bool isSeen = met && met->isLamp;

    const double arriving = isSeen ? room.lampRadiance * cosine * lampCosine / (r * r) * lamp.area() : 0;
    const Vec3 gain = weight * spot.albedo / std::numbers::pi * arriving;
    gathered += gain;
    story.soughtLamp(onLamp, isSeen, {cosine, lampCosine, r, gain}, gathered);
}

/// One random estimate of the light that comes back along a ray. Its mean is the solution of the rendering equation,
/// but for the light of more than `depth` bounces.
template <class Tracer>
Vec3 followPath(const Room& room, const PathRules& rules, Ray ray, Dice& dice, const path::Story<Tracer>& story) {
    Vec3 weight(1);    // β: the share of the light found here that reaches the eye.
    Vec3 gathered(0);  // L
    for (int bounce = 0;; ++bounce) {
        const std::optional<Room::Spot> spot = room.firstHit(ray);
        story.arrived(bounce, {ray, spot, weight, gathered});
        if (!spot || spot->isLamp) {
            const bool isCounted = spot && rules.seeksLamp && bounce > 0;  // The last bounce sought the lamp already.
            const double radiance = spot ? room.lampRadiance : room.skyRadiance;
            if (!isCounted) gathered += weight * radiance;
            story.ended(isCounted ? "emit.counted" : (spot ? "emit" : "emit.sky"), radiance, gathered);
            return gathered;
        }
        if (bounce == rules.depth) {
            story.stopped();
            return gathered;
        }
        if (rules.seeksLamp && room.lamp)
            sampleLamp(room, *room.lamp, *spot, weight, dice.rollTwice(), gathered, story);

        // Russian roulette. Those that survive count for the others too, so the mean stays right.
        const double roll = dice.roll();
        story.gambled(roll, roll < rules.survival);
        if (roll >= rules.survival) return gathered;

        // The direction's density, cos θ / π, cancels the cos θ / π of a matt surface.
        const Vec2 aim = dice.rollTwice();
        ray = {spot->point, scatteredAbout(spot->normal, aim)};
        weight *= spot->albedo / rules.survival;
        story.scattered(aim, {ray.direction, spot->albedo}, weight);
    }
}

/// Follows a path through a random point of a pixel. Samples are numbered from 1.
template <class Tracer>
Vec3 samplePixel(const Room& room, const PathRules& rules, const View& view, Point pixel, std::int64_t sample,
                 Tracer& t, std::vector<Bounce>* bounces = nullptr) {
    Dice dice(rules.seed, pixel, sample);
    const Vec2 place = toVec2(pixel) + dice.rollTwice() - Vec2{0.5, 0.5};
    const Ray ray{view.eye(), view.directionThrough(place)};
    path::tellStart(sample, place, ray, t);
    return followPath(room, rules, ray, dice, path::Story(t, bounces));
}

/// A screen's light goes with its numbers to the power 2.2.
inline Vec3 gammaEncoded(const Vec3& radiance) {
    return glm::pow(radiance, Vec3(1 / 2.2));
}

/// Path tracing: each pixel is the mean of its samples. The picture is drawn after 1, 2, 4, … of them, so that its
/// noise can be seen to fall. The same seed gives the same picture.
template <class Tracer>
void pathTrace(const Room& room, const PathRules& rules, const View& view, Tracer& t) {
    constexpr std::int64_t mostPathsInDetail = 128 * 128;  // Beyond that, only the plots are steps.
    const Point size = view.size();
    const std::int64_t paths = size.x * size.y * rules.samples;
    Framebuffer nowhere;
    SilentTracer<Framebuffer> silent(nowhere);
    std::vector<std::vector<Vec3>> sums(size.y);
    clearPicture(size, t);

    for (std::int64_t before = 0; before < rules.samples;) {
        const std::int64_t count = std::clamp<std::int64_t>(2 * before, 1, rules.samples);
        path::tellPass(before, count, t);
        for (std::int64_t y = 0; y < size.y; ++y) {
            if (!t.rows().has(y)) continue;
            sums[y].resize(size.x, Vec3(0));
            t.set("y", y);
            for (std::int64_t x = 0; x < size.x; ++x) {
                reportProgress(before * size.y + (count - before) * y, rules.samples * size.y);
                t.set("x", x);
                for (std::int64_t sample = before + 1; sample <= count; ++sample) {
                    sums[y][x] += Tracer::records && paths <= mostPathsInDetail
                                      ? samplePixel(room, rules, view, {x, y}, sample, t)
                                      : samplePixel(room, rules, view, {x, y}, sample, silent);
                }
                const Vec3 mean = sums[y][x] / static_cast<double>(count);
                t.plot({x, y}, toColor(gammaEncoded(mean)));
                t.set("sample", count);
                t.step("plot", path::Averaged{count, mean, gammaEncoded(mean)});
                t.endPixel();
            }
        }
        t.endPhase();
        before = count;
    }
    t.result().facts = {{"paths", paths}};
    path::tellPass(rules.samples, rules.samples, t);
}

}  // namespace pixelstep::space
