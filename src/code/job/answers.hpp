#pragma once

#include "code/job/harness.hpp"

namespace pixelstep::code {

/// The points on a channel that have come since `cursor`, in the program's coordinates. The ends of segments
/// are in twos.
std::vector<Vec2> newPoints(const Stage& stage, Channel channel, AnswerReader::Cursor& cursor);

inline bool carriesSegments(Channel channel) {
    return channel == Channel::Corners || channel == Channel::Sides || channel == Channel::Boxes ||
           channel == Channel::Strokes;
}

/// Of the segments that a clipper drew, in twos and in the job's coordinates, those that are not the window's border.
std::vector<Segment> segmentsBeside(const std::vector<Vec2>& ends, const Input& input);
bool isWholeLine(const Segment& segment, const Input& input);

/// A clipper's answer from the points on its channel. Nothing if it rejected the line.
std::optional<Segment> clippedLine(const std::vector<Vec2>& points, const Binding::Plan& plan,
                                   const Placement& placement, const Input& input);

/// The outlines that were drawn, in the job's coordinates: each from segments that meet end to end.
Rings<Vec2> outlinesIn(const std::vector<Vec2>& points, const Binding& binding);
bool isGivenPolygon(const std::vector<Vec2>& outline, const Binding& binding, const Input& input);
bool isWindowBorder(const std::vector<Vec2>& outline, const Input& input);
/// A polygon clipper's or a transform's answer from the points on its channel. Empty if there is none.
std::vector<Vec2> answeredPolygon(const std::vector<Vec2>& points, const Binding& binding, const Input& input);

}  // namespace pixelstep::code
