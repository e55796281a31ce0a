#pragma once

#include "algorithms/image/error_diffusion_steps.hpp"
#include "algorithms/image/grey_image.hpp"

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
class ErrorDiffusion {
public:
    ErrorDiffusion(const GreyImage& image, const Kernel& kernel, Tracer& tracer)
        : image_(image), kernel_(kernel), t_(tracer), received_(Kernel::rows, std::vector<Real>(image.width(), 0)) {}

    void dither(bool isSerpentine) {
        layGround(image_, t_);
        t_.step("pixel.start");
        for (std::int64_t y = image_.height() - 1; y >= 0; --y) {
            ditherRow(y, isSerpentine && (image_.height() - y) % 2 == 0 ? -1 : 1);
        }
        t_.unset("x", "y", "e");
        t_.result().facts = {{"white", greyOut_ / 255}, {"lost", lost_}};
        t_.step("pixel.done", diffusion::Balance{greyOut_, lost_});
    }

private:
    using Real = typename Tracer::Real;

    void ditherRow(std::int64_t y, std::int64_t direction) {
        t_.set("y", y);
        t_.set("_direction", direction);
        for (std::int64_t x = direction > 0 ? 0 : image_.width() - 1; x >= 0 && x < image_.width(); x += direction) {
            const Real error = roundPixel(x, y);
            spread(error, x, y, direction);
        }
        std::rotate(received_.begin(), received_.begin() + 1, received_.end());
        std::fill(received_.back().begin(), received_.back().end(), 0);
        t_.endPhase();
    }

    /// Makes a pixel black or white, and returns the error.
    Real roundPixel(std::int64_t x, std::int64_t y) {
        const Real value = image_.at(x, y) + received_[0][x];
        const int level = value < 127.5 ? 0 : 255;
        const Real error = value - level;
        t_.plot({x, y}, grey(level));
        greyOut_ += level;
        diffusion::noteError(x, error, t_);
        t_.step(level == 0 ? "round.black" : "round.white",
                diffusion::Rounded{image_.at(x, y), received_[0][x], value});
        return error;
    }

    void spread(Real error, std::int64_t x, std::int64_t y, std::int64_t direction) {
        const Real part = error / kernel_.divisor;
        const double lostBefore = lost_;
        kernel_.forEachShare([&](std::int64_t ahead, std::int64_t down, int weight) {
            if (image_.area().contains(Point{x + direction * ahead, y - down})) {
                received_[down][x + direction * ahead] += weight * part;
            } else {
                lost_ += weight * raw(part);
            }
        });
        diffusion::tellSpread(error, lost_ - lostBefore, t_);
    }

    const GreyImage& image_;
    const Kernel& kernel_;
    Tracer& t_;
    std::vector<std::vector<Real>> received_;  ///< The errors, in only those rows that the kernel reaches.
    std::int64_t greyOut_ = 0;
    double lost_ = 0;
};

template <class Tracer>
void diffuseError(const GreyImage& image, const Kernel& kernel, bool isSerpentine, Tracer& t) {
    ErrorDiffusion<Tracer>(image, kernel, t).dither(isSerpentine);
}

}  // namespace pixelstep::image
