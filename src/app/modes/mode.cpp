#include "app/modes/mode.hpp"

namespace pixelstep {

std::optional<Rect> cutSidebar(Ui& ui, Rect& area) {
    if (!ui.preferences.showsSidebar) return std::nullopt;
    Rect sidebar = cutLeft(area, ui.px(238));
    ui.box(sidebar, ui.palette().side, 0);
    ui.box(cutRight(sidebar, 1), ui.palette().rule, 0);
    return inset(sidebar, ui.px(11), ui.px(9));
}

}  // namespace pixelstep
