#pragma once

#include "algorithms/ray/whitted_steps.hpp"

namespace pixelstep::space {

/// Snell's law. `normal` faces the arriving ray, and `ratio` is the refractive index that it leaves over the one
/// that it enters. Nothing gets through beyond the critical angle.
inline std::optional<Vec3> refracted(const Vec3& direction, const Vec3& normal, double ratio) {
    const double cosine = -glm::dot(direction, normal);
    const double sineSquared = ratio * ratio * (1 - cosine * cosine);
    if (sineSquared > 1) return std::nullopt;
    return ratio * direction + (ratio * cosine - std::sqrt(1 - sineSquared)) * normal;
}

/// Of all the surfaces on a ray together, from its first hit on.
inline double transparencyAlong(const World& world, Ray ray, std::optional<Hit> hit) {
    double passed = 1;
    for (; hit; hit = world.firstHit(ray)) {
        passed *= hit->material.transparency;
        if (passed == 0) break;
        ray.origin = ray.at(hit->t);
    }
    return passed;
}

/// Whitted's ray tracing. The colour along a ray is the local light at its first hit, plus shares of the colours
/// along the reflected and the refracted ray, found in the same way:
///
///     I = (1 − kr − kt) · colour · (ambient + diffuse) + specular + kr · I(reflected) + kt · I(refracted)
///
/// A light counts as far as its shadow ray gets through: each surface in the way passes its transparency, unbent.
/// Rays more than `depth` bounces from the eye are not cast, and give black. Where refraction is impossible, its
/// share goes to the reflection.
template <class Tracer>
class RayTracer {
public:
    /// Lists the rays in `tree`, unless that is null.
    RayTracer(const World& world, const Lighting& lighting, int depth, Tracer& tracer,
              std::vector<CastRay>* tree = nullptr)
        : world_(world), lighting_(lighting), depth_(depth), log_(tracer, tree) {}

    Vec3 trace(const Ray& ray, CastRay::Kind kind = CastRay::Kind::Eye, int level = 0) {
        const std::optional<Hit> hit = world_.firstHit(ray);
        const Story story = log_.add(ray, kind, level, hit);
        if (!hit) {
            const Vec3 sky = World::skyAlong(ray.direction);
            story.missed(sky);
            return sky;
        }

        const Contact contact = contactOf(ray, *hit, level);
        story.met(contact.point, contact.normal);
        const Vec3 color = localColor(contact, story);
        if (hit->material.reflection + hit->material.transparency == 0) return color;
        if (level < depth_) return addBounces(color, contact, story);
        story.stopped(level);
        return color;
    }

    std::int64_t raysCast() const { return log_.count(); }

private:
    using Math = VectorMath<Tracer>;
    using Kind = CastRay::Kind;
    using Story = whitted::RayStory<Tracer>;

    /// Where a ray meets a surface.
    struct Contact {
        Vec3 point;
        Vec3 direction;  ///< The ray's.
        Vec3 normal;     ///< On the side that the ray comes from.
        bool isEntering;
        const Material& material;
        int level;
    };

    static Contact contactOf(const Ray& ray, const Hit& hit, int level) {
        const bool isEntering = Math::dot(ray.direction, hit.normal) < 0;
        return {ray.at(hit.t), ray.direction, isEntering ? hit.normal : -hit.normal, isEntering, hit.material, level};
    }

    /// (1 − kr − kt) · colour · (ambient + diffuse) + specular
    Vec3 localColor(const Contact& at, const Story& story) {
        Brightness light{lighting_.ambient};
        for (std::size_t i = 0; i < lighting_.lights.size(); ++i) {
            const LightShare share = shareOf<Tracer>(lighting_.lights[i], at.normal, -at.direction, lighting_);
            if (share.cosine > 0) light.add(share, castShadowRay(at, i, share));
        }
        const Vec3 color = light.on((1 - at.material.reflection - at.material.transparency) * at.material.color);
        story.lit(light, color);
        return color;
    }

    /// Returns how much of a light gets through to the point.
    double castShadowRay(const Contact& at, std::size_t light, const LightShare& share) {
        const Ray shadow{at.point, lighting_.lights[light]};
        const std::optional<Hit> blocker = world_.firstHit(shadow);
        const double passed = transparencyAlong(world_, shadow, blocker);
        log_.add(shadow, Kind::Shadow, at.level + 1, blocker).soughtLight(light, passed, share.cosine);
        return passed;
    }

    /// color + kt · I(refracted) + kr · I(reflected)
    Vec3 addBounces(Vec3 color, const Contact& at, const Story& story) {
        const double kt = at.material.transparency;
        double kr = at.material.reflection;
        if (kt > 0) {
            const double ratio = at.isEntering ? 1 / at.material.refractiveIndex : at.material.refractiveIndex;
            const std::optional<Vec3> bent = refracted(at.direction, at.normal, ratio);
            story.refracted(at.normal, ratio, bent);
            if (bent) {
                color = Math::addScaled(color, kt, trace({at.point, *bent}, Kind::Refracted, at.level + 1));
            } else {
                kr += kt;
            }
        }
        if (kr > 0) {
            const Vec3 bounced = mirrored(-at.direction, at.normal);
            story.reflected(bounced, kr);
            color = Math::addScaled(color, kr, trace({at.point, bounced}, Kind::Reflected, at.level + 1));
        }
        story.summed(kr, color);
        return color;
    }

    const World& world_;
    const Lighting& lighting_;
    int depth_;
    whitted::RayLog<Tracer> log_;
};

template <class Tracer>
void rayTrace(const World& world, const Lighting& lighting, const View& view, int depth, Tracer& t) {
    clearPicture(view.size(), t);
    t.step("pixel.start");
    std::int64_t rays = 0;
    forEachPixelRay(view, t, [&](Point pixel, const Ray& ray, auto& detail) {
        detail.set("_rays", 1);
        detail.step("pixel", PixelRay{ray.direction});
        RayTracer tracer(world, lighting, depth, detail);
        const Vec3 color = tracer.trace(ray);
        rays += tracer.raysCast();
        t.plot(pixel, toColor(color));
        t.set("_rays", tracer.raysCast());
        t.step("plot", whitted::Colored{color});
    });
    t.result().facts.push_back({"rays", rays});
    t.step("pixel.done", whitted::Tally{rays, view.size().x * view.size().y});
}

}  // namespace pixelstep::space
