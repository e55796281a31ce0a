#pragma once

#include "app/widgets/question.hpp"

namespace pixelstep {

/// What the tab shows while it has no program: how to bring one in, with a button for each way and each example.
void drawInvitation(Ui& ui, const Rect& area, const std::vector<Action>& ways, const std::vector<Action>& examples);

}  // namespace pixelstep
