#pragma once

#include <string>

#include "board/drawing.hpp"

namespace pixelstep {

/// docs/drawing-board.md describes the format.
std::string drawingToJson(const Drawing& drawing);
/// Throws an `InputError` that says which shape is at fault.
Drawing drawingFromJson(const std::string& text);

/// True geometry where SVG has it; seeded and patterned fills as their pixels.
std::string drawingToSvg(const Drawing& drawing);

}  // namespace pixelstep
