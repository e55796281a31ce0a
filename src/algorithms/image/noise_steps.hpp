#pragma once

#include "algorithms/image/hundredths.hpp"

namespace pixelstep::image::noise {

struct Seeded {
    std::uint32_t seed;
    PIXELSTEP_FIELDS(seed)
};

struct Uniform {
    double r;
    double amount;
    Hundredths noise;
    PIXELSTEP_FIELDS(r, amount, noise)
};

struct Gaussian {
    double r;
    double s;
    double amount;
    Hundredths noise;
    PIXELSTEP_FIELDS(r, s, amount, noise)
};

struct SaltOrPepper {
    double r;
    double pepperBelow;
    double saltAbove;
    PIXELSTEP_FIELDS(r, pepperBelow, saltAbove)
};

struct Added {
    int before;
    Hundredths noise;
    std::int64_t wanted;
    int after;
    PIXELSTEP_FIELDS(before, noise, wanted, after)
};

struct Changes {
    Hundredths mean;
    Hundredths deviation;
    PIXELSTEP_FIELDS(mean, deviation)
};

}  // namespace pixelstep::image::noise
