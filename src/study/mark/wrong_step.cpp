#include "study/mark/wrong_step.hpp"

#include <cstdlib>
#include <map>

#include "core/base/strings.hpp"
#include "io/text_decoding.hpp"
#include "study/code/code_input.hpp"

namespace pixelstep {
namespace {

using Step = std::optional<std::size_t>;

/// A run beside its source.
class Run {
public:
    Run(const SourceTrace& trace, std::string_view source) : trace(trace), lines_(linesOf(source)) {}

    const SourceTrace& trace;

    int lineAt(std::size_t step) const { return trace.places[step].line; }
    std::string_view textAt(std::size_t step) const {
        const std::size_t line = lineAt(step);
        return line > 0 && line <= lines_.size() ? lines_[line - 1] : "";
    }
    std::string outcomeAt(std::size_t step) const {
        const Row arguments = trace.argumentsAt(step);
        return arguments.size() > 2 ? toLower(textIn(arguments[2])) : "";
    }
    /// All that the step came to or stored, in variables and in tables.
    Row resultsAt(std::size_t step) const {
        Row results;
        for (ChangeId next = trace.changesBegin(step); next < trace.steps[step].changesEnd;) {
            const ChangeId id = next;
            // A step's first two arguments are its line and its statement.
            const std::size_t first = trace.changes.read(next).kind == Change::Kind::Arguments ? 2 : 0;
            const Row values = trace.changes.values(id);
            for (std::size_t i = first; i < values.size(); ++i) results.push_back(values[i]);
        }
        return results;
    }
    bool headsLoop(std::size_t step) const {
        const std::vector<std::string_view> words = split(textAt(step), " \t(){}");
        return !words.empty() && (words.front() == "for" || words.front() == "while");
    }
    bool isTest(std::size_t step, std::string_view outcome) const {
        return trace.label(step) == "condition" && outcomeAt(step) == outcome;
    }

private:
    std::vector<std::string_view> lines_;
};

/// The first step from `begin` up to `end` for which something holds.
Step firstIn(std::size_t begin, std::size_t end, const auto& holds) {
    for (std::size_t step = begin; step < end; ++step) {
        if (holds(step)) return step;
    }
    return std::nullopt;
}

Step lastBefore(std::size_t end, const auto& holds) {
    for (std::size_t step = end; step-- > 0;) {
        if (holds(step)) return step;
    }
    return std::nullopt;
}

struct DrawnPixel {
    Point at;
    std::size_t step;
};

std::vector<DrawnPixel> answerInOrder(const Attempt& failure, const SourceTrace& trace) {
    Pixels left = failure.pixels();
    std::vector<DrawnPixel> drawn;
    for (std::size_t step = 0; step <= trace.lastStep() && !left.empty(); ++step) {
        for (const PixelRun& run : trace.runsOf(step, step)) {
            for (Point pixel{run.x, run.y}; pixel.x < std::int64_t{run.x} + run.length; ++pixel.x) {
                if (left.erase(pixel) > 0) drawn.push_back({pixel, step});
            }
        }
    }
    return drawn;
}

/// The test that ends a loop between two steps. Python's `for` ends without one, so there it is the last round's
/// heading.
Step loopExit(const Run& run, std::size_t after, std::size_t before) {
    const Step test =
        firstIn(after + 1, before, [&](auto step) { return run.headsLoop(step) && run.isTest(step, "false"); });
    if (test) return test;
    const Step heading = lastBefore(after + 1, [&](auto step) { return run.headsLoop(step); });
    const auto goesRound = [&](auto step) { return run.lineAt(step) == run.lineAt(*heading); };
    return heading && !firstIn(after + 1, before, goesRound) ? heading : std::nullopt;
}

/// A missing pixel has no step of its own. The run begins beyond it, or stops before it, or jumps over it.
Step stepPassingOver(const Attempt& failure, const Run& run) {
    const std::vector<DrawnPixel> drawn = answerInOrder(failure, run.trace);
    if (drawn.empty()) return std::nullopt;
    const Pixels missing(failure.faults.missing.begin(), failure.faults.missing.end());
    std::map<Point, std::size_t, PixelOrder> order;
    for (std::size_t i = 0; i < drawn.size(); ++i) order[drawn[i].at] = i;

    constexpr std::array<Point, 8> around{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1}}};
    for (std::size_t i = 0; i < drawn.size(); ++i) {
        for (const Point towards : around) {
            if (!missing.contains(drawn[i].at + towards)) continue;
            const auto isOpposite = [&](Point other) {
                return dot(toVec2(other), toVec2(towards)) < 0 && order.contains(drawn[i].at + other);
            };
            const auto* opposite = std::find_if(around.begin(), around.end(), isOpposite);
            if (opposite != around.end() && order.at(drawn[i].at + *opposite) > i) return drawn[i].step;
            const bool isLast = i + 1 == drawn.size();
            const std::size_t next = isLast ? run.trace.lastStep() : drawn[i + 1].step;
            return loopExit(run, drawn[i].step, next).value_or(isLast ? drawn[i].step : next);
        }
    }
    return loopExit(run, drawn.back().step, run.trace.lastStep()).value_or(drawn.back().step);
}

