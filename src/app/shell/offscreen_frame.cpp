#include "app/shell/offscreen_frame.hpp"

#include <glad/gl.h>

namespace pixelstep {

OffscreenFrame::OffscreenFrame() {
    glGenFramebuffers(1, &framebuffer_);
    glGenTextures(1, &texture_);
}

OffscreenFrame::~OffscreenFrame() {
    glDeleteFramebuffers(1, &framebuffer_);
    glDeleteTextures(1, &texture_);
}

void OffscreenFrame::resize(Xy<int> size, const Color* pixels) {
    size_ = size;
    glBindTexture(GL_TEXTURE_2D, texture_);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, size.x, size.y, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    glBindTexture(GL_TEXTURE_2D, 0);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_, 0);
}

void OffscreenFrame::begin(Xy<int> size, Color background) {
    // A minimised window has no size.
    size = {std::max(size.x, 1), std::max(size.y, 1)};
    if (size != size_) resize(size, nullptr);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
    const auto share = [](int channel) { return static_cast<float>(channel) / 255; };
    glClearColor(share(background.red()), share(background.green()), share(background.blue()), 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

void OffscreenFrame::load(const Framebuffer& picture) {
    glPixelStorei(GL_UNPACK_ROW_LENGTH, static_cast<GLint>(picture.pitch()));
    resize(xyCast<int>(Point{picture.width(), picture.height()}), picture.row(picture.area().ymin).data());
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
}

Framebuffer OffscreenFrame::read() const {
    std::vector<Color> pixels(static_cast<std::size_t>(size_.x) * size_.y);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_);
    glReadPixels(0, 0, size_.x, size_.y, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());

    Framebuffer picture(size_.x, size_.y);
    for (std::int64_t y = 0; y < size_.y; ++y) {
        for (std::int64_t x = 0; x < size_.x; ++x) picture.plot(x, y, pixels[y * size_.x + x].withAlpha(255));
    }
    return picture;
}

void OffscreenFrame::copyToWindow(Xy<int> corner) const {
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    glBlitFramebuffer(0, 0, size_.x, size_.y, corner.x, corner.y, corner.x + size_.x, corner.y + size_.y,
                      GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

}  // namespace pixelstep
