#pragma once

#include "core/plane/geometry.hpp"

namespace pixelstep::space {

/// The random numbers of one sample of one pixel: SplitMix64, started from what names that sample. So a path is the
/// same whichever thread follows it, and can be followed again by itself.
class Dice {
public:
    Dice(std::uint64_t seed, Point pixel, std::uint64_t sample)
        : state_(seed << 48U | sample << 32U | static_cast<std::uint64_t>(pixel.y << 16 | pixel.x)) {}

    /// From 0 up to but not including 1.
    double roll() {
        std::uint64_t z = state_ += 0x9e3779b97f4a7c15U;
        z = (z ^ z >> 30U) * 0xbf58476d1ce4e5b9U;
        z = (z ^ z >> 27U) * 0x94d049bb133111ebU;
        return static_cast<double>((z ^ z >> 31U) >> 11U) * 0x1p-53;
    }
    Vec2 rollTwice() { return {roll(), roll()}; }

private:
    std::uint64_t state_;
};

}  // namespace pixelstep::space
