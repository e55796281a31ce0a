#include "core/base/numbers.hpp"
#include "study/check/cases/cases.hpp"
#include "study/check/judges.hpp"

namespace pixelstep {
namespace {

using Assignments = std::vector<std::string>;

bool repeatsAPoint(const std::vector<Point>& points) {
    return std::adjacent_find(points.begin(), points.end()) != points.end();
}

/// Whether a polygon shows where it went: it has no flat corner, and is well above the tolerance in size.
bool isClearShape(const std::vector<Point>& polygon) {
    Rect bounds;
    for (const Point vertex : polygon) bounds.include(toVec2(vertex));
    return !hasFlatCorner(polygon) && std::min(bounds.size().x, bounds.size().y) >= 8;
}

Exercise curveExercise(const char* job, std::size_t fewestPoints) {
    Exercise exercise{job, "n x1 y1 … xn yn", Answer::Form::Samples};
    exercise.fixedCases = {{10, 10, 20, 70, 70, 80, 90, 15},        {12, 60, 40, 5, 60, 95, 92, 40},
                           {8, 12, 20, 80, 50, 20, 75, 85, 95, 30}, {5, 50, 22, 8, 40, 90, 58, 12, 76, 88, 96, 45},
                           {-40, -30, -20, 30, 20, 40, 45, -25},    {10, 10, 10, 10, 70, 80, 90, 15}};
    exercise.weight = 10;
    exercise.isNegative = hasNegative;
    exercise.fewestPoints = fewestPoints;
    exercise.assignments = [](const Case& c) { return Assignments{"points=" + spelt(c, 0, c.size())}; };
    exercise.judge = judgeCurve;
    return exercise;
}

/// `after` is what follows the polygon in a case.
Exercise transformExercise(const char* job, const std::string& after, const std::vector<Case>& amounts) {
    Exercise exercise{job, "n x1 y1 … xn yn " + after, Answer::Form::Polygon};
    exercise.numbersAfterPoints = amounts.front().size();
    exercise.fewestPoints = 3;
    for (const Case& amount : amounts) {
        for (Case numbers :
             {Case{70, 62, 96, 71, 78, 90}, Case{66, 58, 92, 64, 88, 86, 61, 79}, Case{-12, -8, 14, -3, -5, 17}}) {
            numbers.insert(numbers.end(), amount.begin(), amount.end());
            if (numbers[0] > 0 || amount == amounts.front()) exercise.fixedCases.push_back(numbers);
        }
    }
    exercise.weight = 3;
    exercise.isNegative = [count = exercise.numbersAfterPoints](const Case& c) {
        return hasNegative({c.begin(), c.end() - static_cast<std::ptrdiff_t>(count)});
    };
    exercise.judge = judgeMovedPolygon;
    return exercise;
}

Case randomShapeWith(Dice& dice, const Case& amount) {
    Case numbers = rolled(dice, 2 * dice(3, 4), 55, 95);
    numbers.insert(numbers.end(), amount.begin(), amount.end());
    return numbers;
}

/// Of the numbers after the polygon, with 1 for the last.
std::int64_t fromEnd(const Case& c, std::size_t back) {
    return c[c.size() - back];
}

/// Factors are kept in quarters, so that a case is whole numbers.
std::string factorsIn(const Case& c) {
    return exactText(static_cast<double>(fromEnd(c, 2)) / 4) + " " + exactText(static_cast<double>(fromEnd(c, 1)) / 4);
}

}  // namespace

Exercise bezierExercise() {
    Exercise exercise = curveExercise("bezier", 3);
    exercise.groups = {{"cubic", Aspect::Body},
                       {"ends", Aspect::Ends, Group::Standing::Required, "cubic"},
                       {"degrees", Aspect::Body},
                       negativeGroup,
                       degenerateGroup};
    exercise.fixedCases.push_back({10, 15, 45, 90, 85, 25});
    exercise.randomCase = [](Dice& dice) { return rolled(dice, 2 * dice(3, 5), 2, 98); };
    exercise.kindOf = [](const Case& c) {
        return repeatsAPoint(pointsIn(c)) ? "degenerate" : (c.size() == 8 ? "cubic" : "degrees");
    };
    return exercise;
}

Exercise bsplineExercise() {
    Exercise exercise = curveExercise("bspline", 4);
    exercise.groups = {{"four-points", Aspect::Body},
                       {"ends", Aspect::Ends, Group::Standing::Required, "four-points"},
                       {"spans", Aspect::Body},
                       negativeGroup,
                       degenerateGroup};
    exercise.randomCase = [](Dice& dice) { return rolled(dice, 2 * dice(4, 6), 2, 98); };
    exercise.kindOf = [](const Case& c) {
        return repeatsAPoint(pointsIn(c)) ? "degenerate" : (c.size() == 8 ? "four-points" : "spans");
    };
    return exercise;
}

Exercise translateExercise() {
    Exercise exercise = transformExercise("translate", "dx dy", {{13, 27}, {-18, 9}, {6, -21}, {0, 0}});
    exercise.groups = {{"forwards"}, {"backwards"}, negativeGroup, degenerateGroup};
    exercise.randomCase = [](Dice& dice) { return randomShapeWith(dice, rolled(dice, 2, -30, 40)); };
    exercise.kindOf = [](const Case& c) -> const char* {
        const Point by{fromEnd(c, 2), fromEnd(c, 1)};
        if (!isClearShape(pointsIn(c, 2))) return nullptr;
        return by == Point{} ? "degenerate" : (by.x >= 0 && by.y >= 0 ? "forwards" : "backwards");
    };
    exercise.assignments = [](const Case& c) {
        return Assignments{"polygon=" + spelt(c, 0, c.size() - 2), "translate=" + spelt(c, c.size() - 2, c.size()),
                           "second=none"};
    };
    return exercise;
}

Exercise rotateExercise() {
    Exercise exercise = transformExercise("rotate", "px py degrees",
                                          {{58, 49, 30}, {63, 55, 90}, {58, 64, 135}, {60, 52, -50}, {58, 49, 0}});
    exercise.groups = {{"acute"}, {"angles"}, negativeGroup, degenerateGroup};
    exercise.randomCase = [](Dice& dice) {
        return randomShapeWith(dice, {dice(55, 70), dice(55, 70), 5 * dice(-18, 40)});
    };
    exercise.kindOf = [](const Case& c) -> const char* {
        if (!isClearShape(pointsIn(c, 3))) return nullptr;
        return c.back() == 0 ? "degenerate" : (c.back() > 0 && c.back() <= 90 ? "acute" : "angles");
    };
    exercise.assignments = [](const Case& c) {
        const std::size_t end = c.size() - 3;
        return Assignments{"polygon=" + spelt(c, 0, end), "pivot=" + spelt(c, end, end + 2),
                           "angle=" + std::to_string(c.back()), "second=none"};
    };
    return exercise;
}

Exercise scaleExercise() {
    Exercise exercise =
        transformExercise("scale", "px py sx sy", {{58, 49, 8, 12}, {63, 55, 12, 8}, {58, 49, 2, 6}, {58, 49, 4, 4}});
    // Many programs read their factors as whole numbers.
    exercise.groups = {
        {"enlarging"}, {"fractions", Aspect::Whole, Group::Standing::Outlying}, negativeGroup, degenerateGroup};
    exercise.randomCase = [](Dice& dice) {
        const std::int64_t unit = dice(0, 1) == 0 ? 4 : 1;
        return randomShapeWith(dice,
                               {dice(45, 60), dice(45, 60), unit * dice(2, 12 / unit), unit * dice(2, 12 / unit)});
    };
    exercise.kindOf = [](const Case& c) -> const char* {
        const auto [least, most] = std::minmax({fromEnd(c, 2), fromEnd(c, 1)});
        if (least <= 0 || !isClearShape(pointsIn(c, 4))) return nullptr;
        return least % 4 != 0 || most % 4 != 0 ? "fractions" : (most == 4 ? "degenerate" : "enlarging");
    };
    exercise.assignments = [](const Case& c) {
        const std::size_t end = c.size() - 4;
        return Assignments{"polygon=" + spelt(c, 0, end), "pivot=" + spelt(c, end, end + 2), "scale=" + factorsIn(c),
                           "second=none"};
    };
    exercise.line = [](const Case& c) {
        return std::to_string(c.size() / 2 - 2) + " " + spelt(c, 0, c.size() - 2) + " " + factorsIn(c);
    };
    return exercise;
}

}  // namespace pixelstep
