#pragma once

#include <functional>

#include "core/plane/geometry.hpp"

namespace pixelstep {

/// A typed function f(x, y), the asset kind "formula". It gives NaN or an infinity where it is not defined.
struct Formula {
    std::function<double(Vec2)> valueAt;

    double operator()(Vec2 p) const { return valueAt(p); }

    /// By central differences. It points across the curve, towards positive f.
    Vec2 gradient(Vec2 p) const {
        constexpr double h = 1.0 / 1024;
        return 0.5 / h *
               Vec2{valueAt(p + Vec2{h, 0}) - valueAt(p - Vec2{h, 0}),
                    valueAt(p + Vec2{0, h}) - valueAt(p - Vec2{0, h})};
    }

    /// The direction, of length 1, that keeps negative f on the left; `way` = −1 turns it round.
    Vec2 tangent(Vec2 p, int way) const {
        const Vec2 normal = gradient(p);
        return way / length(normal) * Vec2{-normal.y, normal.x};
    }

    /// How far a point near the curve is from it, were f linear.
    double distance(Vec2 p) const { return std::abs(valueAt(p)) / length(gradient(p)); }
};

}  // namespace pixelstep
