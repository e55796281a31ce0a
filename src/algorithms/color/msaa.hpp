#pragma once

#include "algorithms/color/msaa_steps.hpp"
#include "algorithms/color/pixel_grid.hpp"

namespace pixelstep::colors {

enum class Sampling : std::uint8_t {
    Multi,  ///< Shade once a pixel, and store the colour in the covered samples.
    Super,  ///< Shade every covered sample.
    Blend,  ///< Keep one colour a pixel, and mix by the covered share. It forgets which part was covered.
};

/// Multisampling: coverage is tested at several samples of a pixel, but a triangle is shaded there only once, at the
/// centre. Each sample keeps a colour until all the triangles are drawn, and then the pixel takes their mean.
///
/// Pixels: those with a covered sample, over white. A later triangle hides an earlier one.
/// Ties: see `Triangle::covers`; triangles that share an edge leave no seam. One of no area covers nothing.
template <class Tracer>
class Multisampler {
public:
    Multisampler(const PixelBox& picture, int count, Sampling sampling, Tracer& tracer)
        : picture_(picture),
          pattern_(samplePattern(count)),
          sampling_(sampling),
          buffer_(picture, std::vector<Sample>(count)),
          t_(tracer) {}

    void draw(const std::vector<Triangle>& triangles) {
        t_.step("clear");
        t_.endPhase();
        int owner = 0;
        for (const Triangle& triangle : triangles) {
            t_.set("triangle", ++owner);
            t_.unset("pixel", "k", "color");
            t_.clearTable("buffer");
            t_.step(triangle.doubleArea() == 0 ? "triangle.flat" : "triangle.next");
            if (triangle.doubleArea() != 0)
                forEachPixel(triangle.box(), [&](Point pixel) { drawPixel(triangle, owner, pixel); });
            t_.endPhase();
        }

        std::int64_t owned = 0;
        forEachPixel(picture_, [&](Point pixel) { owned += resolve(pixel); });
        t_.result().facts = {{"shadings", shadings_}, {"area", Fraction{owned, std::ssize(pattern_)}}};
        t_.unset("pixel");
        t_.clearTable("buffer");
        t_.step("done");
    }

private:
    void drawPixel(const Triangle& triangle, int owner, Point pixel) {
        std::vector<Sample>& samples = buffer_[pixel];
        std::vector<std::size_t> covered;
        for (std::size_t i = 0; i < pattern_.size(); ++i) {
            if (triangle.covers<typename Tracer::Int>(pixel, pattern_[i])) covered.push_back(i);
        }
        msaa::showSamples(pixel, samples, pattern_, t_);
        msaa::tellCoverage(covered, samples.size(), t_);
        if (covered.empty()) return;

        if (sampling_ == Sampling::Super) {
            for (const std::size_t i : covered) samples[i].color = shadeAt(owner, placeOfSample(pixel, pattern_[i]));
        } else if (const Rgb color = shadeAt(owner, toVec2(pixel)); sampling_ == Sampling::Multi) {
            for (const std::size_t i : covered) samples[i].color = color;
        } else {
            const double share = static_cast<double>(covered.size()) / static_cast<double>(samples.size());
            for (Sample& sample : samples) sample.color = nearestCodes(share * color + (1 - share) * sample.color);
        }
        for (const std::size_t i : covered) samples[i].owner = owner;
        msaa::showSamples(pixel, samples, pattern_, t_);
        t_.step("store");
        t_.endPixel();
    }

    Rgb shadeAt(int owner, Vec2 at) {
        const Rgb color = shade(owner, at, picture_);
        t_.set("shadings", ++shadings_);
        t_.set("color", color);
        t_.set("_shadedAt", at);
        t_.step("shade");
        return color;
    }

    /// Returns how many of the pixel's samples have an owner.
    int resolve(Point pixel) {
        const std::vector<Sample>& samples = buffer_[pixel];
        Rgb sum;
        int owned = 0;
        for (const Sample& sample : samples) {
            sum = sum + sample.color;
            owned += sample.owner != 0 ? 1 : 0;
        }
        if (owned == 0) return 0;
        const Rgb mean = nearestCodes(sum / static_cast<double>(samples.size()));
        t_.plot(pixel, toColor(mean));
        msaa::showSamples(pixel, samples, pattern_, t_);
        msaa::tellResolved(samples, {sum, mean, owned}, t_);
        return owned;
    }

    PixelBox picture_;
    std::vector<Point> pattern_;
    Sampling sampling_;
    PixelGrid<std::vector<Sample>> buffer_;
    std::int64_t shadings_ = 0;
    Tracer& t_;
};

}  // namespace pixelstep::colors
