#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "core/pixels/color.hpp"
#include "core/pixels/pixel_log.hpp"
#include "core/plane/geometry.hpp"

namespace pixelstep::code {

/// What a program draws on, in the program's own coordinates. Every course library comes down to these calls.
/// A pixel outside the program's window is kept too, since a student must see where it went. Only a figure
/// too large to keep whole is cut to the window.
class Screen {
public:
    /// One call of a library that drew more than a pixel. Our own algorithms give its pixels.
    struct Figure {
        enum class Kind : std::uint8_t { Segment, Outline, Area, Ellipse, Disc, Flood, Label };
        Kind kind = Kind::Segment;
        std::vector<Vec2> points{};  ///< As they were given, unrounded. For an ellipse: its centre, then its radii.
        Color color{};
        std::string text{};
        std::size_t firstRun = 0;  ///< Its pixels in the log. Runs outside all figures are the program's own plots.
        std::size_t endRun = 0;
    };

    /// A picture that the program finds on the screen. It can be read, and is no part of what was drawn.
    struct Underlay {
        PixelBox area{};
        std::vector<Color> colors{};  ///< Row by row.
        Color beyond{};
    };

    /// Throws the problem "limit.pixels" past the limit.
    explicit Screen(PixelLog& log);
    ~Screen();

    /// Says which pixels the program's window shows, and which way up. Until then it is 640 by 480, y down, on black.
    void open(PixelBox window, bool yIsUp, Color background);
    /// Erases all that was drawn.
    void clear(Color background);

    void layUnder(std::shared_ptr<const Underlay> underlay);
    bool hasUnderlay() const;

    void plot(Point pixel, Color color);
    /// Keeps a point as OpenGL was given it, for a program that scales its pixels into −1…1.
    void noteVertex(Vec2 position);
    /// The background where nothing was drawn.
    Color colorAt(Point pixel) const;

    /// Ends are rounded to the nearest pixel. GDI leaves out the last one.
    void segment(Vec2 from, Vec2 to, Color color, bool withLastPixel = true);
    /// A segment that has its nth pixel only if bit (n / repeat) mod 16 of the pattern is set.
    void stippled(Vec2 from, Vec2 to, Color color, std::uint16_t pattern, int repeat);
    void outline(std::span<const Vec2> ring, Color color);
    /// Fills by the even-odd rule.
    void area(std::span<const Vec2> ring, Color color);
    /// Fills the pixels of a box, its border included.
    void box(PixelBox pixels, Color color);
    /// Degrees run anticlockwise as it is seen, from the right.
    void ellipse(Vec2 center, Vec2 radii, Color color, double fromDegrees = 0, double toDegrees = 360);
    void disc(Vec2 center, Vec2 radii, Color color);
    /// Within the window: up to pixels of the colour `edge`, or else over pixels of that colour.
    void flood(Point seed, Color color, Color edge, bool edgeIsBoundary = true);
    /// Text is kept as a figure, and has no pixels.
    void label(Vec2 at, std::string text, Color color);

    PixelBox window() const;
    bool yIsUp() const;
    Color background() const;
    const std::vector<Figure>& figures() const;
    const std::vector<Vec2>& vertices() const;
    const PixelLog& log() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace pixelstep::code
