#pragma once

#include "algorithms/ray/world.hpp"
#include "algorithms/shade/lighting.hpp"

namespace pixelstep::space {

/// Snell's law. `normal` faces the arriving ray, and `ratio` is the refractive index that it leaves over the one
/// that it enters. Nothing gets through beyond the critical angle.
inline std::optional<Vec3> refracted(const Vec3& direction, const Vec3& normal, double ratio) {
    const double cosine = -glm::dot(direction, normal);
    const double sineSquared = ratio * ratio * (1 - cosine * cosine);
    if (sineSquared > 1) return std::nullopt;
    return ratio * direction + (ratio * cosine - std::sqrt(1 - sineSquared)) * normal;
}

/// One ray of a pixel's tree. They are listed in the order in which they are cast.
struct CastRay {
    enum class Kind : std::uint8_t { Eye, Shadow, Reflected, Refracted };

    Kind kind;
    int level;  ///< 0 for the ray from the eye; one more than that of the ray whose hit it starts from.
    Ray ray;
    std::optional<double> t;  ///< Of its first hit.
};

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
        : world_(world), lighting_(lighting), depth_(depth), t_(tracer), tree_(tree) {}

    Vec3 trace(const Ray& ray, CastRay::Kind kind = CastRay::Kind::Eye, int level = 0) {
        const std::optional<Hit> hit = cast(ray, kind, level);
        const std::int64_t number = rays_;
        if (!hit) {
            t_.step("hit.sky", number, brief(World::skyAlong(ray.direction)));
            return World::skyAlong(ray.direction);
        }
        const Vec3 point = ray.at(hit->t);
        const bool isEntering = Math::dot(ray.direction, hit->normal) < 0;
        const Vec3 normal = isEntering ? hit->normal : -hit->normal;
        t_.step("hit", number, hit->name, brief(hit->t), brief(point), brief(normal));

        const Material& material = hit->material;
        const Brightness light = lightAt(point, normal, -ray.direction, level);
        Vec3 color = light.on((1 - material.reflection - material.transparency) * material.color);
        t_.step("local", number, brief(light.ambient), brief(light.diffuse), brief(light.specular), brief(color));
        if (material.reflection + material.transparency == 0) return color;
        if (level == depth_) {
            t_.step("reflect.deepest", number, level);
            return color;
        }

        double reflection = material.reflection;
        if (material.transparency > 0) {
            const double ratio = isEntering ? 1 / material.refractiveIndex : material.refractiveIndex;
            if (const std::optional<Vec3> bent = refracted(ray.direction, normal, ratio)) {
                t_.step("refract", number, hit->name, angleTo(normal, ray.direction), angleTo(normal, *bent),
                        brief(ratio));
                color =
                    Math::addScaled(color, material.transparency, trace({point, *bent}, Kind::Refracted, level + 1));
            } else {
                t_.step("refract.total", number, hit->name, angleTo(normal, ray.direction));
                reflection += material.transparency;
            }
        }
        if (reflection > 0) {
            const Ray bounced{point, mirrored(-ray.direction, normal)};
            t_.step("reflect", number, hit->name, brief(bounced.direction), brief(reflection));
            color = Math::addScaled(color, reflection, trace(bounced, Kind::Reflected, level + 1));
        }
        t_.step("sum", number, brief(material.reflection + material.transparency - reflection), brief(reflection),
                brief(color));
        return color;
    }

    std::int64_t raysCast() const { return rays_; }

private:
    using Math = VectorMath<Tracer>;
    using Kind = CastRay::Kind;

    std::optional<Hit> cast(const Ray& ray, Kind kind, int level) {
        std::optional<Hit> hit = world_.firstHit(ray);
        t_.set("_rays", ++rays_);
        if (tree_ != nullptr) tree_->push_back({kind, level, ray, hit ? std::optional(hit->t) : std::nullopt});
        return hit;
    }

    Brightness lightAt(const Vec3& point, const Vec3& normal, const Vec3& toEye, int level) {
        Brightness sum{lighting_.ambient};
        for (std::size_t i = 0; i < lighting_.lights.size(); ++i) {
            const LightShare share = shareOf<Tracer>(lighting_.lights[i], normal, toEye, lighting_);
            if (share.cosine <= 0) continue;

            Ray shadow{point, lighting_.lights[i]};
            std::optional<Hit> blocker = cast(shadow, Kind::Shadow, level + 1);
            const Value firstBlocker = blocker ? blocker->name : Value();
            double passed = 1;
            for (; blocker && passed > 0; blocker = world_.firstHit(shadow)) {
                passed *= blocker->material.transparency;
                shadow.origin = shadow.at(blocker->t);
            }
            sum.diffuse += passed * share.diffuse;
            sum.specular += passed * share.specular;
            t_.step(passed == 1 ? "shadow.lit" : (passed == 0 ? "shadow" : "shadow.dimmed"), rays_, i + 1, firstBlocker,
                    brief(passed), brief(share.cosine));
        }
        return sum;
    }

    /// In degrees, for the explanation.
    static double angleTo(const Vec3& normal, const Vec3& direction) {
        return std::round(10 * glm::degrees(std::acos(std::min(1.0, std::abs(glm::dot(normal, direction)))))) / 10;
    }

    const World& world_;
    const Lighting& lighting_;
    int depth_;
    Tracer& t_;
    std::vector<CastRay>* tree_;
    std::int64_t rays_ = 0;
};

template <class Tracer>
void rayTrace(const World& world, const Lighting& lighting, const View& view, int depth, Tracer& t) {
    clearPicture(view.size(), t);
    t.step("pixel.start");
    std::int64_t rays = 0;
    forEachPixelRay(view, t, [&](Point pixel, const Ray& ray, auto& detail) {
        detail.set("_rays", 1);
        detail.step("pixel", brief(ray.direction));
        RayTracer tracer(world, lighting, depth, detail);
        const Vec3 color = tracer.trace(ray);
        rays += tracer.raysCast();
        t.plot(pixel, toColor(color));
        t.set("_rays", tracer.raysCast());
        t.step("plot", brief(color));
    });
    t.result().facts.push_back({"rays", rays});
    t.step("pixel.done", rays, view.size().x * view.size().y);
}

}  // namespace pixelstep::space
