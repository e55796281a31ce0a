#include "algorithms/clip/arcs.hpp"

namespace pixelstep {
namespace {

/// The pixel nearest to v in column u of the ellipse (u/a)² + (v/b)² = 1: the least v whose upper midpoint is not
/// inside. A square root comes close, and whole numbers settle it.
std::int64_t nearestHeight(std::int64_t u, std::int64_t a, std::int64_t b) {
    if (a == 0) return 0;
    const Int128 room = 4 * Int128{b} * b * (Int128{a} * a - Int128{u} * u);
    const auto isInside = [&](std::int64_t v) { return Int128{a} * a * (2 * v + 1) * (2 * v + 1) < room; };
    auto v =
        static_cast<std::int64_t>(std::sqrt(std::max(0.0, static_cast<double>(room))) / static_cast<double>(2 * a));
    while (v > 0 && !isInside(v - 1)) --v;
    while (isInside(v)) ++v;
    return v;
}

std::vector<Arc> inFourQuadrants(const std::vector<Arc>& quadrant) {
    std::vector<Arc> arcs;
    for (const Point mirror : {Point{1, 1}, Point{1, -1}, Point{-1, -1}, Point{-1, 1}}) {
        for (const Arc& arc : quadrant) {
            const auto mirrored = [mirror, pixelAt = arc.pixelAt](std::int64_t k) {
                const Point offset = pixelAt(k);
                return Point{mirror.x * offset.x, mirror.y * offset.y};
            };
            if (arc.first <= arc.last) arcs.push_back({arc.first, arc.last, mirrored});
        }
    }
    return arcs;
}

}  // namespace

std::vector<Arc> circleArcs(std::int64_t radius) {
    const auto height = [radius](std::int64_t x) { return nearestHeight(x, radius, radius); };
    const std::int64_t last = firstWhere(0, radius, [&](std::int64_t x) { return x > height(x); }) - 1;
    return inFourQuadrants({{0, last,
                             [=](std::int64_t x) {
                                 return Point{x, height(x)};
                             }},
                            {0, last, [=](std::int64_t y) {
                                 return Point{height(y), y};
                             }}});
}

std::vector<Arc> ellipseArcs(Point radii) {
    const std::int64_t a = radii.x;
    const std::int64_t b = radii.y;
    const auto height = [=](std::int64_t x) { return x == 0 ? b : nearestHeight(x, a, b); };
    const std::int64_t lastFlat =
        firstWhere(0, a, [&](std::int64_t x) { return Int128{b} * b * (x + 1) >= Int128{a} * a * height(x); });

    // A move never changes a coordinate by more than 1, which can hold a pixel back where the two regions meet.
    const auto flat = [=](std::int64_t x) { return Point{x, x == 0 ? b : std::max(height(x), height(x - 1) - 1)}; };
    const Point corner = flat(lastFlat);
    const auto steep = [=](std::int64_t down) {
        return Point{std::clamp(nearestHeight(corner.y - down, b, a), corner.x, corner.x + down), corner.y - down};
    };
    const auto tip = [](std::int64_t x) { return Point{x, 0}; };
    return inFourQuadrants({{0, lastFlat, flat}, {1, corner.y, steep}, {steep(corner.y).x + 1, a, tip}});
}

}  // namespace pixelstep
