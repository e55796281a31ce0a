#pragma once

#include "algorithms/seed/region.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep {

namespace seeds {

struct Waiting {
    std::size_t place;  ///< Counted from 1 at the bottom of the stack.
    Point pixel;
    PIXELSTEP_FIELDS(place, pixel)
};

struct Tested {
    Point pixel;
    Region::State state;
    PIXELSTEP_FIELDS(pixel, state)
};

}  // namespace seeds

enum class Connectivity : std::uint8_t { Four = 4, Eight = 8 };

/// The pixels that wait for their turn. It mirrors itself in the table "stack" and counts its own use.
template <class Tracer>
class SeedStack {
public:
    explicit SeedStack(Tracer& tracer) : t_(tracer) {}

    bool empty() const { return pixels_.empty(); }

    void push(Point p) {
        pixels_.push_back(xyCast<std::int16_t>(p));
        peak_ = std::max(peak_, pixels_.size());
        ++pushes_;
        t_.pushRow("stack", seeds::Waiting{pixels_.size(), p});
        t_.set("depth", pixels_.size());
        t_.set("peak", peak_);
        t_.set("pushes", pushes_);
    }

    Point pop() {
        const Point top = xyCast<std::int64_t>(pixels_.back());
        pixels_.pop_back();
        t_.popRow("stack");
        t_.set("depth", pixels_.size());
        return top;
    }

    /// Pushes the first seed, or says why there is nothing to fill.
    bool start(Point seed, Region& region) {
        const Region::State state = region.test(seed);
        if (state == Region::State::Open) {
            push(seed);
        } else {
            t_.result().facts.push_back({"unchanged", nameOf(state)});
        }
        t_.step(empty() ? "seed.refused" : "seed.pushed", seeds::Tested{seed, state});
        t_.endPhase();
        return !empty();
    }

    /// The last step: what the fill cost, and whether it may have leaked.
    void finish(const Region& region) {
        t_.result().facts = {{"pushes", pushes_}, {"peakDepth", peak_}, {"visits", region.visits()}};
        const std::optional<Point> onBorder = region.filledOnBorder();
        if (onBorder) t_.result().facts.push_back({"reachedBorder", *onBorder});
        t_.step(onBorder ? "done.border" : "done");
    }

private:
    Tracer& t_;
    std::vector<Xy<std::int16_t>> pixels_;  ///< Narrow, since it can grow to twice the size of the picture.
    std::size_t peak_ = 0;
    std::size_t pushes_ = 0;
};

}  // namespace pixelstep
