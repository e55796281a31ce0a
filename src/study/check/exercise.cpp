#include "study/check/exercise.hpp"

#include "core/strings.hpp"
#include "study/check/judges.hpp"

namespace pixelstep {
namespace {

Case rolled(Dice& dice, std::size_t count, std::int64_t reach) {
    Case numbers;
    while (numbers.size() < count) numbers.push_back(dice(-reach, reach));
    return numbers;
}

Point deltaOf(const Case& c) {
    return {c[2] - c[0], c[3] - c[1]};
}

std::vector<Exercise::Trait> segmentTraits() {
    return {{"point", [](const Case& c) { return deltaOf(c) == Point{}; }},
            {"vertical", [](const Case& c) { return deltaOf(c).x == 0; }},
            {"horizontal", [](const Case& c) { return deltaOf(c).y == 0; }},
            {"parallel", [](const Case& c) { return deltaOf(c).x == 0 || deltaOf(c).y == 0; }},
            {"diagonal", [](const Case& c) { return std::abs(deltaOf(c).y) == std::abs(deltaOf(c).x); }},
            {"steep", [](const Case& c) { return std::abs(deltaOf(c).y) > std::abs(deltaOf(c).x); }},
            {"shallow", [](const Case& c) { return std::abs(deltaOf(c).y) <= std::abs(deltaOf(c).x); }},
            {"leftwards", [](const Case& c) { return deltaOf(c).x < 0; }},
            {"downwards", [](const Case& c) { return deltaOf(c).y < 0; }},
            {"backwards", [](const Case& c) { return deltaOf(c).x < 0 || deltaOf(c).y < 0; }},
            {"falling", [](const Case& c) { return deltaOf(c).x * deltaOf(c).y < 0; }},
            {"negative", [](const Case& c) { return *std::min_element(c.begin(), c.end()) < 0; }}};
}

Exercise lineExercise() {
    Exercise exercise{"line", "x0 y0 x1 y1", {"from", "to"}, 0, {}, {}, segmentTraits(), judgeLine};
    exercise.edgeCases = {{20, 10, 30, 18}, {0, 0, 8, 4}, {57, 28, 57, 25}, {0, 0, 3, 8},     {3, 8, 0, 0},
                          {5, 5, 5, 5},     {9, 4, 2, 4}, {1, 9, 8, 2},     {-9, -3, -2, -1}, {3, 1, 143, 98}};
    for (std::int64_t i = 0; i < 25; ++i) exercise.edgeCases.push_back({0, 0, i % 5 - 2, i / 5 - 2});
    exercise.randomCase = [](Dice& dice) {
        Case numbers = rolled(dice, 4, 20);
        const std::int64_t shift = 20 * dice(0, 1);
        for (std::int64_t& number : numbers) number += shift;
        return numbers;
    };
    exercise.traits.push_back({"moved", [](const Case& c) { return c[0] != 0 || c[1] != 0; }});
    exercise.traits.push_back(
        {"long", [](const Case& c) { return std::max(std::abs(deltaOf(c).x), std::abs(deltaOf(c).y)) > 30; }});
    return exercise;
}

Exercise conicExercise(bool isEllipse) {
    const std::size_t radii = isEllipse ? 2 : 1;
    Exercise exercise{isEllipse ? "ellipse" : "circle",
                      isEllipse ? "cx cy rx ry" : "cx cy r",
                      {"center", isEllipse ? "radii" : "radius"},
                      radii,
                      {},
                      {},
                      {},
                      isEllipse ? judgeEllipse : judgeCircle};
    exercise.edgeCases = isEllipse ? std::vector<Case>{{0, 0, 1, 1}, {0, 0, 2, 1},  {0, 0, 1, 2},  {0, 0, 8, 5},
                                                       {0, 0, 5, 8}, {3, -4, 6, 6}, {0, 0, 20, 1}, {0, 0, 1, 20},
                                                       {0, 0, 3, 0}, {0, 0, 0, 3},  {0, 0, 0, 0},  {0, 0, 120, 75}}
                                   : std::vector<Case>{{0, 0, 0}, {0, 0, 1},  {0, 0, 2},  {0, 0, 3},
                                                       {0, 0, 4}, {0, 0, 10}, {7, -3, 5}, {0, 0, 150}};
    exercise.randomCase = [radii](Dice& dice) {
        Case numbers = rolled(dice, 2, 20 * dice(0, 1));
        while (numbers.size() < 2 + radii) numbers.push_back(dice(1, 30));
        return numbers;
    };
    exercise.traits = {{"no-radius", [](const Case& c) { return c[2] == 0 || c.back() == 0; }},
                       {"center-skew", [](const Case& c) { return c[0] != c[1]; }},
                       {"off-center", [](const Case& c) { return c[0] != 0 || c[1] != 0; }},
                       {"large", [](const Case& c) { return c[2] > 30; }},
                       {"thin", [](const Case& c) { return c[2] >= 4 * c.back() && c[2] > 0; }},
                       {"wide", [](const Case& c) { return c[2] > c.back(); }},
                       {"tall", [](const Case& c) { return c[2] < c.back(); }}};
    return exercise;
}

Point vertexOf(const Case& c, std::size_t i) {
    return {c[2 * i % c.size()], c[(2 * i + 1) % c.size()]};
}

/// Whether `holds(before, vertex, after)` for some vertex.
bool anyCorner(const Case& c, bool (*holds)(Point, Point, Point)) {
    for (std::size_t i = 0; i < c.size() / 2; ++i) {
        if (holds(vertexOf(c, i), vertexOf(c, i + 1), vertexOf(c, i + 2))) return true;
    }
    return false;
}

bool crossesItself(const Case& c) {
    const auto separates = [&](std::size_t i, std::size_t j) {
        const Point along = vertexOf(c, i + 1) - vertexOf(c, i);
        return cross(along, vertexOf(c, j) - vertexOf(c, i)) * cross(along, vertexOf(c, j + 1) - vertexOf(c, i)) < 0;
    };
    for (std::size_t i = 0; i < c.size() / 2; ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            if (separates(i, j) && separates(j, i)) return true;
        }
    }
    return false;
}

/// Most are simple: one vertex in each of some directions round a centre. The rest are any points at all.
Case randomPolygon(Dice& dice) {
    constexpr std::array<Point, 8> directions{{{2, 0}, {2, 2}, {0, 2}, {-2, 2}, {-2, 0}, {-2, -2}, {0, -2}, {2, -2}}};
    const std::int64_t shift = dice(0, 3) == 0 ? 0 : 14;
    const bool isAny = dice(0, 3) == 0;
    const std::int64_t mirror = 2 * dice(0, 1) - 1;
    Case numbers;
    for (std::size_t i = 0; i < directions.size(); ++i) {
        if (i % 3 != 0 && dice(0, 2) == 0) continue;
        const Point vertex =
            isAny ? Point{dice(-12, 12), dice(-12, 12)} : dice(2, 6) * directions[i] + Point{dice(-1, 1), dice(-1, 1)};
        numbers.insert(numbers.end(), {shift + mirror * vertex.x, shift + vertex.y});
    }
    return numbers;
}

Exercise fillExercise() {
    Exercise exercise{"fill", "n x1 y1 … xn yn", {"polygon"}, 0, {}, randomPolygon, {}, judgeFill};
    exercise.edgeCases = {{0, 0, 4, 0, 0, 4},
                          {0, 0, 4, 0, 4, 4, 0, 4},
                          {0, 0, 6, 3, 0, 6},
                          {6, 0, 6, 6, 0, 3},
                          {3, 0, 6, 3, 3, 6, 0, 3},
                          {2, 2, 5, 1, 11, 3, 11, 8, 5, 5, 2, 7},
                          {2, 6, 12, 6, 12, 12, 8, 12, 8, 8, 4, 8, 2, 8},
                          {0, 0, 8, 0, 0, 8, 8, 8},
                          {-9, -8, -1, -6, -4, -1}};
    exercise.traits = {
        {"crossing", crossesItself},
        {"concave",
         [](const Case& c) {
             return anyCorner(c, [](Point a, Point b, Point d) { return cross(b - a, d - b) < 0; }) &&
                    anyCorner(c, [](Point a, Point b, Point d) { return cross(b - a, d - b) > 0; });
         }},
        {"level-edge", [](const Case& c) { return anyCorner(c, [](Point a, Point b, Point) { return a.y == b.y; }); }},
        {"upright-edge",
         [](const Case& c) { return anyCorner(c, [](Point a, Point b, Point) { return a.x == b.x; }); }},
        {"through-vertex",
         [](const Case& c) {
             return anyCorner(c, [](Point a, Point b, Point d) { return (b.y - a.y) * (d.y - b.y) > 0; });
         }},
        segmentTraits().back()};
    return exercise;
}

Exercise clipExercise() {
    Exercise exercise{
        "clip-line", "x0 y0 x1 y1 xmin ymin xmax ymax", {"from", "to", "window"}, 0, {}, {}, segmentTraits(), nullptr};
    for (const Case& line : std::vector<Case>{{2, 3, 8, 7},
                                              {-5, 3, 15, 9},
                                              {15, 9, -5, 3},
                                              {-2, -4, 12, 14},
                                              {-4, 12, 7, 13},
                                              {-4, 7, 3, 15},
                                              {4, -3, 4, 13},
                                              {-3, 4, 13, 4},
                                              {12, -2, 12, 8},
                                              {4, 6, 4, 6},
                                              {5, 5, 5, 14},
                                              {0, -2, 0, 12}}) {
        exercise.edgeCases.push_back({line[0], line[1], line[2], line[3], 0, 0, 10, 10});
    }
    exercise.randomCase = [](Dice& dice) {
        Case numbers = rolled(dice, 4, 20);
        numbers.insert(numbers.end(), {dice(-12, -1), dice(-12, -1), dice(1, 12), dice(1, 12)});
        return numbers;
    };
    const auto beyond = [](std::size_t axis, std::size_t border) {
        return [=](const Case& c) {
            return border < 6 ? std::min(c[axis], c[axis + 2]) < c[border] : std::max(c[axis], c[axis + 2]) > c[border];
        };
    };
    const auto isOutside = [](const Case& c, std::size_t end) {
        return !PixelBox{c[4], c[5], c[6], c[7]}.contains(vertexOf(c, end));
    };
    exercise.traits.insert(exercise.traits.end(),
                           {{"beyond-left", beyond(0, 4)},
                            {"beyond-bottom", beyond(1, 5)},
                            {"beyond-right", beyond(0, 6)},
                            {"beyond-top", beyond(1, 7)},
                            {"both-outside", [=](const Case& c) { return isOutside(c, 0) && isOutside(c, 1); }},
                            {"start-outside", [=](const Case& c) { return isOutside(c, 0); }},
                            {"end-outside", [=](const Case& c) { return isOutside(c, 1); }}});
    return exercise;
}

}  // namespace

