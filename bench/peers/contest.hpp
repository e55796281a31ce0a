#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/pixels/framebuffer.hpp"

namespace pixelstep {

/// One library's way of doing a piece of work.
struct Entrant {
    std::string name;
    /// Puts its picture back to how the work finds it. This is not timed.
    std::function<void()> reset;
    /// Draws the first so many of the work's shapes.
    std::function<void(std::size_t shapes)> draw;
    std::function<Color(int x, int y)> colorAt;
};

struct Contest {
    /// What it takes for two pictures to be the same.
    enum class Likeness : std::uint8_t {
        Exact,
        Shape,   ///< Each has ink within a pixel of all the other's, since libraries break ties in their own ways.
        Shading  ///< Red, green and blue are within 3 of 255.
    };

    std::string name;
    std::string work;
    double target;  ///< For our speed over that of the fastest peer.
    Likeness likeness;
    Point size;
    std::size_t shapes;
    std::vector<Entrant> entrants{};  ///< Ours is the first.
};

/// For each entrant, the share of pixels at which its picture is ours. Of many shapes only a few are drawn, since all
/// would ink the whole picture.
std::vector<double> agreementsOf(const Contest& contest);

std::vector<Contest> planeContests();
std::vector<Contest> spaceContests();

}  // namespace pixelstep
