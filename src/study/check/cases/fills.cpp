#include "core/base/strings.hpp"
#include "study/check/cases/cases.hpp"
#include "study/check/judges.hpp"

namespace pixelstep {
namespace {

bool hasLevelSide(const std::vector<Point>& polygon) {
    return anyCorner(polygon, [](Point a, Point b, Point) { return a.y == b.y; });
}

const char* kindOfPolygon(const Case& c) {
    const std::vector<Point> polygon = pointsIn(c);
    if (hasFlatCorner(polygon)) return "degenerate";
    if (crossesItself(polygon)) return "crossing";
    return hasLevelSide(polygon) ? "level" : (isConcave(polygon) ? "concave" : "convex");
}

/// A seed fill's case: the seed, the grid's size, and its cells from the bottom row up, with 1 for a wall.
class Rooms {
public:
    explicit Rooms(Case numbers) : numbers_(std::move(numbers)) {}
    Rooms(Point seed, Point size) : numbers_{seed.x, seed.y, size.x, size.y} {
        numbers_.resize(4 + size.x * size.y, 1);
    }

    /// From rows as they are seen, with "s" for the seed.
    static Case drawn(std::string_view picture) {
        const std::vector<std::string_view> rows = split(picture, "/");
        Rooms rooms({}, {std::ssize(rows[0]) + 2, std::ssize(rows) + 2});
        rooms.forEach([&](Point p) {
            const char cell = rooms.isInner(p) ? rows[rows.size() - p.y][p.x - 1] : '#';
            rooms.set(p, cell == '#');
            if (cell == 's') std::tie(rooms.numbers_[0], rooms.numbers_[1]) = std::pair(p.x, p.y);
        });
        return rooms.numbers_;
    }

    const Case& numbers() const { return numbers_; }
    Point seed() const { return {numbers_[0], numbers_[1]}; }
    Point size() const { return {numbers_[2], numbers_[3]}; }
    bool isInner(Point p) const { return PixelBox{1, 1, size().x - 2, size().y - 2}.contains(p); }
    bool isWall(Point p) const { return !isInner(p) || numbers_[4 + p.y * size().x + p.x] == 1; }
    void set(Point p, bool isWall) { numbers_[4 + p.y * size().x + p.x] = isWall ? 1 : 0; }

    template <class Visit>
    void forEach(const Visit& visit) const {
        for (std::int64_t i = 0; i < size().x * size().y; ++i) visit(Point{i % size().x, i / size().x});
    }

    /// How many cells that are like this one can be reached from it, by steps along the axes.
    std::size_t countJoinedTo(Point start) const {
        Pixels reached{start};
        for (std::vector<Point> frontier{start}; !frontier.empty();) {
            const Point p = frontier.back();
            frontier.pop_back();
            for (const Point next : {p + Point{1, 0}, p - Point{1, 0}, p + Point{0, 1}, p - Point{0, 1}}) {
                const bool isThere = PixelBox{0, 0, size().x - 1, size().y - 1}.contains(next);
                if (isThere && isWall(next) == isWall(start) && reached.insert(next).second) frontier.push_back(next);
            }
        }
        return reached.size();
    }

