#include <algorithm>
#include <cctype>

#include "code/job/harness.hpp"
#include "core/strings.hpp"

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

}  // namespace

std::vector<Literal> literalsOf(const std::string& text) {
    std::vector<Literal> literals;
    int lineNumber = 1;
    for (std::size_t begin = 0; begin < text.size();
         begin = std::min(text.find('\n', begin), text.size()) + 1, ++lineNumber) {
        const std::vector<std::string_view> words =
            wordsOf(std::string_view(text).substr(begin, text.find('\n', begin) - begin));
        const auto add = [&](std::string_view name, std::string_view number) {
            literals.push_back(
                {std::string(name), lineNumber, static_cast<std::size_t>(number.data() - text.data()), number.size()});
        };
        if (words.size() == 4 && words[1] == "define" && isNumber(words[3])) add(words[2], words[3]);
        if (words.empty() || words[0] == "for") continue;
        for (std::size_t at = 1; at + 1 < words.size(); ++at) {
            if (words[at] != "=") continue;
            for (const auto& [name, number] : assignmentAt(words, at)) add(name, number);
        }
    }
    return literals;
}

}  // namespace pixelstep::code
