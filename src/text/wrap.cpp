#include "text/wrap.hpp"

#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"

namespace pixelstep {
namespace {

bool isOneOf(char32_t character, std::u32string_view set) {
    return set.find(character) != std::u32string_view::npos;
}

bool mayBreakBetween(char32_t before, char32_t after) {
    if (after == U' ' || isOneOf(after, U"，。、；：！？）”》=<>≤≥×") || isOneOf(before, U"（“《")) return false;
    return before == U' ' || isWide(before) || isWide(after);
}

/// The length of the piece at the front of the text that must stay on one line.
std::size_t firstPiece(std::string_view text) {
    constexpr std::size_t longestKeptBracket = 28;
    std::string_view rest = text;
    while (true) {
        const char32_t character = popCharacter(rest);
        if (isOneOf(character, U"([")) {
            const std::size_t close = rest.substr(0, longestKeptBracket).find_first_of(")]");
            if (close != std::string_view::npos) rest.remove_prefix(close);
        }
        std::string_view ahead = rest;
        if (rest.empty() || mayBreakBetween(character, popCharacter(ahead))) return text.size() - rest.size();
    }
}

/// The length of the first line; at least one character, even if that does not fit.
std::size_t firstLine(std::string_view text, double width, const std::function<double(std::string_view)>& measure) {
    const auto fits = [&](std::size_t length) { return measure(trim(text.substr(0, length))) <= width; };
    std::size_t length = 0;
    while (length < text.size()) {
        const std::size_t longer = length + firstPiece(text.substr(length));
        if (!fits(longer)) break;
        length = longer;
    }
    if (length > 0) return length;

    for (std::string_view rest = text; !rest.empty(); length = text.size() - rest.size()) {
        popCharacter(rest);
        if (length > 0 && !fits(text.size() - rest.size())) break;
    }
    return length;
}

}  // namespace

std::vector<std::string_view> wrapText(std::string_view text, double width,
                                       const std::function<double(std::string_view)>& measure) {
    std::vector<std::string_view> lines;
    for (std::string_view paragraph : split(text, "\n")) {
        while (!paragraph.empty()) {
            const std::size_t length = firstLine(paragraph, width, measure);
            lines.push_back(trim(paragraph.substr(0, length)));
            paragraph.remove_prefix(length);
        }
    }
    return lines;
}

int terminalWidth(std::string_view text) {
    int columns = 0;
    while (!text.empty()) columns += isWide(popCharacter(text)) ? 2 : 1;
    return columns;
}

}  // namespace pixelstep
