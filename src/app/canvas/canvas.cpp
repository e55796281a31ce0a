#include "app/canvas/canvas.hpp"

#include <fmt/core.h>

#include "app/canvas/canvas_shader.hpp"
#include "core/base/error.hpp"
#include "core/describing/runs_source.hpp"
#include "core/plane/hex_grid.hpp"
#include "text/value_format.hpp"
#include "view/backdrop_view.hpp"
#include "view/cell_value_painter.hpp"
#include "view/fitting.hpp"
#include "view/rulers.hpp"

namespace pixelstep {
namespace {

bool showsPixels(const Readout& readout) {
    return readout.trace->input.algorithm().canvas != Algorithm::Canvas::Plane;
}

void paintStep(MarkPainter& painter, const Readout& readout, const Hover& lit) {
    const Palette& palette = painter.easel().palette;
    const Trace& trace = *readout.trace;
    // The finished picture is shown as it is.
    if (readout.step != trace.lastStep()) {
        painter.outlinePixels(readout.runsToOutline(readout.stretchBegin, readout.step), palette.current,
                              palette.currentFill);
    }
    if (lit.step && *lit.step <= trace.lastStep()) {
        const auto runs = readout.runsToOutline(trace.stretchBegin(*lit.step, StepSize::Pixel), *lit.step);
        painter.outlinePixels(runs, palette.accent, palette.accent.withAlpha(50));
    }
    if (const auto* values = readout.scene.features.find<CellValues>()) paintCellValues(painter, *values);
    painter.paint(readout.scene, lit.row);
}

/// A magnified view of the pixels under consideration, if they are too small to make out and there is free room.
std::optional<Viewport> loupeFor(const Ui& ui, const Viewport& view, const Readout& readout, const Marks& overlay) {
    Rect cells;
    for (const Mark& mark : readout.scene.all()) {
        if (mark.shape == Mark::Shape::Cell) cells.include(mark.points.front());
    }
    if (!ui.preferences.showsLoupe || cells.empty() || std::max(cells.size().x, cells.size().y) > 2)
        return std::nullopt;

    Framing figure = readout.extent();
    const Vec2 middle = view.isHexagonal ? hexCenter(cells.center()) : cells.center();
    figure.include(middle);
    for (const Mark& mark : overlay.all()) {
        if (!mark.points.empty() && !view.isHexagonal) figure.include(mark.points.front());
    }
    const std::optional<Rect> place = placeForLoupe(view, figure, ui.scale);
    if (!place) return std::nullopt;
    return Viewport{*place, middle, 1.0 / 3 * place->size(), view.isHexagonal};
}

/// In the first corner where it hides no label, no loupe and nothing that is pointed at.
void drawCornerNote(Ui& ui, const DrawnCanvas& canvas, const std::string& text) {
    const Rect room = canvas.view.screen.grown(-ui.px(6));
    const Vec2 size{ui.widthOf(text, Font::Small) + ui.px(16), ui.px(24)};
    std::vector<Rect> corners;
    for (const double top : {room.ymax - size.y, room.ymin}) {
        for (const double left : {room.xmin, std::max(room.xmin, room.xmax - size.x)})
            corners.push_back({left, top, left + size.x, top + size.y});
    }
    const auto hiddenBy = [&](const Rect& place) {
        const auto meets = [&](const Rect& other) { return !place.grown(ui.px(4)).intersection(other).empty(); };
        return std::count_if(canvas.labels.begin(), canvas.labels.end(),
                             [&](const PlacedLabel& label) { return meets(label.box); }) +
               (canvas.loupe && meets(*canvas.loupe) ? 1 : 0) + (place.contains(Mouse::now().at) ? 1 : 0);
    };
    const Rect corner = *std::min_element(corners.begin(), corners.end(),
                                          [&](const Rect& a, const Rect& b) { return hiddenBy(a) < hiddenBy(b); });
    ui.landmarks["canvas/readout"] = corner;
    ui.box(corner, ui.palette().text.withAlpha(220), ui.px(6));
    ui.write(corner, text, Font::Small, ui.palette().paper, Align::Center);
}

void drawPixels(Ui& ui, PixelLayer& layer, const Viewport& view, const Readout& readout) {
    layer.show(readout.trace, readout.step, view);
    ui.canvasShader.show(layer.framebuffer(), layer.shift(), view,
                         {paletteFor(readout.scene, ui.palette()), showsPixels(readout) ? 1.0 : 0.0, ui.scale});
}

}  // namespace

Canvas::Events Canvas::draw(Ui& ui, Camera& camera, const Readout& readout, HoverLink& hover, const Marks& overlay) {
    camera.view.isHexagonal = isHexagonal(readout.trace->input);
    orient(camera.view, readout.scene);
    const Viewport& view = camera.view;
    brush_.followBar(ui, view, readout);
    const Touch state = touch(ui, "canvas", view.screen);
    Events events;
    try {
        // While a question is open, a click on a handle is an answer and not an edit.
        const Touch editing = ui.hidesFuture ? Touch() : state;
        events.edited =
            brush_.isActive() ? brush_.follow(editing, view, readout) : editor_.follow(ui, editing, view, readout);
    } catch (const InputError& error) {
        ui.report(error);
    }
    if (auto steered = steering_.follow(ui, state, view, readout.scene.features, readout.trace->input)) {
        events.edited = std::move(steered);
    }
    if (editor_.isDragging()) camera.fitsItself = false;
    if (steering_.isDragging()) camera.holdsStill = true;
    camera.follow(state, !editor_.isDragging() && !brush_.isActive() && !steering_.isDragging());

    const Palette palette = paletteFor(readout.scene, ui.palette());
    const Easel easel{ui, view, palette, ui.scale};
    const bool isRuled = readout.trace->input.algorithm().features.find<Unruled>() == nullptr;
    if (isRuled) paintRulers({ui, view, ui.palette(), ui.scale}, showsPixels(readout));
    const Clip clip(view.screen);
    drawPixels(ui, picture_, view, readout);
    if (isRuled) paintAxes(easel, !showsPixels(readout));

    const std::optional<Viewport> loupe = loupeFor(ui, view, readout, overlay);
    MarkPainter painter(easel);
    if (loupe) {
        painter.reserve(loupe->screen.grown(ui.px(2)));
        painter.leaveCellsToLoupe();
    }
    if (readout.trace->input.algorithm().output == Algorithm::Output::Image) painter.caseLines();
    editor_.paint(painter, readout);
    steering_.paint(painter, readout.scene.features);
    paintStep(painter, readout, hover.lit);
    painter.paint(overlay);
    std::vector<PlacedLabel> labels = painter.finish();
    if (loupe) drawLoupe(ui, *loupe, readout);
    brush_.paintBar(ui);
    ui.frame(view.screen, ui.palette().rule, 0, 1);
    ui.canvases.push_back(
        {view, readout.trace, readout.step, std::move(labels), loupe ? std::optional(loupe->screen) : std::nullopt});

    if (!state.hovered || editor_.isDragging()) return events;
    if (isRuled) followPixel(ui, view, readout);
    hover.next.row = rowUnder(Mouse::now().at, readout.scene, view, ui.px(6));
    if (editor_.hasMouse() || brush_.isActive() || !showsPixels(readout)) return events;
    hover.next.step = pointed_.step;
    if (state.clicked) events.stepClicked = pointed_.step;
    if (state.clicked) events.pixelClicked = pointed_.pixel;
    if (state.rightClicked) events.pixelRightClicked = pointed_.pixel;
    return events;
}

void Canvas::drawLoupe(Ui& ui, const Viewport& loupe, const Readout& readout) {
    {
        const Clip clip(loupe.screen);
        drawPixels(ui, magnified_, loupe, readout);
        MarkPainter painter({ui, loupe, ui.palette(), ui.scale});
        paintStep(painter, readout, {});
        painter.finish();
    }
    ui.frame(loupe.screen.grown(1), ui.palette().muted, ui.px(3), 2 * ui.scale);
}

void Canvas::followPixel(Ui& ui, const Viewport& view, const Readout& readout) {
    const Vec2 mouse = Mouse::now().at;
    if (!showsPixels(readout)) {
        const Vec2 at = view.toPlane(mouse);
        drawCornerNote(ui, ui.canvases.back(),
                       formatValue(0.01 * Vec2{std::round(100 * at.x), std::round(100 * at.y)}, ui.texts));
        return;
    }

    const Point pixel = view.pixelAt(mouse);
    if (pointed_.trace != readout.trace.get() || pointed_.from != readout.step || pointed_.pixel != pixel) {
        pointed_ = {readout.trace.get(), readout.step, pixel, readout.trace->stepThatWrites(pixel, readout.step)};
    }
    if (ui.hidesFuture && pointed_.step > readout.step) pointed_.step.reset();
    const Color color = picture_.colorAt(pixel);
    const char* key = "canvas.empty";
    if (pointed_.step) key = *pointed_.step <= readout.step ? "canvas.written" : "canvas.to-come";
    if (pointed_.step && *pointed_.step <= readout.step && color == transparent) key = "canvas.empty";
    // A step of no line stands for all of a long program's run that was not recorded.
    if (pointed_.step && lineAt(*readout.trace, *pointed_.step) == "0") key = "canvas.unrecorded";
    drawCornerNote(ui, ui.canvases.back(),
                   readout.texts(key, {formatValue(pixel, ui.texts), std::to_string(pointed_.step.value_or(0)),
                                       fmt::format("#{:02X}{:02X}{:02X}", color.red(), color.green(), color.blue()),
                                       lineAt(*readout.trace, pointed_.step.value_or(0))}));
}

}  // namespace pixelstep
