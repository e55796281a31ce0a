#include "app/canvas/sketch_pad.hpp"

#include <utility>

#include "app/canvas/canvas_shader.hpp"
#include "app/panels/sentence.hpp"
#include "core/base/error.hpp"
#include "core/describing/algorithm.hpp"
#include "view/rulers.hpp"

namespace pixelstep {

void SketchPad::addTool(const Ui& ui, const Input& input, std::vector<Tool>& tools) {
    if (!Sketch::hasTargets(input)) return;
    Tool tool = toolFor(ui.texts, "heading", "draw", {}, Tool::High);
    tool.menu = [this, &ui, input] {
        std::vector<Action> actions;
        for (const Sketch::Target& target : Sketch::targetsOf(input)) {
            actions.push_back({"draw/" + target.name(), ui.texts["sketch." + target.name()],
                               [this, input, target] { begin(input, target); }});
        }
        return actions;
    };
    tools.push_back(std::move(tool));
}

void SketchPad::begin(const Input& input, Sketch::Target target) {
    sketch_.emplace(input, target);
    // A shape that starts from nothing wants more room than the old one had.
    constexpr double fewestCells = 14;
    Viewport& view = camera_.view;
    const double cells = std::min(view.visible().size().x, view.visible().size().y);
    if (camera_.fitsItself && target.shape != Sketch::Shape::Hole)
        view.zoomAt(view.screen.center(), std::min(0.85, cells / fewestCells));
    camera_.fitsItself = false;
}

void SketchPad::finish() {
    if (!sketch_) return;
    accept_(sketch_->finished());
    sketch_.reset();
    camera_.fitsItself = true;
}

std::string SketchPad::hint(const Texts& texts) const {
    constexpr std::array keys{"ring", "ring", "chain", "box", "line", "circle", "ellipse"};
    return texts[std::string("sketch.hint.") + keys[static_cast<std::size_t>(sketch_->target().shape)]];
}

void SketchPad::takeOver(Ui& ui, const Input& input, Screen& screen) {
    if (sketch_ && sketch_->input() != input) cancel();
    if (!sketch_) return;
    screen.title = ui.texts["sketch." + sketch_->target().name()];
    screen.tools = {"heading"};
    const auto offer = [&](const std::string& name, int key, Look look) {
        screen.tools.right.push_back({"sketch/" + name, ui.texts["sketch." + name], [this, key] { followKey({key}); },
                                      key == KeyPress::Backspace ? Tool::High : Tool::Always, look});
    };
    offer("back", KeyPress::Backspace, sketch_->points().empty() ? Look::Idle : Look::Quiet);
    offer("cancel", KeyPress::Escape, Look::Plain);
    if (!sketch_->takesTwoPoints()) offer("done", KeyPress::Enter, sketch_->hasEnough() ? Look::Primary : Look::Idle);
    screen.above.clear();
    screen.below = {sentenceStrip(ui, hint(ui.texts), hint(ui.texts))};
    screen.pictureHeight = nullptr;
    screen.picture = [this, &ui](const Rect& area) { draw(ui, area); };
    screen.isSketching = true;
}

void SketchPad::draw(Ui& ui, const Rect& area) {
    // One of its tools may have ended it in this very frame.
    if (!sketch_) return;
    camera_.aim(ui, area, camera_.view.visible());
    const Viewport& view = camera_.view;
    const Touch state = touch(ui, "canvas", view.screen);
    const Mouse mouse = Mouse::now();
    const Vec2 at = sketch_->snapped(view.toPlane(mouse.at), mouse.shift);
    camera_.follow(state, !sketch_->takesTwoPoints() && state.dragged);

    const bool hasCells = sketch_->input().algorithm().canvas == Algorithm::Canvas::Pixels;
    const Easel easel{ui, view, ui.palette(), ui.scale};
    paintRulers(easel, hasCells);
    {
        const Clip clip(view.screen);
        ui.canvasShader.show(Framebuffer(), 0, view, {ui.palette(), hasCells ? 1.0 : 0.0, ui.scale});
        paintAxes(easel, !hasCells);
        MarkPainter painter(easel);
        painter.paint(sketch_->marks(state.hovered || state.held ? std::optional(at) : std::nullopt));
        painter.finish();
        ui.frame(view.screen, ui.palette().accent, 0, 2 * ui.scale);
    }
    attempt(ui, [&] { followMouse(ui, state, at); });
}

void SketchPad::followMouse(Ui& ui, const Touch& state, Vec2 at) {
    const std::vector<Vec2>& points = sketch_->points();
    const bool isReleased = std::exchange(wasHeld_, state.held) && !state.held;
    if (sketch_->takesTwoPoints()) {
        // Either two clicks, or one drag.
        if (state.pressed && points.empty()) sketch_->add(at);
        if (!isReleased || points.size() != 1 || at == points.front()) return;
        sketch_->add(at);
        try {
            return finish();
        } catch (const InputError&) {
            sketch_ = Sketch(sketch_->input(), sketch_->target());
            throw;
        }
    }

    if (state.rightClicked) return finish();
    if (!state.clicked) return;
    const auto isOn = [&](Vec2 point) {
        return point == at || length(camera_.view.toScreen(point) - Mouse::now().at) < ui.px(8);
    };
    if (!points.empty() && (isOn(points.back()) || (sketch_->isRing() && isOn(points.front())))) return finish();
    sketch_->add(at);
}

bool SketchPad::followKey(KeyPress key) {
    if (!sketch_) return false;
    if (key.is('=') || key.is('-')) camera_.followKey(key);
    if (key.is(KeyPress::Backspace) || key.isControl('Z')) sketch_->removeLast();
    if (key.is(KeyPress::Enter)) finish();
    if (key.is(KeyPress::Escape)) {
        cancel();
        camera_.fitsItself = true;
    }
    return true;
}

}  // namespace pixelstep
