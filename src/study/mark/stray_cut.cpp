// A clipper has no decision variable to follow. Where it cuts one border wrongly, the wrong coordinate itself is
// sought.

#include <algorithm>

#include "study/mark/departure.hpp"

namespace pixelstep {
namespace {

/// For a line that crosses one border: the first new value along that border, if it is not the crossing's.
std::optional<Departure> strayValueOf(const Attempt& attempt, const Observation& seen) {
    const Rect window = attempt.input.window("window");
    const Segment visible = attempt.expected.segment.value_or(Segment());
    const Vec2 cut = window.contains(attempt.input.vec2("from")) ? visible.to : visible.from;
    const bool isOnSide = std::min(std::abs(cut.x - window.xmin), std::abs(cut.x - window.xmax)) < 1e-6;
    const std::vector<double> given{attempt.input.vec2("from").x,
                                    attempt.input.vec2("from").y,
                                    attempt.input.vec2("to").x,
                                    attempt.input.vec2("to").y,
                                    window.xmin,
                                    window.ymin,
                                    window.xmax,
                                    window.ymax};

    std::optional<Departure> first;
    for (const auto& [key, values] : seen.values) {
        const std::string name = key.substr(0, key.find(' '));
        if (name.find_first_of(isOnSide ? "yY" : "xX") == std::string::npos) continue;
        for (const WrittenValue& value : values) {
            const bool isNew =
                seen.lines.contains(value.line) && std::count(given.begin(), given.end(), value.number) == 0;
            if (isNew && (!first || value.step < first->value.step))
                first = Departure{name, value, isOnSide ? cut.y : cut.x, &attempt.input.algorithm(), "", attempt};
        }
    }
    return first && std::abs(first->value.number - first->expected) >= 2 ? first : std::nullopt;
}

}  // namespace

std::optional<Departure> findStrayCut(SourceStudent& student, const CheckReport& report) {
    constexpr std::size_t mostCases = 6;
    const Group& first = report.exercise->groups.front();
    if (report.failedGroup != report.exercise->groupNamed("borders")) return std::nullopt;
    // Lines that also serve the border which is cut rightly are not at fault.
    std::set<int> innocent;
    std::vector<const Attempt*> failures{&*report.failure};
    std::size_t passing = 0;
    for (const Attempt& attempt : report.attempts) {
        if (!attempt.failed() && report.counts(attempt, first) && passing++ < mostCases)
            innocent.merge(observe(student, attempt).lines);
        if (report.fails(attempt, *report.failedGroup) && failures.size() < mostCases) failures.push_back(&attempt);
    }
    std::map<int, std::vector<Departure>> byLine;
    for (const Attempt* attempt : failures) {
        if (!attempt->isJudged) continue;
        Observation seen = observe(student, *attempt);
        std::erase_if(seen.lines, [&](int line) { return innocent.contains(line); });
        if (std::optional<Departure> found = strayValueOf(*attempt, seen))
            byLine[found->value.line].push_back(std::move(*found));
    }
    for (const auto& [line, departures] : byLine) {
        if (departures.size() >= 2) return departures.front();
    }
    return std::nullopt;
}

}  // namespace pixelstep
