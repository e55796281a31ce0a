#pragma once

#include "view/palette.hpp"
#include "view/pixel_layer.hpp"

namespace pixelstep {

/// The program of shaders/canvas.*. It needs the window's OpenGL context for as long as it lives.
class CanvasShader {
public:
    CanvasShader();
    ~CanvasShader();
    CanvasShader(const CanvasShader&) = delete;
    CanvasShader& operator=(const CanvasShader&) = delete;

    unsigned program() const { return program_; }

private:
    unsigned program_ = 0;
};

/// A software framebuffer on its way to the screen: uploaded as a texture each frame, and magnified by the shader.
class FramebufferTexture {
public:
    struct Style {
        const Palette& palette;
        double gridStrength;  ///< From 0 for no grid to 1.
        double scale;
    };

    FramebufferTexture() = default;
    ~FramebufferTexture();
    FramebufferTexture(const FramebufferTexture&) = delete;
    FramebufferTexture& operator=(const FramebufferTexture&) = delete;

    /// Draws it over the view's screen when the frame is rendered, so once a frame at most.
    /// Each cell of the framebuffer stands for 2^shift pixels each way.
    void show(const CanvasShader& shader, const Framebuffer& framebuffer, int shift, const Viewport& view,
              const Style& style);

private:
    void upload(const Framebuffer& framebuffer);
    void render(const Rect& clip) const;

    unsigned texture_ = 0;
    unsigned program_ = 0;
    Rect screen_;
    Vec2 centerInCell_;  ///< Where the middle of the view lies within the cell `originCell_`.
    Point originCell_;
    double cellSize_ = 1;
    double gridWidth_ = 1;
    double gridStrength_ = 0;
    bool isHexagonal_ = false;
    bool yIsDown_ = false;
    Color paper_;
    Color grid_;
};

}  // namespace pixelstep
