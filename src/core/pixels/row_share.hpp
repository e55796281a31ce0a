#pragma once

#include <cstdint>

namespace pixelstep {

/// The rows of a picture that fall to one of `count` threads. They are dealt out in stripes, so that each thread
/// gets its part of whatever is slow to draw. By default it is all rows.
struct RowShare {
    static constexpr std::uint32_t stripeHeight = 32;

    std::uint32_t index = 0;
    std::uint32_t count = 1;

    bool isAll() const { return count == 1; }
    /// The row must be one of the picture's.
    bool has(std::int64_t y) const { return isAll() || stripeOf(y) % count == index; }
    bool hasAny(std::int64_t lowest, std::int64_t highest) const {
        for (std::uint32_t stripe = stripeOf(lowest); stripe <= stripeOf(highest); ++stripe) {
            if (stripe % count == index) return true;
        }
        return false;
    }

private:
    static std::uint32_t stripeOf(std::int64_t y) { return static_cast<std::uint32_t>(y) / stripeHeight; }
};

}  // namespace pixelstep
