#pragma once

#include <memory>
#include <vector>

#include "view/palette.hpp"
#include "view/pixel_layer.hpp"

namespace pixelstep {

/// Takes software framebuffers to the screen: each is uploaded as a texture every frame, and magnified by the program
/// of shaders/canvas.*. It needs the window's OpenGL context for as long as it lives.
///
/// The textures are its own, since a panel that has asked for one may be closed before the frame is rendered.
class CanvasShader {
public:
    struct Style {
        const Palette& palette;
        double gridStrength;  ///< From 0 for no grid to 1.
        double scale;
    };

    CanvasShader();
    ~CanvasShader();
    CanvasShader(const CanvasShader&) = delete;
    CanvasShader& operator=(const CanvasShader&) = delete;

    /// Frees the textures that the last frame had no use for.
    void beginFrame();
    /// Draws it over the view's screen when the frame is rendered. Each of its cells stands for 2^shift pixels each
    /// way.
    void show(const Framebuffer& framebuffer, int shift, const Viewport& view, const Style& style);
    /// Call it when the OpenGL context has been lost, and is back.
    void restore();

private:
    class Texture;

    unsigned program_ = 0;
    std::vector<std::unique_ptr<Texture>> textures_;
    std::size_t shown_ = 0;  ///< In this frame.
};

}  // namespace pixelstep
