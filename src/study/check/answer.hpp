#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/plane/geometry.hpp"

namespace pixelstep {

/// What a student's program printed, drew or returned.
struct Answer {
    enum class Form : std::uint8_t {
        Pixels,
        Samples,  ///< Points of a curve, whole or not. Each stands for its nearest pixel.
        Segment,
        Polygon,
    };
    struct Pixel {
        Point at;
        std::vector<std::pair<std::string, double>> variables;
    };

    std::vector<Pixel> pixels;
    std::optional<Segment> segment;
    std::vector<Vec2> polygon;
    std::string firstIgnoredLine;  ///< Words with no pixel in them, such as a prompt.
};

Answer readAnswer(std::string_view text, Answer::Form form);

/// Reads a pixel a line, each perhaps followed by name=value pairs, and passes over prompts and remarks.
/// Throws an `InputError` for a line of numbers that is not a pixel.
Answer readPixelAnswer(std::string_view text);

/// Reads the four numbers of a segment, or none.
Answer readSegmentAnswer(std::string_view text);

}  // namespace pixelstep