Input Exercise::inputFor(const Input& options, const Case& numbers) const {
    std::vector<std::string> assignments;
    std::size_t next = 0;
    for (const std::string& name : parameters) {
        const std::size_t end = isPolygon() ? numbers.size() : next + options.setting(name).numbers.size();
        assignments.push_back(name + "=");
        for (; next < end; ++next) assignments.back() += std::to_string(numbers[next]) + " ";
    }
    return options.with(assignments);
}

std::string Exercise::lineFor(const Case& numbers) const {
    std::vector<std::string> words;
    if (isPolygon()) words.push_back(std::to_string(numbers.size() / 2));
    for (const std::int64_t number : numbers) words.push_back(std::to_string(number));
    return join(words, " ");
}

const Exercise* exerciseFor(const Algorithm& algorithm) {
    static const std::vector<Exercise> exercises{lineExercise(), conicExercise(false), conicExercise(true),
                                                 fillExercise(), clipExercise()};
    for (const Exercise& exercise : exercises) {
        const auto isThere = [&](const std::string& name) { return algorithm.parameter(name) != nullptr; };
        if (exercise.job != algorithm.job || algorithm.output != Algorithm::Output::Pixels) continue;
        if (std::all_of(exercise.parameters.begin(), exercise.parameters.end(), isThere)) return &exercise;
    }
    return nullptr;
}

}  // namespace pixelstep
