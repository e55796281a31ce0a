#include "app/modes/mode.hpp"

namespace pixelstep {

std::optional<Rect> cutSidebar(Ui& ui, Rect& area) {
    if (!ui.preferences.showsSidebar || ui.hidesSidebar) return std::nullopt;
    Rect sidebar = cutLeft(area, ui.px(238));
    ui.box(sidebar, ui.palette().side, 0);
    ui.box(cutRight(sidebar, 1), ui.palette().rule, 0);
    return inset(sidebar, ui.px(11), ui.px(9));
}

Rect cutInspector(Ui& ui, Rect& area) {
    constexpr std::array panels{"code", "variables", "tables", "steps", "plot"};
    if (std::none_of(panels.begin(), panels.end(), [&](const char* panel) { return ui.shows(panel); }))
        return cutRight(area, 0);
    Rect inspector = cutRight(area, std::round(std::clamp(0.39 * area.size().x, ui.px(330), ui.px(470))));
    ui.box(cutLeft(inspector, 1), ui.palette().rule, 0);
    return inset(inspector, ui.px(10), ui.px(3));
}

}  // namespace pixelstep
