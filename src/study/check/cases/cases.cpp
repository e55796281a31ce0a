#include "study/check/cases/cases.hpp"

#include "core/base/strings.hpp"

namespace pixelstep {

std::string spelt(const Case& numbers, std::size_t first, std::size_t end) {
    std::vector<std::string> words;
    for (; first < end; ++first) words.push_back(std::to_string(numbers[first]));
    return join(words, " ");
}

Case rolled(Dice& dice, std::size_t count, std::int64_t least, std::int64_t most) {
    Case numbers;
    while (numbers.size() < count) numbers.push_back(dice(least, most));
    return numbers;
}

Case atTimesNegative(Dice& dice, Case coordinates, std::int64_t distance) {
    if (dice(0, 4) > 0) return coordinates;
    for (std::int64_t& number : coordinates) number -= distance;
    return coordinates;
}

bool hasNegative(const Case& numbers) {
    return *std::min_element(numbers.begin(), numbers.end()) < 0;
}

std::vector<Point> pointsIn(const Case& numbers, std::size_t numbersAfter) {
    std::vector<Point> points;
    for (std::size_t i = 0; i + numbersAfter + 1 < numbers.size(); i += 2)
        points.push_back({numbers[i], numbers[i + 1]});
    return points;
}

std::vector<Exercise::Trait> segmentTraits() {
    const auto ofDelta = [](bool (*holds)(Point)) {
        return [holds](const Case& c) { return holds({c[2] - c[0], c[3] - c[1]}); };
    };
    return {{"point", ofDelta([](Point d) { return d == Point{}; })},
            {"vertical", ofDelta([](Point d) { return d.x == 0; })},
            {"horizontal", ofDelta([](Point d) { return d.y == 0; })},
            {"parallel", ofDelta([](Point d) { return d.x == 0 || d.y == 0; })},
            {"diagonal", ofDelta([](Point d) { return std::abs(d.y) == std::abs(d.x); })},
            {"steep", ofDelta([](Point d) { return std::abs(d.y) > std::abs(d.x); })},
            {"shallow", ofDelta([](Point d) { return std::abs(d.y) <= std::abs(d.x); })},
            {"leftwards", ofDelta([](Point d) { return d.x < 0; })},
            {"downwards", ofDelta([](Point d) { return d.y < 0; })},
            {"backwards", ofDelta([](Point d) { return d.x < 0 || d.y < 0; })},
            {"falling", ofDelta([](Point d) { return d.x * d.y < 0; })},
            {"negative", hasNegative}};
}

bool anyCorner(const std::vector<Point>& polygon, bool (*holds)(Point, Point, Point)) {
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        if (holds(polygon[i], polygon[(i + 1) % polygon.size()], polygon[(i + 2) % polygon.size()])) return true;
    }
    return false;
}

// Sides that only touch count too, since a fill may treat the place either way.
bool crossesItself(const std::vector<Point>& polygon) {
    const std::size_t count = polygon.size();
    const auto separates = [&](std::size_t i, std::size_t j) {
        const Point along = polygon[(i + 1) % count] - polygon[i];
        return cross(along, polygon[j] - polygon[i]) * cross(along, polygon[(j + 1) % count] - polygon[i]) <= 0;
    };
    const auto boxOf = [&](std::size_t i) { return PixelBox::around(polygon[i], polygon[(i + 1) % count]); };
    for (std::size_t i = 2; i < count; ++i) {
        for (std::size_t j = i + 1 == count ? 1 : 0; j + 1 < i; ++j) {
            if (separates(i, j) && separates(j, i) && !boxOf(i).intersection(boxOf(j)).empty()) return true;
        }
    }
    return false;
}

bool isConcave(const std::vector<Point>& polygon) {
    return anyCorner(polygon, [](Point a, Point b, Point c) { return cross(b - a, c - b) < 0; }) &&
           anyCorner(polygon, [](Point a, Point b, Point c) { return cross(b - a, c - b) > 0; });
}

bool hasFlatCorner(const std::vector<Point>& polygon) {
    return anyCorner(polygon, [](Point a, Point b, Point c) { return cross(b - a, c - b) == 0; });
}

Case randomPolygon(Dice& dice, Point center, std::int64_t reach) {
    constexpr std::array<Point, 8> directions{{{3, 0}, {2, 2}, {0, 3}, {-2, 2}, {-3, 0}, {-2, -2}, {0, -3}, {2, -2}}};
    const std::int64_t mirror = 2 * dice(0, 1) - 1;
    const std::int64_t kept = dice(0, 3);
    const std::int64_t turn = dice(0, 7);
    Case numbers;
    for (std::size_t i = 0; i < directions.size(); ++i) {
        if (i % 3 != 0 && dice(1, 4) > kept) continue;
        const Point vertex = dice(reach / 9, reach / 3) * directions[(i + turn) % 8] + Point{dice(-1, 1), dice(-1, 1)};
        numbers.insert(numbers.end(), {center.x + mirror * vertex.x, center.y + vertex.y});
    }
    return numbers;
}

}  // namespace pixelstep
