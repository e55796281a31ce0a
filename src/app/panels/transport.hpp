#pragma once

#include "app/shell/keys.hpp"
#include "app/widgets/ui.hpp"
#include "study/timeline.hpp"

namespace pixelstep {

inline constexpr double transportHeight = 54;

/// The bar that plays, steps and scrubs a timeline.
void drawTransport(Ui& ui, Rect area, Timeline& timeline, Playback& playback);

/// The same by keyboard. Returns whether the key was one of its own.
bool followTransportKey(KeyPress key, Timeline& timeline, Playback& playback);

}  // namespace pixelstep
