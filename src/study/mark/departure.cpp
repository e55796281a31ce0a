#include "study/mark/departure.hpp"

#include "core/base/strings.hpp"
#include "core/describing/registry.hpp"
#include "core/tracing/player.hpp"
#include "study/code/code_input.hpp"

namespace pixelstep {
namespace {

using Values = std::vector<WrittenValue>;

/// A variable of a built-in algorithm that a student's may stand for.
struct Model {
    const char* job;
    const char* id;
    const char* options;
    const char* variable;
    /// Books round a first value of 5/4 − r or Δx/2, which changes no pixel.
    double slack;
    /// Its sign chooses the next pixel. Otherwise it is a coordinate itself.
    bool decides = true;
};

constexpr std::array models{
    Model{"line", "line.bresenham", "form=p", "p", 1.01}, Model{"line", "line.bresenham", "form=e", "e", 1e-3},
    Model{"line", "line.dda", "", "y", 1e-3, false},      Model{"line", "line.dda", "", "x", 1e-3, false},
    Model{"circle", "circle.midpoint", "", "d", 0.3},     Model{"circle", "circle.bresenham", "", "d", 0.3},
    Model{"ellipse", "ellipse.midpoint", "", "d1", 0.8},  Model{"ellipse", "ellipse.midpoint", "", "d2", 1.01}};

/// One failing case, as the student's program and one model ran it.
struct Pairing {
    const Attempt* attempt = nullptr;
    const Observation* seen = nullptr;
    std::vector<double> right{};
    /// How many of the right values had been used when the first wrong pixel was chosen.
    std::size_t used = 0;
    double length = 1;  ///< Of a line, along its longer axis.
};

/// The missing pixels that a wrong decision would explain: not an end, and missing in every mirror image.
Pixels misjudgedPixels(const Attempt& attempt) {
    const Pixels missing(attempt.faults.missing.begin(), attempt.faults.missing.end());
    const Input& input = attempt.input;
    Pixels misjudged;
    for (const Point pixel : missing) {
        if (input.has("from") && pixel != input.point("from")) misjudged.insert(pixel);
        if (input.has("from")) continue;
        const Point center = input.point("center");
        const Point offset = pixel - center;
        const bool isMirrored = missing.contains(center - offset) &&
                                (!input.has("radius") || missing.contains(center + Point{offset.y, offset.x}));
        if (offset.x != 0 && offset.y != 0 && isMirrored) misjudged.insert(pixel);
    }
    return misjudged;
}

Pairing pair(const Model& model, const Attempt& attempt, const Observation& seen) {
    Pairing pairing{&attempt, &seen};
    const Input input = withSettingsOf(attempt.input, findAlgorithm(model.id)).with(splitAssignments(model.options));
    if (input.has("to")) {
        const Vec2 along = input.vec2("to") - input.vec2("from");
        pairing.length = std::max({std::abs(along.x), std::abs(along.y), 1.0});
    }
    const auto trace = record(input);
    const Pixels missing = misjudgedPixels(attempt);
    Player player(*trace);
    bool isPast = false;
    for (std::size_t step = 0; step <= trace->lastStep(); ++step) {
        const Value value = player.seek(step)[model.variable];
        if (value.isNumber() && (pairing.right.empty() || pairing.right.back() != value.number()))
            pairing.right.push_back(value.number());
        if (isPast) continue;
        // A decision variable has been updated again by the time that its pixel is drawn.
        pairing.used = pairing.right.size() - (model.decides && !pairing.right.empty() ? 1 : 0);
        for (const PixelRun& run : trace->runsOf(step, step)) isPast = isPast || missing.contains({run.x, run.y});
    }
    return pairing;
}

/// How a variable compares with a model's on one case.
struct Match {
    bool isAlike = false;
    std::size_t agreeing = 0;
    bool departs = false;
};

Match compare(const Values& own, const Pairing& pairing, const Model& model, double scale) {
    const std::vector<double>& right = pairing.right;
    const double slack = std::abs(scale) * model.slack;
    Match match;
    const std::size_t common = std::min(own.size(), right.size());
    while (match.agreeing < common && std::abs(own[match.agreeing].number - scale * right[match.agreeing]) <=
                                          slack + 1e-6 * std::abs(own[match.agreeing].number))
        ++match.agreeing;
    if (match.agreeing == common) return {common > 1, common};

    // After a wrong first value, only a change that the model makes too shows that the two are alike.
    const std::size_t at = std::max<std::size_t>(match.agreeing, 1);
    const auto isRightChange = [&] {
        for (std::size_t i = 1; i < right.size() && at < own.size(); ++i) {
            if (std::abs(own[at].number - own[at - 1].number - scale * (right[i] - right[i - 1])) < 1e-3) return true;
        }
        return false;
    }();
    match.isAlike = match.agreeing > 0 || (isRightChange && model.decides);
    const bool followsTie = match.agreeing > 0 && model.decides && std::abs(own[at - 1].number) < 1e-6;
    match.departs = match.isAlike && match.agreeing < pairing.used && !followsTie;
    return match;
}

/// A variable, a model and a scale, tried on all the cases.
struct Theory {
    bool decides = false;
    std::size_t alike = 0;
    std::size_t agreeing = 0;
    std::vector<Departure> departures{};

