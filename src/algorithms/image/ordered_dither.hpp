#pragma once

#include "algorithms/image/grey_image.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep::image {

namespace bayer {

struct Compared {
    int original;
    double threshold;
    std::int64_t row;  ///< In the matrix.
    std::int64_t column;
    PIXELSTEP_FIELDS(original, threshold, row, column)
};

struct Tally {
    std::int64_t whites;
    std::int64_t pixels;
    PIXELSTEP_FIELDS(whites, pixels)
};

}  // namespace bayer

/// An entry of Bayer's n × n matrix, where n is a power of 2. The matrix of side 2n is four copies of that of side n,
/// as [4M, 4M + 2; 4M + 3, 4M + 1], so that each next number lies as far as it can from those before.
inline std::int64_t bayerEntry(std::int64_t row, std::int64_t column, std::int64_t n) {
    if (n == 1) return 0;
    constexpr std::array<std::array<int, 2>, 2> quarters{{{0, 2}, {3, 1}}};
    const std::int64_t half = n / 2;
    return 4 * bayerEntry(row % half, column % half, half) + quarters[row / half][column / half];
}

/// Ordered dither: Bayer's matrix is tiled over the image from its upper left corner, and a pixel becomes white if
/// its grey is above the threshold 255 (M + ½) / n².
///
/// So a tile of even grey g has round(n² g / 255) white pixels, and black and white stay as they are.
template <class Tracer>
void orderedDither(const GreyImage& image, std::int64_t n, Tracer& t) {
    using Real = typename Tracer::Real;
    std::vector<double> thresholds;
    for (std::int64_t i = 0; i < n * n; ++i) {
        thresholds.push_back(255 * (static_cast<double>(bayerEntry(i / n, i % n, n)) + 0.5) /
                             static_cast<double>(n * n));
    }
    layGround(image, t);
    t.step("matrix");

    std::int64_t whites = 0;
    for (std::int64_t y = image.height() - 1; y >= 0; --y) {
        const std::int64_t row = (image.height() - 1 - y) % n;
        for (std::int64_t x = 0; x < image.width(); ++x) {
            const Real threshold = thresholds[row * n + x % n];
            const bool isWhite = image.at(x, y) > threshold;
            whites += isWhite ? 1 : 0;
            t.plot({x, y}, isWhite ? white : black);
            t.set("x", x);
            t.set("y", y);
            t.step(isWhite ? "white" : "black", bayer::Compared{image.at(x, y), threshold, row, x % n});
            t.endPixel();
        }
        t.endPhase();
    }
    t.unset("x", "y");
    t.result().facts.push_back({"white", whites});
    t.step("pixel.done", bayer::Tally{whites, image.width() * image.height()});
}

}  // namespace pixelstep::image
