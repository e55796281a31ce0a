#pragma once

#include <optional>

#include "algorithms/clip/outcode.hpp"
#include "algorithms/clip/visible_part.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep {

namespace clipping {

struct Halving {
    Vec2 middle;
    Bits code;
    Bits shared;  ///< The borders that both it and the near end lie beyond.
    PIXELSTEP_FIELDS(middle, code, shared)
};

}  // namespace clipping

/// The visible point of the segment from `near` to `far` that is nearest to `near`, found by halving. The outcodes
/// choose the half: if `near` and the midpoint are beyond the same border, nothing between them is visible.
template <class Real, class Tracer>
std::optional<Xy<Real>> nearestVisible(Xy<Real> near, Xy<Real> far, const Rect& window, double tolerance, Tracer& t) {
    Bits nearCode = outcodeOf(near, window);
    Bits farCode = outcodeOf(far, window);
    const auto step = t.watch("A", near, "B", far, "codeA", nearCode, "codeB", farCode);
    if (nearCode.value == 0) {
        step.phase("search.inside");
        return near;
    }
    step.pixel("search.outside");

    while ((nearCode.value & farCode.value) == 0) {
        if (const Xy<Real> gap = far - near; dot(gap, gap) <= tolerance * tolerance) {
            step.phase(farCode.value == 0 ? "stop.found" : "stop.missed");
            return farCode.value == 0 ? std::optional(far) : std::nullopt;
        }
        const Xy<Real> middle = Real(0.5) * (near + far);
        const Bits code = outcodeOf(middle, window);
        const Bits shared{nearCode.value & code.value, 4};
        const clipping::Halving halving{toVec2(middle), code, shared};
        step("halve", halving);
        if (shared.value != 0) {
            near = middle;
            nearCode = code;
            step.pixel("near", halving);
        } else {
            far = middle;
            farCode = code;
            step.pixel("far", halving);
        }
    }
    step.phase("reject");
    return std::nullopt;
}

/// Clipping by midpoint subdivision, which needs only additions and halvings.
///
/// Returns the part inside the window, border included, in the line's direction. Each end is inside and within
/// `tolerance` of the true one; a visible part shorter than that may be missed.
template <class Tracer>
std::optional<Segment> midpointClip(const Segment& line, const Rect& window, double tolerance, Tracer& t) {
    using Real = typename Tracer::Real;

    t.set("_end", Tag{"P0"});
    const auto first = nearestVisible(xyCast<Real>(line.from), xyCast<Real>(line.to), window, tolerance, t);
    if (!first) return std::nullopt;

    t.set("_end", Tag{"P1"});
    t.set("_first", *first);
    const auto last = nearestVisible(xyCast<Real>(line.to), *first, window, tolerance, t);
    const Segment visible{toVec2(*first), toVec2(last.value_or(*first))};
    t.step("accept", clipping::Visible{visible.from, visible.to});
    return visible;
}

}  // namespace pixelstep
