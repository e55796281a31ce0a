#if __has_include(<embree4/rtcore.h>)
#include <embree4/rtcore.h>
#else
#include <embree3/rtcore.h>
#endif

#include <glm/common.hpp>

#include "algorithms/shade/family.hpp"
#include "space.hpp"

namespace pixelstep {
namespace {

using glm::vec3;
using space::Mesh;

/// The mesh and the floor, with Embree's usual quality of hierarchy. Rays are cast one at a time, as ours are.
class EmbreeScene {
public:
    EmbreeScene(RTCDevice device, const Mesh& mesh) : scene_(rtcNewScene(device)) {
        RTCGeometry geometry = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE);
        auto* vertices = static_cast<vec3*>(rtcSetNewGeometryBuffer(
            geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, sizeof(vec3), mesh.vertices.size()));
        auto* indices = static_cast<Mesh::Index*>(rtcSetNewGeometryBuffer(
            geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, 3 * sizeof(Mesh::Index), mesh.triangles.size()));
        std::copy(mesh.vertices.begin(), mesh.vertices.end(), vertices);
        for (const Mesh::Triangle& triangle : mesh.triangles) {
            for (const Mesh::Index corner : triangle.corners) *indices++ = mesh.cornerVertices[corner];
        }
        rtcCommitGeometry(geometry);
        rtcAttachGeometry(scene_, geometry);
        rtcReleaseGeometry(geometry);
        rtcCommitScene(scene_);
    }
    ~EmbreeScene() { rtcReleaseScene(scene_); }
    EmbreeScene(const EmbreeScene&) = delete;
    EmbreeScene& operator=(const EmbreeScene&) = delete;

    RTCRayHit firstHit(const vec3& origin, const vec3& direction) const {
        RTCRayHit query{rayOf(origin, direction), {}};
        query.hit.geomID = RTC_INVALID_GEOMETRY_ID;
#if RTC_VERSION_MAJOR >= 4
        rtcIntersect1(scene_, &query);
#else
        RTCIntersectContext context;
        rtcInitIntersectContext(&context);
        rtcIntersect1(scene_, &context, &query);
#endif
        return query;
    }

    bool isBlocked(const vec3& origin, const vec3& direction) const {
        RTCRay ray = rayOf(origin, direction);
#if RTC_VERSION_MAJOR >= 4
        rtcOccluded1(scene_, &ray);
#else
        RTCIntersectContext context;
        rtcInitIntersectContext(&context);
        rtcOccluded1(scene_, &context, &ray);
#endif
        return ray.tfar < 0;
    }

private:
    static RTCRay rayOf(const vec3& origin, const vec3& direction) {
        return {origin.x, origin.y, origin.z, 1e-4F, direction.x, direction.y, direction.z, 0, HUGE_VALF, ~0U, 0, 0};
    }

    RTCScene scene_;
};

vec3 colorAlong(const EmbreeScene& scene, const vec3& eye, const vec3& direction, const vec3& clay,
                const space::Lighting& lighting) {
    const RTCRayHit found = scene.firstHit(eye, direction);
    vec3 point = eye + found.ray.tfar * direction;
    vec3 normal(0, 1, 0);
    vec3 color = clay;
    if (found.hit.geomID != RTC_INVALID_GEOMETRY_ID) {
        normal = glm::normalize(vec3(found.hit.Ng_x, found.hit.Ng_y, found.hit.Ng_z));
    } else {
        point = eye + (-1.001F - eye.y) / direction.y * direction;
        if (direction.y >= 0 || std::max(std::abs(point.x), std::abs(point.z)) > 2)
            return glm::mix(vec3(0.86, 0.91, 0.97), vec3(0.3, 0.52, 0.88), std::abs(direction.y));
        const bool isLight = (floorToInt(2 * point.x) + floorToInt(2 * point.z)) % 2 == 0;
        color = isLight ? vec3(1, 0.98, 0.92) : vec3(0.3, 0.38, 0.52);
    }
    const vec3 toLight = lighting.lights.front();
    const glm::vec4 k(lighting.ambient, lighting.diffuse, lighting.specular, lighting.shininess);
    const float cosine = glm::dot(normal, toLight);
    if (cosine <= 0 || scene.isBlocked(point, toLight)) return k.x * color;
    const float alignment = glm::dot(toLight - 2 * cosine * normal, direction);
    return (k.x + k.y * cosine) * color + (alignment > 0 ? k.z * std::pow(alignment, k.w) : 0);
}

}  // namespace

Entrant embreeEntrant(const Input& input) {
    const std::shared_ptr<RTCDeviceTy> device(rtcNewDevice("threads=1"), rtcReleaseDevice);
    const auto picture = std::make_shared<Framebuffer>(input.point("size").x, input.point("size").y);
    const auto render = [input, device, picture](std::size_t /*shapes*/) {
        const Mesh& mesh = input.asset<Mesh>("mesh");
        const EmbreeScene scene(device.get(), mesh);
        const space::View view = space::viewOf(input);
        const space::Lighting lighting = space::lightingOf(input);
        const vec3 corner = view.pointAt({0, 0}, 1) - view.eye();
        const vec3 right = view.pointAt({1, 0}, 1) - view.pointAt({0, 0}, 1);
        const vec3 up = view.pointAt({0, 1}, 1) - view.pointAt({0, 0}, 1);
        const vec3 clay = mesh.colorOf(0, 0);
        for (int y = 0; y < picture->height(); ++y) {
            for (int x = 0; x < picture->width(); ++x) {
                const vec3 direction =
                    glm::normalize(corner + static_cast<float>(x) * right + static_cast<float>(y) * up);
                picture->plot(x, y, space::toColor(colorAlong(scene, view.eye(), direction, clay, lighting)));
            }
        }
    };
    return {"Embree", [] {}, render, [picture](int x, int y) { return picture->at(x, y); }};
}

}  // namespace pixelstep
