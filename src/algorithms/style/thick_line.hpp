#pragma once

#include <string>

#include "algorithms/line/frame.hpp"
#include "algorithms/style/thick_line_steps.hpp"

namespace pixelstep::style {

enum class Nib : std::uint8_t { Line, Square, Exact };
enum class Cap : std::uint8_t { Butt, Square, Round };

struct StyledLine {
    Point from;
    Point to;
    std::int64_t width;
    Nib brush;
    Cap cap;
    std::string mask;  ///< Of 0 and 1, repeated along the line.

    /// A line of no length points along +x.
    Point direction() const { return from == to ? Point{1, 0} : to - from; }
    /// How far along the line a pixel lies, in whole pixels of true distance.
    std::int64_t distanceAlong(Point p) const {
        return floorToInt(static_cast<double>(dot(direction(), p - from)) / length(toVec2(direction())));
    }
    std::int64_t placeInMask(std::int64_t count) const { return count % std::ssize(mask); }
    bool isInked(std::int64_t count) const { return mask[placeInMask(count)] == '1'; }

    /// Whether −width/2 < d ≤ width/2, given d times the direction's length. Squaring keeps it in whole numbers.
    template <class Int>
    bool isWithinWidth(Int scaled) const {
        const Int excess = 4 * scaled * scaled - width * width * dot(direction(), direction());
        return excess < 0 || (excess == 0 && scaled > 0);
    }
};

/// Moves a brush along the pixels of Bresenham's line, and stamps it wherever the mask has a 1.
///
/// A line brush is `width` pixels across the longer axis, so a slanted line comes out too thin, by up to √2. A square
/// one makes it too thick by as much, and writes most pixels many times. An even width has its odd pixel on the + side.
template <class Tracer>
void brushLine(const StyledLine& line, Tracer& t) {
    using Int = typename Tracer::Int;
    const LineFrame frame(line.from, line.to);
    const std::int64_t before = (line.width - 1) / 2;
    const std::int64_t after = line.width / 2;
    const bool isSquare = line.brush == Nib::Square;

    for (std::int64_t i = 0; i <= frame.du; ++i) {
        const Int rise = i == 0 ? Int(0) : (2 * Int(i) * frame.dv + frame.du) / (2 * frame.du);
        const Point center = frame.point(frame.u0 + frame.su * i, frame.v0 + frame.sv * rise);
        const auto step = t.watch("i", i, "center", center);
        step("move");
        if (!line.isInked(i)) {
            step.pixel("gap");
            continue;
        }
        const Point low = center - frame.point(isSquare ? before : 0, before);
        const Point high = center + frame.point(isSquare ? after : 0, after);
        for (std::int64_t y = low.y; y <= high.y; ++y) t.span(y, low.x, high.x + 1);
        step.pixel("stamp", thick::Stamped{low, high});
    }
}

/// Fills the true rectangle round the segment, a column (row, if steep) at a time. The mask is read by true distance,
/// so width and dashes are the same at every slope.
///
/// Ties: both ends and the left side, looking along the line, are inside; the right side is not.
template <class Tracer>
void exactLine(const StyledLine& line, Tracer& t) {
    using Int = typename Tracer::Int;
    const LineFrame frame(line.from, line.to);
    const Xy<Int> direction = xyCast<Int>(line.direction());
    const std::int64_t reach = dot(line.direction(), line.to - line.from);

    for (std::int64_t i = -line.width; i <= frame.du + line.width; ++i) {
        const std::int64_t middle = frame.v0 + frame.sv * i * frame.dv / std::max<std::int64_t>(frame.du, 1);
        thick::Sliced slice{};
        for (std::int64_t v = middle - line.width; v <= middle + line.width; ++v) {
            const Point pixel = frame.point(frame.u0 + frame.su * i, v);
            const Xy<Int> offset = xyCast<Int>(pixel - line.from);
            const Int along = dot(direction, offset);
            if (along < 0 || along > reach || !line.isWithinWidth(cross(direction, offset))) continue;
            const bool isInked = line.isInked(line.distanceAlong(pixel));
            if (isInked) t.plot(pixel);
            thick::noteInside(pixel, isInked, slice);
        }
        if (slice.inside == 0) continue;
        t.step(slice.plotted == slice.inside ? "slice.whole" : "slice.dashed", slice);
        t.endPixel();
    }
}

/// A disc, or a square turned along the line, as wide as the line and centred on its end. Returns its pixel count.
template <class Tracer>
std::int64_t plotCap(const StyledLine& line, Point end, Tracer& t) {
    const Point direction = line.direction();
    std::int64_t count = 0;
    for (std::int64_t y = -line.width; y <= line.width; ++y) {
        for (std::int64_t x = -line.width; x <= line.width; ++x) {
            const Point offset{x, y};
            const bool isInside = line.cap == Cap::Round ? 4 * dot(offset, offset) < line.width * line.width
                                                         : line.isWithinWidth(dot(direction, offset)) &&
                                                               line.isWithinWidth(cross(direction, offset));
            if (!isInside) continue;
            t.plot(end + offset);
            ++count;
        }
    }
    return count;
}

/// A line with a width, a dash mask and caps. An end has its cap only if the mask has a 1 there.
/// Equal ends give one stamp of the brush.
template <class Tracer>
void styledLine(const StyledLine& line, Tracer& t) {
    const bool isExact = line.brush == Nib::Exact;
    t.step("setup");
    t.endPhase();
    if (isExact) {
        exactLine(line, t);
    } else {
        brushLine(line, t);
    }
    t.endPhase();
    t.unset("i", "center");

    const std::int64_t lastCount = isExact ? line.distanceAlong(line.to) : LineFrame(line.from, line.to).du;
    for (int end = 0; end < 2 && line.cap != Cap::Butt; ++end) {
        const std::int64_t count = end == 0 ? 0 : lastCount;
        const std::int64_t pixels = line.isInked(count) ? plotCap(line, end == 0 ? line.from : line.to, t) : 0;
        t.step(line.isInked(count) ? "cap.drawn" : "cap.gap", thick::Capped{end, line.placeInMask(count), pixels});
        t.endPhase();
    }
    t.step("done");
}

}  // namespace pixelstep::style
