#pragma once

#include "algorithms/space/stage.hpp"
#include "core/showing/fragments.hpp"

namespace pixelstep::space {

inline Caption faceCaption(std::int64_t face) {
    return {"{0}", {faceName(face)}};
}

/// To the last bit as a z-buffer finds it. Nothing if the triangle does not hold the pixel's centre.
std::optional<double> depthAt(const ScreenTriangle& piece, Point pixel);

/// A triangle that holds a pixel's centre.
struct Covering {
    Mesh::Triangle triangle;
    double z;
};

/// In the mesh's order.
std::vector<Covering> coveringsOf(const Stage& stage, Point pixel);

/// Adds the z-buffer's test to a fragment. If that passes, the fragment is written, and so is its depth.
void testDepth(TestedFragment& fragment, double z, double& stored);

/// What a z-buffer makes of each covering. With `skipsBack`, they must first face the eye.
std::vector<TestedFragment> depthTested(const Stage& stage, const std::vector<Covering>& coverings, bool skipsBack);

// For `ListsFragments`: of a plain z-buffer, and of whatever draws through a `Renderer`.
std::vector<TestedFragment> zBufferFragments(const Input& input, Point pixel);
std::vector<TestedFragment> shaderFragments(const Input& input, Point pixel);
/// Of a method that finds the nearest face without taking them in turn. From near to far.
std::vector<TestedFragment> sortedFragments(const Input& input, Point pixel);

/// A surface that the ray from the eye passes through.
struct Pierced {
    Caption name;
    double t;
    Vec3 color;
};

/// From near to far. The first is the one that is written.
std::vector<TestedFragment> nearestFirst(std::vector<Pierced> surfaces);

}  // namespace pixelstep::space
