#pragma once

#include <array>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>
#include <glm/vec3.hpp>

#include "core/pixels/color.hpp"
#include "core/tracing/value.hpp"

namespace pixelstep::space {

/// A point, a direction, or a colour with components from 0 to 1. Space is right-handed, with y up.
using Vec3 = glm::dvec3;

/// The zero vector has no direction, and stays as it is.
inline Vec3 unitOrZero(const Vec3& v) {
    const double squared = glm::dot(v, v);
    return squared > 0 ? v * (1 / std::sqrt(squared)) : v;
}

/// The unit vector `yaw` degrees round from +z towards +x, and `pitch` degrees up.
inline Vec3 directionAt(double yaw, double pitch) {
    const double round = glm::radians(yaw);
    const double up = glm::radians(pitch);
    return {std::cos(up) * std::sin(round), std::sin(up), std::cos(up) * std::cos(round)};
}

inline Color toColor(const Vec3& rgb) {
    // NOLINTNEXTLINE(bugprone-incorrect-roundings): it is never negative.
    const auto byte = [](double share) { return static_cast<unsigned>(255 * std::clamp(share, 0.0, 1.0) + 0.5); };
    return Color::rgba(byte(rgb.x), byte(rgb.y), byte(rgb.z));
}

inline Vec3 toRgb(Color color) {
    return Vec3(color.red(), color.green(), color.blue()) / 255.0;
}

// Values as a sentence gives them: with few enough decimals to read aloud.

inline double brief(double number) {
    return std::round(1000 * number) / 1000;
}
inline Triple brief(const Vec3& v) {
    return {std::round(100 * v.x) / 100, std::round(100 * v.y) / 100, std::round(100 * v.z) / 100};
}

/// Unrounded, for marks.
inline Triple exactly(const Vec3& v) {
    return {v.x, v.y, v.z};
}
inline Vec3 toVec3(const Value& value) {
    const Triple* triple = value.as<Triple>();
    return triple != nullptr ? Vec3(triple->x, triple->y, triple->z) : Vec3(0);
}

/// GLM's arithmetic, counted like that of `Tracer::Real`.
template <class Tracer>
struct VectorMath {
    static void count(unsigned additions, unsigned multiplications, unsigned divisions = 0) {
        if constexpr (Tracer::records) {
            countOperation<double>(Operation::Add, additions);
            countOperation<double>(Operation::Multiply, multiplications);
            countOperation<double>(Operation::Divide, divisions);
        }
    }

    static typename Tracer::Real dot(const Vec3& a, const Vec3& b) {
        count(2, 3);
        return glm::dot(a, b);
    }
    static Vec3 unit(const Vec3& v) {
        count(2, 6, 2);
        return unitOrZero(v);
    }
    /// a + scale · b
    static Vec3 addScaled(const Vec3& a, double scale, const Vec3& b) {
        count(3, 3);
        return a + scale * b;
    }
    /// (1 − u) a + u b, which is exactly a at 0 and exactly b at 1.
    static Vec3 mix(const Vec3& a, const Vec3& b, double u) {
        count(4, 6);
        return (1 - u) * a + u * b;
    }
    static Vec3 blend(const std::array<Vec3, 3>& corners, const Vec3& weights) {
        count(6, 9);
        return weights.x * corners[0] + weights.y * corners[1] + weights.z * corners[2];
    }
};

}  // namespace pixelstep::space
