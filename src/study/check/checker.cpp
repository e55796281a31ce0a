#include "study/check/checker.hpp"

#include <map>
#include <span>

#include "core/base/strings.hpp"
#include "study/check/shrinking.hpp"

namespace pixelstep {
namespace {

using End = Attempt::End;

/// In the units of `Student::effort`.
constexpr std::int64_t effortOfRequiredGroup = 90'000;
constexpr std::int64_t effortOfNote = 15'000;
constexpr std::int64_t effortOfShrinking = 120'000;

const Group* groupOfKind(const Exercise& exercise, const Case& numbers) {
    const char* kind = exercise.kindOf(numbers);
    return kind == nullptr ? nullptr : exercise.groupNamed(kind);
}

/// A case that is both negative and otherwise outlying is put with the latter.
const Group* homeOf(const Exercise& exercise, const Case& numbers) {
    const Group* group = groupOfKind(exercise, numbers);
    const bool isOrdinary = group != nullptr && group->standing == Group::Standing::Required;
    return isOrdinary && exercise.isNegative(numbers) ? exercise.groupNamed("negative") : group;
}

/// Group by group. The random ones are shared out, with most for the textbook case.
std::vector<Case> casesOf(const Exercise& exercise, const CheckOptions& options) {
    std::vector<Case> cases = exercise.fixedCases;
    std::set<Case> known(cases.begin(), cases.end());
    std::vector<const Group*> turns{exercise.groupNamed(exercise.groups.front().kind())};
    for (const Group& group : exercise.groups) {
        if (group.sharedKind == nullptr && group.standing != Group::Standing::Note && group.kind() != "degenerate")
            turns.push_back(&group);
    }
    Dice dice(options.seed);
    const std::size_t wanted = cases.size() + (options.randomCases + exercise.weight - 1) / exercise.weight;
    // Some groups have few cases to give, and then pass their turn.
    constexpr int mostRolls = 60;
    for (std::size_t turn = 0; cases.size() < wanted && turn < 8 * wanted; ++turn) {
        for (int roll = 0; roll < mostRolls; ++roll) {
            Case numbers = exercise.randomCase(dice);
            if (homeOf(exercise, numbers) != turns[turn % turns.size()] || !known.insert(numbers).second) continue;
            cases.push_back(std::move(numbers));
            break;
        }
    }
    std::multimap<const Group*, Case> sorted;
    for (Case& numbers : cases) sorted.emplace(homeOf(exercise, numbers), std::move(numbers));
    cases.clear();
    for (auto& [group, numbers] : sorted) cases.push_back(std::move(numbers));
    return cases;
}

bool isRequired(const Group& group, const Exercise& exercise, const CheckOptions& options, bool drawsOnAScreen) {
    const auto isNamed = [&](std::string_view name) {
        return std::count(options.required.begin(), options.required.end(), name) > 0;
    };
    if (isNamed("all") || isNamed(group.name)) return true;
    if (std::any_of(exercise.groups.begin(), exercise.groups.end(),
                    [&](const Group& other) { return isNamed(other.name); }))
        return false;
    return options.strict || group.standing == Group::Standing::Required ||
           (group.standing == Group::Standing::Outlying && !drawsOnAScreen);
}

int bestBranchOf(const CheckReport& report) {
    const Exercise& exercise = *report.exercise;
    std::map<int, int> failures;
    for (const Attempt& attempt : report.attempts) {
        if (exercise.branchOf != nullptr && homeOf(exercise, attempt.numbers)->name == exercise.groups.front().kind())
            failures[exercise.branchOf(attempt.numbers)] += attempt.failed() ? 1 : 0;
    }
    failures.erase(0);
    const auto best = std::min_element(failures.begin(), failures.end(),
                                       [](const auto& a, const auto& b) { return a.second < b.second; });
    return best == failures.end() ? 0 : best->first;
}

/// The smallest of the commonest kind of failure, and one that shows its fault well if any does.
const Attempt* mostTelling(const CheckReport& report) {
    std::map<End, int> counts;
    std::vector<const Attempt*> failures;
    for (const Attempt& attempt : report.attempts) {
        if (!report.fails(attempt, *report.failedGroup)) continue;
        ++counts[attempt.end];
        failures.push_back(&attempt);
    }
    const bool seesBody = report.failedGroup->aspect == Aspect::Body || report.failedGroup->aspect == Aspect::Whole;
    const auto rank = [&](const Attempt* attempt) {
        return std::tuple(-counts[attempt->end], attempt->isEmpty(), attempt->fails(Aspect::Body) != seesBody,
                          homeOf(*report.exercise, attempt->numbers)->name != report.failedGroup->kind(),
                          attempt->answer.pixels.size() < 4, attempt->error < 2, sizeOf(attempt->numbers));
    };
    return *std::min_element(failures.begin(), failures.end(),
                             [&](const Attempt* a, const Attempt* b) { return rank(a) < rank(b); });
}

}  // namespace

const char* nameOf(Verdict verdict) {
    return std::array{"right", "partly", "wrong", "unrunnable"}[static_cast<std::size_t>(verdict)];
}

bool CheckReport::counts(const Attempt& attempt, const Group& group) const {
    const Group* home = homeOf(*exercise, attempt.numbers);
    if (group.aspect == Aspect::Ends && attempt.isEmpty() && attempt.isBodyWrong) return false;
    // Where lines of some direction go astray, a short one of them is not wrong at its ends.
    if (group.aspect == Aspect::Ends && home->standing == Group::Standing::Required && !brokenGroups.contains(home) &&
        !brokenGroups.contains(&exercise->groups.front()))
        return true;
    if (home->name != group.kind()) return false;
    if (exercise->branchOf != nullptr && &group == &exercise->groups.front())
        return (exercise->branchOf(attempt.numbers) | bestBranch) == bestBranch;
    // A steep line that fails where x < 0 says nothing of negative numbers, if steep lines fail anyway.
    const Group* kind = groupOfKind(*exercise, attempt.numbers);
    const auto hasFailed = [&](const GroupScore& score) {
        return score.group->kind() == kind->name && score.group->aspect != Aspect::Ends && score.failed > 0 &&
               score.isRequired;
    };
    return kind == home || std::none_of(groups.begin(), groups.end(), hasFailed);
}

bool CheckReport::isRequired(const Attempt& attempt) const {
    return std::any_of(groups.begin(), groups.end(),
                       [&](const GroupScore& score) { return score.isRequired && counts(attempt, *score.group); });
}

bool CheckReport::isHeldAgainst(const Attempt& attempt) const {
    return std::any_of(groups.begin(), groups.end(),
                       [&](const GroupScore& score) { return score.isRequired && fails(attempt, *score.group); });
}

std::size_t CheckReport::failedCount() const {
    return std::count_if(attempts.begin(), attempts.end(),
                         [&](const Attempt& attempt) { return isHeldAgainst(attempt); });
}

void score(CheckReport& report, const CheckOptions& options, bool drawsOnAScreen) {
    report.groups.clear();
    report.failedGroup = nullptr;
    report.bestBranch = bestBranchOf(report);
    report.brokenGroups.clear();
    for (const Attempt& attempt : report.attempts) {
        if (attempt.fails(Aspect::Symmetry)) report.brokenGroups.insert(homeOf(*report.exercise, attempt.numbers));
    }
    for (const Group& group : report.exercise->groups) {
        GroupScore score{&group, isRequired(group, *report.exercise, options, drawsOnAScreen)};
        for (const Attempt& attempt : report.attempts) {
            if (!report.counts(attempt, group)) continue;
            ++score.cases;
            score.failed += attempt.fails(group.aspect) ? 1 : 0;
        }
        if (report.failedGroup == nullptr && score.isRequired && score.failed > 0) report.failedGroup = &group;
        report.groups.push_back(score);
    }
    report.verdict = report.failedGroup == nullptr
                         ? Verdict::Right
                         : (report.groups.front().failed > 0 ? Verdict::Wrong : Verdict::Partly);
    // What we cannot run may well be right.
    const auto isUnsupported = [&](const Attempt& attempt) {
        return attempt.end == End::Unsupported && report.fails(attempt, *report.failedGroup);
    };
    if (report.failedGroup != nullptr && std::any_of(report.attempts.begin(), report.attempts.end(), isUnsupported))
        report.verdict = Verdict::Unrunnable;
}

void requireKnownGroups(const std::vector<std::string>& names, const std::vector<const Exercise*>& exercises) {
    std::vector<std::string> known;
    for (const Exercise* exercise : exercises) {
        for (const Group& group : exercise->groups) {
            if (std::count(known.begin(), known.end(), group.name) == 0) known.emplace_back(group.name);
        }
    }
    known.emplace_back("all");
    for (const std::string& name : names) {
        if (std::count(known.begin(), known.end(), name) == 0)
            throw InputError("check.no-such-group", {excerpt(name), nearestName(name, known), join(known, ", ")});
    }
}

Checker::Checker(const Exercise& exercise, Student& student, CheckOptions options)
    : student_(student), options_(std::move(options)), report_{&exercise}, waiting_(casesOf(exercise, options_)) {
    std::reverse(waiting_.begin(), waiting_.end());
}

bool Checker::advance() {
    if (isGraded_) return shrink();
    if (waiting_.empty() || student_.isExhausted()) {
        grade();
        return true;
    }
    const Case numbers = std::move(waiting_.back());
    waiting_.pop_back();
    if (const Group* group = homeOf(*report_.exercise, numbers); group != group_) {
        group_ = group;
        attemptsBefore_ = report_.attempts.size();
        effortBefore_ = student_.effort();
    }
    if (hasHadItsShare(*group_) || !tried_.insert(numbers).second) return true;
    if (std::optional<Attempt> attempt = student_.attempt(*report_.exercise, numbers))
        report_.attempts.push_back(std::move(*attempt));
    return true;
}

// A slow program gets fewer of each group's cases, so that it does not hold up a class.
bool Checker::hasHadItsShare(const Group& group) const {
    const bool counts = isRequired(group, *report_.exercise, options_, student_.drawsOnAScreen());
    const auto asked = static_cast<std::int64_t>(options_.randomCases / CheckOptions().randomCases);
    const std::span own = std::span(report_.attempts).subspan(attemptsBefore_);
    // One failure settles a group, but for a clipper's first, which must reach each border.
    const bool hasFailed =
        std::any_of(own.begin(), own.end(), [](const Attempt& one) { return one.fails(Aspect::Body); });
    const std::size_t fewestOnceFailed = report_.exercise->branchOf != nullptr && attemptsBefore_ == 0 ? 4 : 2;
    const std::size_t fewest = hasFailed ? fewestOnceFailed : std::max<std::size_t>(12 / report_.exercise->weight, 2);
    return own.size() >= (counts ? fewest : 1) &&
           student_.effort() - effortBefore_ >
               std::max<std::int64_t>(asked, 1) * (counts ? effortOfRequiredGroup : effortOfNote);
}

CheckReport Checker::finish() {
    while (advance()) {
    }
    return report_;
}

void Checker::grade() {
    constexpr std::size_t mostShrinks = 240;
    isGraded_ = true;
    waiting_.clear();
    score(report_, options_, student_.drawsOnAScreen());
    if (report_.failedGroup == nullptr) return;
    const auto isUnsupported = [](const Attempt& attempt) { return attempt.end == End::Unsupported; };
    if (report_.verdict == Verdict::Unrunnable) {
        report_.failure = *std::find_if(report_.attempts.begin(), report_.attempts.end(), isUnsupported);
        return;
    }
    report_.failure = *mostTelling(report_);
    shrinksLeft_ = mostShrinks / report_.exercise->weight;
    effortBefore_ = student_.effort();
    // One wrong pixel, or a miss that is barely over the tolerance, shows little.
    errorToKeep_ = std::min(report_.failure->error, report_.exercise->answer == Answer::Form::Pixels ? 2.0 : 6.0);
    waiting_ = simplerThan(report_.failure->numbers, *report_.exercise);
    std::reverse(waiting_.begin(), waiting_.end());
}

bool Checker::shrink() {
    while (!waiting_.empty() && tried_.contains(waiting_.back())) waiting_.pop_back();
    if (waiting_.empty() || shrinksLeft_ == 0 || student_.isExhausted() ||
        student_.effort() - effortBefore_ > effortOfShrinking)
        return false;
    --shrinksLeft_;
    const Case numbers = *tried_.insert(waiting_.back()).first;
    const Attempt& failure = *report_.failure;
    std::optional<Attempt> simpler = student_.attempt(*report_.exercise, numbers);
    if (!simpler || simpler->end != failure.end || !simpler->fails(report_.failedGroup->aspect)) return true;
    const auto signOf = [](const Attempt& attempt) {
        return std::tuple(attempt.isEmpty(), attempt.faults.extra.empty(), attempt.faults.missing.empty(),
                          attempt.isBodyWrong, attempt.answer.pixels.size() < 4,
                          attempt.problem ? attempt.problem->line : 0);
    };
    if (signOf(*simpler) != signOf(failure) || (failure.end == End::Wrong && simpler->error < errorToKeep_))
        return true;
    report_.failure = std::move(simpler);
    waiting_ = simplerThan(numbers, *report_.exercise);
    std::reverse(waiting_.begin(), waiting_.end());
    return true;
}

}  // namespace pixelstep
