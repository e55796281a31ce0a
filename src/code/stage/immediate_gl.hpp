#pragma once

#include <array>
#include <memory>
#include <optional>
#include <span>
#include <string_view>

#include "code/stage/screen.hpp"

namespace pixelstep::code {

/// Immediate-mode OpenGL in two dimensions, for C and Python alike. Callbacks and the main loop are the language's.
///
/// Pixels of the screen are the units of the orthographic projection in force at the first drawing after a clear, or
/// the window's pixels if that world is under 10 units wide. A point is one such pixel and a line one pixel wide;
/// their sizes count only for `read`. Until a program makes a window or a projection, vertices are taken as pixels.
class ImmediateGl {
public:
    using Command = void (*)(ImmediateGl&, std::span<const double> arguments);
    struct Entry {
        Command run;
        std::size_t arguments;  ///< How many numbers it reads.
    };

    explicit ImmediateGl(Screen& screen);
    ~ImmediateGl();

    /// A function of GL, GLU or GLUT that takes only numbers and returns nothing, such as "glVertex2i" or
    /// "glutInitWindowSize". For a name that ends in "v" the caller unpacks the array, and so for
    /// "glLoadMatrixf" and "glMultMatrixf". Nothing if it is unknown, as all of real 3D is.
    static std::optional<Entry> find(std::string_view name);
    /// Such as "GL_POINTS" or "GLUT_LEFT_BUTTON".
    static std::optional<std::int64_t> constant(std::string_view name);
    /// All that `find` and `constant` know.
    static std::vector<std::string_view> commandNames();
    static std::vector<std::string_view> constantNames();

    Point windowSize() const;
    /// Where GLUT's mouse callback would place a click on this pixel of the screen: from the window's top left.
    Point mouseAt(Point pixel) const;
    /// For glReadPixels: red, green, blue and alpha from 0 to 1, at a place from the window's bottom left.
    std::array<double, 4> read(Point place) const;
    /// For glDrawPixels: one pixel of the picture, from the raster position. The background's colour is left out.
    void write(Point offset, Color color);
    /// For glutBitmapCharacter and its like: text at the raster position, which moves on.
    void print(std::string_view text);

    struct State;
    State& state() { return *state_; }

private:
    std::unique_ptr<State> state_;
};

}  // namespace pixelstep::code
