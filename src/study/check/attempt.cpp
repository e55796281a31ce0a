#include "study/check/attempt.hpp"

#include "core/numbers.hpp"
#include "core/strings.hpp"
#include "io/text_decoding.hpp"
#include "study/check/judges.hpp"

namespace pixelstep {
namespace {

using Verdict = Attempt::Verdict;

/// Where Python, for one, names its exception.
std::string lastLineOf(const std::string& errors) {
    const std::vector<std::string_view> lines = split(errors, "\r\n");
    std::string line = lines.empty() ? "" : std::string(trim(lines.back()));
    return line.size() > 160 ? excerpt(line) : line;
}

}  // namespace

Pixels Attempt::pixels() const {
    Pixels all;
    for (const Answer::Pixel& pixel : answer.pixels) all.insert(pixel.at);
    return all;
}

std::optional<Point> Attempt::firstWrongPixel() const {
    const Pixels extra(faults.extra.begin(), faults.extra.end());
    for (const Answer::Pixel& pixel : answer.pixels) {
        if (extra.contains(pixel.at)) return pixel.at;
    }
    const Pixels missing(faults.missing.begin(), faults.missing.end());
    for (const Point pixel : run(input).pixels.finalPixels()) {
        if (missing.contains(pixel)) return pixel;
    }
    return std::nullopt;
}

Pixels pixelsOf(const Outcome& outcome) {
    const std::vector<Point> pixels = outcome.pixels.finalPixels();
    return {pixels.begin(), pixels.end()};
}

std::optional<Segment> segmentOf(const Outcome& outcome) {
    const auto& segments = outcome.result.segments;
    return segments && !segments->empty() ? std::optional(segments->front()) : std::nullopt;
}

Attempt judgeOutput(const Exercise& exercise, const Input& input, const std::string& bytes, bool strict) {
    Attempt attempt;
    attempt.input = input;
    try {
        attempt.output = decodeText(bytes);
        attempt.answer = exercise.isClipping() ? readSegmentAnswer(attempt.output) : readPixelAnswer(attempt.output);
    } catch (const InputError& error) {
        attempt.verdict = Verdict::Unreadable;
        attempt.trouble = error;
        return attempt;
    }

    const Outcome reference = run(input);
    if (exercise.isClipping()) {
        attempt.expectedSegment = segmentOf(reference);
        if (!isSameSegment(attempt.expectedSegment, attempt.answer.segment, strict)) attempt.verdict = Verdict::Wrong;
    } else {
        const Pixels expected = pixelsOf(reference);
        attempt.faults =
            strict ? judgeExactly(expected, attempt.pixels()) : exercise.judge(input, expected, attempt.pixels());
        if (attempt.faults.any()) attempt.verdict = Verdict::Wrong;
    }
    return attempt;
}

Attempt judgeProcess(const Exercise& exercise, const Input& input, const platform::ProcessResult& process,
                     double seconds, bool strict) {
    using End = platform::ProcessResult::End;
    Attempt attempt;
    attempt.input = input;
    if (process.end == End::Exited) {
        // An exit status alone is forgiven where the answer is right: `void main()` returns anything.
        attempt = judgeOutput(exercise, input, process.out, strict);
        if (process.status == 0 || (!attempt.failed() && process.err.empty() && !process.out.empty())) return attempt;
    }
    if (process.end == End::TimedOut) {
        attempt.verdict = Verdict::Hung;
        attempt.trouble = InputError("check.hung", {exactText(seconds)});
    } else if (process.end == End::Flooded) {
        attempt.verdict = Verdict::Flooded;
        attempt.trouble = InputError("check.flooded");
    } else {
        const std::string lastWords = lastLineOf(process.err);
        attempt.verdict = Verdict::Crashed;
        attempt.trouble = process.end == End::Crashed
                              ? InputError("check.crashed", {process.reason})
                              : InputError(lastWords.empty() ? "check.exited" : "check.exited-saying",
                                           {std::to_string(process.status), lastWords});
    }
    return attempt;
}

}  // namespace pixelstep
