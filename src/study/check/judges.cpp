#include "study/check/judges.hpp"

namespace pixelstep {
namespace {

/// Whether a pixel is a nearest one to the segment, measured across its longer axis.
bool isOnSegment(Vec2 pixel, const Segment& segment) {
    const Vec2 along = segment.to - segment.from;
    return Rect::around(segment.from, segment.to).contains(pixel) &&
           2 * std::abs(cross(along, pixel - segment.from)) <= std::max(std::abs(along.x), std::abs(along.y));
}

std::vector<Point> neighboursIn(const Pixels& pixels, Point pixel) {
    std::vector<Point> found;
    for (int i = 0; i < 9; ++i) {
        const Point neighbour = pixel + Point{i % 3 - 1, i / 3 - 1};
        if (i != 4 && pixels.contains(neighbour)) found.push_back(neighbour);
    }
    return found;
}

bool areJoined(Pixels pixels, Point from, Point to) {
    std::vector<Point> frontier;
    if (pixels.contains(to) && pixels.erase(from) > 0) frontier.push_back(from);
    while (!frontier.empty() && frontier.back() != to) {
        const std::vector<Point> next = neighboursIn(pixels, frontier.back());
        frontier.pop_back();
        for (const Point pixel : next) pixels.erase(pixel);
        frontier.insert(frontier.end(), next.begin(), next.end());
    }
    return !frontier.empty();
}

/// The faults of a fill for which pixel (x, y) stands for the point (x, y) + `sample`.
Faults fillFaults(const Rings<Vec2>& polygon, const Pixels& answer, Vec2 sample, bool nonZero) {
    Rect box;
    std::vector<Segment> sides;
    for (const std::vector<Vec2>& ring : polygon) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            sides.push_back({ring[i], ring[(i + 1) % ring.size()]});
            box.include(ring[i]);
        }
    }
    const auto isInside = [&](Vec2 p) {
        int winding = 0;
        for (const auto& [a, b] : sides) {
            if ((a.y <= p.y) != (b.y <= p.y) && (cross(b - a, p - a) < 0) == (a.y < b.y)) winding += a.y < b.y ? 1 : -1;
        }
        return nonZero ? winding != 0 : winding % 2 != 0;
    };
    const auto isOnOutline = [&](Vec2 p) {
        return std::any_of(sides.begin(), sides.end(), [&](const Segment& side) {
            return sample == Vec2{} ? isOnSegment(p, side) : length(side.nearestTo(p) - p) < 1e-9;
        });
    };

    Faults faults;
    for (const Point pixel : answer) {
        if (!isInside(toVec2(pixel) + sample) && !isOnOutline(toVec2(pixel) + sample)) faults.extra.push_back(pixel);
    }
    for (std::int64_t y = floorToInt(box.ymin); y <= floorToInt(box.ymax); ++y) {
        for (std::int64_t x = floorToInt(box.xmin); x <= floorToInt(box.xmax); ++x) {
            const Vec2 p = toVec2(Point{x, y}) + sample;
            if (!answer.contains({x, y}) && isInside(p) && !isOnOutline(p)) faults.missing.push_back({x, y});
        }
    }
    return faults;
}

}  // namespace

Faults judgeExactly(const Pixels& reference, const Pixels& answer) {
    Faults faults;
    std::set_difference(reference.begin(), reference.end(), answer.begin(), answer.end(),
                        std::back_inserter(faults.missing), PixelOrder());
    std::set_difference(answer.begin(), answer.end(), reference.begin(), reference.end(),
                        std::back_inserter(faults.extra), PixelOrder());
    return faults;
}

Faults judgeLine(const Input& input, const Pixels& reference, const Pixels& answer) {
    const Segment line{input.vec2("from"), input.vec2("to")};
    const bool steep = std::abs(line.to.y - line.from.y) > std::abs(line.to.x - line.from.x);
    const Point across = steep ? Point{1, 0} : Point{0, 1};

    // At a tie, the other pixel may stand in for the reference's, but both together are one too many.
    Faults faults = judgeExactly(reference, answer);
    std::erase_if(faults.missing, [&](Point wanted) {
        const auto standsIn = [&](Point p) {
            return (p == wanted + across || p == wanted - across) && isOnSegment(toVec2(p), line);
        };
        return std::erase_if(faults.extra, standsIn) > 0;
    });
    return faults;
}

