#include "view/cell_value_painter.hpp"

#include "text/value_format.hpp"
#include "view/screen_shapes.hpp"

namespace pixelstep {

void paintCellValues(MarkPainter& painter, const CellValues& values) {
    const Easel& easel = painter.easel();
    const double side = easel.view.zoom.x;
    const double height = std::min(17 * easel.scale, 0.48 * side);
    const bool hasRoom = height >= 11 * easel.scale;
    for (const auto& [pixel, value, wash] : values.cells) {
        const Rect cell = screenCellOf(toVec2(pixel), 1, easel.view);
        if (cell.intersection(easel.view.screen).empty()) continue;
        if (wash != transparent) easel.surface.box(cell.grown(hasRoom ? -0.5 : 0), wash, 0);
        if (!hasRoom) continue;

        const std::string text = formatNumber(std::round(100 * value) / 100);
        const Vec2 half{easel.surface.textWidth(text, height) / 2, height / 2};
        if (2 * half.x + 3 * easel.scale > side) continue;
        // Lines and handles tend to pass through the middle, so the number goes in a corner if the cell has one to
        // spare.
        const Vec2 corner = side >= 2.2 * height ? cell.low() + easel.scale * Vec2{3, 1} : cell.center() - half;
        easel.surface.text(corner, text, wash == transparent ? easel.palette.text : black, height);
        painter.avoid(Rect::around(corner, corner + 2.0 * half));
    }
}

}  // namespace pixelstep
