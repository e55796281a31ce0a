#include "study/check/cases/cases.hpp"
#include "study/check/judges.hpp"

namespace pixelstep {
namespace {

using Assignments = std::vector<std::string>;

const char* kindOfLine(const Case& c) {
    const Point delta{c[2] - c[0], c[3] - c[1]};
    if (delta == Point{}) return "degenerate";
    if (delta.x <= 0 || delta.y < 0) return "directions";
    return delta.y <= delta.x ? "gentle" : "steep";
}

const char* kindOfEllipse(const Case& c) {
    const auto [least, most] = std::minmax(c[2], c[3]);
    if (least < 0) return nullptr;
    if (most == 0) return "degenerate";
    // The textbook's second region ends at y = 0, which on a thin ellipse is short of the tip.
    if (least < 4 || 2 * most > 5 * least) return "thin";
    return c[2] >= c[3] ? "quadrant" : "tall";
}

Case randomConic(Dice& dice, std::size_t radii) {
    Case lengths = rolled(dice, radii, 1, 30);
    Case numbers = atTimesNegative(dice, {lengths.front() + dice(1, 20), lengths.back() + dice(1, 20)}, 30);
    numbers.insert(numbers.end(), lengths.begin(), lengths.end());
    return numbers;
}

Exercise conicExercise(const char* job, std::size_t radii) {
    Exercise exercise{job};
    exercise.numbersAfterPoints = radii;
    exercise.isNegative = [](const Case& c) { return c[0] < c[2] || c[1] < c.back(); };
    exercise.traits = {{"no-radius", [](const Case& c) { return c[2] == 0 || c.back() == 0; }},
                       {"center-skew", [](const Case& c) { return c[0] != c[1]; }},
                       {"off-center", [](const Case& c) { return c[0] != 0 || c[1] != 0; }},
                       {"large", [](const Case& c) { return c[2] > 30; }},
                       {"thin", [](const Case& c) { return c[2] >= 4 * c.back() && c[2] > 0; }},
                       {"wide", [](const Case& c) { return c[2] > c.back(); }},
                       {"tall", [](const Case& c) { return c[2] < c.back(); }},
                       {"negative", exercise.isNegative}};
    return exercise;
}

}  // namespace

Exercise lineExercise() {
    Exercise exercise{"line", "x0 y0 x1 y1"};
    exercise.groups = {{"gentle", Aspect::Body},
                       {"ends", Aspect::Ends, Group::Standing::Required, "gentle"},
                       {"steep", Aspect::Body},
                       {"directions", Aspect::Body},
                       negativeGroup,
                       degenerateGroup};
    exercise.fixedCases = {{20, 10, 30, 18}, {1, 1, 9, 5},  {57, 28, 57, 25}, {1, 1, 4, 9},     {4, 9, 1, 1},
                           {5, 5, 5, 5},     {9, 4, 2, 4},  {1, 9, 8, 2},     {-9, -3, -2, -1}, {3, 1, 143, 98},
                           {2, 4, 9, 4},     {4, 2, 4, 11}, {2, 3, 9, 10},    {9, 10, 2, 3},    {-3, -9, -1, -2}};
    for (std::int64_t i = 0; i < 25; ++i) exercise.fixedCases.push_back({3, 3, 1 + i % 5, 1 + i / 5});
    exercise.randomCase = [](Dice& dice) { return atTimesNegative(dice, rolled(dice, 4, 1, 40), 25); };
    exercise.kindOf = kindOfLine;
    exercise.isNegative = hasNegative;
    exercise.traits = segmentTraits();
    exercise.traits.push_back(
        {"long", [](const Case& c) { return std::max(std::abs(c[2] - c[0]), std::abs(c[3] - c[1])) > 30; }});
    exercise.assignments = [](const Case& c) { return Assignments{"from=" + spelt(c, 0, 2), "to=" + spelt(c, 2, 4)}; };
    exercise.judge = judgeLine;
    return exercise;
}

Exercise circleExercise() {
    Exercise exercise = conicExercise("circle", 1);
    exercise.form = "cx cy r";
    exercise.groups = {{"octant", Aspect::Body},
                       {"ends", Aspect::Ends, Group::Standing::Required, "octant"},
                       {"symmetry", Aspect::Symmetry, Group::Standing::Required, "octant"},
                       {"small"},
                       {"negative", Aspect::Symmetry, Group::Standing::Outlying},
                       degenerateGroup};
    exercise.fixedCases = {{14, 12, 10}, {20, 20, 17}, {6, 6, 4}, {9, 9, 8},  {70, 64, 60}, {5, 4, 3},
                           {4, 4, 2},    {3, 2, 1},    {2, 3, 0}, {0, 0, 10}, {7, -3, 5},   {0, 0, 150}};
    exercise.randomCase = [](Dice& dice) { return randomConic(dice, 1); };
    exercise.kindOf = [](const Case& c) {
        return c[2] < 0 ? nullptr : (c[2] < 2 ? "degenerate" : (c[2] < 4 ? "small" : "octant"));
    };
    exercise.assignments = [](const Case& c) {
        return Assignments{"center=" + spelt(c, 0, 2), "radius=" + spelt(c, 2, 3)};
    };
    exercise.judge = judgeCircle;
    return exercise;
}

Exercise ellipseExercise() {
    Exercise exercise = conicExercise("ellipse", 2);
    exercise.form = "cx cy rx ry";
    exercise.groups = {{"quadrant", Aspect::Body},
                       {"ends", Aspect::Ends, Group::Standing::Required, "quadrant"},
                       {"symmetry", Aspect::Symmetry, Group::Standing::Required, "quadrant"},
                       {"tall", Aspect::Symmetry},
                       {"thin", Aspect::Whole, Group::Standing::Note},
                       {"negative", Aspect::Symmetry, Group::Standing::Outlying},
                       degenerateGroup};
    exercise.fixedCases = {{20, 14, 16, 10}, {10, 10, 8, 5}, {10, 10, 5, 8}, {9, 8, 6, 6},
                           {70, 50, 64, 41}, {3, 3, 1, 1},   {3, 3, 2, 1},   {3, 3, 1, 2},
                           {22, 3, 20, 1},   {3, 22, 1, 20}, {4, 4, 3, 0},   {4, 4, 0, 3},
                           {2, 2, 0, 0},     {0, 0, 8, 5},   {3, -4, 6, 6},  {0, 0, 120, 75}};
    exercise.randomCase = [](Dice& dice) { return randomConic(dice, 2); };
    exercise.kindOf = kindOfEllipse;
    exercise.assignments = [](const Case& c) {
        return Assignments{"center=" + spelt(c, 0, 2), "radii=" + spelt(c, 2, 4)};
    };
    exercise.judge = judgeEllipse;
    return exercise;
}

}  // namespace pixelstep
