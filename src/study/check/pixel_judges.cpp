#include "study/check/judges.hpp"

namespace pixelstep {
namespace {

/// Whether a pixel is a nearest one to the segment, measured across its longer axis.
bool isOnSegment(Vec2 pixel, const Segment& segment) {
    const Vec2 along = segment.to - segment.from;
    return Rect::around(segment.from, segment.to).contains(pixel) &&
           2 * std::abs(cross(along, pixel - segment.from)) <= std::max(std::abs(along.x), std::abs(along.y));
}

bool areJoined(Pixels pixels, Point from, Point to) {
    std::vector<Point> frontier{from};
    pixels.insert(to);
    while (!frontier.empty() && frontier.back() != to) {
        const Point pixel = frontier.back();
        frontier.pop_back();
        for (int i = 0; i < 9; ++i) {
            const Point neighbour = pixel + Point{i % 3 - 1, i / 3 - 1};
            if (pixels.erase(neighbour) > 0) frontier.push_back(neighbour);
        }
    }
    return !frontier.empty();
}

/// An extra pixel that may take the place of a missing one cancels it. Both together are one too many.
template <class StandsIn>
void allowStandIns(Faults& faults, const StandsIn& standsIn) {
    std::erase_if(faults.missing, [&](Point wanted) {
        const auto other = std::find_if(faults.extra.begin(), faults.extra.end(), [&](Point p) {
            return std::abs(p.x - wanted.x) + std::abs(p.y - wanted.y) == 1 && standsIn(p, wanted);
        });
        return other != faults.extra.end() && (faults.extra.erase(other), true);
    });
}

std::vector<Point> allOf(const Faults& faults) {
    std::vector<Point> all = faults.missing;
    all.insert(all.end(), faults.extra.begin(), faults.extra.end());
    return all;
}

void keep(Attempt& attempt, Faults faults) {
    attempt.faults = std::move(faults);
    attempt.error = static_cast<double>(attempt.faults.missing.size() + attempt.faults.extra.size());
    attempt.isBodyWrong = attempt.faults.any();
}

/// Sorts the faults of a circle or an ellipse into its parts. `isEnd` is for where two parts meet.
template <class IsEnd>
void keepByPart(Attempt& attempt, Faults faults, bool hasOctants, const IsEnd& isEnd) {
    // The centre is often marked.
    std::erase(faults.extra, attempt.input.point("center"));
    keep(attempt, std::move(faults));
    std::set<int> wrongParts;

    for (const Point pixel : allOf(attempt.faults)) {
        const Point offset = pixel - attempt.input.point("center");

        const bool isSteep = hasOctants && std::abs(offset.x) > std::abs(offset.y);
        if (!isEnd(offset)) wrongParts.insert((offset.x < 0 ? 1 : 0) + (offset.y < 0 ? 2 : 0) + (isSteep ? 4 : 0));
    }
    attempt.isBodyWrong = wrongParts.size() == (hasOctants ? 8U : 4U) || attempt.answer.pixels.empty();
    attempt.isSymmetryWrong = !wrongParts.empty();
    attempt.areEndsWrong = attempt.faults.any() && wrongParts.empty();
}

/// Whether a fill may or may not draw a pixel: it is on the outline, or a crossing may be rounded past it.
bool isOptional(Vec2 pixel, const Segment& side) {
    const Vec2 along = side.to - side.from;
    if (isOnSegment(pixel, side)) return true;
    if (along.y == 0 || pixel.y < std::min(side.from.y, side.to.y) || pixel.y > std::max(side.from.y, side.to.y))
        return false;
    // On a slanting side, 5.99999 for 6 makes it a whole pixel.
    return std::abs(cross(along, pixel - side.from) / along.y) < (along.x == 0 ? 1 : 1 + 1e-9);
}

/// The faults of a fill for which pixel (x, y) stands for the point (x, y) + `sample`.
Faults fillFaults(const std::vector<Vec2>& polygon, const Pixels& answer, Vec2 sample, bool nonZero) {
    Rect box;
    std::vector<Segment> sides;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        sides.push_back({polygon[i], polygon[(i + 1) % polygon.size()]});
        box.include(polygon[i]);
    }
    const auto isOnOutline = [&](Vec2 p) {
        return std::any_of(sides.begin(), sides.end(), [&](const Segment& side) {
            return sample == Vec2{} ? isOptional(p, side) : length(side.nearestTo(p) - p) < 1e-9;
        });
    };

