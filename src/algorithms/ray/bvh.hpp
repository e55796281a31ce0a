#pragma once

#include <numeric>

#include "algorithms/ray/bvh_steps.hpp"

namespace pixelstep::space {

/// Adds a node for the triangles from `begin` to before `end` of the tree's order, and then those below it.
///
/// More than `mostInLeaf` triangles are sorted by their centroids along the box's longest side, ties by their numbers,
/// and cut in half. The second half gets an odd one.
template <class Tracer>
void buildBvh(const Mesh& mesh, std::size_t mostInLeaf, std::size_t begin, std::size_t end, Bvh& tree, Tracer& t) {
    const std::size_t index = tree.nodes.size();
    Bvh::Node node{{}, begin, end};
    for (std::size_t i = begin; i < end; ++i) {
        for (const Vec3& corner : mesh.positionsOf(mesh.triangles[tree.order[i]])) node.box.include(corner);
    }
    node.axis = node.box.longestAxis();
    tree.nodes.push_back(node);
    bvh::noteBox(index, t);
    t.step("bound", bvh::Boxed{node.count(), node.box.low, node.box.high});
    if (node.count() <= mostInLeaf) {
        t.step("leaf", bvh::Boxed{node.count(), node.box.low, node.box.high});
        t.endPixel();
        return;
    }

    const auto placeOf = [&](std::size_t triangle) {
        return std::pair(centroidOf(mesh, triangle)[node.axis], triangle);
    };
    std::sort(tree.order.data() + begin, tree.order.data() + end,
              [&](std::size_t a, std::size_t b) { return placeOf(a) < placeOf(b); });
    const std::size_t middle = (begin + end) / 2;
    bvh::tellSplit(node, middle, t);
    reportProgress(begin, tree.order.size());

    buildBvh(mesh, mostInLeaf, begin, middle, tree, t);
    tree.nodes[index].upper = tree.nodes.size();
    buildBvh(mesh, mostInLeaf, middle, end, tree, t);
}

template <class Tracer>
Bvh buildBvh(const Mesh& mesh, std::size_t mostInLeaf, Tracer& t) {
    Bvh tree{{}, std::vector<std::size_t>(mesh.triangles.size())};
    std::iota(tree.order.begin(), tree.order.end(), 0);
    buildBvh(mesh, mostInLeaf, 0, tree.order.size(), tree, t);
    return tree;
}

/// The best that a ray has found so far, and what that has cost.
struct Search {
    double nearest = HUGE_VAL;
    std::size_t triangle = SIZE_MAX;
    std::int64_t boxTests = 0;
    std::int64_t triangleTests = 0;
};

/// Looks for a nearer hit below a node. It finds what testing every triangle would: the least t, and of two that
/// are equal the lower number.
template <class Tracer>
void searchBvh(const Mesh& mesh, const Bvh& tree, std::size_t index, const Ray& ray, Search& search, Tracer& t) {
    const Bvh::Node& node = tree.nodes[index];
    const Stretch inside = Slabs(ray, node.box).common();
    ++search.boxTests;
    bvh::tellSlabTest(tree, index, inside, search.nearest, t);
    if (inside.isEmpty() || inside.enter > search.nearest) return;

    if (!node.isLeaf()) {
        // The child that the ray reaches first goes first: a hit there may rule out the other.
        const bool isRising = ray.direction[node.axis] >= 0;
        searchBvh(mesh, tree, isRising ? index + 1 : node.upper, ray, search, t);
        searchBvh(mesh, tree, isRising ? node.upper : index + 1, ray, search, t);
        return;
    }
    for (std::size_t i = node.begin; i < node.end; ++i) {
        const std::size_t triangle = tree.order[i];
        const auto [a, b, c] = mesh.positionsOf(mesh.triangles[triangle]);
        const std::optional<double> distance = distanceToTriangle(ray, a, b, c);
        ++search.triangleTests;
        const bool isNearest = distance && std::pair(*distance, triangle) < std::pair(search.nearest, search.triangle);
        if (isNearest) {
            search.nearest = *distance;
            search.triangle = triangle;
        }
        bvh::tellTriangleTest(triangle, distance, isNearest, t);
    }
}

/// From dark blue for one test, through red, to yellow for 64 and more.
inline Color heatOf(std::int64_t tests) {
    const double heat = std::min(1.0, static_cast<double>(tests) / 64);
    return toColor({2 * heat, 2 * heat - 1, 0.45 - 0.45 * heat});
}

/// Casts a ray through each pixel at a mesh, by way of a hierarchy of boxes. A pixel shows the face that its ray
/// meets first, or with `showsCost` how many tests that took.
template <class Tracer>
void castThroughBvh(const Stage& stage, std::size_t mostInLeaf, bool showsCost, Tracer& t) {
    const Mesh& mesh = stage.mesh;
    const auto brute = static_cast<std::int64_t>(mesh.triangles.size());
    beginPicture(mesh, stage.view.size(), t);
    t.step("bound.start", bvh::Cost{0, 0, brute});
    const Bvh tree = buildBvh(mesh, mostInLeaf, t);
    t.endPhase();

    bvh::Cost total{0, 0, brute * stage.view.size().x * stage.view.size().y};
    forEachPixelRay(stage.view, t, [&](Point pixel, const Ray& ray, auto& detail) {
        t.unset("box", "_node", "nearest", "_hit");
        t.clearTable("VISITS");
        detail.step("pixel", PixelRay{ray.direction});
        Search search;
        searchBvh(mesh, tree, 0, ray, search, detail);

        const bool isHit = search.triangle != SIZE_MAX;
        const Color seen = isHit ? stage.flatColorOf(mesh.triangles[search.triangle].face) : transparent;
        t.plot(pixel, showsCost ? heatOf(search.boxTests + search.triangleTests) : seen);
        bvh::tellPixel(search.triangle, search.nearest, {search.boxTests, search.triangleTests, brute}, t);
        total.boxes += search.boxTests;
        total.triangles += search.triangleTests;
    });
    std::vector<Result::Fact>& facts = t.result().facts;
    facts.insert(facts.end(),
                 {{"nodes", tree.nodes.size()}, {"boxTests", total.boxes}, {"triangleTests", total.triangles}});
    t.unset("nearest", "_hit");
    t.clearTable("VISITS");
    t.step("pixel.done", total);
}

}  // namespace pixelstep::space
