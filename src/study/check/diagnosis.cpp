#include "study/check/diagnosis.hpp"

#include "core/base/strings.hpp"
#include "core/describing/registry.hpp"
#include "core/tracing/player.hpp"
#include "study/catalogue.hpp"
#include "study/check/judges.hpp"
#include "study/check/symptom.hpp"
#include "text/value_format.hpp"

namespace pixelstep {
namespace {

using Attempts = std::vector<const Attempt*>;

/// Whether each pixel is the true line's with its fraction cut off. Where that fraction is 0, rounding errors may
/// leave the value just short, which is why no one run of ours gives the same pixels.
bool truncates(const Attempt& attempt) {
    const Vec2 from = attempt.input.vec2("from");
    const Vec2 along = attempt.input.vec2("to") - from;
    const bool isSteep = std::abs(along.y) > std::abs(along.x);
    return !attempt.faults.extra.empty() && along != Vec2{} &&
           std::all_of(attempt.answer.pixels.begin(), attempt.answer.pixels.end(), [&](const Answer::Pixel& pixel) {
               const double offset = cross(along, toVec2(pixel.at) - from) / (isSteep ? -along.y : along.x);
               return offset <= 0 && offset >= -1;
           });
}

Attempt attemptWith(const KnownMistake& mistake, const Attempt& like) {
    Attempt mistaken{like.exercise, like.input,
                     answerOf(run(carriedOver(like.input, *mistake.algorithm).with({"mistake=" + mistake.name})))};
    mistaken.judge();
    return mistaken;
}

/// Whether a mistaken algorithm gives what the student's program gave, in the aspect that is wrong.
bool reproduces(const Attempt& attempt, const KnownMistake& mistake, Aspect aspect) {
    if (mistake.name == "truncate" && aspect != Aspect::Ends && truncates(attempt)) return true;
    const Attempt mistaken = attemptWith(mistake, attempt);
    if (!mistaken.fails(aspect)) return false;
    if (attempt.exercise->answer == Answer::Form::Segment)
        return isSameSegment(mistaken.answer.segment, attempt.answer.segment, 1);
    // The student's boundary rule may differ from ours, so only real faults are compared.
    if (attempt.exercise->job != "line")
        return mistaken.faults.missing == attempt.faults.missing && mistaken.faults.extra == attempt.faults.extra;

    if (aspect == Aspect::Ends) return false;
    // A second mistake may have cost an end pixel, and a loop that never runs may leave the pixel plotted before it.
    const Faults differences = differencesOf(mistaken.pixels(), attempt.pixels());
    return differences.missing.size() <= 1 && differences.extra.empty() &&
           (differences.missing.empty() || attempt.answer.pixels.size() > 3 || attempt.isEmpty());
}

/// Whether the round that would draw the last pixel is left out, whatever is wrong before it.
bool stopsShort(const Attempt& attempt) {
    const Point along = attempt.input.point("to") - attempt.input.point("from");
    const Pixels drawn = attempt.pixels();
    return std::ssize(drawn) == std::max(std::abs(along.x), std::abs(along.y)) &&
           drawn.contains(attempt.input.point("from")) && !drawn.contains(attempt.input.point("to"));
}

/// The mistake that reproduces most of the wrong answers. Some may differ from it by a tie alone, so not all need.
/// It must also get right most of what the program does.
std::optional<KnownMistake> likeliestMistake(const Attempts& wrong, Aspect aspect, const Attempts& right = {}) {
    const Algorithm& own = wrong.front()->input.algorithm();
    std::vector<const Algorithm*> algorithms{&own};
    for (const Algorithm* algorithm : allAlgorithms()) {
        if (algorithm != &own && algorithm->job == own.job && algorithm->output == own.output)
            algorithms.push_back(algorithm);
    }
    std::optional<KnownMistake> best;
    double bestShare = 0.6;
    for (const Algorithm* algorithm : algorithms) {
        for (const Mistake& each : algorithm->mistakes) {
            const KnownMistake mistake{algorithm, each.name};
            const auto matches = std::count_if(wrong.begin(), wrong.end(), [&](const Attempt* attempt) {
                return aspect == Aspect::Ends && each.name == "last-pixel" ? stopsShort(*attempt)
                                                                           : reproduces(*attempt, mistake, aspect);
            });
            const double share = static_cast<double>(matches) / static_cast<double>(wrong.size());
            const auto spoils = [&](const Attempt* attempt) {
                return attemptWith(mistake, *attempt).fails(Aspect::Body);
            };
            if (share <= bestShare || 2 * std::count_if(right.begin(), right.end(), spoils) > std::ssize(right))
                continue;
            bestShare = share;
            best = mistake;
        }
    }
    return best;
}

/// Of the traits that every failing case has, the one that the fewest passing cases have.
const char* sharedTrait(const CheckReport& report) {
    // What is only noted neither passes nor fails.
    std::vector<std::pair<const Case*, bool>> cases;
    for (const Attempt& attempt : report.attempts) {
        if (!attempt.failed() || report.isHeldAgainst(attempt)) cases.emplace_back(&attempt.numbers, attempt.failed());
    }
    const char* best = nullptr;
    auto fewestPassing = (std::ssize(cases) - static_cast<std::ptrdiff_t>(report.failedCount())) * 2 / 3;
    for (const Exercise::Trait& trait : report.exercise->traits) {
        const auto count = [&](bool failed, bool holds) {
            return std::count_if(cases.begin(), cases.end(), [&](const auto& one) {
                return one.second == failed && trait.holds(*one.first) == holds;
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
    const auto hasVariables = [](const Answer::Pixel& pixel) { return !pixel.variables.empty(); };
    if (std::none_of(failure.answer.pixels.begin(), failure.answer.pixels.end(), hasVariables)) return "";
    const auto trace = record(failure.input);
    const std::optional<Mismatch> after = firstMismatch(failure, *trace, false);
    const std::optional<Mismatch> before = firstMismatch(failure, *trace, true);
    if (!after || !before) return "";
    const Mismatch& first = before->line > after->line ? *before : *after;
    return texts("check.variable", {excerpt(first.name), formatValue(failure.answer.pixels[first.line].at, texts),
                                    formatNumber(first.printed), formatNumber(first.expected)});
}

}  // namespace

Pattern patternOf(const CheckReport& report) {
    constexpr std::size_t mostCompared = 16;
    Pattern pattern;
    if (std::all_of(report.attempts.begin(), report.attempts.end(),
                    [](const Attempt& attempt) { return attempt.isEmpty(); })) {
        pattern.isBlank = report.failure->end == Attempt::End::Wrong && !report.failure->usesLibraryShape &&
                          report.failure->output.empty();
        return pattern;
    }
    if (const char* trait = sharedTrait(report)) pattern.trait = trait;
    for (const GroupScore& score : report.groups) {
        Attempts wrong;
        Attempts right;
        for (const Attempt& attempt : report.attempts) {
            if (score.isRequired && attempt.end == Attempt::End::Wrong && report.fails(attempt, *score.group))
                wrong.push_back(&attempt);
            if (!attempt.failed() && !attempt.isEmpty() && right.size() < mostCompared &&
                report.counts(attempt, *score.group))
                right.push_back(&attempt);
        }
        // A line of two or three pixels fits almost any mistake.
        std::stable_sort(wrong.begin(), wrong.end(),
                         [](const Attempt* a, const Attempt* b) { return a->error > b->error; });
        wrong.resize(std::min(wrong.size(), mostCompared));
        const std::optional<KnownMistake> mistake =
            wrong.empty() ? std::nullopt : likeliestMistake(wrong, score.group->aspect, right);
        const auto isSame = [&](const KnownMistake& other) { return other.name == mistake->name; };
        if (mistake && std::none_of(pattern.mistakes.begin(), pattern.mistakes.end(), isSame))
            pattern.mistakes.push_back(*mistake);
        if (score.group == report.failedGroup) pattern.explainsFailure = mistake.has_value();
    }
    return pattern;
}

std::string diagnosisOf(const Attempt& failure, const Pattern& pattern, Language language) {
    constexpr std::size_t mostNamed = 2;
    const Texts texts(language);
    std::vector<std::string> sentences{symptomOf(failure, texts)};
    if (pattern.isBlank) sentences.push_back(texts["symptom.blank"]);
    for (std::size_t i = 0; i < std::min(pattern.mistakes.size(), mostNamed); ++i) {
        const auto& [algorithm, name] = pattern.mistakes[i];
        const Texts own(language, *algorithm);
        sentences.push_back(texts(i == 0 && pattern.explainsFailure ? "check.classic" : "check.classic-too",
                                  {own["choice.mistake." + name], own["mistake." + name]}));
    }
    if (!pattern.trait.empty()) sentences.push_back(texts("check.only-when", {texts["trait." + pattern.trait]}));
    sentences.push_back(variableRemark(failure, texts));
    return paragraphOf(sentences, texts);
}

std::string diagnosisOf(const Attempt& failure, Language language) {
    Pattern pattern;
    if (failure.end == Attempt::End::Wrong && !failure.isEmpty()) {
        const auto mistake = likeliestMistake({&failure}, failure.isBodyWrong ? Aspect::Body : Aspect::Ends);
        if (mistake) pattern = {{*mistake}, true};
    }
    return diagnosisOf(failure, pattern, language);
}

}  // namespace pixelstep
