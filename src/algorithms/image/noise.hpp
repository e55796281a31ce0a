#pragma once

#include <numbers>
#include <random>

#include "algorithms/image/grey_image.hpp"
#include "algorithms/image/noise_steps.hpp"

namespace pixelstep::image {

enum class Noise : std::uint8_t { Uniform, Gaussian, SaltAndPepper };

/// Numbers spread evenly between 0 and 1, never either. The engine is defined to the bit, which the standard
/// library's distributions are not, so a seed gives the same numbers everywhere.
class UniformNumbers {
public:
    explicit UniformNumbers(std::uint32_t seed) : engine_(seed) {}
    double next() { return (static_cast<double>(engine_()) + 0.5) / 4294967296.0; }

private:
    std::mt19937 engine_;
};

/// The change that the noise makes to one pixel. `amount` is the half width of uniform noise, the standard
/// deviation of Gaussian noise, or the percentage of pixels that salt and pepper replace.
template <class Tracer>
typename Tracer::Real drawNoise(Noise kind, double amount, int level, UniformNumbers& random, Tracer& t) {
    using Real = typename Tracer::Real;
    const Real r = random.next();
    if (kind == Noise::Uniform) {
        const Real noise = amount * (2 * r - 1);
        t.step("draw.uniform", noise::Uniform{r, amount, noise});
        return noise;
    }
    if (kind == Noise::Gaussian) {
        // Box and Muller: a radius and an angle drawn like this give a point whose x is normally distributed.
        const Real s = random.next();
        const Real noise = amount * squareRoot(-2 * Real(std::log(r))) * std::cos(2 * std::numbers::pi * s);
        t.step("draw.gaussian", noise::Gaussian{r, s, amount, noise});
        return noise;
    }
    const double half = amount / 200;
    const bool isPepper = r < half;
    const bool isSalt = r > 1 - half;
    t.step(isPepper ? "draw.pepper" : (isSalt ? "draw.salt" : "draw.spared"), noise::SaltOrPepper{r, half, 1 - half});
    return isPepper ? -level : (isSalt ? 255 - level : 0);
}

/// Adds independent noise to each pixel, from the top row down, then rounds and clamps to 0…255.
/// The result gives the mean and the standard deviation of the changes actually made.
template <class Tracer>
void addNoise(const GreyImage& image, Noise kind, double amount, std::uint32_t seed, Tracer& t) {
    UniformNumbers random(seed);
    layGround(image, t);
    t.step("pixel.start", noise::Seeded{seed});

    double sum = 0;
    double sumOfSquares = 0;
    for (std::int64_t y = image.height() - 1; y >= 0; --y) {
        t.set("y", y);
        for (std::int64_t x = 0; x < image.width(); ++x) {
            const int before = image.at(x, y);
            t.set("x", x);
            const typename Tracer::Real noise = drawNoise(kind, amount, before, random, t);
            const std::int64_t wanted = roundToInt(before + noise);
            const int after = static_cast<int>(std::clamp<std::int64_t>(wanted, 0, 255));
            t.plot({x, y}, grey(after));
            sum += after - before;
            sumOfSquares += (after - before) * (after - before);
            t.step(after == wanted ? "add" : "add.clamped", noise::Added{before, noise, wanted, after});
            t.endPixel();
        }
        t.endPhase();
    }

    const auto count = static_cast<double>(image.width() * image.height());
    const double mean = sum / count;
    const double deviation = std::sqrt(std::max(0.0, sumOfSquares / count - mean * mean));
    t.unset("x", "y");
    t.result().facts = {{"mean", mean}, {"deviation", deviation}};
    t.step("pixel.done", noise::Changes{mean, deviation});
}

}  // namespace pixelstep::image
