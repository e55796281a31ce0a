#include "app/board/board_canvas.hpp"
#include "app/canvas/canvas_shader.hpp"
#include "text/value_format.hpp"
#include "view/rulers.hpp"

namespace pixelstep {
namespace {

/// Each block of 2^shift pixels a side as its darkest one, so that thin lines survive zooming out.
Framebuffer reduce(const Framebuffer& picture, int shift) {
    const auto lightness = [](Color color) { return color.red() + color.green() + color.blue(); };
    Framebuffer reduced(((picture.width() - 1) >> shift) + 1, ((picture.height() - 1) >> shift) + 1, white);
    for (std::int64_t y = 0; y < picture.height(); ++y) {
        for (std::int64_t x = 0; x < picture.width(); ++x) {
            const Color color = picture.at(x, y);
            if (color != white && lightness(color) < lightness(reduced.at(x >> shift, y >> shift)))
                reduced.plot(x >> shift, y >> shift, color);
        }
    }
    return reduced;
}

}  // namespace

Touch Sheet::begin(Ui& ui, const Rect& area, Point size) {
    camera.aim(ui, area, Rect::around({0, 0}, toVec2(size) - Vec2{1, 1}).grown(0.5));
    // A whole number of screen pixels to each of ours keeps every line one width.
    Vec2& zoom = camera.view.zoom;
    if (camera.fitsItself && zoom.x > 1) {
        zoom.x = zoom.y = std::floor(zoom.x);
        const Vec2 corner = camera.view.toScreen(Vec2{-0.5, -0.5});
        camera.view.pan(Vec2{std::round(corner.x), std::round(corner.y)} - corner);
    }
    return touch(ui, "sheet", camera.view.screen);
}

void Sheet::paint(Ui& ui, const Framebuffer& picture, const Marks& marks, const std::vector<Vec2>& handles) {
    const Viewport& view = camera.view;
    Viewport numbered = view;
    if (countsDown) {
        numbered.center.y = static_cast<double>(picture.height() - 1) - view.center.y;
        numbered.zoom.y = -view.zoom.y;
    }
    paintRulers({ui, numbered, ui.palette(), ui.scale}, true);

    const Clip clip(view.screen);
    const int shift = std::clamp(static_cast<int>(std::ceil(-std::log2(view.zoom.x))), 0, 13);
    if (shift > 0) reduced_ = reduce(picture, shift);
    Palette desk = ui.palette();
    desk.paper = desk.rule = desk.control;
    ui.canvasShader.show(shift > 0 ? reduced_ : picture, shift, view, {desk, 1, ui.scale});

    // The sheet is white in either theme, so what lies on it is in the light theme's colours.
    MarkPainter painter({ui, view, Palette::of(Theme::Light), ui.scale});
    for (const Vec2 handle : handles)
        painter.handle(handle, "", {}, length(view.toScreen(handle) - Mouse::now().at) < ui.px(9));
    painter.paint(marks);
    painter.finish();

    if (view.screen.contains(Mouse::now().at)) {
        const std::string place = formatValue(numbered.pixelAt(Mouse::now().at), ui.texts);
        Rect corner = view.screen.grown(-ui.px(6));
        ui.write(cutBottom(corner, ui.px(18)), place, Font::Small, ui.palette().muted);
    }
}

}  // namespace pixelstep
