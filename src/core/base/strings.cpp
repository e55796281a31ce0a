#include "core/base/strings.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>

#include "core/base/unicode.hpp"

namespace pixelstep {
namespace {

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t replacing = diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replacing, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

}  // namespace

std::string_view trim(std::string_view text) {
    const std::size_t first = text.find_first_not_of(whitespace);
    if (first == std::string_view::npos) return {};
    return text.substr(first, text.find_last_not_of(whitespace) - first + 1);
}

std::string toLower(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
    }
    return lower;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> pieces;
    for (std::size_t at = text.find_first_not_of(separators); at != std::string_view::npos;) {
        const std::size_t end = text.find_first_of(separators, at);
        pieces.push_back(text.substr(at, end - at));
        at = text.find_first_not_of(separators, end);
    }
    return pieces;
}

std::string join(const std::vector<std::string>& pieces, std::string_view separator) {
    std::string joined;
    for (const std::string& piece : pieces) {
        if (&piece != pieces.data()) joined += separator;
        joined += piece;
    }
    return joined;
}

std::string excerpt(std::string_view text) {
    constexpr int mostCharacters = 48;
    std::string shown;
    for (int count = 0; !text.empty() && count < mostCharacters; ++count) {
        const char32_t character = popCharacter(text);
        appendUtf8(shown, character < U' ' || character == 0x7f ? U' ' : character);
    }
    return text.empty() ? shown : shown + "…";
}

std::string nearestName(std::string_view misspelt, const std::vector<std::string>& candidates) {
    const std::string wanted = toLower(misspelt.substr(0, 64));
    std::string nearest;
    std::size_t least = SIZE_MAX;
    for (const std::string& candidate : candidates) {
        const std::string name = toLower(candidate);
        // "bresenham" and "bresenhm" are near to "line.bresenham", though five letters short of it.
        const std::string_view lastPart = std::string_view(name).substr(name.rfind('.') + 1);
        // An edit counts 2, so that an abbreviation, such as "r" for "radius", can be nearer than any slip.
        std::size_t distance = 2 * std::min(editDistance(wanted, name), editDistance(wanted, lastPart));
        if (wanted.size() > 2 && name.find(wanted) != std::string::npos) distance = std::min<std::size_t>(distance, 2);
        if (name.starts_with(wanted)) distance = std::min<std::size_t>(distance, 1);
        // "rx" and "r1" are "r" with an axis or a number.
        const bool hasSuffix = wanted.size() == 2 && wanted.find_first_of("xy0123456789", 1) == 1;
        if (hasSuffix && name.starts_with(wanted[0])) distance = std::min<std::size_t>(distance, 3);
        if (distance < least) {
            least = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

}  // namespace pixelstep
