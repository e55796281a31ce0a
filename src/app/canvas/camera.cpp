#include "app/canvas/camera.hpp"

#include "view/fitting.hpp"

namespace pixelstep {
namespace {

constexpr double zoomPerNotch = 1.2;

}  // namespace

void Camera::aim(Ui& ui, const Rect& area, const Framing& framing) {
    Framing needed = framing;
    needed.hasUseForLoupe = framing.hasUseForLoupe && ui.preferences.showsLoupe;
    holdsStill = holdsStill && Mouse::isDown();
    if (fitsItself && !holdsStill) {
        fitCanvas(view, area, needed, ui, ui.scale);
    } else {
        // The left ruler's width depends on the numbers in view, and they on the frame.
        for (int round = 0; round < 2; ++round) {
            view.screen = screenWithin(area, view, framing.isRuled, ui, ui.scale);
            if (wanted) view.frame(*wanted);
        }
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
