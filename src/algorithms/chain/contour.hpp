#pragma once

#include <optional>

#include "algorithms/chain/contour_steps.hpp"
#include "core/pixels/framebuffer.hpp"
#include "core/tracing/silent_tracer.hpp"
#include "subjects/chain.hpp"

namespace pixelstep::chain {

/// Which pixels are the object. All others, within the picture or beyond it, are the background.
struct ObjectRule {
    bool isLight = false;
    unsigned threshold = 128;  ///< A pixel is dark if the mean of its red, green and blue is less.

    bool holds(Color color) const {
        const bool isDark = color.red() + color.green() + color.blue() < 3 * threshold;
        return color.alpha() >= 128 && isDark != isLight;
    }
};

/// A code as it is stored: in three bits.
inline Bits wordOfCode(int code) {
    return {static_cast<std::uint32_t>(code), 3};
}

/// The leftmost object pixel of the top row that has one.
inline std::optional<Point> firstObjectPixel(const Framebuffer& picture, ObjectRule object) {
    const PixelBox area = picture.area();
    for (std::int64_t y = area.ymax; y >= area.ymin; --y) {
        for (std::int64_t x = area.xmin; x <= area.xmax; ++x) {
            if (object.holds(picture.at(x, y))) return Point{x, y};
        }
    }
    return std::nullopt;
}

/// Whether the object holds the picture's whole border and yet not all within, so that it is more likely the
/// background.
bool isLikelyBackground(const Framebuffer& picture, ObjectRule object);

/// Follows an object's outer contour anticlockwise, from `start`, which has only background above it and to its left.
/// At each pixel the neighbours are tried from the sharpest right turn leftwards, so the background stays on the right.
///
/// It ends on being about to repeat its first move: merely passing `start` again is not enough, since the contour
/// runs along both sides of a part that is one pixel thin. A lone pixel gives no codes.
template <class Grid, class Tracer>
Codes followContour(Point start, const auto& isInObject, Tracer& t) {
    constexpr int directions = Grid::moves.size();
    Codes codes;
    Point at = start;
    t.plot(at);
    t.set("pixel", at);
    t.set("codes", 0);
    t.step("start");
    t.endPhase();

    for (int code = directions - 1;;) {
        const int firstLook = Grid::firstLookAfter(code);
        int misses = 0;
        while (misses < directions && !isInObject(at + Grid::moves[(firstLook + misses) % directions])) ++misses;
        if (misses == directions) return codes;
        code = (firstLook + misses) % directions;
        t.step(misses == 0 ? "look.first" : "look", Look{firstLook, misses, code});
        if (at == start && !codes.empty() && code == codes.front()) return codes;

        codes.push_back(code);
        at = at + Grid::moves[code];
        t.plot(at);
        t.set("pixel", at);
        t.set("codes", codes.size());
        t.step("move", Advance{code, wordOfCode(code), Grid::moves[code]});
        t.endPixel();
    }
}

/// The chain code of the first object in a picture, at 3 bits a code. It reads each pixel as a cell of `Grid`.
template <class Grid, class Tracer>
Codes traceContour(const Framebuffer& picture, ObjectRule object, Tracer& t) {
    const std::optional<Point> start = firstObjectPixel(picture, object);
    if (!start) {
        t.result().facts = {{"codes", 0}, {"bits", 0}};
        t.step("start.nothing");
        return {};
    }
    Codes codes = followContour<Grid>(
        *start, [&](Point p) { return object.holds(picture.at(p.x, p.y)); }, t);
    t.result().facts = {{"codes", codes.size()}, {"bits", 3 * codes.size()}};
    if (isLikelyBackground(picture, object)) {
        t.result().facts.push_back({"note", Word{"frame"}});
        t.step("stop.frame", FramedStop{3 * codes.size()});
    } else {
        t.step(codes.empty() ? "stop.lone" : "stop", Stop{3 * codes.size()});
    }
    return codes;
}

/// `followContour`, with no steps and no pixels.
template <class Grid = SquareGrid>
Codes contourFrom(Point start, const auto& isInObject) {
    Framebuffer nowhere;
    SilentTracer<Framebuffer> silent(nowhere);
    return followContour<Grid>(start, isInObject, silent);
}

struct Contour {
    std::optional<Point> start;
    Codes codes;
    bool isFrame = false;  ///< See `isLikelyBackground`.
};

template <class Grid = SquareGrid>
Contour contourOf(const Framebuffer& picture, ObjectRule object = {}) {
    const std::optional<Point> start = firstObjectPixel(picture, object);
    if (!start) return {};
    return {start, contourFrom<Grid>(*start, [&](Point p) { return object.holds(picture.at(p.x, p.y)); }),
            isLikelyBackground(picture, object)};
}

}  // namespace pixelstep::chain
