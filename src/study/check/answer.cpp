#include "study/check/answer.hpp"

#include "core/base/error.hpp"
#include "core/base/limits.hpp"
#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "core/tracing/counted.hpp"
#include "io/text_decoding.hpp"

namespace pixelstep {
namespace {

/// A line as: words, then numbers, then variables. Any of the three may be absent.
struct Line {
    std::size_t number = 0;
    std::string_view text;
    std::string words;
    std::vector<double> numbers;
    std::vector<std::pair<std::string, double>> variables;
};

/// "p = 6" becomes "p=6", and a prompt's colon is parted from a number that follows it.
std::string tidied(std::string_view line) {
    std::string text;
    for (const char letter : toPlainAscii(line)) {
        if (letter == '=') text.erase(text.find_last_not_of(" \t") + 1);
        if (!text.ends_with('=') || (letter != ' ' && letter != '\t')) text += letter;
        if (letter == ':' || letter == '?' || letter == '>') text += ' ';
    }
    return text;
}

/// Takes x=… and y=… as the pixel, where a line has nothing else for one.
void promoteCoordinates(Line& line) {
    if (!line.numbers.empty() || line.variables.size() < 2) return;
    if (toLower(line.variables[0].first) != "x" || toLower(line.variables[1].first) != "y") return;
    line.numbers = {line.variables[0].second, line.variables[1].second};
    line.variables.erase(line.variables.begin(), line.variables.begin() + 2);
}

Line readLine(std::string_view text, std::size_t number) {
    Line line{number, text, {}, {}, {}};
    const std::string plain = tidied(text);
    std::vector<std::string_view> words = split(plain, " \t,;()[]{}");
    for (; !words.empty() && words.back().find('=') != std::string_view::npos; words.pop_back()) {
        const std::size_t equals = words.back().find('=');
        if (const auto value = parseNumber(words.back().substr(equals + 1))) {
            line.variables.emplace_back(words.back().substr(0, equals), *value);
        }
    }
    // A dash or an arrow may stand between the two ends of a segment.
    const auto isLink = [&](std::string_view word) {
        return !line.numbers.empty() && (word == "-" || word == "->" || word == "to");
    };
    for (; !words.empty() && (parseNumber(words.back()) || isLink(words.back())); words.pop_back()) {
        if (const auto value = parseNumber(words.back())) line.numbers.push_back(*value);
    }
    std::reverse(line.variables.begin(), line.variables.end());
    std::reverse(line.numbers.begin(), line.numbers.end());
    for (const std::string_view word : words) line.words += toLower(word) + " ";
    promoteCoordinates(line);
    return line;
}

std::vector<Line> readLines(std::string_view text) {
    std::vector<Line> lines;
    std::size_t number = 0;
    for (const std::string_view line : linesOf(text)) {
        ++number;
        if (!trim(line).empty()) lines.push_back(readLine(line, number));
    }
    return lines;
}

/// A prompt has no newline after it, so the first pixel lands on the same line.
bool looksLikePrompt(const std::string& words) {
    for (const char* sign : {"enter", "input", "please", "输入"}) {
        if (words.find(sign) != std::string::npos) return true;
    }
    return words.ends_with(": ") || words.ends_with("? ") || words.ends_with("> ");
}

InputError badLine(const char* key, const Line& line) {
    return InputError(key, {std::to_string(line.number), excerpt(trim(line.text))});
}

void requirePoints(const Line& line, Answer::Form form) {
    if (line.numbers.size() % 2 != 0) throw badLine("answer.not-a-pixel", line);
    for (const double number : line.numbers) {
        if (form == Answer::Form::Pixels && number != std::floor(number)) throw badLine("answer.not-whole", line);
        if (std::abs(number) > limits::coordinate) throw badLine("answer.too-far", line);
    }
}

Answer readPoints(std::string_view text, Answer::Form form) {
    const std::vector<Line> lines = readLines(text);
    // Where some pixels stand alone on their lines, numbers after words are remarks. Otherwise the words are
    // the program's way of printing a pixel, as in "setPixel(1, 2)".
    const bool somePlain = std::any_of(lines.begin(), lines.end(),
                                       [](const Line& line) { return line.words.empty() && !line.numbers.empty(); });

    Answer answer;
    for (const Line& line : lines) {
        const bool mayHoldPixel =
            !somePlain || (answer.pixels.empty() && answer.polygon.empty() && looksLikePrompt(line.words));
        if (line.numbers.empty() || (!line.words.empty() && (line.numbers.size() != 2 || !mayHoldPixel))) {
            if (answer.firstIgnoredLine.empty()) answer.firstIgnoredLine = excerpt(trim(line.text));
            continue;
        }
        requirePoints(line, form);
        for (std::size_t i = 0; i < line.numbers.size(); i += 2) {
            const Vec2 point{line.numbers[i], line.numbers[i + 1]};
            if (form == Answer::Form::Polygon) {
                answer.polygon.push_back(point);
            } else {
                answer.pixels.push_back({{roundToInt(point.x), roundToInt(point.y)}, {}});
            }
        }
        if (!answer.pixels.empty()) answer.pixels.back().variables = line.variables;
    }
    return answer;
}

}  // namespace

Answer readAnswer(std::string_view text, Answer::Form form) {
    return form == Answer::Form::Segment ? readSegmentAnswer(text) : readPoints(text, form);
}

Answer readPixelAnswer(std::string_view text) {
    return readPoints(text, Answer::Form::Pixels);
}

Answer readSegmentAnswer(std::string_view text) {
    Answer answer;
    std::vector<double> numbers;
    const std::vector<Line> lines = readLines(text);
    for (const Line& line : lines) {
        const bool isUndefined =
            line.words.find("nan ") != std::string::npos || line.words.find("inf ") != std::string::npos;
        if (isUndefined) throw badLine("answer.not-a-segment", line);
        if (line.words.empty() || line.numbers.size() >= 2) {
            numbers.insert(numbers.end(), line.numbers.begin(), line.numbers.end());
        } else if (answer.firstIgnoredLine.empty()) {
            answer.firstIgnoredLine = excerpt(trim(line.text));
        }
        const auto isFar = [](double number) { return std::abs(number) > limits::coordinate; };
        if (numbers.size() > 4 || std::any_of(numbers.begin(), numbers.end(), isFar))
            throw badLine("answer.not-a-segment", line);
    }
    if (numbers.empty()) return answer;
    if (numbers.size() < 4) throw badLine("answer.not-a-segment", lines.back());
    answer.segment = {{numbers[0], numbers[1]}, {numbers[2], numbers[3]}};
    return answer;
}

}  // namespace pixelstep
