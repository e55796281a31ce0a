#include "code/job/prompts.hpp"

#include <cctype>

#include "code/job/names.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code {
namespace {

/// Such as "x1", "tx" or "ymin".
bool isCoordinate(std::string_view word) {
    const std::size_t axis = word.find_first_of("xy");
    return axis != word.npos && !isOneOf(word, {"by", "my", "you", "your", "axis", "next", "exit", "any", "max"}) &&
           (word.size() <= 3 || (axis <= 1 && contains(word, {"min", "max"})));
}

/// Whether a number stands alone at this place, and is followed by words.
bool startsEntry(const std::string& text, std::size_t at) {
    const auto letterAt = [&](std::size_t place) {
        return place < text.size() ? static_cast<unsigned char>(text[place]) : ' ';
    };
    const unsigned char next = letterAt(text.find_first_not_of(" \t.):]->=", at + 1));
    return std::isdigit(letterAt(at)) != 0 && std::isalnum(letterAt(at - 1)) == 0 && letterAt(at - 1) != '-' &&
           std::isalnum(letterAt(at + 1)) == 0 && (std::isalpha(next) != 0 || next >= 0x80);
}

}  // namespace

Asked askedFor(const std::string& name, const std::string& prompt) {
    const std::string whole = toLower(std::string(trim(prompt)));
    const std::string question = whole.substr(whole.rfind('\n') + 1);
    if (namesColor(name) || contains(question, {"color", "colour", "颜色"})) return Asked::Color;
    const bool isMenu = !menuEntry(whole, 1).empty() && !menuEntry(whole, 2).empty();
    if (namesChoice(name) || isMenu || contains(question, {"choice", "choose", "option", "选择"})) return Asked::Choice;
    const bool isCounted =
        contains(question, {"number of", "no of", "no. of", "no.of", "how many", "个数", "点数", "边数", "数量"});
    if (isCounted && contains(question, {"lines", "circles", "polygons"})) return Asked::CountOfShapes;
    return isCounted || namesCount(name) ? Asked::Count : Asked::Number;
}

std::vector<std::string> namesAskedFor(const std::string& prompt, std::size_t count) {
    const std::string plain = toLower(prompt);
    if (count == 1 && contains(plain, {"angle", "degree", "角度"}) && !contains(plain, {"triangle", "rectangle"}))
        return {"angle"};
    if (count == 1 && contains(plain, {"radius", "半径"})) return {"radius"};
    std::vector<std::string> names;
    for (const std::string_view word : split(plain, " \t\n,;:=()[]&/.?")) {
        if (isCoordinate(word)) names.emplace_back(word);
    }
    return names.size() == count ? names : std::vector<std::string>();
}

std::string menuEntry(const std::string& printed, int number) {
    for (std::size_t at = printed.size(); at-- > 0;) {
        if (printed[at] != '0' + number || !startsEntry(printed, at)) continue;
        std::size_t end = at + 1;
        while (end < printed.size() && printed[end] != '\n' && !startsEntry(printed, end)) ++end;
        return printed.substr(at + 1, end - at - 1);
    }
    return "";
}

}  // namespace pixelstep::code
