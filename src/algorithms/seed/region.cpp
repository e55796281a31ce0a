#include "algorithms/seed/region.hpp"

#include <array>
#include <cstring>

namespace pixelstep {
namespace {

constexpr std::size_t wordSize = 64;

/// A bit for each of 64 pixels, set where it has the colour. The compiler makes the first loop test several at once.
std::uint64_t pixelsColored(const Color* pixels, Color color) {
    std::array<std::uint8_t, wordSize> bytes;
    for (std::size_t i = 0; i < wordSize; ++i) bytes[i] = pixels[i].bits == color.bits ? 1 : 0;

    // The product gathers the lowest bits of eight bytes in the top one.
    static_assert(std::endian::native == std::endian::little);
    std::uint64_t word = 0;
#pragma GCC unroll 8
    for (std::size_t i = 0; i < wordSize; i += 8) {
        std::uint64_t eight = 0;
        std::memcpy(&eight, &bytes[i], sizeof eight);
        word |= eight * 0x0102'0408'1020'4080U >> 56U << i;
    }
    return word;
}

/// A bit for each of up to 64 pixels, set where its colour is open. Most stretches of a picture have only a ground
/// and an ink, so two colours are settled wholesale, and only what is left goes pixel by pixel.
std::uint64_t openPixels(std::span<const Color> pixels, const auto& isOpen) {
    std::uint64_t open = 0;
    std::uint64_t unsettled = ~std::uint64_t{0} >> (wordSize - pixels.size());
    for (int round = 0; unsettled != 0; ++round) {
        const int first = std::countr_zero(unsettled);
        const bool goesWholesale = round < 2 && pixels.size() == wordSize;
        const std::uint64_t alike =
            goesWholesale ? pixelsColored(pixels.data(), pixels[first]) : std::uint64_t{1} << first;
        if (isOpen(pixels[first])) open |= alike;
        unsettled &= ~alike;
    }
    return open;
}

}  // namespace

Region::Region(const Framebuffer& picture, Definition definition, Point seed, std::optional<Color> fill,
               Boundary boundary)
    : picture_(picture),
      area_(picture.area()),
      definition_(definition),
      boundary_(boundary),
      seedColor_(picture.at(seed.x, seed.y)),
      fill_(fill),
      open_(picture.width(), picture.height()) {
    const auto isOpenColor = [this](Color color) { return stateOf(color) == State::Open; };
    for (std::int64_t y = 0; y < picture.height(); ++y) {
        const std::span<const Color> row = picture.row(y);
        for (std::size_t x = 0; x < row.size(); x += wordSize) {
            open_.row(y)[x / wordSize] = openPixels(row.subspan(x, std::min(wordSize, row.size() - x)), isOpenColor);
        }
    }
}

std::optional<Point> Region::filledOnBorder() const {
    for (std::int64_t y = 0; y <= area_.ymax; ++y) {
        const std::int64_t stride = y == 0 || y == area_.ymax ? 1 : std::max<std::int64_t>(area_.xmax, 1);
        for (std::int64_t x = 0; x <= area_.xmax; x += stride) {
            if (!open_.at({x, y}) && stateOf(picture_.at(x, y)) == State::Open) return Point{x, y};
        }
    }
    return std::nullopt;
}

void Region::logVisit(std::int64_t y, std::int64_t left, std::int64_t right) {
    for (std::int64_t x = left; x <= right && std::ssize(log_) < mostLogged_; ++x) {
        log_.push_back({static_cast<std::int32_t>(x), static_cast<std::int32_t>(y), 1, {}, 1});
    }
}

Word nameOf(Region::State state) {
    constexpr std::array names{"open", "boundary", "other-color", "filled", "outside"};
    return {names[static_cast<std::size_t>(state)]};
}

}  // namespace pixelstep