    Faults faults;
    for (const Point pixel : answer) {
        const Vec2 p = toVec2(pixel) + sample;
        if (!isInside(p, polygon, nonZero) && !isOnOutline(p)) faults.extra.push_back(pixel);
    }
    for (std::int64_t y = floorToInt(box.ymin); y <= floorToInt(box.ymax); ++y) {
        for (std::int64_t x = floorToInt(box.xmin); x <= floorToInt(box.xmax); ++x) {
            const Vec2 p = toVec2(Point{x, y}) + sample;
            if (isInside(p, polygon, nonZero) && !answer.contains({x, y}) && !isOnOutline(p))
                faults.missing.push_back({x, y});
        }
    }
    return faults;
}

}  // namespace

Faults differencesOf(const Pixels& reference, const Pixels& answer) {
    Faults faults;
    std::set_difference(reference.begin(), reference.end(), answer.begin(), answer.end(),
                        std::back_inserter(faults.missing), PixelOrder());
    std::set_difference(answer.begin(), answer.end(), reference.begin(), reference.end(),
                        std::back_inserter(faults.extra), PixelOrder());
    return faults;
}

void judgeLine(Attempt& attempt, const Outcome& reference) {
    const Segment line{attempt.input.vec2("from"), attempt.input.vec2("to")};
    const Vec2 along = line.to - line.from;
    const bool steep = std::abs(along.y) > std::abs(along.x);
    Faults faults = differencesOf(pixelsOf(reference), attempt.pixels());
    allowStandIns(faults, [&](Point p, Point wanted) {
        return (steep ? p.y == wanted.y : p.x == wanted.x) && isOnSegment(toVec2(p), line);
    });
    keep(attempt, std::move(faults));

    // An end pixel, or one a step or two beyond it.
    const auto isEnd = [&](Point pixel) {
        const auto isPast = [&](Vec2 end, Vec2 outwards) {
            const Vec2 offset = toVec2(pixel) - end;
            return length(offset) < 3 &&
                   (offset == Vec2{} || (steep ? offset.y * outwards.y : offset.x * outwards.x) > 0);
        };
        return isPast(line.to, along) || isPast(line.from, -1.0 * along);
    };
    const std::vector<Point> wrong = allOf(attempt.faults);
    attempt.areEndsWrong = std::any_of(wrong.begin(), wrong.end(), isEnd);
    attempt.isBodyWrong = !std::all_of(wrong.begin(), wrong.end(), isEnd);
}

void judgeCircle(Attempt& attempt, const Outcome& reference) {
    const Point center = attempt.input.point("center");
    const double radius = attempt.input.number("radius");
    const Pixels answer = attempt.pixels();
    Faults faults = differencesOf(pixelsOf(reference), answer);
    // With 1 − r for 5/4 − r, d = 0 looks like a tie, and books take it either way.
    allowStandIns(faults, [&](Point p, Point wanted) {
        const Vec2 midpoint = 0.5 * toVec2(p + wanted) - toVec2(center);
        return std::abs(dot(midpoint, midpoint) - radius * radius) <= 0.25;
    });

    // Where octants meet on a diagonal, loops differ by a round. That may fill a corner, or leave it.
    const auto fromDiagonal = [](Point offset) { return std::abs(std::abs(offset.x) - std::abs(offset.y)); };
    const auto isNearCurve = [&](Point offset) {
        return radius > 0 && std::abs(length(toVec2(offset)) - radius) < 0.75;
    };
    std::erase_if(faults.extra,
                  [&](Point pixel) { return fromDiagonal(pixel - center) <= 2 && isNearCurve(pixel - center); });
    std::erase_if(faults.missing, [&](Point pixel) {
        const Point offset = pixel - center;
        return fromDiagonal(offset) == 0 && answer.contains(pixel + Point{offset.x > 0 ? -1 : 1, 0}) &&
               answer.contains(pixel + Point{0, offset.y > 0 ? -1 : 1});
    });
    keepByPart(attempt, std::move(faults), true,
               [&](Point offset) { return offset.x == 0 || offset.y == 0 || fromDiagonal(offset) <= 1; });
}

