#pragma once

#include "algorithms/figures/rounded.hpp"
#include "algorithms/image/grey_image.hpp"
#include "core/tracing/value.hpp"

namespace pixelstep::image {

/// Who gets a pixel's error. The pixel is in the middle of the first row, and the scan goes right and then down.
/// The weights sum to `divisor`.
struct Kernel {
    static constexpr std::int64_t rows = 3;
    static constexpr std::int64_t reach = 2;

    const char* name;
    int divisor;
    std::array<std::array<int, 2 * reach + 1>, rows> weights;

    /// Visits (ahead, down, weight).
    void forEachShare(const auto& visit) const {
        for (std::int64_t down = 0; down < rows; ++down) {
            for (std::int64_t ahead = -reach; ahead <= reach; ++ahead) {
                if (const int weight = weights[down][ahead + reach]; weight > 0) visit(ahead, down, weight);
            }
        }
    }
};

inline constexpr std::array kernels{
    Kernel{"floyd-steinberg", 16, {{{0, 0, 0, 7, 0}, {0, 3, 5, 1, 0}, {0, 0, 0, 0, 0}}}},
    Kernel{"jarvis", 48, {{{0, 0, 0, 7, 5}, {3, 5, 7, 5, 3}, {1, 3, 5, 3, 1}}}},
    Kernel{"stucki", 42, {{{0, 0, 0, 8, 4}, {2, 4, 8, 4, 2}, {1, 2, 4, 2, 1}}}},
    Kernel{"burkes", 32, {{{0, 0, 0, 8, 4}, {2, 4, 8, 4, 2}, {0, 0, 0, 0, 0}}}},
    Kernel{"sierra", 32, {{{0, 0, 0, 5, 3}, {2, 4, 5, 4, 2}, {0, 2, 3, 2, 0}}}}};

/// Error diffusion: each pixel becomes black or white, whichever is nearer, and the error that this makes is shared
/// among the neighbours still to come. Rows are taken from the top; with `isSerpentine`, every other one backwards.
///
/// The grey is conserved: what goes in is what comes out, plus the shares that fall off the image. So an image that
/// is already black and white does not change.
template <class Tracer>
void diffuseError(const GreyImage& image, const Kernel& kernel, bool isSerpentine, Tracer& t) {
    using Real = typename Tracer::Real;
    layGround(image, t);
    t.step("pixel.start");

    // Only the rows that the kernel reaches need to hold errors.
    std::vector<std::vector<Real>> received(Kernel::rows, std::vector<Real>(image.width(), 0));
    std::int64_t greyIn = 0;
    std::int64_t greyOut = 0;
    double lost = 0;
    for (std::int64_t y = image.height() - 1; y >= 0; --y) {
        const std::int64_t direction = isSerpentine && (image.height() - y) % 2 == 0 ? -1 : 1;
        t.set("y", y);
        t.set("_direction", direction);
        for (std::int64_t x = direction > 0 ? 0 : image.width() - 1; x >= 0 && x < image.width(); x += direction) {
            const Real value = image.at(x, y) + received[0][x];
            const int level = value < 127.5 ? 0 : 255;
            const Real error = value - level;
            t.plot({x, y}, grey(level));
            t.set("x", x);
            t.set("e", rounded(error, 2));
            t.step(level == 0 ? "round.black" : "round.white", image.at(x, y), rounded(received[0][x], 2),
                   rounded(value, 2));

            const Real part = error / kernel.divisor;
            const double lostBefore = lost;
            kernel.forEachShare([&](std::int64_t ahead, std::int64_t down, int weight) {
                if (image.area().contains(Point{x + direction * ahead, y - down})) {
                    received[down][x + direction * ahead] += weight * part;
                } else {
                    lost += weight * raw(part);
                }
            });
            greyIn += image.at(x, y);
            greyOut += level;
            t.step(raw(error) == 0 ? "spread.nothing" : (lost == lostBefore ? "spread" : "spread.border"),
                   rounded(lost - lostBefore, 2));
            t.endPixel();
        }
        std::rotate(received.begin(), received.begin() + 1, received.end());
        std::fill(received.back().begin(), received.back().end(), 0);
        t.endPhase();
    }
    t.unset("x", "y", "e");
    t.result().facts = {{"white", greyOut / 255}, {"lost", lost}};
    t.step("pixel.done", greyIn, greyOut, rounded(lost, 2));
}

}  // namespace pixelstep::image
