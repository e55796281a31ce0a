#include "io/markup.hpp"

#include "core/base/numbers.hpp"
#include "core/base/unicode.hpp"

namespace pixelstep {

std::string escapeXml(std::string_view text) {
    std::string escaped;
    while (!text.empty()) {
        const char32_t character = popCharacter(text);
        if (std::u32string_view(U"<>&\"'").find(character) != std::u32string_view::npos) {
            escaped += "&#" + std::to_string(character) + ";";
        } else {
            // XML forbids control characters even when escaped.
            appendUtf8(escaped,
                       (character < U' ' && character != U'\n') || (character | 1U) == 0xffff ? U' ' : character);
        }
    }
    return escaped;
}

std::string xmlElement(const std::string& tag, std::string_view text) {
    return "<" + tag + ">" + escapeXml(text) + "</" + tag.substr(0, tag.find(' ')) + ">";
}

std::string svgNumber(double number) {
    return exactText(std::round(number * 1000) / 1000);
}

std::string svgPoint(Vec2 point) {
    return svgNumber(point.x) + "," + svgNumber(point.y);
}

}  // namespace pixelstep
