#pragma once

#include "algorithms/ray/bvh_tree.hpp"

namespace pixelstep::space::bvh {

// Boxes and triangles are numbered from 1 when shown.

inline Tag boxName(std::size_t node) {
    return {"B#", static_cast<std::int64_t>(node + 1)};
}
inline Tag triangleName(std::size_t triangle) {
    return {"T#", static_cast<std::int64_t>(triangle + 1)};
}
inline Word axisName(int axis) {
    return {std::array{"x", "y", "z"}[axis]};
}

struct Boxed {
    std::size_t count;
    Brief<Vec3> low;
    Brief<Vec3> high;
    PIXELSTEP_FIELDS(count, low, high)
};

struct Split {
    Word axis;
    Brief<Vec3> sides;
    std::size_t lower;
    std::size_t upper;
    PIXELSTEP_FIELDS(axis, sides, lower, upper)
};

struct SlabTest {
    Brief<double> enter;
    Brief<double> leave;
    std::size_t count;  ///< Of the triangles in the box.
    PIXELSTEP_FIELDS(enter, leave, count)
};

struct TriangleTest {
    Tag triangle;
    Value t;  ///< Empty if it is missed.
    std::size_t index;
    PIXELSTEP_FIELDS(triangle, t, index)
};

struct Cost {
    std::int64_t boxes;
    std::int64_t triangles;
    std::int64_t brute;  ///< The triangles that would be tested without the tree.
    PIXELSTEP_FIELDS(boxes, triangles, brute)
};

struct Visit {
    Tag box;
    Brief<double> enter;
    Brief<double> leave;
    Word verdict;
    std::size_t node;
    bool isEntered;
    PIXELSTEP_FIELDS(box, enter, leave, verdict, node, isEntered)
};

template <class Tracer>
void noteBox(std::size_t node, Tracer& t) {
    t.set("box", boxName(node));
    t.set("_node", node);
}

template <class Tracer>
void tellSplit(const Bvh::Node& node, std::size_t middle, Tracer& t) {
    t.step("split", Split{axisName(node.axis), node.box.high - node.box.low, middle - node.begin, node.end - middle});
    t.endPixel();
}

template <class Tracer>
void tellSlabTest(const Bvh& tree, std::size_t node, const Stretch& inside, double nearest, Tracer& t) {
    const bool isEntered = !inside.isEmpty() && inside.enter <= nearest;
    const char* verdict = inside.isEmpty() ? "missed" : (isEntered ? "entered" : "too-far");
    noteBox(node, t);
    t.pushRow("VISITS", Visit{boxName(node), inside.enter, inside.leave, {verdict}, node, isEntered});
    t.step(inside.isEmpty() ? "slab.miss" : (isEntered ? "slab" : "slab.far"),
           SlabTest{inside.enter, inside.leave, tree.nodes[node].count()});
}

template <class Tracer>
void tellTriangleTest(std::size_t triangle, std::optional<double> distance, bool isNearest, Tracer& t) {
    if constexpr (Tracer::records) {
        if (isNearest) t.set("nearest", brief(*distance));
        t.step(isNearest ? "test" : (distance ? "test.far" : "test.miss"),
               TriangleTest{triangleName(triangle), distance ? Value(brief(*distance)) : Value(), triangle});
    }
}

/// `triangle` is SIZE_MAX if the ray meets none.
template <class Tracer>
void tellPixel(std::size_t triangle, double distance, const Cost& cost, Tracer& t) {
    t.unset("box", "_node", "_hit");
    if (triangle != SIZE_MAX) {
        t.set("_hit", triangle);
        t.set("nearest", Brief<double>(distance));
    }
    t.step(triangle != SIZE_MAX ? "plot" : "plot.miss", cost);
}

}  // namespace pixelstep::space::bvh
