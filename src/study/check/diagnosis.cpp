#include "study/check/diagnosis.hpp"

#include "core/player.hpp"
#include "core/registry.hpp"
#include "core/strings.hpp"
#include "study/catalogue.hpp"
#include "study/check/judges.hpp"
#include "text/value_format.hpp"

namespace pixelstep {
namespace {

using Verdict = Attempt::Verdict;

/// Whether a mistaken algorithm gives what the student's program gave.
bool reproduces(const Attempt& attempt, const Algorithm& algorithm, const std::string& mistake,
                const Exercise& exercise) {
    const Outcome outcome = run(carriedOver(attempt.input, algorithm).with({"mistake=" + mistake}));
    if (exercise.isClipping()) return isSameSegment(segmentOf(outcome), attempt.answer.segment, false);
    const Pixels answer = attempt.pixels();
    const Pixels mistaken = pixelsOf(outcome);
    // A loop that never runs leaves nothing, or only the pixel plotted before it.
    if (answer.empty() && mistaken.size() == 1) return true;

    if (exercise.isPolygon()) {
        // The student's boundary rule may differ from ours, so only real faults are compared.
        const Faults theirs = exercise.judge(attempt.input, {}, mistaken);
        return theirs.any() && theirs.missing == attempt.faults.missing && theirs.extra == attempt.faults.extra;
    }
    return mistaken == answer;
}

struct Suspect {
    const Algorithm* algorithm = nullptr;
    std::string mistake;
};

/// The mistake that reproduces most of the wrong answers. Some may differ from it by a tie alone, so not all need.
Suspect likeliestMistake(const std::vector<const Attempt*>& wrong, const Exercise& exercise) {
    Suspect best;
    double bestShare = 0.6;
    for (const Algorithm* algorithm : allAlgorithms()) {
        if (exerciseFor(*algorithm) != &exercise) continue;
        for (const Mistake& mistake : algorithm->mistakes) {
            const auto matches = std::count_if(wrong.begin(), wrong.end(), [&](const Attempt* attempt) {
                return reproduces(*attempt, *algorithm, mistake.name, exercise);
            });
            const double share = static_cast<double>(matches) / static_cast<double>(wrong.size());
            if (share <= bestShare) continue;
            bestShare = share;
            best = {algorithm, mistake.name};
        }
    }
    return best;
}

/// Of the traits that every failing case has, the one that the fewest passing cases have.
const char* sharedTrait(const std::vector<Attempt>& attempts, const Exercise& exercise) {
    const char* best = nullptr;
    const auto passes = std::count_if(attempts.begin(), attempts.end(), [](const Attempt& a) { return !a.failed(); });
    auto fewestPassing = passes * 2 / 3;
    for (const Exercise::Trait& trait : exercise.traits) {
        const auto count = [&](bool failed, bool holds) {
            return std::count_if(attempts.begin(), attempts.end(), [&](const Attempt& a) {
                return a.failed() == failed && trait.holds(a.numbers) == holds;
            });
        };
        if (count(true, false) > 0 || count(false, true) >= fewestPassing) continue;
        fewestPassing = count(false, true);
        best = trait.key;
    }
    return best;
}

struct Mismatch {
    std::size_t line;
    std::string name;
    double printed;
    double expected;
};

/// Where a printed variable first departs from the reference's, taken before or after the pixel's update.
std::optional<Mismatch> firstMismatch(const Attempt& attempt, const Trace& trace, bool beforeUpdate) {
    Player player(trace);
    std::size_t step = 0;
    for (std::size_t line = 0; line < attempt.answer.pixels.size(); ++line) {
        const Answer::Pixel& pixel = attempt.answer.pixels[line];
        const std::size_t following =
            line == 0 ? trace.stop(1, StepSize::Pixel) : trace.nextStop(step, StepSize::Pixel);
        step = trace.stepThatWrites(pixel.at, following).value_or(following);
        const Moment& now = player.seek(step);
        for (const auto& [name, printed] : pixel.variables) {
            const Value expected = beforeUpdate && now.previous(name).isNumber() ? now.previous(name) : now[name];
            if (expected.isNumber() && std::abs(expected.number() - printed) > 0.006)
                return Mismatch{line, name, printed, expected.number()};
        }
    }
    return std::nullopt;
}

std::string variableRemark(const Attempt& failure, const Texts& texts) {
    const auto trace = record(failure.input);
    const std::optional<Mismatch> after = firstMismatch(failure, *trace, false);
    const std::optional<Mismatch> before = firstMismatch(failure, *trace, true);
    if (!after || !before) return "";
    const Mismatch& first = before->line > after->line ? *before : *after;
    return texts("check.variable", {excerpt(first.name), formatValue(failure.answer.pixels[first.line].at, texts),
                                    formatNumber(first.printed), formatNumber(first.expected)});
}

std::string symptomOf(const Attempt& failure, const Exercise& exercise, const Texts& texts) {
    if (failure.trouble) return texts.message(*failure.trouble);
    const auto show = [&](const std::optional<Segment>& s) {
        return s ? formatValue(s->from, texts) + "–" + formatValue(s->to, texts) : texts["check.nothing"];
    };
    if (exercise.isClipping())
        return texts("check.wrong-segment", {show(failure.answer.segment), show(failure.expectedSegment)});
    if (failure.answer.pixels.empty()) {
        const std::string& words = failure.answer.firstIgnoredLine;
        return words.empty() ? texts["check.no-output"] : texts("check.no-pixels", {words});
    }
    const Point first = failure.firstWrongPixel().value_or(failure.faults.extra.empty() ? failure.faults.missing[0]
                                                                                        : failure.faults.extra[0]);
    return texts(failure.faults.extra.empty() ? "check.first-missing" : "check.first-extra",
                 {formatValue(first, texts)});
}

}  // namespace

Diagnosis diagnose(const Attempt& failure, const std::vector<Attempt>& attempts, Language language) {
    const Exercise& exercise = *exerciseFor(failure.input.algorithm());
    const Texts texts(language);
    Diagnosis diagnosis;
    std::vector<std::string> sentences{symptomOf(failure, exercise, texts)};

    std::vector<const Attempt*> wrong{&failure};
    bool everAnswers = false;
    for (const Attempt& attempt : attempts) {
        if (attempt.verdict == Verdict::Wrong) wrong.push_back(&attempt);
        everAnswers = everAnswers || !attempt.answer.pixels.empty() || attempt.answer.segment;
    }
    const Suspect suspect =
        failure.verdict == Verdict::Wrong && everAnswers ? likeliestMistake(wrong, exercise) : Suspect();
    if (suspect.algorithm != nullptr) {
        const Texts own(language, *suspect.algorithm);
        diagnosis.mistake = suspect.mistake;
        sentences.push_back(
            texts("check.classic", {own["choice.mistake." + suspect.mistake], own["mistake." + suspect.mistake]}));
    }

    const auto failures = std::count_if(attempts.begin(), attempts.end(), [](const Attempt& a) { return a.failed(); });
    if (const char* trait = attempts.size() > 1 ? sharedTrait(attempts, exercise) : nullptr) {
        diagnosis.trait = trait;
        sentences.push_back(texts("check.only-when", {texts[std::string("trait.") + trait]}));
    } else if (attempts.size() > 1 && suspect.algorithm == nullptr) {
        sentences.push_back(texts("check.share", {std::to_string(failures), std::to_string(attempts.size())}));
    }
    if (std::string remark = variableRemark(failure, texts); !remark.empty()) sentences.push_back(std::move(remark));

    diagnosis.text = join(sentences, language == Language::Chinese ? "" : " ");
    return diagnosis;
}

}  // namespace pixelstep
