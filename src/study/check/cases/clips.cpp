#include "study/check/cases/cases.hpp"
#include "study/check/judges.hpp"

namespace pixelstep {
namespace {

/// Nearer to a border than this, a program that rounds may fairly decide either way.
constexpr double margin = 1.5;

Rect windowIn(const Case& c) {
    const auto last = [&](std::size_t back) { return static_cast<double>(c[c.size() - back]); };
    return {last(4), last(3), last(2), last(1)};
}

bool meets(Point from, Point to, const Rect& window) {
    if (Rect::around(toVec2(from), toVec2(to)).intersection(window).empty()) return false;
    const std::vector<Vec2> corners = cornersOf(window);
    const auto count = std::count_if(corners.begin(), corners.end(),
                                     [&](Vec2 corner) { return cross(toVec2(to - from), corner - toVec2(from)) > 0; });
    return from == to || (count > 0 && count < 4);
}

bool grazes(Point from, Point to, const Rect& window) {
    return meets(from, to, window.grown(margin)) != meets(from, to, window.grown(-margin));
}

bool isRoomy(const Rect& window) {
    return std::min(window.size().x, window.size().y) >= 12;
}

/// The borders that either end is beyond, as bits.
int bordersCrossed(const Case& c) {
    const Rect window = windowIn(c);
    const Rect bounds = Rect::around(toVec2(Point{c[0], c[1]}), toVec2(Point{c[2], c[3]}));
    return (bounds.xmin < window.xmin ? 1 : 0) + (bounds.xmax > window.xmax ? 2 : 0) +
           (bounds.ymin < window.ymin ? 4 : 0) + (bounds.ymax > window.ymax ? 8 : 0);
}

const char* kindOfSegment(const Case& c) {
    const Rect window = windowIn(c);
    const Point from{c[0], c[1]};
    const Point to{c[2], c[3]};
    if (!isRoomy(window)) return nullptr;
    if (from == to || grazes(from, to, window)) return "degenerate";
    if (from.x == to.x || from.y == to.y) return "parallel";
    if (!meets(from, to, window)) return "outside";
    const int borders = bordersCrossed(c);
    return (borders & (borders - 1)) == 0 ? "borders" : "through";
}

const char* kindOfClippedPolygon(const Case& c) {
    const Rect window = windowIn(c);
    const std::vector<Point> polygon = pointsIn(c, 4);
    if (!isRoomy(window) || crossesItself(polygon) || hasFlatCorner(polygon)) return nullptr;
    Rect bounds;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Vec2 p = toVec2(polygon[i]);
        const bool isOnBorder = p.x == window.xmin || p.x == window.xmax || p.y == window.ymin || p.y == window.ymax;
        if (isOnBorder || grazes(polygon[i], polygon[(i + 1) % polygon.size()], window)) return "degenerate";
        bounds.include(p);
    }
    if (window.contains(bounds) || window.intersection(bounds).empty()) return "whole";
    if (isConcave(polygon)) return "concave";
    const std::array beyond{bounds.xmin<window.xmin, bounds.xmax> window.xmax,
                            bounds.ymin<window.ymin, bounds.ymax> window.ymax};
    return std::count(beyond.begin(), beyond.end(), true) == 1 ? "one-border" : "corners";
}

Case withWindow(Case points, const Case& window) {
    points.insert(points.end(), window.begin(), window.end());
    return points;
}

/// A random case is never a close call.
Case unlessDegenerate(const Case& numbers, const char* (*kindOf)(const Case&), const Case& otherwise) {
    const char* kind = kindOf(numbers);
    return kind != nullptr && std::string_view(kind) != "degenerate" ? numbers : otherwise;
}

std::vector<Exercise::Trait> borderTraits() {
    const auto beyond = [](bool (*holds)(Vec2, const Rect&)) {
        return [holds](const Case& c) {
            const std::vector<Point> points = pointsIn(c, 4);
            return std::any_of(points.begin(), points.end(), [&](Point p) { return holds(toVec2(p), windowIn(c)); });
        };
    };
    return {{"beyond-left", beyond([](Vec2 p, const Rect& window) { return p.x < window.xmin; })},
            {"beyond-bottom", beyond([](Vec2 p, const Rect& window) { return p.y < window.ymin; })},
            {"beyond-right", beyond([](Vec2 p, const Rect& window) { return p.x > window.xmax; })},
            {"beyond-top", beyond([](Vec2 p, const Rect& window) { return p.y > window.ymax; })}};
}

const Case usualWindow{20, 24, 50, 46};

}  // namespace

