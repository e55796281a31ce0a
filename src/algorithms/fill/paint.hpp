#pragma once

#include "core/pixels/color.hpp"
#include "core/plane/geometry.hpp"

namespace pixelstep {

/// What a fill puts in its pixels: one colour, or a tile of 8×8 bits that picks between the colour and a tint of it.
/// The tile is anchored at the origin and not at the shape, so the pattern runs on unbroken across neighbours.
struct Paint {
    static constexpr std::uint64_t solid = ~std::uint64_t{0};

    Color color = transparent;   ///< If transparent, the tracer's own.
    std::uint64_t tile = solid;  ///< Bit 8·(y mod 8) + (x mod 8).

    bool isSet(std::int64_t x, std::int64_t y) const { return (tile >> (8 * (y & 7) + (x & 7)) & 1U) != 0; }

    /// Paints the pixels xBegin ≤ x < xEnd of row y.
    template <class Tracer>
    void span(std::int64_t y, std::int64_t xBegin, std::int64_t xEnd, Tracer& t) const {
        const Color ink = color == transparent ? t.color() : color;
        if (tile == solid) return t.span(y, xBegin, xEnd, ink);

        const Color tint = blend(ink, white, 0.3);
        xEnd = std::min(xEnd, t.visibleArea().xmax + 1);
        for (std::int64_t x = std::max(xBegin, t.visibleArea().xmin); x < xEnd;) {
            const std::int64_t first = x;
            while (x < xEnd && x - first < 8 && isSet(x, y) == isSet(first, y)) ++x;
            t.span(y, first, x, isSet(first, y) ? ink : tint);
        }
    }

    template <class Tracer>
    void plot(Point pixel, Tracer& t) const {
        span(pixel.y, pixel.x, pixel.x + 1, t);
    }
};

}  // namespace pixelstep
