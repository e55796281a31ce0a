#include "app/panels/render_bar.hpp"

namespace pixelstep {
namespace {

bool isRendering(const Input& input) {
    return input.algorithm().features.find<Rendering>() != nullptr;
}

}  // namespace

void RenderBar::draw(Ui& ui, Rect& area, Session& session, BackgroundRun& run, Camera& camera) {
    if (!isRendering(session.input())) {
        showsSideViews_ = true;
        return;
    }
    Rect bar = cutTop(area, ui.px(26));
    cutTop(area, ui.px(6));
    cutLeft(bar, ui.px(14));
    const auto barButton = [&](const std::string& id, const std::string& label, bool isOn, std::string_view hint = {}) {
        const Rect place = cutLeft(bar, buttonWidth(ui, label));
        cutLeft(bar, ui.px(4));
        return button(ui, "render/" + id, place, label, isOn ? Look::Selected : Look::Plain, hint);
    };

    std::optional<Point> size;
    for (const std::int64_t side : {16, 64, 256}) {
        const bool isOn = run.wanted(session).point("size") == Point{side, side};
        if (!barButton(std::to_string(side), std::to_string(side) + "²", isOn)) continue;
        size = {side, side};
        camera.fitsItself = showsSideViews_ = true;
    }
    if (barButton("full", ui.texts["render.full"], false, ui.texts["render.full-hint"])) {
        const Vec2 insideRulers = area.size() - Vec2{ui.px(48), ui.px(26)};
        size = PixelBox{1, 1, limits::imageSide, limits::imageSide}.clamp(xyCast<std::int64_t>(insideRulers));
        camera.fitsItself = showsSideViews_ = false;
        camera.view.zoom = {1, 1};
        camera.view.center = 0.5 * toVec2(*size - Point{1, 1});
    }
    if (run.isBusy()) {
        drawProgress(ui, bar, run);
    } else {
        if (barButton("views", ui.texts["render.views"], showsSideViews_)) {
            showsSideViews_ = !showsSideViews_;
            camera.fitsItself = true;
        }
        const std::string& hint = ui.texts["render.orbit-hint"];
        if (ui.widthOf(hint, Font::Small) < bar.size().x)
            ui.write(bar, hint, Font::Small, ui.palette().faint, Align::Right);
    }

    if (!size) return;
    const Input resized = run.wanted(session).with({"size=" + std::to_string(size->x) + "x" + std::to_string(size->y)});
    run.request(session, resized, BackgroundRun::Arrival::AtEnd);
}

void RenderBar::drawProgress(Ui& ui, Rect bar, BackgroundRun& run) {
    const std::string& cancel = ui.texts["render.cancel"];
    const double progress = run.progress();
    if (button(ui, "render/cancel", cutRight(bar, buttonWidth(ui, cancel)), cancel)) run.cancel();
    cutRight(bar, ui.px(4));
    ui.box(bar, ui.palette().control, ui.px(6));
    ui.box({bar.xmin, bar.ymin, bar.xmin + progress * bar.size().x, bar.ymax}, ui.palette().accent.withAlpha(90),
           ui.px(6));
    ui.write(bar, ui.texts("render.progress", {std::to_string(floorToInt(100 * progress))}), Font::Small,
             ui.palette().text, Align::Center);
}

void RenderBar::drawPreview(Ui& ui, const Viewport& canvas, const Session& session, const BackgroundRun& run) {
    const Framebuffer& picture = run.preview();
    if (picture.empty()) return;
    Viewport view = canvas;
    if (session.input().point("size") != Point{picture.width(), picture.height()}) {
        view.fit(Rect::around({0, 0}, toVec2(picture.area().high())), 0);
    }
    preview_.show(ui.canvasShader, picture, 0, view, {ui.palette(), 1, ui.scale});
}

BackgroundRun::Arrival arrivalFor(const Input& input) {
    constexpr double mostPixelsToStep = 200 * 200;
    const bool isLarge = isRendering(input) && input.vec2("size").x * input.vec2("size").y > mostPixelsToStep;
    return isLarge ? BackgroundRun::Arrival::AtEnd : BackgroundRun::Arrival::AtStart;
}

}  // namespace pixelstep
