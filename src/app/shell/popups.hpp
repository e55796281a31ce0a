#pragma once

namespace pixelstep {

bool isDialogOpen();

/// Closes the dialogs and menus that this frame has not drawn, as when a dropped file has changed the mode under
/// them. Dear ImGui would keep them open, unseen, and holding the input.
void closeAbandonedPopups();

}  // namespace pixelstep