void judgeEllipse(Attempt& attempt, const Outcome& reference) {
    const Point center = attempt.input.point("center");
    const Point radii = attempt.input.point("radii");
    const Pixels answer = attempt.pixels();
    Faults faults = differencesOf(pixelsOf(reference), answer);
    if (radii.x == 0 || radii.y == 0) return keep(attempt, std::move(faults));

    // Textbooks change region at different pixels, which moves a pixel up to 0.7 from the curve.
    std::erase_if(faults.extra, [&](Point pixel) {
        const Vec2 offset = toVec2(pixel - center);
        const auto level = [&](double shift) {
            return length({std::max(0.0, std::abs(offset.x) + shift) / static_cast<double>(radii.x),
                           std::max(0.0, std::abs(offset.y) + shift) / static_cast<double>(radii.y)});
        };
        return level(-0.7) <= 1 && level(0.7) >= 1;
    });

    // A pixel of the reference is missed only if it is a tip, or its quadrant has a gap.
    const auto isOnAxis = [](Point offset) { return offset.x == 0 || offset.y == 0; };
    for (const Point sign : {Point{1, 1}, Point{-1, 1}, Point{1, -1}, Point{-1, -1}}) {
        const Point top = center + Point{0, sign.y * radii.y};
        const Point side = center + Point{sign.x * radii.x, 0};
        const PixelBox quadrant = PixelBox::around(top, side);
        Pixels arc;
        std::copy_if(answer.begin(), answer.end(), std::inserter(arc, arc.end()),
                     [&](Point p) { return quadrant.contains(p); });
        if (areJoined(arc, top, side))
            std::erase_if(faults.missing, [&](Point p) { return quadrant.contains(p) && p != top && p != side; });
    }
    keepByPart(attempt, std::move(faults), false, isOnAxis);
}

void judgeFill(Attempt& attempt, const Outcome& /*reference*/) {
    const Input& input = attempt.input;
    const std::vector<Vec2> polygon = asOneRing(input.rings<double>("polygon"));
    const bool nonZero = input.has("rule") && input.choice("rule") == "nonzero";
    const Pixels answer = attempt.pixels();
    Faults faults = fillFaults(polygon, answer, {}, nonZero);
    // Some courses put a pixel's centre at (x + ½, y + ½).
    if (faults.any() && fillFaults(polygon, answer, {0.5, 0.5}, nonZero).any()) keep(attempt, std::move(faults));
}

void judgeSeed(Attempt& attempt, const Outcome& reference) {
    keep(attempt, differencesOf(pixelsOf(reference), attempt.pixels()));
}

void judgeStrictly(Attempt& attempt, const Outcome& reference) {
    attempt.exercise->judge(attempt, reference);
    const Answer& right = attempt.expected;
    const auto isSame = [](Vec2 a, Vec2 b) { return length(a - b) <= 1.5e-3; };
    if (attempt.exercise->answer == Answer::Form::Segment) {
        const std::optional<Segment>& given = attempt.answer.segment;
        attempt.isBodyWrong = given && right.segment
                                  ? !isSame(given->from, right.segment->from) || !isSame(given->to, right.segment->to)
                                  : given || right.segment;
    } else if (attempt.exercise->answer == Answer::Form::Polygon) {
        const std::vector<Vec2>& given = attempt.answer.polygon;
        attempt.isBodyWrong =
            !std::equal(given.begin(), given.end(), right.polygon.begin(), right.polygon.end(), isSame);
    } else if (Faults faults = differencesOf(pixelsOf(reference), attempt.pixels());
               allOf(faults).size() > allOf(attempt.faults).size()) {
        keep(attempt, std::move(faults));
    }
}

}  // namespace pixelstep
