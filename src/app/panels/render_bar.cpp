#include "app/panels/render_bar.hpp"

#include "app/canvas/canvas_shader.hpp"

namespace pixelstep {
namespace {

bool isRendering(const Input& input) {
    return input.algorithm().features.find<Rendering>() != nullptr;
}

constexpr std::array<std::int64_t, 3> sides{16, 64, 256};

struct Choice {
    std::string id;
    std::string label;
    std::string hint;
    bool isOn;
};

/// Cuts a button for each off the bar, or one menu for all if they would not leave `spared`. Returns the one picked.
std::optional<std::size_t> drawChoices(Ui& ui, Rect& bar, const std::vector<Choice>& choices, double spared) {
    double needed = spared;
    for (const Choice& choice : choices) needed += buttonWidth(ui, choice.label) + ui.px(4);
    if (needed > bar.size().x) {
        std::vector<std::string> options;
        for (const Choice& choice : choices) options.push_back((choice.isOn ? "• " : "") + choice.label);
        const std::string& title = ui.texts["render.menu"];
        const Rect place = cutLeft(bar, buttonWidth(ui, title) + ui.px(18));
        cutLeft(bar, ui.px(4));
        return dropdown(ui, "render/menu", place, title, options, std::nullopt);
    }

    std::optional<std::size_t> picked;
    for (std::size_t i = 0; i < choices.size(); ++i) {
        const auto& [id, label, hint, isOn] = choices[i];
        const Rect place = cutLeft(bar, buttonWidth(ui, label));
        cutLeft(bar, ui.px(4));
        if (button(ui, "render/" + id, place, label, isOn ? Look::Selected : Look::Plain, hint)) picked = i;
    }
    return picked;
}

}  // namespace

void RenderBar::draw(Ui& ui, Rect& area, Session& session, BackgroundRun& run, Camera& camera) {
    if (!isRendering(session.input())) {
        showsSideViews_ = true;
        return;
    }
    Rect bar = cutTop(area, ui.px(26));
    cutTop(area, ui.px(6));
    cutLeft(bar, ui.px(8));

    std::vector<Choice> choices;
    for (const std::int64_t side : sides) {
        const std::string name = std::to_string(side);
        choices.push_back({name, name + "²", "", run.wanted(session).point("size") == Point{side, side}});
    }
    choices.push_back({"full", ui.texts["render.full"], ui.texts["render.full-hint"], false});
    if (!run.isBusy()) choices.push_back({"views", ui.texts["render.views"], "", showsSideViews_});
    const std::optional<std::size_t> picked = drawChoices(ui, bar, choices, run.isBusy() ? ui.px(190) : 0);

    const std::string& hint = ui.texts["render.orbit-hint"];
    if (run.isBusy()) {
        drawProgress(ui, bar, run);
    } else if (ui.widthOf(hint, Font::Small) < bar.size().x) {
        ui.write(bar, hint, Font::Small, ui.palette().faint, Align::Right);
    }
    if (!picked) return;

    if (choices[*picked].id == "views") {
        showsSideViews_ = !showsSideViews_;
        camera.fitsItself = true;
        return;
    }
    const bool isFull = choices[*picked].id == "full";
    const Point onScreen = xyCast<std::int64_t>(area.size() - Vec2{ui.px(48), ui.px(26)});
    const Point size = isFull ? PixelBox{1, 1, limits::imageSide, limits::imageSide}.clamp(onScreen)
                              : Point{sides[*picked], sides[*picked]};
    camera.fitsItself = showsSideViews_ = !isFull;
    if (isFull) {
        camera.view.zoom = {1, 1};
        camera.view.center = 0.5 * toVec2(size - Point{1, 1});
    }
    const Input resized = run.wanted(session).with({"size=" + std::to_string(size.x) + "x" + std::to_string(size.y)});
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
    const std::string words = ui.texts("render.progress", {std::to_string(floorToInt(100 * progress))});
    if (ui.widthOf(words, Font::Small) <= bar.size().x)
        ui.write(bar, words, Font::Small, ui.palette().text, Align::Center);
}

void RenderBar::drawPreview(Ui& ui, const Viewport& canvas, const Session& session, const BackgroundRun& run) {
    const Framebuffer& picture = run.preview();
    if (picture.empty()) return;
    Viewport view = canvas;
    if (session.input().point("size") != Point{picture.width(), picture.height()}) {
        view.fit(Rect::around({0, 0}, toVec2(picture.area().high())).grown(0.5), 0);
    }
    ui.canvasShader.show(picture, 0, view, {ui.palette(), 1, ui.scale});
}

BackgroundRun::Arrival arrivalFor(const Input& input) {
    constexpr double mostPixelsToStep = 200 * 200;
    const bool isLarge = isRendering(input) && input.vec2("size").x * input.vec2("size").y > mostPixelsToStep;
    return isLarge ? BackgroundRun::Arrival::AtEnd : BackgroundRun::Arrival::AtStart;
}

}  // namespace pixelstep