    /// Without one column or one row, which `axis` says.
    Case without(Point axis, std::int64_t place) const {
        const auto moved = [&](Point p) { return dot(p, axis) > place ? p - axis : p; };
        Rooms smaller(moved(seed()), size() - axis);
        forEach([&](Point p) {
            if (dot(p, axis) != place) smaller.set(moved(p), isWall(p));
        });
        return smaller.numbers_;
    }

private:
    Case numbers_;
};

const char* kindOfRooms(const Case& c) {
    const Rooms rooms(c);
    if (rooms.isWall(rooms.seed())) return nullptr;
    std::size_t open = 0;
    PixelBox bounds;
    bool isNarrow = false;
    rooms.forEach([&](Point p) {
        if (rooms.isWall(p)) return;
        ++open;
        bounds.include(p);
        for (const Point step : {Point{1, 0}, Point{0, 1}})
            isNarrow = isNarrow || (rooms.isWall(p + step) && rooms.isWall(p - step));
    });
    if (rooms.countJoinedTo(rooms.seed()) < open) return "diagonal";
    if (open == 1) return "degenerate";
    if (isNarrow) return "narrow";
    if (rooms.countJoinedTo({0, 0}) + open < c.size() - 4) return "holes";
    return static_cast<std::int64_t>(open) == (bounds.size().x + 1) * (bounds.size().y + 1) ? "rectangle" : "concave";
}

/// A room with some blocks in it. What they shut off becomes wall too.
Case randomRooms(Dice& dice) {
    const Point size{dice(6, 16), dice(6, 14)};
    Rooms rooms({dice(1, size.x - 2), dice(1, size.y - 2)}, size);
    std::vector<PixelBox> blocks;
    for (std::int64_t count = dice(0, 3); count > 0; --count) {
        const Point corner{dice(0, size.x - 2), dice(0, size.y - 2)};
        blocks.push_back(PixelBox::around(corner, corner + Point{dice(0, 5), dice(0, 5)}));
    }
    rooms.forEach([&](Point p) {
        rooms.set(p, !rooms.isInner(p) || std::any_of(blocks.begin(), blocks.end(),
                                                      [&](const PixelBox& block) { return block.contains(p); }));
    });
    const char* kind = kindOfRooms(rooms.numbers());
    return kind != nullptr && std::string_view(kind) != "diagonal" ? rooms.numbers() : Rooms::drawn("s");
}

std::vector<Case> smallerRooms(const Case& c) {
    const Rooms rooms(c);
    std::vector<Case> smaller;
    for (const Point axis : {Point{1, 0}, Point{0, 1}}) {
        for (std::int64_t place = 1; place + 1 < dot(rooms.size(), axis); ++place) {
            if (place != dot(rooms.seed(), axis)) smaller.push_back(rooms.without(axis, place));
        }
    }
    return smaller;
}

std::vector<std::string> assignmentsOfRooms(const Case& c) {
    const Rooms rooms(c);
    std::vector<std::string> rows(rooms.size().y);
    rooms.forEach([&](Point p) { rows[rows.size() - 1 - p.y] += rooms.isWall(p) ? '#' : '.'; });
    return {"grid=" + join(rows, "/"), "seed=" + spelt(c, 0, 2)};
}

}  // namespace

Exercise fillExercise() {
    Exercise exercise{"fill", "n x1 y1 … xn yn"};
    exercise.groups = {{"convex"}, {"concave"}, {"level"}, {"crossing"}, negativeGroup, degenerateGroup};
    exercise.fixedCases = {{6, 2, 21, 7, 17, 19, 3, 14},
                           {1, 1, 13, 7, 1, 13},
                           {13, 1, 13, 13, 1, 7},
                           {7, 1, 13, 7, 7, 13, 1, 7},
                           {1, 1, 9, 1, 1, 9},
                           {1, 1, 7, 1, 7, 7, 1, 7},
                           {2, 2, 5, 1, 11, 3, 11, 8, 5, 5, 2, 7},
                           {1, 1, 10, 8, 19, 2, 10, 18},
                           {2, 6, 12, 6, 12, 12, 8, 12, 8, 8, 2, 8},
                           {1, 1, 13, 2, 1, 13, 13, 14},
                           {1, 1, 13, 1, 1, 13, 13, 13},
                           {2, 6, 12, 6, 12, 12, 8, 12, 8, 8, 4, 8, 2, 8},
                           {1, 1, 5, 5, 9, 9, 1, 12},
                           {-9, -8, -1, -6, -4, -1}};
    exercise.randomCase = [](Dice& dice) {
        return atTimesNegative(
            dice, dice(0, 4) == 0 ? rolled(dice, 2 * dice(4, 6), 1, 28) : randomPolygon(dice, {20, 20}, 18), 20);
    };
    exercise.weight = 2;
    exercise.kindOf = kindOfPolygon;
    exercise.isNegative = hasNegative;
    const auto ofCorner = [](bool (*holds)(Point, Point, Point)) {
        return [holds](const Case& c) { return anyCorner(pointsIn(c), holds); };
    };
    exercise.traits = {
        {"crossing", [](const Case& c) { return crossesItself(pointsIn(c)); }},
        {"concave", [](const Case& c) { return isConcave(pointsIn(c)); }},
        {"level-edge", [](const Case& c) { return hasLevelSide(pointsIn(c)); }},
        {"upright-edge", ofCorner([](Point a, Point b, Point) { return a.x == b.x; })},
        {"through-vertex", ofCorner([](Point a, Point b, Point d) { return (b.y - a.y) * (d.y - b.y) > 0; })},
        {"negative", hasNegative}};
    exercise.fewestPoints = 3;
    exercise.assignments = [](const Case& c) { return std::vector{"polygon=" + spelt(c, 0, c.size())}; };
    exercise.judge = judgeFill;
    return exercise;
}

Exercise seedExercise() {
    Exercise exercise{"seed", "x y w h c1 … cwh"};
    exercise.groups = {
        {"rectangle"},  {"concave"}, {"holes"}, {"narrow"}, {"diagonal", Aspect::Whole, Group::Standing::Note},
        degenerateGroup};
    for (const char* picture :
         {"......./......./...s.../......./.......", "s..../...../.....", "...../...../....s",
          "..##../..##../..##../..s.../......", "....../..s.../..##../..##../..##..",
          "....../....../..####/.s####/....../......", "......../.s....../..####../..####../......../........",
          "..#..#../..#..#../..#..#../s......./........", "s.#../..#../...../..#../..#..",
          "s..../####./...#./.###./.....", "s.##/..##/##../##..", "s"})
        exercise.fixedCases.push_back(Rooms::drawn(picture));
    exercise.randomCase = randomRooms;
    exercise.weight = 2;
    exercise.kindOf = kindOfRooms;
    exercise.isNegative = hasNegative;
    exercise.assignments = assignmentsOfRooms;
    exercise.simpler = smallerRooms;
    exercise.judge = judgeSeed;
    return exercise;
}

}  // namespace pixelstep
