#pragma once

#include "algorithms/space/family.hpp"
#include "algorithms/space/sketch.hpp"
#include "algorithms/surface/patch.hpp"
#include "core/showing/fragments.hpp"

namespace pixelstep::space {

/// The description that all surfaces start from.
Algorithm surfaceAlgorithm(std::string id, int order, Runner run);
void validateNet(const Input& input);

Net netOf(const Input& input);
PatchStyle patchStyleOf(const Input& input);

using CurveThrough = std::function<Vec3(const std::vector<Vec3>& points, double t)>;
void markCurve(const Sketch& sketch, const std::vector<Vec3>& points, const CurveThrough& curve, Role role);

/// Marks the control net, on the canvas and from outside, and lets its points be dragged. Returns the canvas.
Sketch markNet(const Moment& now, Scene& scene, bool bordersOnly = false);
/// Also the curves of the rows, and the curve that they give at u.
void markCurveOfCurves(const Moment& now, Scene& scene, const CurveThrough& curve);

using DrawPatch = std::function<void(PatchStyle style, SilentTracer<Framebuffer>& t)>;
/// Those of a shaded patch. A wire one has none but its writes.
std::vector<TestedFragment> patchFragments(const Input& input, Point pixel, const DrawPatch& drawPatch);

}  // namespace pixelstep::space
