#pragma once

#include "algorithms/chain/contour.hpp"
#include "core/tracing/named.hpp"

namespace pixelstep::chain {

struct Length {
    std::size_t codes;
    PIXELSTEP_FIELDS(codes)
};

struct Coded {
    int code;
    int previous;
    int rank;
    Bits word;
    Point pixel{};  ///< Where it leads, when it is decoded.
    PIXELSTEP_FIELDS(code, previous, rank, word, pixel)
};

/// Turns, in steps of 45° anticlockwise, from the commonest to the rarest.
inline constexpr std::array turnsByRank{0, 1, -1, 2, -2, 3, -3, 4};

inline int rankOfTurn(int from, int to) {
    int rank = 0;
    while ((from + turnsByRank[rank] + 8) % 8 != to) ++rank;
    return rank;
}

/// As many 1s as the rank, and then a 0, which the last rank can do without: 0, 10, 110, …, 1111110, 1111111.
inline Bits wordOfRank(int rank) {
    const auto ones = static_cast<std::uint32_t>(rank);
    return rank == 7 ? Bits{0b1111111, 7} : Bits{((1U << ones) - 1) << 1U, ones + 1};
}

/// The first code in 3 bits, and then the word for each turn.
template <class Tracer>
std::vector<bool> compress(const Codes& codes, Tracer& t) {
    std::vector<bool> bits;
    for (std::size_t i = 0; i < codes.size(); ++i) {
        const int rank = i == 0 ? 0 : rankOfTurn(codes[i - 1], codes[i]);
        const Bits word = i == 0 ? wordOfCode(codes[0]) : wordOfRank(rank);
        for (std::uint32_t bit = word.width; bit-- > 0;) bits.push_back((word.value >> bit & 1U) != 0);
        t.set("_index", i);
        t.set("bits", bits.size());
        t.step(i == 0 ? "first" : (rank == 0 ? "encode.straight" : "encode"),
               Coded{codes[i], codes[i == 0 ? 0 : i - 1], rank, word});
        t.endPixel();
    }
    t.endPhase();
    return bits;
}

/// Draws the path that the bits describe. No word is the beginning of another, so they need no separators.
template <class Tracer>
void expand(Point start, const std::vector<bool>& bits, Tracer& t) {
    Point at = start;
    int code = 0;
    for (std::size_t next = 0, index = 0; next < bits.size(); ++index) {
        const int previous = code;
        int rank = 0;
        if (index == 0) {
            for (; next < 3; ++next) code = 2 * code + (bits[next] ? 1 : 0);
        } else {
            while (rank < 7 && bits[next++]) ++rank;
            code = (code + turnsByRank[rank] + 8) % 8;
        }
        at = at + SquareGrid::moves[code];
        t.plot(at);
        t.set("_index", index);
        t.step(index == 0 ? "decode.first" : "decode", Coded{code, previous, rank, wordOfRank(rank), at});
        t.endPixel();
    }
}

/// The compressed chain code of Liu and Žalik. A contour mostly goes straight on or turns by 45°, so each turn is
/// coded with a Huffman word that is short for those and long for the rest. The contour is then drawn from the bits
/// alone, which gives the pixels of `traceContour`.
template <class Tracer>
void compressContour(const Contour& contour, Tracer& t) {
    const std::size_t count = contour.codes.size();
    if (contour.start) t.plot(*contour.start);
    const char* label = count > 0 ? "trace" : (contour.start ? "trace.lone" : "trace.nothing");
    t.step(contour.isFrame ? "trace.frame" : label, Length{count});
    const std::vector<bool> bits = compress(contour.codes, t);
    t.result().facts = {{"codes", count}, {"bits", bits.size()}};
    if (contour.isFrame) t.result().facts.push_back({"note", Word{"frame"}});
    if (count == 0) return;

    expand(*contour.start, bits, t);
    t.unset("_index");
    t.step(bits.size() < 3 * count ? "decode.done" : "decode.no-gain", Length{count});
}

}  // namespace pixelstep::chain
