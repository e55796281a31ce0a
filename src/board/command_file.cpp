#include "board/command_file.hpp"

#include <algorithm>

#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"
#include "core/base/unicode.hpp"
#include "io/text_decoding.hpp"

namespace pixelstep {
namespace {

using Words = std::vector<std::string>;

/// Without comments: "%…%" anywhere, and from a word that starts with # or // to the end.
Words wordsOf(std::string_view line) {
    const std::string plain = toPlainAscii(line);
    Words words;
    bool inComment = false;
    for (const std::string_view word : split(plain, " \t,")) {
        if (inComment || word.starts_with('%')) {
            inComment = !word.ends_with('%') || (!inComment && word.size() == 1);
        } else if (word.starts_with('#') || word.starts_with("//")) {
            break;
        } else {
            // Brackets around numbers are passed over, but a picture may be named "figure(1)".
            const std::vector<std::string_view> parts = split(word, "()[];");
            const bool areNumbers =
                std::all_of(parts.begin(), parts.end(), [](std::string_view part) { return parseNumber(part); });
            for (const std::string_view part : areNumbers ? parts : std::vector{word}) words.emplace_back(part);
        }
    }
    return words;
}

/// "drawPolygon ID N ALGORITHM", where later editions have the points before the algorithm.
bool has2019Form(const Words& words) {
    const std::string name = toLower(words[0]);
    const bool takesPoints = name == "drawpolygon" || name == "drawpolyline" || name == "drawcurve";
    return takesPoints && words.size() >= 4 && parseNumber(words[2]) && !parseNumber(words[3]) &&
           words[3].find_first_of("0123456789+-.") != 0;
}

}  // namespace

CommandFile::CommandFile(std::string filePath, const std::string& text, Options options) : path(std::move(filePath)) {
    bool seems2019 = false;
    for (const std::string_view line : linesOf(text)) {
        lines.emplace_back(line);
        Words words = wordsOf(line);
        if (words.empty()) continue;
        if (!commands.empty() && parseNumber(words[0]) && has2019Form(commands.back().words)) {
            commands.back().words.insert(commands.back().words.end(), words.begin(), words.end());
            commands.back().lastLine = lines.size();
        } else {
            seems2019 = seems2019 || has2019Form(words);
            commands.push_back({lines.size(), lines.size(), std::move(words)});
        }
    }
    const auto isExit = [](const Command& command) { return toLower(command.words[0]) == "exit"; };
    commands.erase(std::find_if(commands.begin(), commands.end(), isExit), commands.end());
    is2019 = options.is2019.value_or(seems2019);
    yIsUp = options.yIsUp.value_or(is2019);
}

const std::vector<std::string>& commandNames() {
    static const std::vector<std::string> names{"resetCanvas",  "setColor",    "saveCanvas", "drawLine",  "drawPolygon",
                                                "drawPolyline", "drawEllipse", "drawCurve",  "translate", "rotate",
                                                "scale",        "clip",        "exit"};
    return names;
}

bool looksLikeCommands(const std::string& text) {
    for (const std::string_view line : linesOf(text)) {
        const Words words = wordsOf(line);
        const auto isFirstWord = [&](const std::string& name) { return toLower(name) == toLower(words[0]); };
        if (!words.empty() && std::any_of(commandNames().begin(), commandNames().end(), isFirstWord)) return true;
    }
    return false;
}

}  // namespace pixelstep
