#pragma once

#include <string>

#include "algorithms/line/chord.hpp"
#include "algorithms/style/glyph_outline.hpp"
#include "algorithms/style/glyph_steps.hpp"

namespace pixelstep::style {

enum class GlyphKind : std::uint8_t { Bitmap, Stroke, Outline };

/// The smallest thing that clipping keeps or drops whole.
enum class TextClip : std::uint8_t { String, Character, Pixel };

struct PlacedGlyph {
    const Glyph* glyph;
    PixelBox box;
};

/// Characters from left to right, one dot apart. A dot is `scale` pixels square, and `at` is the lower left pixel.
inline std::vector<PlacedGlyph> layOut(const std::u32string& text, Point at, std::int64_t scale) {
    std::vector<PlacedGlyph> placed;
    for (const char32_t code : text) {
        const Glyph& glyph = glyphOf(code);
        placed.push_back({&glyph, PixelBox::around(at, at + Point{glyph.columns * scale - 1, glyphRows * scale - 1})});
        at.x += (glyph.columns + 1) * scale;
    }
    return placed;
}

/// Draws text from a bitmap, a stroke or an outline font, clipped to a window that includes its border.
///
/// Pixels: a block for each 1 of a bitmap; Bresenham's line for each stroke; and for an outline, the centres that it
/// winds round, with those on a left or bottom edge. A string or a character is kept only if its whole box is inside.
template <class Tracer>
class TextWriter {
public:
    TextWriter(std::int64_t scale, const PixelBox& window, Tracer& tracer)
        : scale_(scale), window_(window), t_(tracer) {}

    /// `text` is not empty.
    void write(const std::vector<PlacedGlyph>& text, GlyphKind kind, TextClip clip) {
        const PixelBox whole = PixelBox::around(text.front().box.low(), text.back().box.high());
        const bool isDropped = clip == TextClip::String && !window_.contains(whole);
        t_.step(window_.contains(whole) ? "string.inside" : (isDropped ? "string.drop" : "string.closer"),
                lettering::Boxed{whole.low(), whole.high()});
        t_.endPhase();

        for (std::size_t i = 0; i < text.size() && !isDropped; ++i) {
            const PixelBox& box = text[i].box;
            const bool isInside = window_.contains(box);
            const bool isKept = isInside || (clip == TextClip::Pixel && !window_.intersection(box).empty());
            t_.set("character", i + 1);
            t_.step(isInside ? "box.inside" : (isKept ? "box.cut" : "box.drop"),
                    lettering::Boxed{box.low(), box.high()});
            t_.endPixel();
            if (isKept && kind == GlyphKind::Bitmap) drawBitmap(*text[i].glyph, box.low());
            if (isKept && kind == GlyphKind::Stroke) drawStrokes(*text[i].glyph, box.low());
            if (isKept && kind == GlyphKind::Outline) fillOutline(*text[i].glyph, box.low());
            t_.endPhase();
        }
        t_.unset("character");
        t_.step("done");
    }

    // With these two it is a canvas for `plotChord`.

    void plot(std::int64_t x, std::int64_t y) {
        const bool isInside = window_.contains(Point{x, y});
        if (isInside) t_.plot(x, y);
        ++(isInside ? kept_ : cut_);
    }
    static PixelBox visibleArea() { return {INT32_MIN, INT32_MIN, INT32_MAX, INT32_MAX}; }

private:
    void drawBitmap(const Glyph& glyph, Point corner) {
        for (int row = 0; row < glyphRows; ++row) {
            const std::int64_t bottom = corner.y + (glyphRows - 1 - row) * scale_;
            for (int column = 0; column < glyph.columns; ++column) {
                if ((glyph.rows[row] >> (glyph.columns - 1 - column) & 1U) == 0) continue;
                for (std::int64_t i = 0; i < scale_ * scale_; ++i)
                    plot(corner.x + column * scale_ + i % scale_, bottom + i / scale_);
            }
            tell("row", lettering::BitRow{row, {glyph.rows[row], static_cast<std::uint32_t>(glyph.columns)}, bottom});
        }
    }

    void drawStrokes(const Glyph& glyph, Point corner) {
        const auto middleOf = [&](Point dot) { return corner + scale_ * dot + Point{scale_ / 2, scale_ / 2}; };
        for (const std::vector<Point>& stroke : glyph.strokes) {
            for (std::size_t i = 1; i < stroke.size(); ++i) {
                const Point start = middleOf(stroke[i - 1]);
                const Point end = middleOf(stroke[i]);
                plotChord(toVec2(start), toVec2(end), *this);
                tell("stroke", lettering::Stroked{stroke[i - 1], stroke[i], start, end});
            }
        }
    }

    void fillOutline(const Glyph& glyph, Point corner) {
        const Rings<Vec2> rings = flatten(glyph, static_cast<double>(scale_));
        std::size_t edges = 0;
        for (const std::vector<Vec2>& ring : rings) edges += ring.size();
        t_.step("flatten", lettering::Flattened{rings.size(), edges});

        // Measured from the box's corner, pixel i has its centre at i + ½.
        const auto firstPixelFrom = [&](double x) { return corner.x + static_cast<std::int64_t>(std::ceil(x - 0.5)); };
        for (std::int64_t row = 0; row < glyphRows * scale_ && edges > 0; ++row) {
            const std::vector<Crossing> crossings = crossingsAt(static_cast<double>(row) + 0.5, rings);
            int winding = 0;
            for (std::size_t i = 0; i < crossings.size(); ++i) {
                winding += crossings[i].direction;
                t_.pushRow("crossings", lettering::CrossingRow{static_cast<double>(corner.x) - 0.5 + crossings[i].x,
                                                               crossings[i].direction, winding});
                if (winding == 0) continue;
                for (std::int64_t x = firstPixelFrom(crossings[i].x); x < firstPixelFrom(crossings[i + 1].x); ++x)
                    plot(x, corner.y + row);
            }
            tell("scan", lettering::Scanned{corner.y + row, crossings.size()});
            t_.clearTable("crossings");
        }
    }

    void tell(const char* label, const auto& arguments) { lettering::tellDrawn(label, arguments, kept_, cut_, t_); }

    std::int64_t scale_;
    PixelBox window_;
    std::int64_t kept_ = 0;
    std::int64_t cut_ = 0;
    Tracer& t_;
};

}  // namespace pixelstep::style
