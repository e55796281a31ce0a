#include "study/mark/hints.hpp"

#include "core/base/strings.hpp"
#include "io/text_decoding.hpp"
#include "study/check/symptom.hpp"
#include "study/code/code_words.hpp"
#include "text/value_format.hpp"

namespace pixelstep {
namespace {

std::string departureInWords(const Marking& marking, const Texts& texts) {
    const Departure& departure = *marking.departure;
    const double excess = departure.value.number - departure.expected;
    const std::string sentence =
        texts(excess > 0 ? "hint.too-large" : "hint.too-small",
              {std::to_string(departure.value.line), excerpt(departure.variable), formatNumber(departure.value.number),
               formatNumber(departure.expected), formatNumber(std::abs(excess))});
    const bool isShown = departure.attempt.numbers == marking.report.failure->numbers;
    return isShown ? sentence
                   : paragraphOf({texts("hint.on-case", {caseInWords(departure.attempt, texts)}), sentence}, texts);
}

std::string whereInWords(const Marking& marking, const Texts& texts) {
    const std::string line = std::to_string(marking.faultyLine());
    if (marking.departure) return departureInWords(marking, texts);
    if (marking.fix)
        return texts(marking.fix->line == marking.fix->faultyLine && marking.fix->from.find('\n') == std::string::npos
                         ? "hint.look"
                         : "hint.look-around",
                     {line});
    if (marking.lead)
        return texts("hint.lead", {line, std::to_string(marking.lead->mended), std::to_string(marking.lead->failing)});
    if (marking.faultyLine() > 0)
        return texts(marking.report.failure->problem->kind() == "endless-loop" ? "hint.stuck-at" : "hint.stops-at",
                     {line});
    const std::string* advice =
        texts.find("advice." + marking.report.exercise->job + "." + marking.report.failedGroup->name);
    return paragraphOf({texts["hint.no-line"], advice != nullptr ? *advice : texts["hint.step"]}, texts);
}

std::string changeInWords(const Marking& marking, const Texts& texts) {
    std::vector<std::string> groups;
    for (const Group* group : marking.fix->mends)
        groups.push_back(texts("hint.quoted", {labelOf(*group, *marking.report.exercise, texts)}));
    std::string text =
        marking.fix->makesRight ? texts["hint.mends-all"] : texts("hint.mends", {join(groups, texts["hint.between"])});
    for (const ChangedLine& line : changedLines(*marking.fix))
        text += std::string(line.isNew ? "\n+ " : "\n− ") + std::to_string(line.number) + "  " + line.text;
    return text;
}

}  // namespace

std::vector<std::string> hintsFor(const Marking& marking, Language language, int most) {
    const Texts texts(language);
    if (marking.trouble) return {texts.message(*marking.trouble)};
    if (marking.obstacle) return {placedMessageOf(*marking.obstacle, texts)};
    if (!marking.report.failure) return {};
    std::vector<std::string> hints{diagnosisOf(*marking.report.failure, marking.pattern, language)};
    if (!marking.isSearching && !marking.pattern.isBlank) hints.push_back(whereInWords(marking, texts));
    if (marking.fix) hints.push_back(changeInWords(marking, texts));
    hints.resize(std::min<std::size_t>(hints.size(), most));
    return hints;
}

std::vector<std::string> notesOn(const CheckReport& report, const Texts& texts) {
    std::vector<std::string> notes;
    for (const GroupScore& score : report.groups) {
        if (!score.isRequired && score.failed > 0)
            notes.push_back(texts("hint.note", {labelOf(*score.group, *report.exercise, texts),
                                                std::to_string(score.failed), std::to_string(score.cases)}));
    }
    return notes;
}

std::string labelOf(const Group& group, const Exercise& exercise, const Texts& texts) {
    const std::string* own = texts.find("group." + exercise.job + "." + group.name);
    return own != nullptr ? *own : texts[std::string("group.") + group.name];
}

std::string tallyOf(const GroupScore& score) {
    return score.cases == 0 ? "–" : std::to_string(score.cases - score.failed) + " / " + std::to_string(score.cases);
}

std::string titleOf(const Marking& marking, Language language) {
    if (marking.reference == nullptr) return "";
    const Texts texts(language, *marking.reference);
    const Exercise* exercise = marking.report.exercise;
    const std::string name = exercise != nullptr && marking.reference->parameter("first") != nullptr
                                 ? texts["job." + exercise->job]
                                 : texts["name"];
    return marking.own.function.empty() ? name : texts("code.as-job", {excerpt(marking.own.function), name});
}

// By the longest run of lines that both have in the same order, so that a moved statement is two lines and not ten.
std::vector<ChangedLine> changedLines(const Fix& fix) {
    const std::vector<std::string_view> old = linesOf(fix.from);
    const std::vector<std::string_view> now = linesOf(fix.to);
    std::vector<std::vector<int>> common(old.size() + 1, std::vector<int>(now.size() + 1));
    for (std::size_t i = old.size(); i-- > 0;) {
        for (std::size_t j = now.size(); j-- > 0;)
            common[i][j] = old[i] == now[j] ? common[i + 1][j + 1] + 1 : std::max(common[i + 1][j], common[i][j + 1]);
    }
    std::vector<ChangedLine> lines;
    for (std::size_t i = 0, j = 0; i < old.size() || j < now.size();) {
        if (i < old.size() && j < now.size() && old[i] == now[j]) {
            ++i;
            ++j;
        } else if (j == now.size() || (i < old.size() && common[i + 1][j] >= common[i][j + 1])) {
            lines.push_back({false, fix.line + static_cast<int>(i), std::string(old[i])});
            ++i;
        } else {
            lines.push_back({true, fix.line + static_cast<int>(j), std::string(now[j])});
            ++j;
        }
    }
    std::size_t indent = SIZE_MAX;
    for (const ChangedLine& line : lines) indent = std::min(indent, line.text.find_first_not_of(" \t"));
    for (ChangedLine& line : lines) {
        line.text.erase(0, indent);
        std::replace(line.text.begin(), line.text.end(), '\t', ' ');
    }
    return lines;
}

}  // namespace pixelstep
