#include "code/stage/immediate_gl.hpp"

#include "code/stage/gl_state.hpp"

namespace pixelstep::code {

ImmediateGl::ImmediateGl(Screen& screen) : state_(std::make_unique<State>(screen)) {}

ImmediateGl::~ImmediateGl() = default;

Point ImmediateGl::windowSize() const {
    return state_->windowSize;
}

Point ImmediateGl::mouseAt(Point pixel) const {
    // Programs turn it back with `height - y`, which then gives the pixel that was clicked.
    const Point place = nearestPixel(state_->screenToWindow(toVec2(pixel)));
    return {place.x, windowSize().y - place.y};
}

std::array<double, 4> ImmediateGl::read(Point place) const {
    Color color = state_->windowPixels.at(place);
    if (color == transparent) color = state_->screen.background();
    // OpenGL leaves what lies beyond the window undefined. Drivers give black.
    if (!state_->windowPixels.area().contains(place)) color = black;
    if (state_->screen.hasUnderlay()) color = state_->screen.colorAt(place);
    return {color.red() / 255.0, color.green() / 255.0, color.blue() / 255.0, 1};
}

void ImmediateGl::write(Point offset, Color color) {
    if (color == state_->screen.background()) return;
    const Vec2 place = state_->rasterPosition + toVec2(offset);
    state_->screen.plot(state_->pixelAt(place), color);
    const Point pixel = nearestPixel(place);
    state_->windowPixels.plot(pixel.x, pixel.y, color);
}

void ImmediateGl::print(std::string_view text) {
    constexpr double letterWidth = 9;
    state_->screen.label(state_->toScreen(state_->rasterPosition), std::string(text), state_->rasterColor);
    state_->rasterPosition.x += letterWidth * static_cast<double>(text.size());
}

}  // namespace pixelstep::code
