#include "contest.hpp"

#include <algorithm>

namespace pixelstep {
namespace {

Framebuffer pictureBy(const Entrant& entrant, const Contest& contest) {
    constexpr std::size_t shapesForEachDrawn = 300;
    entrant.reset();
    entrant.draw(std::max<std::size_t>(1, contest.shapes / shapesForEachDrawn));
    Framebuffer picture(contest.size.x, contest.size.y);
    for (int y = 0; y < contest.size.y; ++y) {
        for (int x = 0; x < contest.size.x; ++x) picture.plot(x, y, entrant.colorAt(x, y).withAlpha(255));
    }
    return picture;
}

bool isInk(Color color) {
    return color != white && color != transparent;
}

bool hasInkNear(const Framebuffer& picture, int x, int y) {
    for (int i = 0; i < 9; ++i) {
        if (isInk(picture.at(x + i % 3 - 1, y + i / 3 - 1))) return true;
    }
    return false;
}

/// Only pixels that either has drawn on count, so that a blank picture agrees with nothing.
double agreementOf(const Framebuffer& ours, const Framebuffer& theirs, Contest::Likeness likeness) {
    const auto isClose = [](int a, int b) { return std::abs(a - b) <= 3; };
    const Color ground = likeness == Contest::Likeness::Shading ? black : white;
    double counted = 0;
    double agreed = 0;
    for (int y = 0; y < ours.height(); ++y) {
        for (int x = 0; x < ours.width(); ++x) {
            const Color a = ours.at(x, y);
            const Color b = theirs.at(x, y);
            if (a == ground && b == ground) continue;
            bool isSame = a == b;
            if (likeness == Contest::Likeness::Shape) isSame = hasInkNear(ours, x, y) && hasInkNear(theirs, x, y);
            if (likeness == Contest::Likeness::Shading)
                isSame = isClose(a.red(), b.red()) && isClose(a.green(), b.green()) && isClose(a.blue(), b.blue());
            ++counted;
            agreed += isSame ? 1 : 0;
        }
    }
    return counted > 0 ? agreed / counted : 0;
}

}  // namespace

std::vector<double> agreementsOf(const Contest& contest) {
    const Framebuffer ours = pictureBy(contest.entrants.front(), contest);
    std::vector<double> agreements;
    for (const Entrant& entrant : contest.entrants)
        agreements.push_back(agreementOf(ours, pictureBy(entrant, contest), contest.likeness));
    return agreements;
}

}  // namespace pixelstep