    bool isBetterThan(const Theory& other) const {
        return std::pair(alike, agreeing) > std::pair(other.alike, other.agreeing);
    }
};

/// Where a wrong change was worked out beforehand, as `yStep` is, that variable is the first to depart.
void traceBack(Departure& departure, const Values& own, std::size_t index, const Observation& seen,
               std::string_view line) {
    std::vector<std::string_view> added = split(line, " \t\n+-=;{}");
    std::erase(added, departure.variable);
    if (index == 0 || added.size() != 1 || added.front() == "dx" || added.front() == "dy") return;
    const double change = own[index].number - own[index - 1].number;
    for (const auto& [key, values] : seen.values) {
        const std::string name = key.substr(0, key.find(' '));
        const WrittenValue& last = values.back();
        if (values.size() > 2 || last.step > own[index].step || name != added.front() ||
            std::abs(std::abs(last.number) - std::abs(change)) > 1e-4)
            continue;
        departure.expected = (departure.expected - own[index - 1].number) * (last.number * change < 0 ? -1 : 1);
        departure.variable = name;
        departure.value = last;
        departure.referenceVariable.clear();
        return;
    }
}

Theory theorise(const std::string& key, const Model& model, const std::vector<Pairing>& pairings, double factor,
                int power, const code::Source& source) {
    Theory theory{model.decides};
    std::set<double> firstValues;
    bool swings = false;
    for (const Pairing& pairing : pairings) {
        const auto own = pairing.seen->values.find(key);
        if (own == pairing.seen->values.end()) continue;
        Values values = own->second;
        // A variable may be cleared before it gets its first real value.
        if (values.size() > 1 && values[0].number == 0 && !pairing.right.empty() && pairing.right[0] != 0 &&
            values[0].line < values[1].line && std::count_if(values.begin(), values.end(), [&](const auto& value) {
                                                   return value.line == values[1].line;
                                               }) == 1)
            values.erase(values.begin());
        const double scale = factor * std::pow(pairing.length, power);
        const Match match = compare(values, pairing, model, scale);
        if (!match.isAlike) continue;
        ++theory.alike;
        theory.agreeing += match.agreeing;
        firstValues.insert(values[0].number);
        const auto isLess = [](const WrittenValue& a, const WrittenValue& b) { return a.number < b.number; };
        swings = swings || (!std::is_sorted(values.begin(), values.end(), isLess) &&
                            !std::is_sorted(values.rbegin(), values.rend(), isLess));
        if (!match.departs) continue;
        Departure departure{key.substr(0, key.find(' ')), values[match.agreeing], scale * pairing.right[match.agreeing],
                            &findAlgorithm(model.id),     model.variable,         *pairing.attempt};
        traceBack(departure, values, match.agreeing, *pairing.seen,
                  code::textOf(source, {.line = departure.value.line, .lastLine = departure.value.line}));
        theory.departures.push_back(std::move(departure));
    }
    // Any variable that starts at 0 agrees with any other for a while.
    if (firstValues.size() < 2 && theory.agreeing < 2 * theory.alike) return {};
    // One that is wrong from the start must at least go up and down, as a decision variable does.
    return theory.agreeing < theory.alike && !swings ? Theory() : theory;
}

/// Whether a line uses a value that is worked out once, and is a slope's fraction.
bool addsFraction(int line, const Observation& seen, const code::Source& source) {
    const std::vector<std::string_view> words =
        split(code::textOf(source, {.line = line, .lastLine = line}), " \t\n;=+()");
    return std::any_of(seen.values.begin(), seen.values.end(), [&](const auto& variable) {
        const auto& [key, values] = variable;
        return values.size() <= 2 && values.back().number > 0 && values.back().number < 1 &&
               std::count(words.begin(), words.end(), key.substr(0, key.find(' '))) > 0;
    });
}

/// The smallest case of those that blame the commonest line, if enough do.
std::optional<Departure> consensusOf(const Theory& theory, std::size_t cases) {
    std::map<int, std::size_t> votes;
    for (const Departure& departure : theory.departures) ++votes[departure.value.line];
    if (4 * theory.alike < 3 * cases || 2 * theory.departures.size() <= cases) return std::nullopt;
    const auto most =
        std::max_element(votes.begin(), votes.end(), [](const auto& a, const auto& b) { return a.second < b.second; });
    if (most->second < 3) return std::nullopt;
    return *std::find_if(theory.departures.begin(), theory.departures.end(),
                         [&](const Departure& one) { return one.value.line == most->first; });
}

/// The smallest failing case, and a few more of its group.
std::vector<const Attempt*> failuresToWatch(const CheckReport& report) {
    constexpr std::size_t mostCases = 8;
    std::vector<const Attempt*> failures{&*report.failure};
    for (const Attempt& attempt : report.attempts) {
        if (attempt.isBodyWrong && report.fails(attempt, *report.failedGroup) &&
            attempt.numbers != report.failure->numbers)
            failures.push_back(&attempt);
    }
    // A line of a few pixels has too few values to tell by.
    std::stable_partition(failures.begin() + 1, failures.end(),
                          [](const Attempt* one) { return one->answer.pixels.size() > 5; });
    failures.resize(std::min(failures.size(), mostCases));
    return failures;
}

/// A variable as a model's, at the scale that suits it best.
Theory bestTheoryOf(const std::string& key, const Model& model, const std::vector<Pairing>& pairings,
                    const code::Source& source) {
    if (!model.decides) {
        // A whole-number y is what a decision leads to, and is no running sum, unless a fraction is added to it.
        const Observation& seen = *pairings.front().seen;
        const Values& values = seen.values.at(key);
        Theory theory = theorise(key, model, pairings, 1, 0, source);
        const bool isWhole = std::all_of(values.begin(), values.end(), [](const WrittenValue& value) {
            return value.number == std::floor(value.number);
        });
        const bool losesFraction =
            std::all_of(theory.departures.begin(), theory.departures.end(),
                        [&](const Departure& one) { return addsFraction(one.value.line, seen, source); });
        return !isWhole || losesFraction ? theory : Theory();
    }
    Theory best;
    for (const double factor : {1.0, -1.0, 2.0, -2.0, 0.5, -0.5, 4.0, 0.25}) {
        for (const int power : {0, 1, -1}) {
            Theory theory = theorise(key, model, pairings, factor, power, source);
            if (theory.isBetterThan(best)) best = std::move(theory);
        }
    }
    return best;
}

}  // namespace

std::optional<Departure> findDeparture(SourceStudent& student, const CheckReport& report) {
    if (report.exercise->job == "clip-line") return findStrayCut(student, report);
    const auto isOwn = [&](const Model& model) { return report.exercise->job == model.job; };
    if (!report.failure->isBodyWrong || std::none_of(models.begin(), models.end(), isOwn)) return std::nullopt;
    const std::vector<const Attempt*> failures = failuresToWatch(report);
    std::vector<Observation> seen;
    for (const Attempt* attempt : failures) seen.push_back(observe(student, *attempt));

    std::map<std::string, Theory> best;
    for (const Model& model : models) {
        if (!isOwn(model)) continue;
        std::vector<Pairing> pairings;
        for (std::size_t i = 0; i < failures.size(); ++i) pairings.push_back(pair(model, *failures[i], seen[i]));
        for (const auto& [key, values] : seen.front().values) {
            Theory theory = bestTheoryOf(key, model, pairings, student.source());
            if (theory.isBetterThan(best[key])) best[key] = std::move(theory);
        }
    }
    // Past the textbook case a program may rightly turn the line round, and so start from other values.
    const bool isTextbook = report.failedGroup == &report.exercise->groups.front() || report.exercise->job != "line";
    std::optional<Departure> first;
    for (const auto& [key, theory] : best) {
        if (!isTextbook && (theory.agreeing < theory.alike || !theory.decides)) continue;
        std::optional<Departure> departure = consensusOf(theory, failures.size());
        if (departure && (!first || departure->value.step < first->value.step)) first = std::move(departure);
    }
    return first;
}

}  // namespace pixelstep
