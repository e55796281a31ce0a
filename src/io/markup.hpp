#pragma once

#include <string>
#include <string_view>

#include "core/plane/geometry.hpp"

namespace pixelstep {

/// Text that stays text in HTML or SVG, inside an element or an attribute.
std::string escapeXml(std::string_view text);

/// An element that holds only text. `tag` may have attributes.
std::string xmlElement(const std::string& tag, std::string_view text);

/// To three decimals, which is finer than any screen or printer.
std::string svgNumber(double number);
std::string svgPoint(Vec2 point);

}  // namespace pixelstep
