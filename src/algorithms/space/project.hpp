#pragma once

#include <glm/matrix.hpp>

#include "algorithms/space/project_steps.hpp"

namespace pixelstep::space {

/// GLM lists a matrix by columns; a textbook, by rows.
inline Mat4 byRows(const Vec4& first, const Vec4& second, const Vec4& third, const Vec4& fourth = {0, 0, 0, 1}) {
    return glm::transpose(Mat4(first, second, third, fourth));
}

/// Scales, then rotates about x, y and z in that order, and then translates.
inline Mat4 modelMatrix(const Vec3& scale, const Vec3& degrees, const Vec3& move) {
    const Vec3 c = glm::cos(glm::radians(degrees));
    const Vec3 s = glm::sin(glm::radians(degrees));
    return byRows({1, 0, 0, move.x}, {0, 1, 0, move.y}, {0, 0, 1, move.z}) *
           byRows({c.z, -s.z, 0, 0}, {s.z, c.z, 0, 0}, {0, 0, 1, 0}) *
           byRows({c.y, 0, s.y, 0}, {0, 1, 0, 0}, {-s.y, 0, c.y, 0}) *
           byRows({1, 0, 0, 0}, {0, c.x, -s.x, 0}, {0, s.x, c.x, 0}) *
           byRows({scale.x, 0, 0, 0}, {0, scale.y, 0, 0}, {0, 0, scale.z, 0});
}

/// Its rows are the camera's own axes, so the eye goes to the origin and looks along −z.
inline Mat4 viewMatrix(const OrbitCamera& camera) {
    const Vec3 n = directionAt(camera.yaw, camera.pitch);
    const Vec3 v = camera.up();
    return byRows({glm::cross(v, n), 0}, {v, 0}, {n, -camera.distance});
}

// The projections take `half`, the half width and half height of what is seen at the camera's distance.

/// Copies the distance −z into w, so that dividing by w shrinks what is far.
inline Mat4 perspectiveMatrix(const OrbitCamera& camera, Vec2 half) {
    const double n = camera.nearPlane;
    const double f = OrbitCamera::farPlane;
    return byRows({camera.distance / half.x, 0, 0, 0}, {0, camera.distance / half.y, 0, 0},
                  {0, 0, (f + n) / (n - f), 2 * f * n / (n - f)}, {0, 0, -1, 0});
}

/// Leaves w at 1. A point moves aside by `slant` for each unit that it lies behind the origin; with no slant the
/// projection is orthographic.
inline Mat4 parallelMatrix(const OrbitCamera& camera, Vec2 half, Vec2 slant) {
    const double n = camera.nearPlane;
    const double f = OrbitCamera::farPlane;
    return byRows(Vec4(1, 0, -slant.x, -slant.x * camera.distance) / half.x,
                  Vec4(0, 1, -slant.y, -slant.y * camera.distance) / half.y, {0, 0, 2 / (n - f), (f + n) / (n - f)});
}

struct Pipeline {
    Mat4 model;
    Mat4 view;
    Mat4 projection;
};

template <class Tracer>
Vec4 toClipCoordinates(const Vec3& vertex, const Pipeline& matrices, Tracer& t) {
    const auto apply = [](const Mat4& matrix, const Vec4& p) {
        VectorMath<Tracer>::count(12, 16);
        return matrix * p;
    };
    const Vec4 world = apply(matrices.model, {vertex, 1});
    t.step("model", pipeline::Placed{vertex, Vec3(world)});
    const Vec4 eye = apply(matrices.view, world);
    t.step("view", pipeline::Viewed{Vec3(world), Vec3(eye), -eye.z});
    const Vec4 clip = apply(matrices.projection, eye);
    t.step("project", pipeline::WithW{Vec3(eye), Vec3(clip), clip.w});
    return clip;
}

template <class Tracer>
bool isInViewVolume(const Vec4& clip, Tracer& t) {
    const double farthestOut = std::max({std::abs(clip.x), std::abs(clip.y), std::abs(clip.z)});
    const bool isOutside = farthestOut > typename Tracer::Real(clip.w);
    t.step(isOutside ? "clip.outside" : "clip.inside", pipeline::VolumeTest{farthestOut, clip.w});
    return !isOutside;
}

/// The division by w, and then the viewport.
template <class Tracer>
void plotVertex(const Vec4& clip, const View& screen, Tracer& t) {
    const typename Tracer::Real w = clip.w;
    const Vec3 device(clip.x / w, clip.y / w, clip.z / w);
    t.step("divide", pipeline::WithW{Vec3(clip), device, clip.w});

    const Vec2 place = flat(screen.toScreen(clip));
    const Point pixel = pixelsAlong({place, place}, screen.size()).front();
    t.plot(pixel);
    t.step("viewport", pipeline::OnScreen{device, place, pixel});
}

template <class Tracer>
void drawClippedEdge(const Vec4& a, const Vec4& b, const View& screen, Tracer& t) {
    const auto ends = screen.clip(a, b);
    if (!ends) return t.step("edge.outside");
    const Segment seen{flat(ends->front()), flat(ends->back())};
    drawSolid(seen, screen.size(), t);
    pipeline::tellEdge(screen, a, b, seen, t);
}

/// Takes each vertex from the model's coordinates to the screen, one matrix at a time, and then draws the edges.
///
/// Only a vertex inside the view volume is divided by w. An edge is clipped before that division, so one that
/// passes behind the eye is drawn as far as it is in view. Hidden edges are drawn too.
template <class Tracer>
void projectMesh(const Mesh& mesh, const Pipeline& matrices, Point size, Tracer& t) {
    const View screen(matrices.view, matrices.projection, size);
    beginPicture(mesh, size, t);
    t.step("start", pipeline::Counts{mesh.vertices.size(), mesh.edges.size()});

    std::vector<Vec4> projected;
    for (std::size_t i = 0; i < mesh.vertices.size(); ++i) {
        reportProgress(i, mesh.vertices.size());
        noteVertex(i, t);
        projected.push_back(toClipCoordinates(mesh.vertices[i], matrices, t));
        if (isInViewVolume(projected[i], t)) plotVertex(projected[i], screen, t);
        t.endPixel();
    }
    t.endPhase();
    t.unset("vertex");

    for (std::size_t i = 0; i < mesh.edges.size(); ++i) {
        reportProgress(i, mesh.edges.size());
        t.set("_edge", i);
        drawClippedEdge(projected[mesh.edges[i].from], projected[mesh.edges[i].to], screen, t);
        t.endPixel();
    }
    t.step("edge.done");
}

}  // namespace pixelstep::space
