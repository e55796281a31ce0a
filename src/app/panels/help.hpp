#pragma once

#include "app/widgets/ui.hpp"

namespace pixelstep {

/// The dialog that lists the keys and what the mouse does.
void drawKeysDialog(Ui& ui, bool& isOpen);

/// Shows `ui.notice`, if there is one, at the top of an area.
void drawNotice(Ui& ui, const Rect& area);

}  // namespace pixelstep
