#pragma once

#include "study/check/attempt.hpp"

namespace pixelstep {

// Each judge allows every convention that a correct program might follow; docs/marking.md lists them.

void judgeLine(Attempt& attempt, const Outcome& reference);
void judgeCircle(Attempt& attempt, const Outcome& reference);
void judgeEllipse(Attempt& attempt, const Outcome& reference);
void judgeFill(Attempt& attempt, const Outcome& reference);
void judgeSeed(Attempt& attempt, const Outcome& reference);

void judgeSegment(Attempt& attempt, const Outcome& reference);
void judgeClippedPolygon(Attempt& attempt, const Outcome& reference);
void judgeMovedPolygon(Attempt& attempt, const Outcome& reference);
void judgeCurve(Attempt& attempt, const Outcome& reference);

/// Allows none.
void judgeStrictly(Attempt& attempt, const Outcome& reference);

Faults differencesOf(const Pixels& reference, const Pixels& answer);
/// Whether they have the same ends, in either order.
bool isSameSegment(const std::optional<Segment>& a, const std::optional<Segment>& b, double tolerance);
bool isInside(Vec2 point, const std::vector<Vec2>& polygon, bool nonZero = false);
/// The input's Bézier or B-spline curve, in steps of less than a pixel.
std::vector<Vec2> trueCurve(const Input& input);

}  // namespace pixelstep
