#pragma once

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "algorithms/shadow/shadow_map_steps.hpp"

namespace pixelstep::space {

/// What a distant light sees: a parallel view along its rays, of a ball round the origin that holds the whole scene.
/// Depths are lengths, from 0 at the front of that ball.
class ShadowMap {
public:
    /// The light is in the direction of `yaw` and `pitch`. The map has `side` × `side` texels.
    ShadowMap(const Mesh& scene, double yaw, double pitch, std::int64_t side)
        : radius_(radiusOf(scene)),
          toLight_(directionAt(yaw, pitch)),
          view_(glm::lookAt(radius_ * toLight_, Vec3(0), directionAt(yaw, pitch + 90)),
                glm::ortho(-radius_, radius_, -radius_, radius_, 0.0, 2 * radius_), {side, side}),
          depths_(view_.size()) {}

    double radius() const { return radius_; }
    const Vec3& toLight() const { return toLight_; }
    const View& view() const { return view_; }

    Vec2 placeOf(const Vec3& p) const { return flat(view_.toScreen(view_.toClip(p))); }
    double depthOf(const Vec3& p) const { return radius_ - glm::dot(p, toLight_); }
    Point texelAt(Vec2 place) const {
        return PixelBox{0, 0, view_.size().x - 1, view_.size().y - 1}.clamp({roundToInt(place.x), roundToInt(place.y)});
    }
    double storedAt(Point texel) { return 2 * radius_ * depths_.at(texel.x, texel.y); }

    /// The z-buffer, without colours. Returns at how many texels the triangle is the nearest so far.
    std::int64_t draw(const std::array<Vec3, 3>& triangle) {
        std::int64_t nearer = 0;
        for (const ScreenTriangle& piece : clipToNearPlane(triangle, view_)) {
            piece.forEachSpan(
                [&](const Span& span) { depths_.forEachNearer(span, [&](std::int64_t /*x*/) { ++nearer; }); });
        }
        return nearer;
    }

private:
    /// The next tenth up, which keeps the numbers short.
    static double radiusOf(const Mesh& scene) {
        double farthest = 0;
        for (const Mesh::Index vertex : scene.cornerVertices)
            farthest = std::max(farthest, glm::length(scene.vertices[vertex]));
        return std::floor(10 * farthest + 1.001) / 10;
    }

    double radius_;
    Vec3 toLight_;
    View view_;
    DepthBuffer depths_;
};

struct MattSurface {
    double ambient;
    double diffuse;
};

/// Shadow mapping: a point is in shadow if the light sees something nearer in its direction.
///
/// A texel holds the depth at its centre, and stands for its whole square. So a sloping surface shadows parts of itself
/// (*acne*) unless it may lie `bias` behind that depth, and a shadow's outline is right only to a texel.
/// A point at exactly the stored depth plus the bias is lit.
template <class Tracer>
void mapShadows(const Stage& stage, ShadowMap map, double bias, MattSurface surface, Tracer& t) {
    using Math = VectorMath<Tracer>;
    const Mesh& mesh = stage.mesh;
    clearPicture(stage.view.size(), t);
    t.step("clear");
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
        reportProgress(i, mesh.triangles.size());
        shadowing::tellDrawn(i, mesh.triangles.size(), map.draw(mesh.positionsOf(mesh.triangles[i])), t);
    }
    t.endPhase();

    shadowing::Tally tally;
    forEachFragment(stage, t, [&](const Fragment& fragment) {
        shadowing::forgetPixel(t);
        const Facet facet = facetSeen(stage, fragment);
        const Vec3 weights = fragment.meshWeights<Tracer>();
        const Vec3 point = Math::blend(facet.positions, weights);
        const typename Tracer::Real cosine = Math::dot(Math::unit(Math::blend(facet.normals, weights)), map.toLight());
        const auto paint = [&](const char* label, double light) {
            const Vec3 color = light * Math::blend(facet.colors, weights);
            t.plot(fragment.pixel, toColor(color));
            t.step(label, shadowing::Painted{raw(cosine), color});
        };
        if (cosine <= 0) return paint("away", surface.ambient);

        const Vec2 place = map.placeOf(point);
        const typename Tracer::Real depth = map.depthOf(point);
        const typename Tracer::Real stored = map.storedAt(map.texelAt(place));
        shadowing::tellFound(place, map.texelAt(place), depth, stored, t);

        ++tally.tested;
        if (depth > stored + bias) {
            ++tally.shadowed;
            paint("shadow", surface.ambient);
        } else {
            paint("lit", surface.ambient + surface.diffuse * cosine);
        }
    });
    shadowing::tellEnd(tally, t);
}

}  // namespace pixelstep::space
