#pragma once

#include "app/widgets/ui.hpp"

namespace pixelstep {

/// The dialog that lists the keys and what the mouse does.
void drawKeysDialog(Ui& ui, bool& isOpen);

}  // namespace pixelstep
