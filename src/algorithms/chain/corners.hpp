#pragma once

#include <numbers>

#include "algorithms/chain/corners_steps.hpp"
#include "subjects/chain.hpp"

namespace pixelstep::chain {

/// A closed chain's pixels, numbered round and round.
class Loop {
public:
    Loop(Point start, const Codes& codes) : pixels_(pixelsOf(start, codes)) { pixels_.pop_back(); }

    std::int64_t size() const { return std::ssize(pixels_); }
    /// `i` is at least −size.
    std::int64_t wrapped(std::int64_t i) const { return (i + size()) % size(); }
    Point operator[](std::int64_t i) const { return pixels_[wrapped(i)]; }

private:
    std::vector<Point> pixels_;
};

struct Support {
    std::int64_t k;
    const char* reason;  ///< Why it is no larger.
};

/// How many pixels each way belong to the bend at pixel i. The region grows while the chord across it gets longer,
/// and while the pixel's distance from that chord grows faster than the chord does.
template <class Real>
Support supportAt(const Loop& loop, std::int64_t i) {
    const auto chordOf = [&](std::int64_t k) { return xyCast<Real>(loop[i + k] - loop[i - k]); };
    // The signed distance from the chord, times the chord's length.
    const auto areaOf = [&](std::int64_t k) { return cross(chordOf(k), xyCast<Real>(loop[i] - loop[i - k])); };
    for (std::int64_t k = 1;; ++k) {
        const Real squared = dot(chordOf(k), chordOf(k));
        const Real nextSquared = dot(chordOf(k + 1), chordOf(k + 1));
        if (2 * (k + 1) >= loop.size() || squared >= nextSquared) return {k, "chord"};
        const Real area = areaOf(k);
        const Real growth = areaOf(k + 1) * squared - area * nextSquared;
        if (area > 0 ? growth <= 0 : growth >= 0) return {k, "bend"};
    }
}

/// The angle at pixel i between the two arms of its support, in degrees: 180 where the contour is straight.
inline double angleAt(const Loop& loop, std::int64_t i, std::int64_t k) {
    const Point back = loop[i - k] - loop[i];
    const Point ahead = loop[i + k] - loop[i];
    const double radians = std::atan2(std::abs(cross(back, ahead)), dot(back, ahead));
    return std::round(1800 * radians / std::numbers::pi) / 10;
}

/// What is measured at a pixel. Where the code does not change there is no bend, and k is 0.
template <class Real>
struct Bend {
    std::int64_t k = 0;
    Real angle = 180;
};

template <class Real, class Tracer>
std::vector<Bend<Real>> measureBends(const Loop& loop, const Codes& codes, Tracer& t) {
    std::vector<Bend<Real>> bends(loop.size());
    for (std::int64_t i = 0; i < loop.size(); ++i) {
        const int arriving = codes[loop.wrapped(i - 1)];
        if (arriving == codes[i]) continue;
        t.set("i", i);
        t.unset("k", "angle");
        t.step("bend", CodeChange{loop[i], arriving, codes[i]});

        const auto [k, reason] = supportAt<Real>(loop, i);
        t.set("k", k);
        t.step("support", SupportEnd{{reason}});

        bends[i] = {k, angleAt(loop, i, k)};
        t.set("angle", bends[i].angle);
        t.pushRow("BENDS", BendRow{i, loop[i], k, bends[i].angle});
        t.step("angle", Arms{loop[i], loop[i - k], loop[i + k]});
        t.endPixel();
    }
    t.endPhase();
    return bends;
}

/// The sharpest bend within `reach` pixels of pixel i, which wins a tie.
template <class Real>
std::int64_t sharpestNear(const Loop& loop, const std::vector<Bend<Real>>& bends, std::int64_t i, std::int64_t reach) {
    std::int64_t sharpest = i;
    for (std::int64_t j = i - reach; j <= i + reach; ++j) {
        if (bends[loop.wrapped(j)].angle < bends[sharpest].angle) sharpest = loop.wrapped(j);
    }
    return sharpest;
}

/// The dominant points of a closed chain, after Teh and Chin. Each pixel at which the code changes finds its own
/// region of support, so no scale has to be chosen. Its curvature is the angle between that region's arms.
///
/// Pixels: those whose angle is at most `widest`, and which have no sharper one within half their support, or next
/// to them. An upright rectangle gives its four corners.
template <class Tracer>
void findCorners(Point start, const Codes& codes, double widest, Tracer& t) {
    const Loop loop(start, codes);
    t.step("bend.start");
    const auto bends = measureBends<typename Tracer::Real>(loop, codes, t);

    std::int64_t corners = 0;
    for (std::int64_t i = 0; i < loop.size(); ++i) {
        if (bends[i].k == 0) continue;
        const std::int64_t reach = std::max<std::int64_t>(1, bends[i].k / 2);
        const std::int64_t sharpest = sharpestNear(loop, bends, i, reach);

        const auto step = t.watch("i", i, "k", bends[i].k, "angle", bends[i].angle);
        const Rivalry rivalry{loop[i], reach, loop[sharpest], bends[sharpest].angle};
        if (bends[i].angle > widest) {
            step.pixel("suppress.blunt", rivalry);
        } else if (sharpest != i) {
            step.pixel("suppress", rivalry);
        } else {
            ++corners;
            t.plot(loop[i]);
            step.pixel("keep", rivalry);
        }
    }
    t.unset("i", "k", "angle");
    t.result().facts.push_back({"corners", corners});
    t.step("keep.done", CornerCount{corners});
}

}  // namespace pixelstep::chain
