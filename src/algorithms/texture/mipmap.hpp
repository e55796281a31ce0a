#pragma once

#include "algorithms/texture/mipmap_steps.hpp"

namespace pixelstep::space {

enum class LevelChoice : std::uint8_t { Trilinear, Nearest, Off };

/// The (u, v) that a point of the screen sees in the plane of a fragment's triangle.
template <class Tracer>
Vec2 coordinatesSeenAt(Point point, const Fragment& fragment, const CornerCoordinates& corners) {
    return corners.countedAt<Tracer>(fragment.inPerspective<Tracer>(fragment.screenWeightsAt(toVec2(point))));
}

/// What one pixel covers of the texture: nearly a parallelogram, whose sides are given in texels of level 0.
struct Footprint {
    Vec2 across;  ///< To what the next pixel on the right sees.
    Vec2 up;

    double longerSide() const { return std::max(length(across), length(up)); }
};

template <class Tracer>
Footprint footprintOf(const Fragment& fragment, const CornerCoordinates& corners, Vec2 uv, Vec2 textureSize) {
    const auto towards = [&](Point step) {
        const Vec2 change = coordinatesSeenAt<Tracer>(fragment.pixel + step, fragment, corners) - uv;
        return Vec2{change.x * textureSize.x, change.y * textureSize.y};
    };
    return {towards({1, 0}), towards({0, 1})};
}

/// A texel of level λ is 2^λ texels of level 0 wide, so λ = log₂ ρ makes it as wide as the footprint.
inline double levelFor(double rho, std::size_t top, LevelChoice choice) {
    if (choice == LevelChoice::Off || rho <= 1) return 0;
    const double lambda = std::min(std::log2(rho), static_cast<double>(top));
    return choice == LevelChoice::Nearest ? std::floor(lambda + 0.5) : lambda;
}

/// Mipmapping: a pixel that covers many texels should show their mean, so means of every size are made beforehand, and
/// it reads the two levels whose texels are nearest to its own size.
///
/// The longer side of the footprint decides, so a surface that is seen at a slant is blurred rather than aliased.
template <class Tracer>
void mapWithMipmaps(const Stage& stage, const Skin& skin, LevelChoice choice, Tracer& t) {
    beginPicture(stage.mesh, stage.view.size(), t);
    t.step("halve.start");
    std::vector<Pyramid> pyramids;
    for (const Skin::Picture& picture : skin.pictures()) {
        pyramids.push_back(pyramidOf(*picture));
        mipmapping::tellLevels(pyramids.size() - 1, pyramids.back(), t);
    }

    forEachFragment(stage, t, [&](const Fragment& fragment) {
        mipmapping::forgetPixel(t);
        const Pyramid& levels = pyramids[skin.pictureIndexOf(fragment)];
        const CornerCoordinates corners = skin.coordinatesOf(fragment);
        const Vec2 uv = coordinatesSeenAt<Tracer>(fragment.pixel, fragment, corners);
        texturing::tellCoordinates(uv, t);

        const Footprint footprint = footprintOf<Tracer>(fragment, corners, uv, sizeInTexels(levels[0]));
        mipmapping::tellFootprint(footprint, t);

        const double lambda = levelFor(footprint.longerSide(), levels.size() - 1, choice);
        mipmapping::tellLevel(footprint.longerSide(), lambda, levels.size() - 1, t);

        const auto read = [&](std::size_t level) {
            return bilinear<Tracer>(levels[level], placeIn(levels[level], uv));
        };
        const auto k = static_cast<std::size_t>(lambda);
        const double share = lambda - std::floor(lambda);
        const Vec3 fine = read(k);
        const Vec3 coarse = share > 0 ? read(k + 1) : fine;
        const Vec3 color = share > 0 ? VectorMath<Tracer>::mix(fine, coarse, share) : fine;
        t.plot(fragment.pixel, toColor(color));
        t.step(share > 0 ? "plot" : "plot.one", mipmapping::Mixed{k, fine, coarse, share, color});
    });
    mipmapping::forgetPixel(t);
    t.step("pixel.done");
}

}  // namespace pixelstep::space
