#include "cli/check_output.hpp"

#include <ostream>

#include "core/base/strings.hpp"
#include "io/text_decoding.hpp"
#include "study/check/symptom.hpp"
#include "study/mark/class_summary.hpp"
#include "study/mark/hints.hpp"

namespace pixelstep {
namespace {

template <class Number>
void printPoints(JsonWriter& json, const std::vector<Xy<Number>>& points) {
    json.beginArray();
    for (const Xy<Number> point : points) json.value(point);
    json.endArray();
}

void printSegment(JsonWriter& json, const std::optional<Segment>& segment) {
    json.beginArray();
    if (segment) json.numbers({segment->from.x, segment->from.y, segment->to.x, segment->to.y});
    json.endArray();
}

void printFaults(JsonWriter& json, const Attempt& failure) {
    json.key("input").input(failure.input).key("stdin").string(failure.exercise->lineFor(failure.numbers));
    if (failure.exercise->answer == Answer::Form::Segment) {
        printSegment(json.key("missing"), failure.expected.segment);
        printSegment(json.key("extra"), failure.answer.segment);
    } else if (failure.exercise->answer == Answer::Form::Polygon) {
        printPoints(json.key("missing"), failure.expected.polygon);
        printPoints(json.key("extra"), failure.answer.polygon);
    } else {
        printPoints(json.key("missing"), failure.faults.missing);
        printPoints(json.key("extra"), failure.faults.extra);
    }
    constexpr std::array kinds{"right", "wrong", "unreadable", "crashed", "hung", "flooded", "unrunnable"};
    json.key("kind").string(kinds[static_cast<std::size_t>(failure.end)]);
}

void printFailure(JsonWriter& json, const Marking& marking, Language language, int mostHints) {
    json.beginObject();
    if (marking.report.failure) {
        printFaults(json, *marking.report.failure);
    } else {
        json.key("input")
            .beginObject()
            .endObject()
            .key("stdin")
            .string("")
            .key("missing")
            .numbers({})
            .key("extra")
            .numbers({});
        json.key("kind").string("unrunnable");
    }
    std::vector<std::string> mistakes;
    for (const KnownMistake& mistake : marking.pattern.mistakes) mistakes.push_back(mistake.name);
    const std::vector<std::string> hints = hintsFor(marking, language, mostHints);
    json.key("group").string(marking.report.failedGroup != nullptr ? marking.report.failedGroup->name : "");
    json.key("mistake")
        .string(marking.pattern.explainsFailure ? mistakes.front() : "")
        .key("mistakes")
        .strings(mistakes);
    json.key("trait").string(marking.pattern.trait).key("diagnosis").string(hints.front()).key("hints").strings(hints);
    marking.faultyLine() > 0 ? json.key("line").integer(marking.faultyLine()) : json.key("line").null();
    if (!marking.fix || mostHints < 3) {
        json.key("fix").null().endObject();
        return;
    }
    json.key("fix")
        .beginObject()
        .key("line")
        .integer(marking.fix->line)
        .key("from")
        .string(marking.fix->from)
        .key("to")
        .string(marking.fix->to);
    json.key("mends").beginArray();
    for (const Group* group : marking.fix->mends) json.string(group->name);
    json.endArray().endObject().endObject();
}

/// The part of the picture around the first wrong pixel.
void printPicture(std::ostream& out, const Attempt& failure, Point first) {
    const Pixels printed = failure.pixels();
    const Pixels missing(failure.faults.missing.begin(), failure.faults.missing.end());
    const Pixels extra(failure.faults.extra.begin(), failure.faults.extra.end());
    PixelBox box;
    for (const Pixels* pixels : {&printed, &missing}) {
        for (const Point pixel : *pixels) box.include(pixel);
    }
    box = box.intersection(PixelBox::around(first, first).grown(18));

    const std::size_t margin = std::max(std::to_string(box.ymin).size(), std::to_string(box.ymax).size()) + 2;
    for (std::int64_t y = box.ymax; y >= box.ymin; --y) {
        out << std::string(margin - std::to_string(y).size(), ' ') << y << " |";
        for (std::int64_t x = box.xmin; x <= box.xmax; ++x) {
            const char plain = printed.contains({x, y}) ? '#' : '.';
            out << ' ' << (missing.contains({x, y}) ? 'o' : (extra.contains({x, y}) ? 'X' : plain));
        }
        out << '\n';
    }
    out << std::string(margin + 3, ' ') << "x = " << box.xmin << " … " << box.xmax << '\n';
}

void printGroups(const Invocation& call, const CheckReport& report) {
    std::vector<std::vector<std::string>> rows;
    for (const GroupScore& score : report.groups) {
        const char* state = score.cases == 0
                                ? "check.group-untried"
                                : (score.failed == 0 ? "check.group-passes"
                                                     : (score.isRequired ? "check.group-fails" : "check.group-noted"));
        rows.push_back({score.group->name, labelOf(*score.group, *report.exercise, call.texts), tallyOf(score),
                        call.texts[state]});
    }
    writeTable(call.out, tableOf({}, rows), TableFormat::Text);
}

}  // namespace

void printMarking(JsonWriter& json, const Marking& marking, Language language, int hints) {
    json.key("passed").boolean(marking.verdict() == Verdict::Right).key("verdict").string(nameOf(marking.verdict()));
    json.key("cases")
        .integer(static_cast<std::int64_t>(marking.cases))
        .key("failed")
        .integer(static_cast<std::int64_t>(marking.failed));
    json.key("groups").beginArray();
    for (const GroupScore& score : marking.report.groups) {
        json.beginObject()
            .key("name")
            .string(score.group->name)
            .key("cases")
            .integer(static_cast<std::int64_t>(score.cases));
        json.key("failed")
            .integer(static_cast<std::int64_t>(score.failed))
            .key("required")
            .boolean(score.isRequired)
            .endObject();
    }
    json.endArray().key("failure");
    marking.verdict() == Verdict::Right ? void(json.null()) : printFailure(json, marking, language, hints);
}

void printMarking(const Invocation& call, const Marking& marking, int hints) {
    const Texts& texts = call.texts;
    const std::string total = std::to_string(marking.cases);
    const std::optional<Attempt>& failure = marking.report.failure;
    const bool isRun = marking.verdict() != Verdict::Unrunnable;
    std::string count = texts("check.failed", {std::to_string(marking.failed), total});
    if (!failure)
        count = texts(notesOn(marking.report, texts).empty() ? "check.passed" : "check.passed-required", {total});
    call.out << paragraphOf({texts("check.verdict", {texts[std::string("verdict.") + nameOf(marking.verdict())]}),
                             isRun ? count : ""},
                            texts)
             << '\n';
    if (isRun) printGroups(call, marking.report);
    if (isRun && failure) {
        call.out << '\n'
                 << (call.program.empty() ? texts("check.smallest-case", {caseInWords(*failure, texts)})
                                          : texts("check.smallest", {failure->exercise->lineFor(failure->numbers),
                                                                     failure->exercise->form}))
                 << "\n\n";
        if (const auto first = failure->firstWrongPixel()) {
            printPicture(call.out, *failure, *first);
            call.out << texts["check.legend"] << "\n\n";
        }
    }
    const std::vector<std::string> given = hintsFor(marking, call.language(), hints);
    for (std::size_t i = 0; i < given.size(); ++i) {
        const std::vector<std::string_view> lines = linesOf(given[i]);
        call.out << (given.size() > 1 ? std::to_string(i + 1) + ". " : "")
                 << join({lines.begin(), lines.end()}, "\n     ") << '\n';
    }
}

void printClass(const Invocation& call, const std::vector<Submission>& submissions) {
    constexpr std::size_t mostMistakes = 8;
    const ClassSummary summary(submissions, call.language());
    for (const ClassSummary::Sheet& sheet : summary.sheets) {
        std::vector<std::string> columns = summary.columnsOf(sheet);
        // The groups' short names keep the table within a terminal.
        for (std::size_t i = 0; sheet.exercise != nullptr && i < sheet.exercise->groups.size(); ++i)
            columns[3 + i] = sheet.exercise->groups[i].name;
        std::vector<std::vector<std::string>> rows;
        for (const ClassSummary::Row& row : sheet.rows) {
            rows.push_back(summary.cellsOf(sheet, row));
            rows.back().front() = excerpt(rows.back().front());
        }
        call.out << summary.titleOf(sheet) << '\n';
        writeTable(call.out, tableOf(columns, rows), TableFormat::Text);
        call.out << '\n';
    }
    std::vector<std::vector<std::string>> rows;
    for (const ClassSummary::Mistake& mistake : summary.mistakes) {
        if (rows.size() < mostMistakes) rows.push_back({std::to_string(mistake.students.size()), mistake.name});
    }
    if (!rows.empty()) call.out << call.texts["class.mistakes"] << '\n';
    writeTable(call.out, tableOf({}, rows), TableFormat::Text);
    call.out << (rows.empty() ? "" : "\n") << summary.totals << '\n';
}

}  // namespace pixelstep
