#include <ostream>

#include "app/launch.hpp"
#include "cli/command.hpp"
#include "core/strings.hpp"
#include "io/json_writer.hpp"
#include "study/check/checker.hpp"
#include "study/check/diagnosis.hpp"
#include "study/check/student_run.hpp"

namespace pixelstep {
namespace {

std::int64_t failureCount(const CheckReport& report) {
    return std::count_if(report.attempts.begin(), report.attempts.end(), [](const Attempt& a) { return a.failed(); });
}

void printPoints(JsonWriter& json, const std::vector<Point>& points) {
    json.beginArray();
    for (const Point point : points) json.value(point);
    json.endArray();
}

void printSegment(JsonWriter& json, const std::optional<Segment>& segment) {
    json.beginArray();
    if (segment) json.numbers({segment->from.x, segment->from.y, segment->to.x, segment->to.y});
    json.endArray();
}

void printJson(const Invocation& call, const CheckReport& report, const Diagnosis& diagnosis) {
    JsonWriter json(call.out);
    json.beginObject().key("passed").boolean(!report.failure).key("cases").integer(std::ssize(report.attempts));
    json.key("failed").integer(failureCount(report)).key("failure");
    if (!report.failure) {
        json.null().endObject();
        return;
    }

    constexpr std::array kinds{"right", "wrong", "unreadable", "crashed", "hung", "flooded"};
    const Attempt& failure = *report.failure;
    const Exercise& exercise = *exerciseFor(failure.input.algorithm());
    json.beginObject().key("input").input(failure.input).key("stdin").string(exercise.lineFor(failure.numbers));
    if (exercise.isClipping()) {
        printSegment(json.key("missing"), failure.expectedSegment);
        printSegment(json.key("extra"), failure.answer.segment);
    } else {
        printPoints(json.key("missing"), failure.faults.missing);
        printPoints(json.key("extra"), failure.faults.extra);
    }
    json.key("kind").string(kinds[static_cast<std::size_t>(failure.verdict)]).key("mistake").string(diagnosis.mistake);
    json.key("trait").string(diagnosis.trait).key("diagnosis").string(diagnosis.text).endObject().endObject();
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

void printText(const Invocation& call, const CheckReport& report, const Diagnosis& diagnosis) {
    const Texts& texts = call.texts;
    const std::string total = std::to_string(report.attempts.size());
    if (!report.failure) {
        call.out << texts("check.passed", {total}) << '\n';
        return;
    }
    const Attempt& failure = *report.failure;
    const Exercise& exercise = *exerciseFor(failure.input.algorithm());
    call.out << texts("check.failed", {std::to_string(failureCount(report)), total}) << '\n'
             << texts("check.smallest", {exercise.lineFor(failure.numbers), exercise.form}) << "\n\n";
    if (const auto first = failure.firstWrongPixel()) {
        printPicture(call.out, failure, *first);
        call.out << texts["check.legend"] << "\n\n";
    }
    call.out << diagnosis.text << '\n';
}

ExitStatus checkProgram(const Invocation& call) {
    const Input options = call.input();
    if (call.program.empty()) throw InputError("check.no-program", {options.algorithm().id});
    CheckOptions settings;
    settings.randomCases = call.integer("cases", static_cast<std::int64_t>(settings.randomCases), 0, 100'000);
    settings.seed = call.integer("seed", 1, 0, std::int64_t{1} << 53U);
    settings.seconds = static_cast<double>(call.integer("timeout", 3, 1, 600));
    settings.strict = call.has("strict");

    const CheckReport report = check(options, programFor(call.program), settings);
    const Diagnosis diagnosis =
        report.failure ? diagnose(*report.failure, report.attempts, call.language()) : Diagnosis();
    (call.wantsJson() ? printJson : printText)(call, report, diagnosis);
    if (!report.failure) return Done;

    if (call.has("open")) {
        call.out.flush();
        Launch launch{Session(report.failure->input)};
        launch.comparison = besideTheReference(*report.failure);
        launch.remark = diagnosis.text;
        openWindow(call, std::move(launch));
    }
    return FoundDifference;
}

}  // namespace

Command checkCommand() {
    return {
        "check",
        "ID -- PROGRAM [ARGS…]",
        {"text", "json"},
        {{"cases", "N"}, {"seed", "N"}, {"timeout", "SECONDS"}, {"strict", ""}, {"open", ""}, {"screenshot", "F.png"}},
        checkProgram};
}

}  // namespace pixelstep
