#include "study/mark/class_summary.hpp"

#include <sstream>

#include "core/base/strings.hpp"
#include "io/files.hpp"
#include "study/mark/hints.hpp"

namespace pixelstep {
namespace {

/// A classic mistake by its name, and any other by the group that it spoils first.
std::vector<std::string> mistakesOf(const Marking& marking, const Texts& texts) {
    if (marking.verdict() == Verdict::Right || marking.verdict() == Verdict::Unrunnable) return {};
    const Exercise& exercise = *marking.report.exercise;
    std::vector<std::string> names;
    for (const auto& [algorithm, name] : marking.pattern.mistakes)
        names.push_back(Texts(texts.language(), *algorithm)["choice.mistake." + name]);
    if (!marking.pattern.explainsFailure) {
        const Attempt::End end = marking.report.failure->end;
        const char* key = end == Attempt::End::Hung
                              ? "class.hangs-on"
                              : (end == Attempt::End::Crashed ? "class.stops-on" : "class.wrong-on");
        names.push_back(texts(key, {labelOf(*marking.report.failedGroup, exercise, texts)}));
    }
    for (std::string& name : names) name = texts("class.mistake", {texts["job." + exercise.job], name});
    return names;
}

/// With its folder, where that is not the student's.
std::string fileOf(const Submission& submission) {
    const std::string name = fromPath(toPath(submission.path).filename());
    const std::string folder = fromPath(toPath(submission.path).parent_path().filename());
    return submission.isInOwnFolder && folder != submission.student ? folder + "/" + name : name;
}

std::string lineIn(const Marking& marking) {
    return marking.faultyLine() > 0 ? std::to_string(marking.faultyLine()) : "";
}

}  // namespace

ClassSummary::ClassSummary(const std::vector<Submission>& submissions, Language language) : texts(language) {
    for (const Exercise& exercise : allExercises()) sheets.push_back({&exercise, {}});
    sheets.push_back({nullptr, {}});
    std::array<std::size_t, 4> counts{};
    std::map<std::string, std::set<std::string>> students;
    for (const Submission& submission : submissions) {
        for (const Marking& marking : submission.markings) {
            ++counts[static_cast<std::size_t>(marking.verdict())];
            const Exercise* exercise = marking.verdict() == Verdict::Unrunnable ? nullptr : marking.report.exercise;
            std::find_if(sheets.begin(), sheets.end(), [&](const Sheet& sheet) {
                return sheet.exercise == exercise;
            })->rows.push_back({&submission, &marking});
            for (const std::string& name : mistakesOf(marking, texts)) students[name].insert(submission.student);
        }
    }
    std::erase_if(sheets, [](const Sheet& sheet) { return sheet.rows.empty(); });
    for (const auto& [name, who] : students) mistakes.push_back({name, {who.begin(), who.end()}});
    std::stable_sort(mistakes.begin(), mistakes.end(),
                     [](const Mistake& a, const Mistake& b) { return a.students.size() > b.students.size(); });
    totals = texts("class.totals", {std::to_string(submissions.size()), std::to_string(counts[0]),
                                    std::to_string(counts[1]), std::to_string(counts[2]), std::to_string(counts[3])});
}

std::string ClassSummary::titleOf(const Sheet& sheet) const {
    return texts[sheet.exercise != nullptr ? "job." + sheet.exercise->job : "class.not-run"];
}

std::vector<std::string> ClassSummary::columnsOf(const Sheet& sheet) const {
    if (sheet.exercise == nullptr) return {texts["class.student"], texts["class.file"], texts["class.reason"]};
    std::vector<std::string> columns{texts["class.student"], texts["class.function"], texts["class.verdict"]};
    for (const Group& group : sheet.exercise->groups) columns.push_back(labelOf(group, *sheet.exercise, texts));
    columns.push_back(texts["class.line"]);
    return columns;
}

std::vector<std::string> ClassSummary::cellsOf(const Sheet& sheet, const Row& row) const {
    const Marking& marking = *row.marking;
    if (sheet.exercise == nullptr)
        return {row.submission->student, fileOf(*row.submission), hintsFor(marking, texts.language(), 1).front()};
    const std::string file = row.submission->isInOwnFolder ? " · " + fileOf(*row.submission) : "";
    std::vector<std::string> cells{row.submission->student, pixelstep::titleOf(marking, texts.language()) + file,
                                   texts[std::string("verdict.") + nameOf(marking.verdict())]};
    for (const GroupScore& score : marking.report.groups) cells.push_back(tallyOf(score));
    cells.push_back(lineIn(marking));
    return cells;
}

std::string csvOf(const std::vector<Submission>& submissions, Language language, int hints) {
    std::vector<std::string> groups;
    for (const ClassSummary::Sheet& sheet : ClassSummary(submissions, language).sheets) {
        for (const Group& group : sheet.exercise != nullptr ? sheet.exercise->groups : std::vector<Group>()) {
            if (std::count(groups.begin(), groups.end(), group.name) == 0) groups.emplace_back(group.name);
        }
    }
    std::vector<std::vector<std::string>> rows;
    for (const Submission& submission : submissions) {
        for (const Marking& marking : submission.markings) {
            std::vector<std::string> cells{submission.student,
                                           submission.path,
                                           marking.reference != nullptr ? marking.reference->id : "",
                                           marking.own.function,
                                           nameOf(marking.verdict()),
                                           std::to_string(marking.cases),
                                           std::to_string(marking.failed)};
            for (const std::string& name : groups) {
                const auto score = std::find_if(marking.report.groups.begin(), marking.report.groups.end(),
                                                [&](const GroupScore& one) { return one.group->name == name; });
                // A share, since a spreadsheet would take "9 / 12" for a date.
                cells.push_back(score == marking.report.groups.end() || score->cases == 0
                                    ? ""
                                    : std::to_string(100 * (score->cases - score->failed) / score->cases));
            }
            cells.push_back(lineIn(marking));
            std::vector<std::string> given = hintsFor(marking, language, hints);
            given.resize(hints);
            cells.insert(cells.end(), given.begin(), given.end());
            rows.push_back(std::move(cells));
        }
    }
    std::vector<std::string> columns{"student", "file", "algorithm", "function", "verdict", "cases", "failed"};
    for (const std::string& name : groups) columns.push_back(name + " %");
    columns.emplace_back("line");
    for (int hint = 1; hint <= hints; ++hint) columns.push_back("hint " + std::to_string(hint));
    // Without the mark, Excel reads Chinese in the system's code page.
    std::ostringstream out;
    out << "\xEF\xBB\xBF";
    writeTable(out, tableOf(std::move(columns), std::move(rows)), TableFormat::Csv);
    return out.str();
}

}  // namespace pixelstep
