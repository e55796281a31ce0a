#pragma once

#include "algorithms/ray/world.hpp"
#include "algorithms/shade/lighting.hpp"

namespace pixelstep::space {

/// One ray of a pixel's tree. They are listed in the order in which they are cast.
struct CastRay {
    enum class Kind : std::uint8_t { Eye, Shadow, Reflected, Refracted };

    Kind kind;
    int level;  ///< 0 for the ray from the eye; one more than that of the ray whose hit it starts from.
    Ray ray;
    std::optional<double> t;  ///< Of its first hit.
};

namespace whitted {

struct Colored {
    Brief<Vec3> color;
    PIXELSTEP_FIELDS(color)
};

struct Met {
    Value surface;
    Brief<double> t;
    Brief<Vec3> point;
    Brief<Vec3> normal;
    PIXELSTEP_FIELDS(surface, t, point, normal)
};

struct Shadowed {
    std::size_t light;  ///< From 1.
    Value surface;      ///< The first in the way, if any.
    Brief<double> passed;
    Brief<double> cosine;
    PIXELSTEP_FIELDS(light, surface, passed, cosine)
};

struct Refracted {
    Value surface;
    double angleIn;  ///< In degrees from the normal.
    double angleOut;
    Brief<double> ratio;
    PIXELSTEP_FIELDS(surface, angleIn, angleOut, ratio)
};

struct Trapped {
    Value surface;
    double angleIn;
    PIXELSTEP_FIELDS(surface, angleIn)
};

struct Reflected {
    Value surface;
    Brief<Vec3> direction;
    Brief<double> kr;
    PIXELSTEP_FIELDS(surface, direction, kr)
};

struct Deepest {
    int bounces;
    PIXELSTEP_FIELDS(bounces)
};

struct Summed {
    Brief<double> kt;
    Brief<double> kr;
    Brief<Vec3> color;
    PIXELSTEP_FIELDS(kt, kr, color)
};

struct Tally {
    std::int64_t rays;
    std::int64_t pixels;
    PIXELSTEP_FIELDS(rays, pixels)
};

/// Makes the steps that tell of one ray, whose number they keep in `_ray`. It must not outlive the ray or its hit.
template <class Tracer>
class RayStory {
public:
    RayStory(std::int64_t number, const Ray& ray, const std::optional<Hit>& hit, Tracer& tracer)
        : number_(number), ray_(ray), hit_(hit ? &*hit : nullptr), t_(tracer) {}

    void missed(const Vec3& sky) const { step("hit.sky", Colored{sky}); }
    void met(const Vec3& point, const Vec3& normal) const { step("hit", Met{surface(), hit_->t, point, normal}); }
    void lit(const Brightness& light, const Vec3& color) const { step("local", shading::lit(light, color)); }
    void stopped(int level) const { step("reflect.deepest", Deepest{level}); }

    void soughtLight(std::size_t light, double passed, double cosine) const {
        step(passed == 1 ? "shadow.lit" : (passed == 0 ? "shadow" : "shadow.dimmed"),
             Shadowed{light + 1, surface(), passed, cosine});
    }
    void refracted(const Vec3& normal, double ratio, const std::optional<Vec3>& bent) const {
        const double angleIn = angleTo(normal, ray_.direction);
        if (bent) {
            step("refract", Refracted{surface(), angleIn, angleTo(normal, *bent), ratio});
        } else {
            step("refract.total", Trapped{surface(), angleIn});
        }
    }
    void reflected(const Vec3& direction, double kr) const { step("reflect", Reflected{surface(), direction, kr}); }
    void summed(double kr, const Vec3& color) const {
        step("sum", Summed{hit_->material.reflection + hit_->material.transparency - kr, kr, color});
    }

private:
    void step(const char* label, const Named auto& told) const {
        t_.set("_ray", number_);
        t_.step(label, told);
    }

    Value surface() const { return hit_ != nullptr ? hit_->name : Value(); }

    static double angleTo(const Vec3& normal, const Vec3& direction) {
        if constexpr (!Tracer::records) return 0;
        return std::round(10 * glm::degrees(std::acos(std::min(1.0, std::abs(glm::dot(normal, direction)))))) / 10;
    }

    std::int64_t number_;
    const Ray& ray_;
    const Hit* hit_;  ///< Null if the ray meets nothing.
    Tracer& t_;
};

/// Numbers a pixel's rays as they are cast, and lists them in `tree` unless that is null.
template <class Tracer>
class RayLog {
public:
    RayLog(Tracer& tracer, std::vector<CastRay>* tree) : t_(tracer), tree_(tree) {}

    RayStory<Tracer> add(const Ray& ray, CastRay::Kind kind, int level, const std::optional<Hit>& hit) {
        t_.set("_rays", ++count_);
        if (tree_ != nullptr) tree_->push_back({kind, level, ray, hit ? std::optional(hit->t) : std::nullopt});
        return {count_, ray, hit, t_};
    }
    std::int64_t count() const { return count_; }

private:
    Tracer& t_;
    std::vector<CastRay>* tree_;
    std::int64_t count_ = 0;
};

}  // namespace whitted

}  // namespace pixelstep::space