/// The functions that draw pixel by pixel. In a clipper or a transform they only show the answer.
std::set<std::string> rasterisersOf(const SourceTrace& trace) {
    constexpr int mostShapesOfOneLine = 12;
    std::map<int, int> drawings;
    std::set<std::string> functions;
    for (std::size_t step = 0; step <= trace.lastStep(); ++step) {
        const SourceTrace::Place& place = trace.places[step];
        if (!trace.runsOf(step, step).empty() && ++drawings[place.line] > mostShapesOfOneLine)
            functions.insert(textIn(trace.calls[place.call].function));
    }
    return functions;
}

bool holdsNumber(const Value& value, double wanted, double slack) {
    if (value.isNumber()) return std::abs(value.number() - wanted) < slack;
    const std::string text = textIn(value);
    const std::vector<std::string_view> words = split(text, " ,()[]{}=");
    return std::any_of(words.begin(), words.end(), [&](std::string_view word) {
        const std::string copy(word);
        char* end = nullptr;
        const double number = std::strtod(copy.c_str(), &end);
        return end != copy.c_str() && std::abs(number - wanted) < slack;
    });
}

/// Where a wrong end or vertex is worked out, or else the test that kept, dropped or passed it.
Step stepSettlingShape(const Attempt& failure, const Run& run) {
    const SourceTrace& trace = run.trace;
    const std::set<std::string> rasterisers = rasterisersOf(trace);
    const auto isOwn = [&](std::size_t step) {
        return !rasterisers.contains(textIn(trace.calls[trace.places[step].call].function)) && !run.headsLoop(step);
    };
    const auto [given, right] = failure.worst;
    const bool isClipper = failure.exercise->job.starts_with("clip");
    const auto isGiven = [&](double number) {
        return std::count(failure.numbers.begin(), failure.numbers.end(), number) > 0;
    };
    // Of a cut, one coordinate is a border's, and the other has been worked out.
    const bool takesX = isClipper && isGiven(given.x) != isGiven(given.y)
                            ? isGiven(given.y)
                            : std::abs(given.x - right.x) >= std::abs(given.y - right.y);
    const double wrong = takesX ? given.x : given.y;
    const bool isHandedOn = isGiven(wrong);
    // The answer may have been rounded on its way to the screen.
    for (const double slack : {0.01, 1.0}) {
        const auto isIt = [&](const Value& value) { return holdsNumber(value, wrong, slack); };
        const auto worksItOut = [&](std::size_t step) {
            const Row results = run.resultsAt(step);
            return isOwn(step) && trace.label(step) != "condition" &&
                   run.textAt(step).find_first_of("+-*/") != std::string_view::npos &&
                   std::any_of(results.begin(), results.end(), isIt);
        };
        if (given == right || (isClipper && isHandedOn)) break;
        if (const Step step = firstIn(0, trace.lastStep(), worksItOut)) return step;
    }
    if (!isClipper && given != right) return trace.stepThatWrites({roundToInt(given.x), roundToInt(given.y)}, 0);

    // A flag such as `accept` only repeats what an earlier test has found.
    const auto compares = [&](std::size_t step) {
        const std::string_view text = run.textAt(step);
        return isOwn(step) && trace.label(step) == "condition" && text.find_first_of("<>&|") != std::string_view::npos;
    };
    const Step last =
        lastBefore(trace.lastStep(), [&](auto step) { return compares(step) && run.isTest(step, "true"); });
    return last ? last : lastBefore(trace.lastStep(), compares);
}

}  // namespace

Input failingInputOf(const Marking& marking) {
    return inputForCode(marking.own, marking.report.failure->input.assignments());
}

std::size_t firstWrongStep(const Marking& marking, const SourceTrace& trace) {
    const Attempt& failure = *marking.report.failure;
    if (marking.departure && marking.departure->attempt.numbers == failure.numbers)
        return std::min(marking.departure->value.step, trace.lastStep());
    const std::optional<Point> pixel =
        failure.faults.extra.empty() || failure.end == Attempt::End::Crashed ? std::nullopt : failure.firstWrongPixel();
    if (const Step step = pixel ? trace.stepThatWrites(*pixel, 0) : std::nullopt) return *step;
    if (failure.problem) return trace.lastStep();

    const Run run(trace, marking.own.text);
    const Answer::Form form = failure.exercise->answer;
    Step seen = form == Answer::Form::Segment || form == Answer::Form::Polygon ? stepSettlingShape(failure, run)
                                                                               : stepPassingOver(failure, run);
    // With nothing drawn, it is the last test that turned the run away.
    if (!seen) seen = lastBefore(trace.lastStep(), [&](auto step) { return trace.label(step) == "condition"; });
    const std::size_t symptom = seen.value_or(trace.lastStep());

    const auto isAtFault = [&, line = marking.faultyLine()](auto step) { return line > 0 && run.lineAt(step) == line; };
    const Step cause = lastBefore(symptom + 1, isAtFault);
    return cause ? *cause : firstIn(symptom, trace.lastStep(), isAtFault).value_or(symptom);
}

}  // namespace pixelstep