Exercise clipLineExercise() {
    Exercise exercise{"clip-line", "x0 y0 x1 y1 xmin ymin xmax ymax", Answer::Form::Segment};
    exercise.groups = {{"one-border", Aspect::Whole, Group::Standing::Required, "borders"},
                       {"borders"},
                       {"through"},
                       {"outside"},
                       {"parallel"},
                       negativeGroup,
                       degenerateGroup};
    for (const Case& line : std::vector<Case>{
             {8, 28, 38, 40},  {30, 31, 62, 40}, {28, 12, 40, 38}, {30, 32, 42, 60}, {26, 30, 44, 41}, {38, 40, 8, 28},
             {62, 40, 30, 31}, {40, 38, 28, 12}, {42, 60, 30, 32}, {36, 36, 6, 18},  {58, 62, 36, 34}, {8, 28, 62, 43},
             {62, 43, 8, 28},  {12, 10, 60, 62}, {6, 50, 44, 14},  {4, 54, 44, 58},  {4, 38, 26, 62},  {44, 8, 66, 32},
             {32, 10, 32, 60}, {8, 34, 62, 34},  {58, 10, 58, 40}, {10, 54, 60, 54}, {35, 35, 35, 60}, {40, 30, 10, 30},
             {10, 30, 10, 44}, {24, 12, 44, 12}, {30, 36, 30, 36}, {10, 10, 10, 10}, {20, 10, 20, 60}})
        exercise.fixedCases.push_back(withWindow(line, usualWindow));
    exercise.randomCase = [](Dice& dice) {
        const Case window{dice(14, 28), dice(14, 28), dice(40, 56), dice(40, 56)};
        Case line = rolled(dice, 4, 1, 70);
        if (dice(0, 5) == 0) line[2] = line[0];
        if (dice(0, 5) == 0) line[3] = line[1];
        return unlessDegenerate(atTimesNegative(dice, withWindow(line, window), 35), kindOfSegment,
                                withWindow({8, 28, 38, 40}, usualWindow));
    };
    exercise.kindOf = kindOfSegment;
    exercise.branchOf = bordersCrossed;
    exercise.isNegative = hasNegative;
    exercise.traits = segmentTraits();
    for (Exercise::Trait& trait : borderTraits()) exercise.traits.push_back(std::move(trait));
    const auto isOutside = [](const Case& c, std::size_t end) {
        return !windowIn(c).contains(toVec2(pointsIn(c)[end]));
    };
    exercise.traits.insert(exercise.traits.end(),
                           {{"both-outside", [=](const Case& c) { return isOutside(c, 0) && isOutside(c, 1); }},
                            {"start-outside", [=](const Case& c) { return isOutside(c, 0); }},
                            {"end-outside", [=](const Case& c) { return isOutside(c, 1); }}});
    exercise.assignments = [](const Case& c) {
        return std::vector{"from=" + spelt(c, 0, 2), "to=" + spelt(c, 2, 4), "window=" + spelt(c, 4, 8)};
    };
    exercise.judge = judgeSegment;
    return exercise;
}

Exercise clipPolygonExercise() {
    Exercise exercise{"clip-polygon", "n x1 y1 … xn yn xmin ymin xmax ymax", Answer::Form::Polygon};
    exercise.groups = {{"one-border"}, {"corners"}, {"concave"}, {"whole"}, negativeGroup, degenerateGroup};
    for (const Case& polygon : std::vector<Case>{{8, 34, 38, 27, 42, 42},
                                                 {27, 28, 62, 35, 30, 42},
                                                 {25, 40, 34, 10, 45, 38},
                                                 {25, 30, 45, 28, 36, 60},
                                                 {38, 27, 44, 40, 10, 42, 6, 31},
                                                 {26, 28, 60, 30, 63, 40, 28, 43},
                                                 {25, 12, 43, 14, 45, 38, 27, 41},
                                                 {24, 31, 44, 28, 46, 56, 28, 59},
                                                 {35, 14, 60, 35, 35, 56, 10, 35},
                                                 {10, 12, 42, 14, 38, 38, 8, 36},
                                                 {4, 6, 66, 8, 64, 62, 6, 60},
                                                 {24, 27, 64, 26, 64, 44, 24, 43, 58, 35},
                                                 {10, 28, 44, 35, 12, 43, 30, 36},
                                                 {25, 28, 45, 30, 34, 42},
                                                 {25, 28, 45, 30, 44, 41, 27, 42},
                                                 {56, 28, 68, 30, 60, 42},
                                                 {2, 4, 14, 6, 15, 16, 4, 18},
                                                 {20, 30, 40, 28, 34, 56}})
        exercise.fixedCases.push_back(withWindow(polygon, usualWindow));
    exercise.randomCase = [](Dice& dice) {
        const Case window{dice(30, 40), dice(30, 40), dice(60, 76), dice(60, 76)};
        const Case polygon = randomPolygon(dice, {dice(34, 72), dice(34, 72)}, dice(18, 32));
        return unlessDegenerate(atTimesNegative(dice, withWindow(polygon, window), 50), kindOfClippedPolygon,
                                withWindow({8, 34, 38, 27, 42, 42}, usualWindow));
    };
    exercise.weight = 2;
    exercise.kindOf = kindOfClippedPolygon;
    exercise.isNegative = hasNegative;
    exercise.traits = borderTraits();
    exercise.numbersAfterPoints = 4;
    exercise.fewestPoints = 3;
    exercise.assignments = [](const Case& c) {
        return std::vector{"polygon=" + spelt(c, 0, c.size() - 4), "window=" + spelt(c, c.size() - 4, c.size())};
    };
    exercise.judge = judgeClippedPolygon;
    return exercise;
}

}  // namespace pixelstep
