#pragma once

#include <optional>
#include <vector>

#include "algorithms/seed/bit_grid.hpp"
#include "core/pixels/framebuffer.hpp"
#include "core/pixels/pixel_log.hpp"
#include "core/tracing/value.hpp"
#include "subjects/boundary.hpp"

namespace pixelstep {

/// A picture as a seed fill sees it: each pixel can be filled, or there is a reason why not. It remembers what has
/// been filled by itself and not by colour, so a pattern that contains the old colour cannot trap a fill.
/// Each read of a pixel counts as a visit.
class Region {
public:
    enum class State : std::uint8_t { Open, Boundary, OtherColor, Filled, Outside };

    /// A boundary-defined region is all that is not `Boundary`; an interior-defined one is all of the seed's colour.
    enum class Definition : std::uint8_t { Boundary, Interior };

    /// Pixels that already have the colour `fill` count as filled. The picture must outlive the region.
    Region(const Framebuffer& picture, Definition definition, Point seed, std::optional<Color> fill,
           Boundary boundary = {});

    State test(Point p) {
        if (!area_.contains(p)) return State::Outside;
        if (isOpen(p)) return State::Open;
        const State atFirst = stateOf(picture_.at(p.x, p.y));
        return atFirst == State::Open ? State::Filled : atFirst;
    }
    /// `p` lies in the picture.
    bool isOpen(Point p) {
        visit(p.y, p.x, p.x);
        return open_.at(p);
    }

    /// The part of the stretch from `left` to `right` of row y that lies in the picture.
    PixelBox stretch(std::int64_t y, std::int64_t left, std::int64_t right) const {
        return area_.intersection({left, y, right, y});
    }
    /// The first x from `from.x` to `last` whose pixel is open, or is not, as `open` asks; else `last + 1`.
    std::int64_t findRight(Point from, std::int64_t last, bool open) {
        const std::int64_t x = open_.findRight(from, last, open);
        visit(from.y, from.x, std::min(x, last));
        return x;
    }
    /// The ends of the run of open pixels that `p` lies in.
    std::int64_t rightEnd(Point p) { return findRight({p.x + 1, p.y}, area_.xmax, false) - 1; }
    std::int64_t leftEnd(Point p) {
        const std::int64_t closed = open_.findClearLeft(p);
        visit(p.y, std::max<std::int64_t>(closed, 0), p.x - 1);
        return closed + 1;
    }

    void setFilled(std::int64_t y, std::int64_t left, std::int64_t right) { open_.clear(y, left, right); }
    void setFilled(Point p) { setFilled(p.y, p.x, p.x); }

    /// A filled pixel on the picture's border, if there is one: the sign of a leak. It counts as no visit.
    std::optional<Point> filledOnBorder() const;

    std::int64_t visits() const { return visits_; }
    /// Keeps the first `count` visits, for a heat map.
    void logVisits(std::int64_t count) { mostLogged_ = count; }
    const std::vector<PixelRun>& log() const { return log_; }

private:
    State stateOf(Color color) const;

    void visit(std::int64_t y, std::int64_t left, std::int64_t right) {
        if (visits_ < mostLogged_) logVisit(y, left, right);
        visits_ += right - left + 1;
    }
    void logVisit(std::int64_t y, std::int64_t left, std::int64_t right);

    const Framebuffer& picture_;
    PixelBox area_;
    Definition definition_;
    Boundary boundary_;
    Color seedColor_;
    std::optional<Color> fill_;
    BitGrid open_;
    std::int64_t visits_ = 0;
    std::int64_t mostLogged_ = 0;
    std::vector<PixelRun> log_;
};

Word nameOf(Region::State state);

inline Region::State Region::stateOf(Color color) const {
    if (color == fill_) return State::Filled;
    if (definition_ == Definition::Boundary) return boundary_.holds(color) ? State::Boundary : State::Open;
    return color == seedColor_ ? State::Open : State::OtherColor;
}

}  // namespace pixelstep
