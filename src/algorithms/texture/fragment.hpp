#pragma once

#include "algorithms/space/raster.hpp"

namespace pixelstep::space {

/// A pixel, and the triangle that is seen at its centre.
struct Fragment {
    Point pixel;
    std::size_t triangle = 0;  ///< Of the mesh.
    std::size_t piece = 0;     ///< Of those that the near plane leaves of it.
    std::array<ScreenCorner, 3> corners{};

    Vec2 cornerAt(std::size_t i) const { return 1.0 / subpixels * toVec2(corners[i].snapped); }

    /// The barycentric weights α, β, γ of a point of the screen: for each corner, the share of the triangle's area that
    /// lies opposite it.
    Vec3 screenWeightsAt(Vec2 p) const {
        const Vec2 a = cornerAt(0) - p;
        const Vec2 b = cornerAt(1) - p;
        const Vec2 c = cornerAt(2) - p;
        return Vec3(cross(b, c), cross(c, a), cross(a, b)) / cross(b - a, c - a);
    }

    /// The weights in space of the point that has these on the screen: each over its corner's w, scaled to add up to 1.
    template <class Tracer>
    Vec3 inPerspective(const Vec3& screenWeights) const {
        VectorMath<Tracer>::count(2, 6, 1);
        const Vec3 divided = screenWeights * Vec3(corners[0].inverseW, corners[1].inverseW, corners[2].inverseW);
        // The sum is the point's own 1/w, which falls to 0 at the horizon of the triangle's plane.
        return divided * (1 / std::max(divided.x + divided.y + divided.z, 1e-9));
    }

    /// The weights of the mesh's own corners at the pixel's centre.
    template <class Tracer>
    Vec3 meshWeights() const {
        return VectorMath<Tracer>::blend({corners[0].weights, corners[1].weights, corners[2].weights},
                                         inPerspective<Tracer>(screenWeightsAt(toVec2(pixel))));
    }
};

}  // namespace pixelstep::space
