#include <algorithm>
#include <array>
#include <cctype>
#include <set>

#include "code/job/harness.hpp"
#include "code/job/names.hpp"
#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::code {
namespace {

bool isNameLetter(char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_' || letter == '.';
}
bool isName(std::string_view word) {
    return std::isalpha(static_cast<unsigned char>(word[0])) != 0 || word[0] == '_';
}
bool isNumber(std::string_view word) {
    return word.find_first_not_of("-0123456789.f") == word.npos && word.find_first_of("0123456789") < 2;
}

/// Names such as `p.x`, numbers with their signs, and single other characters, up to a comment.
std::vector<std::string_view> wordsOf(std::string_view line) {
    line = line.substr(0, std::min(line.find("//"), line.find("# ")));
    std::vector<std::string_view> words;
    for (std::size_t at = 0, end = 0; at < line.size(); at = end) {
        end = at + 1;
        const bool isSign =
            line[at] == '-' && end < line.size() && std::isdigit(static_cast<unsigned char>(line[end])) != 0;
        while ((isSign || isNameLetter(line[at])) && end < line.size() && isNameLetter(line[end])) ++end;
        if (line[at] != ' ' && line[at] != '\t') words.push_back(line.substr(at, end - at));
    }
    return words;
}

/// The names and numbers of `a = 1` or `a, b = 1, 2`, for the "=" at `at`.
std::vector<std::pair<std::string_view, std::string_view>> assignmentAt(const std::vector<std::string_view>& words,
                                                                        std::size_t at) {
    std::vector<std::string_view> numbers;
    std::size_t next = at + (words[at + 1] == "(" ? 2 : 1);
    for (; next < words.size() && isNumber(words[next]); next += 2) {
        numbers.push_back(words[next]);
        if (next + 1 < words.size() && words[next + 1].find_first_of(",;)#") != 0) return {};
    }
    std::vector<std::pair<std::string_view, std::string_view>> found;
    for (std::size_t index = 0; index < numbers.size(); ++index) {
        const std::size_t back = 2 * (numbers.size() - index) - 1;
        if (back > at || !isName(words[at - back]) || (back > 1 && words[at - back + 1] != ",")) return {};
        found.emplace_back(words[at - back], numbers[index]);
    }
    return found;
}

/// What stands between the brackets of a list, where `open` is the first. Nothing unless it is only numbers.
std::optional<Literal> listAt(const std::string& text, std::size_t open, const std::string& name, int line) {
    std::size_t end = open + 1;
    for (int depth = 1; end < text.size(); ++end) {
        depth += contains("([{", {text.substr(end, 1)}) ? 1 : (contains(")]}", {text.substr(end, 1)}) ? -1 : 0);
        if (depth == 0) break;
    }
    const std::string_view inside = trim(std::string_view(text).substr(open + 1, end - open - 1));
    const std::size_t first = inside.find_first_of("-0123456789");
    if (first == inside.npos || end == text.size()) return std::nullopt;
    // Such as "{", or "Point(".
    const std::string opening(trim(inside.substr(0, first)));
    if (!opening.empty() && !contains("([{", {opening.substr(opening.size() - 1)})) return std::nullopt;
    std::size_t numbers = 0;
    for (const std::string_view word : split(inside, " \t\n,()[]{}")) {
        if (!isNumber(word) && std::string(word) + "(" != opening) return std::nullopt;
        numbers += isNumber(word) ? 1 : 0;
    }
    const std::size_t axis = toLower(name).find_first_of("xy");
    const auto points =
        opening.empty() ? numbers : static_cast<std::size_t>(std::count(inside.begin(), inside.end(), opening.back()));
    if (points < 3 || (opening.empty() ? axis == std::string::npos : numbers != 2 * points)) return std::nullopt;
    const std::string form = opening.empty() ? std::string("@") + toLower(name)[axis]
                                             : opening + "@x, @y" + ")]}"[std::string_view("([{").find(opening.back())];
    return Literal{name, line, open + 1, end - open - 1, form + ", ", points};
}

/// The list that is assigned by the "=" at `at`, as in `p[4][2] = {…}` or `p = np.array([…])`.
std::optional<Literal> listAssignedAt(const std::string& text, const std::vector<std::string_view>& words,
                                      std::size_t at, int line) {
    std::size_t name = at - 1;
    while (name > 1 && words[name] == "]") name -= words[name - 1] == "[" ? 2 : std::min<std::size_t>(name, 3);
    const std::size_t open = at + (words[at + 1].ends_with(".array") ? 3 : 1);
    if (!isName(words[name]) || open >= words.size() || !isOneOf(words[open], {"{", "["})) return std::nullopt;
    return listAt(text, words[open].data() - text.data(), std::string(words[name]), line);
}

}  // namespace

std::optional<Rect> windowSpeltIn(const std::string& text) {
    std::array<std::set<double>, 2> borders;
    for (const std::string_view line : split(text, "\n")) {
        std::vector<std::string_view> words = wordsOf(line);
        std::erase(words, "=");
        for (std::size_t at = 0; at + 2 < words.size() && words[0] != "for"; ++at) {
            const std::string name = toLower(words[at].substr(words[at].rfind('.') + 1));
            const std::optional<double> number = parseNumber(words[at + 2]);
            if (isName(words[at]) && name.find_first_of("xy") == 0 && name.size() <= 2 &&
                isOneOf(words[at + 1], {"<", ">"}) && number)
                borders[name[0] - 'x'].insert(*number);
        }
    }
    if (borders[0].size() != 2 || borders[1].size() != 2) return std::nullopt;
    const Rect window{*borders[0].begin(), *borders[1].begin(), *borders[0].rbegin(), *borders[1].rbegin()};
    const bool isUsable =
        std::min(window.size().x, window.size().y) >= 20 && Rect{-5000, -5000, 5000, 5000}.contains(window);
    return isUsable ? std::optional(window) : std::nullopt;
}

std::vector<Literal> literalsOf(const std::string& text) {
    std::vector<Literal> literals;
    int lineNumber = 1;
    for (std::size_t begin = 0; begin < text.size();
         begin = std::min(text.find('\n', begin), text.size()) + 1, ++lineNumber) {
        const std::string_view line = std::string_view(text).substr(begin, text.find('\n', begin) - begin);
        const std::vector<std::string_view> words = wordsOf(line);
        const auto add = [&](std::string_view name, std::string_view number) {
            literals.push_back(
                {std::string(name), lineNumber, static_cast<std::size_t>(number.data() - text.data()), number.size()});
        };
        if (words.size() == 4 && words[1] == "define" && isNumber(words[3])) add(words[2], words[3]);
        if (words.empty() || words[0] == "for") continue;
        for (std::size_t at = 1; at + 1 < words.size(); ++at) {
            if (words[at] != "=") continue;
            for (const auto& [name, number] : assignmentAt(words, at)) add(name, number);
            // What a Qt program takes from a text field: ui->name->toPlainText().toInt()
            if (at + 12 < words.size() && words[at + 1] == "ui" && words[at + 10].starts_with(".to") &&
                isName(words[at - 1]))
                add(words[at - 1],
                    line.substr(words[at + 1].data() - line.data(), words[at + 12].data() + 1 - words[at + 1].data()));
            if (auto list = listAssignedAt(text, words, at, lineNumber)) literals.push_back(std::move(*list));
        }
    }
    return literals;
}

}  // namespace pixelstep::code
