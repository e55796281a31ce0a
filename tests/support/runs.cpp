#include "support/runs.hpp"

#include "core/base/error.hpp"
#include "core/describing/registry.hpp"
#include "core/tracing/player.hpp"

namespace pixelstep {

std::ostream& operator<<(std::ostream& out, Point p) {
    return out << '(' << p.x << ',' << p.y << ')';
}

std::ostream& operator<<(std::ostream& out, Vec2 p) {
    return out << '(' << p.x << ',' << p.y << ')';
}

namespace test {

Input inputOf(const std::string& command) {
    const std::size_t space = std::min(command.find(' '), command.size());
    return Input(findAlgorithm(command.substr(0, space)), splitAssignments(command.substr(space)));
}

std::vector<Point> pixelsOf(const std::string& command) {
    return run(inputOf(command)).pixels.finalPixels();
}

PixelSet pixelSetOf(const std::string& command) {
    const std::vector<Point> pixels = pixelsOf(command);
    return {pixels.begin(), pixels.end()};
}

std::vector<double> valuesAt(const std::string& command, const std::string& label, const std::string& variable) {
    const auto trace = record(inputOf(command));
    Player player(*trace);
    std::vector<double> values;
    for (std::size_t step = 0; step < trace->steps.size(); ++step) {
        if (player.seek(step).is(label)) values.push_back(player.now()[variable].number());
    }
    return values;
}

std::string errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.key();
    }
    return "";
}

std::string text(Point p) {
    return std::to_string(p.x) + "," + std::to_string(p.y);
}

std::string text(const Rings<Point>& polygon) {
    std::string all;
    for (const auto& ring : polygon) {
        if (!all.empty()) all += "/ ";
        for (const Point vertex : ring) all += text(vertex) + " ";
    }
    return all;
}

PixelSet picture(const std::vector<std::string>& rows, Point origin) {
    PixelSet pixels;
    Point at{0, static_cast<std::int64_t>(rows.size())};
    for (const std::string& row : rows) {
        at = {0, at.y - 1};
        for (const char cell : row) {
            if (cell == '#') pixels.insert(origin + at);
            ++at.x;
        }
    }
    return pixels;
}

testing::AssertionResult samePixels(const PixelSet& actual, const PixelSet& expected) {
    if (actual == expected) return testing::AssertionSuccess();
    const auto onlyIn = [](const PixelSet& a, const PixelSet& b) {
        std::string list;
        for (const Point pixel : a) {
            if (!b.contains(pixel) && list.size() < 400) list += " (" + text(pixel) + ")";
        }
        return list;
    };
    return testing::AssertionFailure() << "missing:" << onlyIn(expected, actual)
                                       << "\nextra:" << onlyIn(actual, expected);
}

bool isConnected(const PixelSet& pixels) {
    PixelSet unreached = pixels;
    std::vector<Point> frontier;
    if (!unreached.empty()) frontier.push_back(unreached.extract(unreached.begin()).value());
    while (!frontier.empty()) {
        const Point pixel = frontier.back();
        frontier.pop_back();
        for (int i = 0; i < 9; ++i) {
            const Point neighbour = pixel + Point{i % 3 - 1, i / 3 - 1};
            if (unreached.erase(neighbour) > 0) frontier.push_back(neighbour);
        }
    }
    return unreached.empty();
}

Rings<Point> Random::polygon(std::int64_t least, std::int64_t most) {
    Rings<Point> rings(between(0, 2) == 0 ? between(2, 3) : 1);
    for (auto& ring : rings) {
        for (std::int64_t count = between(3, 9); count > 0; --count) ring.push_back(point(least, most));
    }
    return rings;
}

}  // namespace test
}  // namespace pixelstep
