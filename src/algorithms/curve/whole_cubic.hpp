#pragma once

#include <array>

#include "core/tracing/value.hpp"

namespace pixelstep {

/// One coordinate of a Bézier curve of degree 1 to 3 with whole control points: c0 + c1·t + c2·t² + c3·t³.
struct WholeCubic {
    std::array<std::int64_t, 4> c{};

    WholeCubic(const std::vector<Point>& control, std::int64_t Point::*axis);

    /// n³ times its value at t = i/n: a whole number.
    Int128 scaledAt(std::int64_t i, std::int64_t n) const {
        return ((Int128{c[3]} * i + Int128{c[2]} * n) * i + Int128{c[1]} * n * n) * i + Int128{c[0]} * n * n * n;
    }
    /// The pixel nearest to that value, exactly, and what is left over after adding the half: from 0 up to n³.
    std::int64_t pixelAt(std::int64_t i, std::int64_t n) const {
        return static_cast<std::int64_t>(floorDivide<Int128>(scaledAt(i, n) + n * n * n / 2, Int128{n} * n * n));
    }

    /// The largest size of its derivative for t from 0 to 1.
    double topSpeed() const;
};

enum class StepRule : std::uint8_t { ControlPoints, Derivative };

/// A number of equal steps of t, none of which moves more than a pixel along x or y. The degree times the longest
/// leg is always enough; the largest derivative is the least that such a bound can give. It is made even.
std::int64_t stepCount(const std::vector<Point>& control, StepRule rule);

}  // namespace pixelstep
