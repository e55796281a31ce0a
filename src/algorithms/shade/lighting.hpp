#pragma once

#include <vector>

#include "algorithms/shade/shading_steps.hpp"

namespace pixelstep::space {

/// What decides a highlight: the angle from R to V, or that from N to H.
enum class Highlight : std::uint8_t { Phong, Blinn };

/// White lights, all far away, and how a surface answers to them.
struct Lighting {
    std::vector<Vec3> lights;  ///< The unit vector L towards each.
    double ambient = 0;
    double diffuse = 0;
    double specular = 0;
    double shininess = 1;
    Highlight highlight = Highlight::Phong;
};

/// What one light gives to a point.
struct LightShare {
    double cosine = 0;     ///< N·L
    double alignment = 0;  ///< R·V, or N·H
    double diffuse = 0;
    double specular = 0;
};

/// The three terms of the light that leaves a point.
struct Brightness {
    double ambient = 0;
    double diffuse = 0;
    double specular = 0;

    /// `passed` is how much of the light reaches the point.
    void add(const LightShare& share, double passed = 1) {
        diffuse += passed * share.diffuse;
        specular += passed * share.specular;
    }

    /// A highlight has the colour of the light, not of the surface.
    Vec3 on(const Vec3& color) const { return (ambient + diffuse) * color + specular; }
};

/// A whole exponent takes only a few squarings, which is several times quicker than `std::pow`.
inline double power(double base, double exponent) {
    auto bits = static_cast<unsigned>(exponent);
    if (bits != exponent) return std::pow(base, exponent);
    double product = 1;
    for (; bits != 0; bits /= 2, base *= base) {
        if (bits % 2 == 1) product *= base;
    }
    return product;
}

/// The mirror image of `toLight` about `normal`: R = 2 (N·L) N − L.
inline Vec3 mirrored(const Vec3& toLight, const Vec3& normal) {
    return 2 * glm::dot(normal, toLight) * normal - toLight;
}

/// The reflection model for one light: kd (N·L), and Phong's ks (R·V)ⁿ or Blinn's ks (N·H)ⁿ, where H is halfway
/// between L and V. All the vectors are of unit length. A light behind the surface gives neither term.
template <class Tracer>
LightShare shareOf(const Vec3& toLight, const Vec3& normal, const Vec3& toEye, const Lighting& lighting) {
    using Math = VectorMath<Tracer>;
    const typename Tracer::Real cosine = Math::dot(normal, toLight);
    if (cosine <= 0) return {cosine};
    const typename Tracer::Real alignment = lighting.highlight == Highlight::Blinn
                                                ? Math::dot(normal, Math::unit(toLight + toEye))
                                                : Math::dot(Math::addScaled(-toLight, 2 * cosine, normal), toEye);
    const typename Tracer::Real highlight = alignment > 0 ? power(raw(alignment), lighting.shininess) : 0;
    return {cosine, alignment, lighting.diffuse * cosine, lighting.specular * highlight};
}

/// The ambient term and every light's share at a point, with a step for each light.
template <class Tracer>
Brightness illuminate(const Vec3& point, const Vec3& normal, const Vec3& eye, const Lighting& lighting, Tracer& t) {
    const Vec3 toEye = VectorMath<Tracer>::unit(eye - point);
    Brightness sum{lighting.ambient};
    for (std::size_t i = 0; i < lighting.lights.size(); ++i) {
        const LightShare share = shareOf<Tracer>(lighting.lights[i], normal, toEye, lighting);
        sum.add(share);
        shading::tellLight(i, share, t);
    }
    return sum;
}

}  // namespace pixelstep::space
