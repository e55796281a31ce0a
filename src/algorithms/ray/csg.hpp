#pragma once

#include "algorithms/ray/csg_steps.hpp"
#include "algorithms/ray/ray.hpp"
#include "algorithms/shade/lighting.hpp"
#include "subjects/solid.hpp"

namespace pixelstep::space {

/// A place where a ray's line passes through the surface of a primitive.
struct Crossing {
    double t;
    std::size_t primitive;
};

/// In order of t. They alternate: in, out, in, out, so each pair is an interval within the solid.
using Crossings = std::vector<Crossing>;

/// A primitive is convex: where the line is within all of its slabs and its radius.
inline Stretch stretchThrough(const Solid::Node& node, const Ray& ray) {
    const Vec3 offset = ray.origin - node.center;
    if (node.kind == Solid::Kind::Sphere) return withinRadius(offset, ray.direction, node.half.x);

    Stretch inside;
    if (node.kind == Solid::Kind::Cylinder) {
        Vec3 across(1);
        across[node.axis] = 0;
        inside = withinRadius(across * offset, across * ray.direction, node.half[(node.axis + 1) % 3]);
    }
    for (int axis = 0; axis < 3; ++axis) {
        const Stretch slab = withinSlab(offset[axis], ray.direction[axis], node.half[axis]);
        inside = {std::max(inside.enter, slab.enter), std::min(inside.leave, slab.leave)};
    }
    return inside;
}

/// The outward normal at a point of a primitive's surface.
inline Vec3 normalAt(const Solid::Node& node, const Vec3& point) {
    const Vec3 p = (point - node.center) / node.half;
    if (node.kind == Solid::Kind::Sphere) return unitOrZero(p);
    int axis = node.axis;
    for (int other = 0; other < 3 && node.kind == Solid::Kind::Box; ++other) {
        if (std::abs(p[other]) > std::abs(p[axis])) axis = other;
    }
    Vec3 along(0);
    along[axis] = p[axis];
    const bool isOnRoundSide = node.kind == Solid::Kind::Cylinder && glm::length(p - along) > std::abs(p[axis]);
    return unitOrZero(isOnRoundSide ? p - along : along);
}

inline bool isInCombination(Solid::Kind operation, bool inLeft, bool inRight) {
    if (operation == Solid::Kind::Union) return inLeft || inRight;
    if (operation == Solid::Kind::Intersection) return inLeft && inRight;
    return inLeft && !inRight;
}

/// Walks both lists in order of t, and keeps the crossings at which being in the combined solid changes.
/// An interval or a gap of no length is dropped, so faces that coincide leave no skin.
template <class Real>
Crossings combine(Solid::Kind operation, const Crossings& left, const Crossings& right) {
    Crossings result;
    for (std::size_t l = 0, r = 0; l < left.size() || r < right.size();) {
        const bool isLeftNext = r == right.size() || (l < left.size() && Real(left[l].t) < right[r].t);
        const Crossing crossing = isLeftNext ? left[l++] : right[r++];
        const bool wasInside = result.size() % 2 == 1;
        if (isInCombination(operation, l % 2 == 1, r % 2 == 1) == wasInside) continue;
        if (!result.empty() && crossing.t - result.back().t < leastHitDistance) {
            result.pop_back();
        } else {
            result.push_back(crossing);
        }
    }
    return result;
}

/// The crossings of a ray's line with each node of the tree, from the leaves up. `found` is reused from ray to ray.
template <class Tracer>
void classify(const Solid& solid, const Ray& ray, std::vector<Crossings>& found, Tracer& t) {
    found.resize(solid.nodes.size());
    for (std::size_t i = 0; i < solid.nodes.size(); ++i) {
        const Solid::Node& node = solid.nodes[i];
        if (node.isPrimitive()) {
            const Stretch inside = stretchThrough(node, ray);
            found[i].clear();
            if (!inside.isEmpty()) found[i] = {{inside.enter, i}, {inside.leave, i}};
            t.step(inside.isEmpty() ? "leaf.miss" : "leaf", csg::Interval{i, inside.enter, inside.leave});
        } else {
            found[i] = combine<typename Tracer::Real>(node.kind, found[node.left], found[node.right]);
            t.step(csg::labelOf(node.kind), csg::Combined{i, found[i].size() / 2});
        }
    }
}

/// Null if the ray meets no surface ahead of its origin.
inline const Crossing* firstAhead(const Crossings& crossings) {
    const auto first = std::find_if(crossings.begin(), crossings.end(), [](const Crossing& c) { return c.t > 0; });
    return first == crossings.end() ? nullptr : &*first;
}

/// Lights the surface where a ray crosses it, and plots that colour.
template <class Tracer>
void shadeCrossing(const Solid& solid, const Lighting& lighting, Point pixel, const Ray& ray, const Crossing& crossing,
                   Tracer& t) {
    // The wall of a hole is the inside of what was taken away, so its normal must be turned round.
    const Vec3 outward = normalAt(solid.nodes[crossing.primitive], ray.at(crossing.t));
    const bool isTurned = glm::dot(outward, ray.direction) > 0;
    const Vec3 normal = isTurned ? -outward : outward;

    Brightness light{lighting.ambient};
    for (const Vec3& toLight : lighting.lights) light.add(shareOf<Tracer>(toLight, normal, -ray.direction, lighting));
    const Vec3 color = light.on(distinctColor(crossing.primitive));
    t.plot(pixel, toColor(color));
    t.step(isTurned ? "plot.inside" : "plot", csg::Seen{crossing.primitive, crossing.t, color});
}

/// Ray casting of constructive solid geometry, after Roth. The solid's surface is never built: each ray finds its
/// intervals in the primitives, and the tree combines them as sets of numbers.
///
/// A pixel shows the first crossing ahead of the eye, in the colour of the primitive that the surface there comes
/// from, lit without shadows. A pixel whose ray misses stays clear.
template <class Tracer>
void castSolid(const Solid& solid, const Lighting& lighting, const View& view, Tracer& t) {
    clearPicture(view.size(), t);
    t.step("pixel.start", csg::TreeSize{solid.nodes.size()});
    std::vector<Crossings> found;
    std::int64_t hits = 0;
    forEachPixelRay(view, t, [&](Point pixel, const Ray& ray, auto& detail) {
        detail.step("pixel", PixelRay{ray.direction});
        classify(solid, ray, found, detail);
        if (const Crossing* first = firstAhead(found.back())) {
            shadeCrossing(solid, lighting, pixel, ray, *first, t);
            ++hits;
        } else {
            t.plot(pixel, transparent);
            t.step("plot.miss");
        }
    });
    t.result().facts.push_back({"hits", hits});
    t.step("pixel.done", csg::Tally{hits, view.size().x * view.size().y});
}

}  // namespace pixelstep::space
