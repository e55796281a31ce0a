#pragma once

#include "algorithms/space/stage.hpp"
#include "core/base/limits.hpp"
#include "core/pixels/framebuffer.hpp"
#include "core/tracing/silent_tracer.hpp"

namespace pixelstep::space {

/// The points origin + t · direction. The direction is of unit length, so t is a distance.
struct Ray {
    Vec3 origin;
    Vec3 direction;

    Vec3 at(double t) const { return origin + t * direction; }
};

/// Hits nearer than this are the surface that the ray starts from, met again through rounding.
inline constexpr double leastHitDistance = 1e-7;

/// The stretch of a ray's whole line that lies in a solid.
struct Stretch {
    double enter = -HUGE_VAL;
    double leave = HUGE_VAL;

    bool isEmpty() const { return enter >= leave; }
};

/// Where |offset + t · direction| ≤ radius. The direction need not be of unit length, and may be zero.
inline Stretch withinRadius(const Vec3& offset, const Vec3& direction, double radius) {
    const double a = glm::dot(direction, direction);
    const double b = glm::dot(offset, direction);
    const double c = glm::dot(offset, offset) - radius * radius;
    if (a == 0) return c < 0 ? Stretch{} : Stretch{0, 0};
    const double discriminant = b * b - a * c;
    if (discriminant <= 0) return {0, 0};
    return {(-b - std::sqrt(discriminant)) / a, (-b + std::sqrt(discriminant)) / a};
}

/// Where |offset + t · step| ≤ half.
inline Stretch withinSlab(double offset, double step, double half) {
    if (step == 0) return std::abs(offset) <= half ? Stretch{} : Stretch{0, 0};
    return {(-offset - std::copysign(half, step)) / step, (-offset + std::copysign(half, step)) / step};
}

/// Solves origin + t · direction = a + u (b − a) + v (c − a) by Cramer's rule. Nothing unless that point is in the
/// triangle, and ahead.
inline std::optional<double> distanceToTriangle(const Ray& ray, const Vec3& a, const Vec3& b, const Vec3& c) {
    constexpr double overlap = 1e-9;  // So that no ray slips between two triangles.
    const Vec3 normal = glm::cross(b - a, c - a);
    const double determinant = -glm::dot(ray.direction, normal);
    if (determinant == 0) return std::nullopt;
    const Vec3 swept = glm::cross(ray.origin - a, ray.direction);
    const double u = glm::dot(c - a, swept) / determinant;
    const double v = -glm::dot(b - a, swept) / determinant;
    if (std::min({u, v, 1 - u - v}) < -overlap) return std::nullopt;
    const double t = glm::dot(ray.origin - a, normal) / determinant;
    return t > leastHitDistance ? std::optional(t) : std::nullopt;
}

/// What the first step of each pixel tells.
struct PixelRay {
    Brief<Vec3> direction;
    PIXELSTEP_FIELDS(direction)
};

/// Visits the ray from the eye through each pixel's centre, from the bottom row up, as `visit(pixel, ray, tracer)`.
///
/// The record of a large picture would not fit in memory, so then the tracer passed on is a silent one, and each
/// pixel gets only the step that `visit` ends on `t` itself.
template <class Tracer>
void forEachPixelRay(const View& view, Tracer& t, const auto& visit) {
    constexpr std::int64_t mostPixelsInDetail = 128 * 128;
    const Point size = view.size();
    // Each pixel is cleared and then drawn, so the limit can be checked before the long wait.
    if (2 * size.x * size.y > limits::pixelsWritten) limits::refuse("pixels", limits::pixelsWritten);
    t.expectSteps(size.x * size.y);
    Framebuffer nowhere;
    SilentTracer<Framebuffer> silent(nowhere);
    for (std::int64_t y = 0; y < size.y; ++y) {
        reportProgress(y, size.y);
        if (!t.rows().has(y)) continue;
        t.set("y", y);
        for (std::int64_t x = 0; x < size.x; ++x) {
            const Ray ray{view.eye(), view.directionThrough(toVec2(Point{x, y}))};
            t.set("x", x);
            if (Tracer::records && size.x * size.y <= mostPixelsInDetail) {
                visit(Point{x, y}, ray, t);
            } else {
                visit(Point{x, y}, ray, silent);
            }
            t.endPixel();
        }
        t.endPhase();
    }
    t.unset("x", "y");
}

}  // namespace pixelstep::space
