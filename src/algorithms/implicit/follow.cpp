#include "algorithms/implicit/follow.hpp"

namespace pixelstep {
namespace {

/// Whether f passes through 0 between two points, and does not just jump or pass a pole, as 1/x does.
bool hasRootBetween(const Formula& f, Vec2 a, Vec2 b) {
    const double gap = std::abs(f(a) - f(b));
    if ((f(a) < 0) == (f(b) < 0) || !std::isfinite(gap)) return false;
    for (int i = 0; i < 20; ++i) {
        const Vec2 middle = 0.5 * (a + b);
        ((f(middle) < 0) == (f(a) < 0) ? a : b) = middle;
    }
    return std::abs(f(a) - f(b)) < gap / 2;
}

bool isOnCurve(const Formula& f, Point p) {
    const auto crosses = [&](Vec2 half) { return hasRootBetween(f, toVec2(p) - half, toVec2(p) + half); };
    return crosses({0.5, 0}) || crosses({0, 0.5});
}

}  // namespace

std::optional<Point> firstPixelOf(const Formula& f, Point near, const PixelBox& window) {
    near = window.clamp(near);
    std::optional<Point> best;
    const auto consider = [&](Point offset) {
        const bool isNearer = !best || dot(offset, offset) < dot(*best - near, *best - near);
        if (isNearer && window.contains(near + offset) && isOnCurve(f, near + offset)) best = near + offset;
    };
    // Square rings outwards, until none can hold a nearer pixel.
    for (std::int64_t ring = 0; ring <= std::max(window.size().x, window.size().y); ++ring) {
        if (best && ring * ring > dot(*best - near, *best - near)) break;
        for (std::int64_t i = -ring; i <= ring; ++i) {
            for (const Point offset : {Point{ring, i}, Point{i, ring}, Point{-ring, i}, Point{i, -ring}})
                consider(offset);
        }
    }
    return best;
}

bool passesSingularPoint(const Formula& f, const Segment& move) {
    // Newton's method on the gradient. Towards a cusp it only halves the distance each time.
    constexpr double h = 1.0 / 64;
    const double reach = length(move.to - move.from) + 3;
    Vec2 q = move.to;
    for (int i = 0; i < 20 && length(q - move.to) < reach; ++i) {
        const Vec2 gradient = f.gradient(q);
        const double usualSlope = std::max(length(f.gradient(q + Vec2{1, 0})), length(f.gradient(q + Vec2{0, 1})));
        if (length(gradient) < 1e-3 * usualSlope)
            return std::abs(f(q)) < 1e-4 * usualSlope && length(move.nearestTo(q) - q) <= 1.001;

        const Vec2 perX = 0.5 / h * (f.gradient(q + Vec2{h, 0}) - f.gradient(q - Vec2{h, 0}));
        const Vec2 perY = 0.5 / h * (f.gradient(q + Vec2{0, h}) - f.gradient(q - Vec2{0, h}));
        q = q - 1 / cross(perX, perY) * Vec2{cross(gradient, perY), cross(perX, gradient)};
    }
    return false;
}

std::optional<Ending> obstacleAt(const Formula& f, Point p) {
    int changes = 0;
    double before = f(midpointAround(p, -1));
    for (int k = 0; k < 8; ++k) {
        const double value = f(midpointAround(p, k));
        if (!std::isfinite(value)) return Ending::Undefined;
        if ((value < 0) != (before < 0)) ++changes;
        before = value;
    }
    return changes > 2 || passesSingularPoint(f, {toVec2(p), toVec2(p)}) ? std::optional(Ending::Singular)
                                                                         : std::nullopt;
}

}  // namespace pixelstep
