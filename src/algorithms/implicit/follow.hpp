#pragma once

#include <array>
#include <optional>
#include <set>

#include "algorithms/implicit/follow_steps.hpp"
#include "core/base/limits.hpp"
#include "core/tracing/pen.hpp"
#include "subjects/formula.hpp"

namespace pixelstep {

// What the followers of a curve f(x, y) = 0 share. They draw one branch: the one nearest to a given point.

/// The eight neighbours, anticlockwise from the right, for any whole k.
constexpr Point neighbour(int k) {
    constexpr std::array<Point, 8> moves{{{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};
    return moves[k & 7];
}

/// Halfway between the neighbours k and k + 1 of a pixel.
constexpr Vec2 midpointAround(Point p, int k) {
    return toVec2(p) + 0.5 * toVec2(neighbour(k) + neighbour(k + 1));
}

/// The pixel of the window nearest to `near` that has a change of sign within half a pixel.
std::optional<Point> firstPixelOf(const Formula& f, Point near, const PixelBox& window);

/// Whether a point where both f and its gradient are 0, such as a crossing or a cusp, lies within a pixel of a move.
bool passesSingularPoint(const Formula& f, const Segment& move);

enum class Ending : std::uint8_t { Closed, Border, Singular, Undefined };

/// Why a walk cannot go on from a pixel, if it cannot: f has no value near it, or it is beside a singular point,
/// or two branches pass too close to be told apart.
std::optional<Ending> obstacleAt(const Formula& f, Point p);

/// Ends one direction of a walk with a step and a fact that say why.
template <class Tracer>
void endWalk(Ending ending, Vec2 at, int way, Tracer& t) {
    constexpr std::array labels{"stop.closed", "stop.border", "stop.singular", "stop.undefined"};
    constexpr std::array words{"closed", "border", "singular", "undefined"};
    const auto index = static_cast<std::size_t>(ending);
    t.result().facts.push_back({way > 0 ? "forwards" : "backwards", Word{words[index]}});
    t.result().facts.push_back({way > 0 ? "forwardsAt" : "backwardsAt", at});
    t.step(labels[index], implicit::Stopped{at, {way > 0 && ending != Ending::Closed ? "then.back" : "then.done"}});
    t.endPhase();
}

template <class Tracer>
void endWithoutCurve(Tracer& t) {
    t.result().facts.push_back({"forwards", Word{"no-curve"}});
    t.step("start.none");
}

/// Walks from pixel to pixel until the curve closes; if it does not, walks from the start the other way too.
/// `Rule(f, start, way, t)` has `next(p)`, which gives the move from p, and `explain(p)`, which makes its step.
/// No pixel is entered twice, so it always ends.
template <class Rule, class Tracer>
void followPixels(const Formula& f, Point near, const PixelBox& window, Tracer& t) {
    constexpr std::size_t mostPixels = 1'000'000;
    const std::optional<Point> start = firstPixelOf(f, near, window);
    if (!start) return endWithoutCurve(t);
    std::set<std::pair<std::int64_t, std::int64_t>> drawn{{start->x, start->y}};
    t.plot(*start);
    t.set("P", *start);
    t.step("start.found");
    t.endPhase();

    for (const int way : {+1, -1}) {
        Rule rule(f, *start, way, t);
        Point p = *start;
        t.set("P", p);
        std::optional<Ending> ending;
        while (!(ending = obstacleAt(f, p))) {
            const std::optional<Point> move = rule.next(p);
            const Point next = p + move.value_or(Point{});
            if (!window.contains(next)) {
                ending = Ending::Border;
                break;
            }
            if (!drawn.emplace(next.x, next.y).second) {
                const bool isHome = move && way > 0 && drawn.size() > 3 && dot(next - *start, next - *start) <= 2;
                ending = isHome ? Ending::Closed : Ending::Singular;
                break;
            }
            if (drawn.size() > mostPixels) limits::refuse("pixels", mostPixels);
            t.plot(next);
            t.set("P", next);
            rule.explain(p);
            t.endPixel();
            p = next;
        }
        endWalk(*ending, toVec2(p), way, t);
        if (ending == Ending::Closed) return;
    }
}

}  // namespace pixelstep
