#pragma once

#include "core/pixels/framebuffer.hpp"

namespace pixelstep {

/// A picture in OpenGL's keeping. Frames are drawn into one and then copied to the window, whose own pixels are
/// undefined while it is hidden or covered, and after they have been shown.
class OffscreenFrame {
public:
    OffscreenFrame();
    ~OffscreenFrame();
    OffscreenFrame(const OffscreenFrame&) = delete;
    OffscreenFrame& operator=(const OffscreenFrame&) = delete;

    /// Clears it, and makes it what OpenGL draws into.
    void begin(Xy<int> size, Color background);
    void load(const Framebuffer& picture);
    Framebuffer read() const;
    /// `corner` is the lower left one.
    void copyToWindow(Xy<int> corner) const;

    Xy<int> size() const { return size_; }

private:
    void resize(Xy<int> size, const Color* pixels);

    unsigned framebuffer_ = 0;
    unsigned texture_ = 0;
    Xy<int> size_{};
};

}  // namespace pixelstep
