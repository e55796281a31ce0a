#pragma once

#include "algorithms/space/raster_place.hpp"

namespace pixelstep::space::painter {

struct OrderRow {
    Tag face;
    Brief<double> distance;
    PIXELSTEP_FIELDS(face, distance)
};

struct FaceCount {
    std::size_t faces;
    PIXELSTEP_FIELDS(faces)
};

struct Sorted {
    Tag farthest;
    Brief<double> farthestDistance;
    Tag nearest;
    Brief<double> nearestDistance;
    PIXELSTEP_FIELDS(farthest, farthestDistance, nearest, nearestDistance)
};

struct NthFace {
    std::size_t number;  ///< From 1.
    std::size_t count;
    Brief<double> distance;
    PIXELSTEP_FIELDS(number, count, distance)
};

Sorted sorted(const auto& order) {
    return {faceName(order.front().face), order.front().distance, faceName(order.back().face), order.back().distance};
}

template <class Tracer>
void tellFace(const auto& order, std::size_t place, Tracer& t) {
    noteEnd(t);
    noteFace(order[place].face, t);
    t.set("_place", place);
    t.step("face", NthFace{place + 1, order.size(), order[place].distance});
}

}  // namespace pixelstep::space::painter
