#include "io/image/orientation.hpp"

#include "io/byte_order.hpp"

namespace pixelstep {

Orientation Orientation::inExif(std::string_view exif) {
    constexpr unsigned orientationTag = 0x112;
    constexpr unsigned longType = 4;
    constexpr unsigned entrySize = 12;
    const auto number = [&](std::uint64_t at, unsigned size) {
        return numberAt(exif, at, size, exif.starts_with("MM"));
    };
    const std::uint64_t directory = number(4, 4);
    for (std::uint64_t i = 0; i < number(directory, 2); ++i) {
        const std::uint64_t entry = directory + 2 + entrySize * i;
        if (number(entry, 2) != orientationTag) continue;
        const std::uint64_t code = number(entry + 8, number(entry + 2, 2) == longType ? 4 : 2);
        if (code < 1 || code > 8) break;
        // Codes 1 to 4, and again 5 to 8, put the first pixel in each corner, clockwise from the top left.
        const std::uint64_t corner = (code - 1) % 4;
        return {code > 4, corner == 1 || corner == 2, corner >= 2};
    }
    return {};
}

}  // namespace pixelstep
