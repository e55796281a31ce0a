#pragma once

#include <unordered_map>

#include "board/drawing.hpp"
#include "core/describing/input.hpp"
#include "core/pixels/pixel_log.hpp"

namespace pixelstep {

/// Turns a drawing into pixels. It remembers each shape's inputs, and the pixels of the curves, which cost the
/// most to find, for as long as the shape stays in the drawing.
class Renderer {
public:
    /// Draws the first `count` shapes on white. Throws an `InputError`, placed at its id, for a shape it cannot draw.
    Framebuffer render(const Drawing& drawing, std::size_t count = SIZE_MAX);

    /// The pixels of one shape's fill alone.
    std::vector<PixelRun> fillPixels(const Drawing& drawing, std::size_t index);

    /// The topmost shape with a pixel, or a seed, within `reach` of a point.
    std::optional<std::size_t> shapeAt(const Drawing& drawing, Vec2 at, double reach);

private:
    struct Prepared {
        SharedShape shape;  ///< Keeps its address from being reused while it is a key.
        std::vector<Input> outline;
        std::optional<Input> fill;
        std::optional<std::vector<PixelRun>> curvePixels;
    };

    const Prepared& prepare(const SharedShape& shape);
    void paint(const SharedShape& shape, Framebuffer& picture);

    std::unordered_map<const Shape*, Prepared> prepared_;
};

}  // namespace pixelstep
