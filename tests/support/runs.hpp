#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <random>
#include <set>
#include <string>
#include <vector>

#include "core/describing/algorithm.hpp"

namespace pixelstep {

std::ostream& operator<<(std::ostream& out, Point p);
std::ostream& operator<<(std::ostream& out, Vec2 p);

namespace test {

struct ByRowThenColumn {
    bool operator()(Point a, Point b) const { return a.y != b.y ? a.y < b.y : a.x < b.x; }
};
using PixelSet = std::set<Point, ByRowThenColumn>;

/// From a command line such as "line.dda from=0,0 to=5,3".
Input inputOf(const std::string& command);
/// In the order drawn.
std::vector<Point> pixelsOf(const std::string& command);
PixelSet pixelSetOf(const std::string& command);

/// A variable's value at each step that has this label or is on this pseudocode line.
std::vector<double> valuesAt(const std::string& command, const std::string& label, const std::string& variable);

/// The key of the `InputError` that an action throws; empty if it throws none.
std::string errorOf(const std::function<void()>& action);

std::string text(Point p);
std::string text(const Rings<Point>& polygon);

/// The pixels marked # in a picture, top row first, whose lower left pixel is `origin`.
PixelSet picture(const std::vector<std::string>& rows, Point origin = {});
/// On failure, lists the missing and the extra pixels.
testing::AssertionResult samePixels(const PixelSet& actual, const PixelSet& expected);

/// Whether each pixel can be reached from each other through the eight neighbours.
bool isConnected(const PixelSet& pixels);

/// Seeded, and the same on every standard library.
class Random {
public:
    explicit Random(unsigned seed) : engine_(seed) {}

    std::int64_t between(std::int64_t least, std::int64_t most) {
        return least + static_cast<std::int64_t>(engine_() % static_cast<std::uint64_t>(most - least + 1));
    }
    Point point(std::int64_t least, std::int64_t most) { return {between(least, most), between(least, most)}; }
    /// One to three rings, which may be concave, nested or crossing.
    Rings<Point> polygon(std::int64_t least, std::int64_t most);

private:
    std::mt19937_64 engine_;
};

}  // namespace test
}  // namespace pixelstep
