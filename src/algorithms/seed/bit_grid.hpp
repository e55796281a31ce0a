#pragma once

#include <bit>
#include <vector>

#include "core/plane/geometry.hpp"

namespace pixelstep {

/// One bit for each pixel, in words of 64 with the leftmost pixel lowest. A search along a row tests a word at a time.
class BitGrid {
public:
    /// A spare word ends each row, so a search may start one pixel past its end.
    BitGrid(std::int64_t width, std::int64_t height) : wordsInRow_(width / 64 + 1), words_(wordsInRow_ * height) {}

    std::uint64_t* row(std::int64_t y) { return &words_[y * wordsInRow_]; }
    const std::uint64_t* row(std::int64_t y) const { return &words_[y * wordsInRow_]; }

    bool at(Point p) const { return (row(p.y)[p.x >> 6] >> (p.x & 63) & 1U) != 0; }

    /// The first x from `from.x` to `last` whose bit has the value; else `last + 1`.
    std::int64_t findRight(Point from, std::int64_t last, bool value) const {
        const std::uint64_t flip = value ? 0 : all;
        std::int64_t word = from.x >> 6;
        std::uint64_t found = (row(from.y)[word] ^ flip) & fromBit(from.x);
        while (found == 0) {
            if (++word > last >> 6) return last + 1;
            found = row(from.y)[word] ^ flip;
        }
        return std::min(64 * word + std::countr_zero(found), last + 1);
    }

    /// The first x from `from.x` leftwards whose bit is clear; else −1.
    std::int64_t findClearLeft(Point from) const {
        std::int64_t word = from.x >> 6;
        std::uint64_t found = ~row(from.y)[word] & throughBit(from.x);
        while (found == 0) {
            if (--word < 0) return -1;
            found = ~row(from.y)[word];
        }
        return 64 * word + 63 - std::countl_zero(found);
    }

    void clear(std::int64_t y, std::int64_t left, std::int64_t right) {
        std::uint64_t* words = row(y);
        std::uint64_t mask = fromBit(left);
        for (std::int64_t word = left >> 6; word < right >> 6; ++word, mask = all) words[word] &= ~mask;
        words[right >> 6] &= ~(mask & throughBit(right));
    }

private:
    static constexpr std::uint64_t all = ~std::uint64_t{0};

    /// The bits of x's word that lie at or right of x; and those at or left of it.
    static std::uint64_t fromBit(std::int64_t x) { return all << (x & 63); }
    static std::uint64_t throughBit(std::int64_t x) { return all >> (63 - (x & 63)); }

    std::int64_t wordsInRow_;
    std::vector<std::uint64_t> words_;
};

}  // namespace pixelstep
