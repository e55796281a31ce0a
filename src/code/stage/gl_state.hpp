#pragma once

#include <array>
#include <optional>
#include <vector>

#include "code/stage/immediate_gl.hpp"
#include "code/stage/shapes.hpp"

namespace pixelstep::code {

/// The values of OpenGL's own constants.
enum class GlPrimitive : std::uint8_t {
    Points,
    Lines,
    LineLoop,
    LineStrip,
    Triangles,
    TriangleStrip,
    TriangleFan,
    Quads,
    QuadStrip,
    Polygon,
    None
};
inline constexpr int glPointMode = 0x1b00;
inline constexpr int glLineMode = 0x1b01;
inline constexpr int glFillMode = 0x1b02;
inline constexpr int glModelViewMode = 0x1700;
inline constexpr int glProjectionMode = 0x1701;
inline constexpr int glLineStippleSwitch = 0x0b24;
inline constexpr int glColorBufferBit = 0x4000;

struct GlTransform {
    using Matrix = std::array<double, 16>;  ///< Column by column.
    using Vector = std::array<double, 4>;

    Matrix matrix{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    /// From the bottom left to the top right of the last orthographic projection that went into it.
    std::optional<Segment> world{};

    Vector apply(const Vector& v) const;
    void multiply(const Matrix& right);
};

/// OpenGL's pipeline. Each primitive is drawn twice: on the screen in the program's units, and on a sheet of the
/// window's real pixels, for the program to read back.
struct ImmediateGl::State {
    explicit State(Screen& target) : screen(target) {}

    std::vector<GlTransform>& stack() {
        return stacks[matrixMode == glProjectionMode ? 1 : matrixMode == glModelViewMode ? 0 : 2];
    }
    void resizeWindow(Vec2 size);
    void clear();
    void begin(GlPrimitive kind);
    void vertex(const GlTransform::Vector& position);
    void end();

    Vec2 toWindow(const GlTransform::Vector& position) const;
    /// Also opens the screen, if this is the first drawing since a clear.
    Vec2 toScreen(Vec2 inWindow);
    Vec2 screenToWindow(Vec2 onScreen);
    /// The screen's pixel for a point of the window.
    Point pixelAt(Vec2 inWindow);

    Screen& screen;
    Point windowSize{300, 300};
    bool hasWindow = false;
    std::optional<Rect> viewport;  ///< The whole window, until one is set.
    Sheet windowPixels{{0, 0, 299, 299}, nullptr};

    std::array<std::vector<GlTransform>, 3> stacks{{{{}}, {{}}, {{}}}};  ///< Model-view, projection and texture.
    int matrixMode = glModelViewMode;
    int polygonMode = glFillMode;
    Color color = white;
    Color clearColor = black;
    int pointSize = 1;
    int lineWidth = 1;
    bool stipples = false;
    std::uint16_t stipplePattern = 0xffff;
    int stippleRepeat = 1;
    Vec2 rasterPosition;
    Color rasterColor = white;

private:
    /// screen = origin + scale · window, in each coordinate.
    struct Mapping {
        Vec2 origin{};
        Vec2 scale{1, 1};
    };

    std::optional<Segment> world() const;
    Rect viewportOrWindow() const { return viewport.value_or(Rect::around({}, toVec2(windowSize))); }
    Mapping openScreen();
    const Mapping& mapping();
    void drawPoint(Vec2 at);
    void drawLine(Vec2 from, Vec2 to);
    void drawRing(std::span<const Vec2> ring, bool filled);
    void drawPolygon(const std::vector<Vec2>& ring);

    std::optional<Mapping> mapping_;
    GlPrimitive primitive_ = GlPrimitive::None;
    std::vector<Vec2> vertices_;  ///< In the window.
};

}  // namespace pixelstep::code
