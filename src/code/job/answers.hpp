#pragma once

#include "code/job/harness.hpp"

namespace pixelstep::code {

/// The points on a channel that have come since `cursor`, in the program's coordinates. For `Channel::Corners` they
/// are in twos.
std::vector<Vec2> newPoints(const Stage& stage, Channel channel, AnswerReader::Cursor& cursor);

/// Of the segments that a clipper drew, in twos and in the job's coordinates, those that are not the window's border.
std::vector<Segment> segmentsBeside(const std::vector<Vec2>& ends, const Input& input);
bool isWholeLine(const Segment& segment, const Input& input);

/// A clipper's answer from the points on its channel. Nothing if it rejected the line.
std::optional<Segment> clippedLine(const std::vector<Vec2>& points, const Binding::Plan& plan,
                                   const Placement& placement, const Input& input);

}  // namespace pixelstep::code
