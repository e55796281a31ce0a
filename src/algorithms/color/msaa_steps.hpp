#pragma once

#include <span>

#include "algorithms/color/samples.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep::colors::msaa {

struct SampleRow {
    std::size_t sample;  ///< Counted from 1.
    int owner;
    Rgb color;
    Vec2 place;
    PIXELSTEP_FIELDS(sample, owner, color, place)
};

struct Covered {
    Bits mask;  ///< The first sample is the leftmost bit.
    PIXELSTEP_FIELDS(mask)
};

struct Resolved {
    Rgb sum;
    Rgb mean;
    int owned;
    PIXELSTEP_FIELDS(sum, mean, owned)
};

template <class Tracer>
void showSamples(Point pixel, std::span<const Sample> samples, std::span<const Point> pattern, Tracer& t) {
    if constexpr (Tracer::records) {
        t.set("pixel", pixel);
        for (std::size_t i = 0; i < samples.size(); ++i) {
            t.replaceRow("buffer", i,
                         SampleRow{i + 1, samples[i].owner, samples[i].color, placeOfSample(pixel, pattern[i])});
        }
    }
}

template <class Tracer>
void tellCoverage(std::span<const std::size_t> covered, std::size_t count, Tracer& t) {
    Bits mask{0, static_cast<std::uint32_t>(count)};
    for (const std::size_t i : covered) mask.value |= 1U << (count - 1 - i);
    t.set("k", covered.size());
    t.unset("color");
    t.step(covered.empty() ? "cover.none" : (covered.size() == count ? "cover.all" : "cover.some"), Covered{mask});
    if (covered.empty()) t.endPixel();
}

template <class Tracer>
void tellResolved(std::span<const Sample> samples, const Resolved& resolved, Tracer& t) {
    const bool hasOneOwner =
        std::all_of(samples.begin(), samples.end(), [&](const Sample& each) { return each.owner == samples[0].owner; });
    t.unset("triangle", "k", "color");
    t.step(hasOneOwner ? "resolve.inside" : (resolved.owned == std::ssize(samples) ? "resolve.shared" : "resolve.rim"),
           resolved);
    t.endPixel();
}

}  // namespace pixelstep::colors::msaa
