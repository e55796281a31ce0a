#include "app/canvas/camera.hpp"

#include "view/rulers.hpp"

namespace pixelstep {
namespace {

constexpr double zoomPerNotch = 1.2;

}  // namespace

void Camera::aim(Ui& ui, const Rect& area, const Rect& extent) {
    // The left ruler's width depends on the numbers in view, and they on the fit, so settle both in two rounds.
    for (int round = 0; round < 2; ++round) {
        view.screen = insideRulers(area, {ui, view, ui.palette(), ui.scale});
        view.screen.include(Vec2{view.screen.xmin + 1, view.screen.ymin + 1});
        if (fitsItself) view.fit(extent, std::min(ui.px(26), view.screen.size().y / 12));
        if (wanted && !fitsItself) view.frame(*wanted);
    }
    wanted.reset();
}

void Camera::follow(const Touch& state, bool mayPan) {
    const Mouse mouse = Mouse::now();
    if (state.hovered && mouse.wheel != 0) {
        view.zoomAt(mouse.at, std::pow(zoomPerNotch, mouse.wheel));
        fitsItself = false;
    }
    if (mayPan && state.held && !state.pressed && mouse.moved != Vec2{}) {
        view.pan(mouse.moved);
        fitsItself = false;
    }
}

void Camera::followKey(KeyPress key) {
    if (key.is('F')) fitsItself = true;
    if (!key.is('=') && !key.is('-')) return;
    view.zoomAt(view.screen.center(), key.is('=') ? zoomPerNotch : 1 / zoomPerNotch);
    fitsItself = false;
}

}  // namespace pixelstep
