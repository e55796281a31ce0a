#pragma once

#include <optional>
#include <vector>

#include "core/framebuffer.hpp"
#include "core/pixel_log.hpp"
#include "core/value.hpp"

namespace pixelstep {

/// A picture as a seed fill sees it: each pixel can be filled, or there is a reason why not. It remembers what has
/// been filled by itself and not by colour, so a pattern that contains the old colour cannot trap a fill.
class Region {
public:
    enum class State : std::uint8_t { Open, Boundary, OtherColor, Filled, Outside };

    /// A boundary-defined region is all that is not dark; an interior-defined one is all of the seed's colour.
    enum class Definition : std::uint8_t { Boundary, Interior };

    /// Pixels that already have the colour `fill` count as filled.
    Region(const Framebuffer& picture, Definition definition, Point seed, std::optional<Color> fill);

    /// Reads a pixel, which counts as a visit.
    State test(Point p) {
        if (!area_.contains(p)) return State::Outside;
        if (visits_++ < mostLogged_)
            log_.push_back({static_cast<std::int32_t>(p.x), static_cast<std::int32_t>(p.y), 1, {}, 1});
        return states_[index(p)];
    }
    bool isOpen(Point p) { return test(p) == State::Open; }
    void setFilled(Point p) { states_[index(p)] = State::Filled; }

    std::int64_t visits() const { return visits_; }
    /// Keeps the first `count` visits, for a heat map.
    void logVisits(std::int64_t count) { mostLogged_ = count; }
    const std::vector<PixelRun>& log() const { return log_; }

private:
    std::int64_t index(Point p) const { return p.y * (area_.xmax + 1) + p.x; }

    PixelBox area_;
    std::vector<State> states_;
    std::int64_t visits_ = 0;
    std::int64_t mostLogged_ = 0;
    std::vector<PixelRun> log_;
};

Word nameOf(Region::State state);

/// Whether a colour is a boundary's: opaque, and darker than mid grey.
constexpr bool isDark(Color color) {
    return color.alpha() >= 128 && 299 * color.red() + 587 * color.green() + 114 * color.blue() < 128'000;
}

}  // namespace pixelstep
