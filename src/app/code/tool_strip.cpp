#include "app/code/tool_strip.hpp"

namespace pixelstep {

Strip toolStrip(Ui& ui, const std::string& remark, const Toolbar& tools) {
    const double margin = ui.px(8);
    const double row = ui.px(28);
    const auto roomForWords = [=, &ui](double width) {
        return std::min({ui.widthOf(remark, Font::Small) + 1, 0.56 * width, width - tools.leastWidth(ui) - 2 * margin});
    };
    const auto heights = [=, &ui](double width) {
        const double height = std::max(row, ui.paragraphHeight(remark, Font::Small, roomForWords(width))) + ui.px(6);
        return Strip::Heights{height, height};
    };
    const auto draw = [=, &ui](Rect area) {
        ui.landmarks[tools.id] = area;
        ui.box(area, ui.palette().accentWash, ui.px(6));
        const double words = roomForWords(area.size().x);
        area = {area.xmin + margin, area.ymin, area.xmax - ui.px(3), area.ymax};
        const Rect rest = tools.draw(ui, inset(area, 0, std::floor((area.size().y - row) / 2)), words);
        ui.writeFitted({rest.xmin, area.ymin, std::max(rest.xmax, rest.xmin + words), area.ymax}, remark, {Font::Small},
                       ui.palette().text);
    };
    return {tools.id, Strip::High, heights, draw};
}

}  // namespace pixelstep