Faults judgeCircle(const Input& input, const Pixels& reference, const Pixels& answer) {
    // On a diagonal, a pixel that only fills the corner between two others is drawn by some loops and not by others.
    const auto isOptionalCorner = [&](Point pixel) {
        const Point offset = pixel - input.point("center");
        const Point inwards{offset.x > 0 ? -1 : 1, offset.y > 0 ? -1 : 1};
        return std::abs(offset.x) == std::abs(offset.y) &&
               std::abs(length(toVec2(offset)) - input.number("radius")) < 0.5 &&
               answer.contains(pixel + Point{inwards.x, 0}) && answer.contains(pixel + Point{0, inwards.y});
    };
    Faults faults = judgeExactly(reference, answer);
    std::erase_if(faults.missing, isOptionalCorner);
    std::erase_if(faults.extra, isOptionalCorner);
    return faults;
}

Faults judgeEllipse(const Input& input, const Pixels& reference, const Pixels& answer) {
    const Point center = input.point("center");
    const Point radii = input.point("radii");
    if (radii.x == 0 || radii.y == 0) return judgeExactly(reference, answer);

    // Textbooks change region at different pixels, which moves a pixel up to 0.7 from the curve.
    const auto isNearCurve = [&](Point pixel) {
        const Vec2 offset = toVec2(pixel - center);
        const auto level = [&](double shift) {
            return std::hypot(std::max(0.0, std::abs(offset.x) + shift) / static_cast<double>(radii.x),
                              std::max(0.0, std::abs(offset.y) + shift) / static_cast<double>(radii.y));
        };
        return level(-0.7) <= 1 && level(0.7) >= 1;
    };
    Faults faults = judgeExactly(reference, answer);
    std::erase_if(faults.extra, isNearCurve);

    // A pixel of the reference is missed only if its quadrant has a gap.
    std::vector<Point> missed;
    for (const Point sign : {Point{1, 1}, Point{-1, 1}, Point{1, -1}, Point{-1, -1}}) {
        const PixelBox quadrant = PixelBox::around(center, center + Point{sign.x * radii.x, sign.y * radii.y});
        Pixels arc;
        std::copy_if(answer.begin(), answer.end(), std::inserter(arc, arc.end()),
                     [&](Point p) { return quadrant.contains(p); });
        if (areJoined(arc, center + Point{0, sign.y * radii.y}, center + Point{sign.x * radii.x, 0})) continue;
        const auto firstMissed = std::stable_partition(faults.missing.begin(), faults.missing.end(),
                                                       [&](Point p) { return !quadrant.contains(p); });
        missed.insert(missed.end(), firstMissed, faults.missing.end());
        faults.missing.erase(firstMissed, faults.missing.end());
    }
    faults.missing = missed;
    return faults;
}

Faults judgeFill(const Input& input, const Pixels& /*reference*/, const Pixels& answer) {
    const Rings<Vec2> polygon = input.rings<double>("polygon");
    const bool nonZero = input.has("rule") && input.choice("rule") == "nonzero";
    const Faults faults = fillFaults(polygon, answer, {}, nonZero);
    // Some courses put a pixel's centre at (x + ½, y + ½).
    return faults.any() && fillFaults(polygon, answer, {0.5, 0.5}, nonZero).any() ? faults : Faults();
}

bool isSameSegment(const std::optional<Segment>& reference, const std::optional<Segment>& answer, bool strict) {
    // A line that only touches the window may be taken for invisible.
    if (!reference || !answer)
        return !answer && (!reference || (!strict && length(reference->to - reference->from) < 1e-9));

    const auto isWhole = [](Vec2 p) { return p.x == std::floor(p.x) && p.y == std::floor(p.y); };
    const double tolerance = strict ? 1e-3 : (isWhole(answer->from) && isWhole(answer->to) ? 0.5 + 1e-6 : 0.051);
    const auto isNear = [&](Vec2 a, Vec2 b) { return std::max(std::abs(a.x - b.x), std::abs(a.y - b.y)) <= tolerance; };
    return (isNear(reference->from, answer->from) && isNear(reference->to, answer->to)) ||
           (!strict && isNear(reference->from, answer->to) && isNear(reference->to, answer->from));
}

}  // namespace pixelstep
