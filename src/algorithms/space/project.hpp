#pragma once

#include <glm/matrix.hpp>

#include "algorithms/space/stage.hpp"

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

/// Takes each vertex from the model's coordinates to the screen, one matrix at a time, and then draws the edges.
///
/// Only a vertex inside the view volume is divided by w. An edge is clipped before that division, so one that
/// passes behind the eye is drawn as far as it is in view. Hidden edges are drawn too.
template <class Tracer>
void projectMesh(const Mesh& mesh, const Pipeline& matrices, Point size, Tracer& t) {
    const View screen(matrices.view, matrices.projection, size);
    const auto apply = [](const Mat4& matrix, const Vec4& p) {
        VectorMath<Tracer>::count(12, 16);
        return matrix * p;
    };
    beginPicture(mesh, size, t);
    t.step("start", mesh.vertices.size(), mesh.edges.size());

    std::vector<Vec4> projected;
    for (const Vec3& vertex : mesh.vertices) {
        reportProgress(projected.size(), mesh.vertices.size());
        t.set("vertex", vertexName(static_cast<std::int64_t>(projected.size())));
        const Vec4 world = apply(matrices.model, {vertex, 1});
        t.step("model", brief(vertex), brief(Vec3(world)));
        const Vec4 eye = apply(matrices.view, world);
        t.step("view", brief(Vec3(world)), brief(Vec3(eye)), brief(-eye.z));
        const Vec4 clip = projected.emplace_back(apply(matrices.projection, eye));
        t.step("project", brief(Vec3(eye)), brief(Vec3(clip)), brief(clip.w));

        const typename Tracer::Real w = clip.w;
        const double farthestOut = std::max({std::abs(clip.x), std::abs(clip.y), std::abs(clip.z)});
        if (farthestOut > w) {
            t.step("clip.outside", brief(Vec3(clip)), brief(clip.w), brief(farthestOut));
        } else {
            t.step("clip.inside", brief(Vec3(clip)), brief(clip.w), brief(farthestOut));
            const Vec3 device(clip.x / w, clip.y / w, clip.z / w);
            t.step("divide", brief(Vec3(clip)), brief(clip.w), brief(device));
            const Vec3 at = screen.toScreen(clip);
            const Point pixel = pixelsAlong({flat(at), flat(at)}, size).front();
            t.plot(pixel);
            t.step("viewport", brief(device), Vec2{brief(at).x, brief(at).y}, pixel);
        }
        t.endPixel();
    }
    t.endPhase();
    t.unset("vertex");

    for (const Mesh::Edge& edge : mesh.edges) {
        reportProgress(static_cast<std::size_t>(&edge - mesh.edges.data()), mesh.edges.size());
        if (const auto ends = screen.clip(projected[edge.from], projected[edge.to])) {
            const auto& [from, to] = *ends;
            drawSolid({flat(from), flat(to)}, size, t);
            const bool isWhole = screen.clip(projected[edge.from], projected[edge.from]) &&
                                 screen.clip(projected[edge.to], projected[edge.to]);
            t.step(isWhole ? "edge" : "edge.cut", edgeName(edge), Vec2{brief(from).x, brief(from).y},
                   Vec2{brief(to).x, brief(to).y});
        } else {
            t.step("edge.outside", edgeName(edge));
        }
        t.endPixel();
    }
    t.step("edge.done");
}

}  // namespace pixelstep::space
