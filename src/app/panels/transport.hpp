#pragma once

#include "app/shell/keys.hpp"
#include "app/widgets/toolbar.hpp"
#include "study/timeline.hpp"

namespace pixelstep {

/// Cuts off the bottom of an area the bar that plays, steps and scrubs a timeline.
void drawTransport(Ui& ui, Rect& area, Timeline& timeline, Playback& playback);

// For presenting, it comes in two modest parts: tools for the heading, and a line along the bottom.
std::vector<Tool> quietTransportTools(const Ui& ui, Timeline& timeline, Playback& playback);
void drawProgressLine(Ui& ui, Rect& area, Timeline& timeline, Playback& playback);

/// The same by keyboard. Returns whether the key was one of its own.
bool followTransportKey(KeyPress key, Timeline& timeline, Playback& playback);

}  // namespace pixelstep
