#include "study/mark/suspects.hpp"

namespace pixelstep {
namespace {

using Function = code::Outline::Function;

bool holds(const Function& function, int line) {
    return function.line <= line && line <= function.lastLine;
}

/// One that prints, or sets up a window or a colour.
bool isScenery(const SourceWords& words, int line) {
    const std::size_t first = words.firstOn(line);
    const std::string_view name = words[first].text;
    return words.is(first, {"printf", "print", "cout", "cin", "scanf", "initgraph", "initwindow", "closegraph", "getch",
                            "delay", "setcolor", "outtextxy", "import", "from", "using"}) ||
           (name.starts_with("gl") && !name.starts_with("glVertex") && words[first].kind == SourceWords::Kind::Call);
}

/// The lines that were run: by the smallest failing case, by a few that pass, and by any that was watched.
struct Coverage {
    std::set<int> failing{};
    std::set<int> passing{};
    std::set<int> all{};
};

Coverage coverageOf(SourceStudent& student, const CheckReport& report) {
    constexpr std::size_t mostWatched = 3;
    Coverage coverage{observe(student, *report.failure).lines};
    coverage.all = coverage.failing;
    std::array<std::size_t, 2> watched{};
    for (const Attempt& attempt : report.attempts) {
        const bool fails = report.fails(attempt, *report.failedGroup);
        if ((attempt.failed() && !fails) ||
            watched[fails ? 1 : 0]++ >= mostWatched / report.exercise->weight + (fails ? 0 : 1))
            continue;
        const std::set<int> lines = observe(student, attempt).lines;
        coverage.all.insert(lines.begin(), lines.end());
        if (!fails) coverage.passing.insert(lines.begin(), lines.end());
    }
    return coverage;
}

std::set<std::string_view> namesOn(const SourceWords& words, const std::set<int>& lines) {
    using Kind = SourceWords::Kind;
    std::set<std::string_view> names;
    for (const int line : lines) {
        for (std::size_t i = words.firstOn(line); line > 0 && words[i].line == line; ++i) {
            if (words[i].kind != Kind::Keyword && words[i].kind != Kind::Sign && words[i].kind != Kind::Number)
                names.insert(words[i].text);
        }
    }
    return names;
}

bool continuesStatement(const SourceWords& words, std::size_t first) {
    return words[first].depth > 0 || words.is(first - 1, {",", "+", "-", "*", "=", "&&", "||", "\\"}) ||
           words.is(first, {"+", "-", "*"});
}

}  // namespace

Suspects suspectsOf(SourceStudent& student, const code::Outline& outline, const CheckReport& report, int blamed) {
    auto [failing, passing, all] = coverageOf(student, report);
    Suspects suspects;
    for (const Function& function : outline.functions) {
        if (std::none_of(all.begin(), all.end(), [&](int line) { return holds(function, line); }))
            suspects.idle.push_back(function);
    }
    const SourceWords words(student.source().text, code::languageOf(student.source()) == code::SourceLanguage::Python);
    const std::set<std::string_view> namesUsed = namesOn(words, failing);
    for (int line = 1; line <= words.lineCount(); ++line) {
        const std::size_t first = words.firstOn(line);
        const auto holdsIt = [&](const Function& function) { return holds(function, line); };
        if (words[first].line != line || isScenery(words, line) ||
            std::any_of(suspects.idle.begin(), suspects.idle.end(), holdsIt))
            continue;
        // A statement's further lines, a declaration and a constant take no step of their own.
        if (continuesStatement(words, first) && failing.contains(words[first - 1].line)) failing.insert(line);
        const bool declares = words.is(first, {"int", "#define", "const", "enum"}) ||
                              std::none_of(outline.functions.begin(), outline.functions.end(), holdsIt);
        const std::set<std::string_view> own = namesOn(words, {line});
        const bool isUsed =
            std::any_of(own.begin(), own.end(), [&](std::string_view name) { return namesUsed.contains(name); });
        if (line == blamed) {
            suspects.doubtOfLine[line] = -6;
        } else if (failing.contains(line)) {
            suspects.doubtOfLine[line] = passing.contains(line) && report.failedGroup->aspect != Aspect::Ends ? 2 : 0;
        } else if (all.contains(line) && !passing.contains(line)) {
            suspects.doubtOfLine[line] = 3;
        } else if (declares && isUsed) {
            suspects.doubtOfLine[line] = 2;
        }
    }
    return suspects;
}

}  // namespace pixelstep
