#pragma once

#include <optional>
#include <set>
#include <vector>

#include "study/check/attempt.hpp"

namespace pixelstep {

struct CheckOptions {
    std::size_t randomCases = 60;
    std::uint64_t seed = 1;
    double seconds = 3;  ///< For one case of a process.
    bool strict = false;
    /// The groups that must pass, or "all". If none of a job's is named, those that usually must.
    std::vector<std::string> required{};
};

/// A program, as the checker sees it.
class Student {
public:
    virtual ~Student() = default;

    /// Nothing if it cannot be given this case, as a program for cubics cannot be given five points.
    virtual std::optional<Attempt> attempt(const Exercise& exercise, const Case& numbers) = 0;
    /// Whether it has hung so often that it should not be waited for again.
    virtual bool isExhausted() const { return false; }
    /// All that its runs have cost, in about microseconds. It is counted, so it is the same on every computer.
    virtual std::int64_t effort() const { return 0; }
    /// If so, it need not handle what no screen shows.
    virtual bool drawsOnAScreen() const = 0;
};

enum class Verdict : std::uint8_t { Right, Partly, Wrong, Unrunnable };
const char* nameOf(Verdict verdict);

struct GroupScore {
    const Group* group = nullptr;
    bool isRequired = false;
    std::size_t cases = 0;
    std::size_t failed = 0;
};

struct CheckReport {
    const Exercise* exercise = nullptr;
    Verdict verdict = Verdict::Right;
    std::vector<Attempt> attempts{};
    std::vector<GroupScore> groups{};
    /// The first required group that failed, and the smallest case found in it that shows the fault.
    const Group* failedGroup = nullptr;
    std::optional<Attempt> failure{};
    int bestBranch = 0;  ///< See `Exercise::branchOf`.
    /// The groups in which a case is wrong other than at its ends.
    std::set<const Group*> brokenGroups{};

    bool counts(const Attempt& attempt, const Group& group) const;
    bool fails(const Attempt& attempt, const Group& group) const {
        return attempt.fails(group.aspect) && counts(attempt, group);
    }
    /// Whether it counts in a required group, and whether it fails one.
    bool isRequired(const Attempt& attempt) const;
    bool isHeldAgainst(const Attempt& attempt) const;
    std::size_t failedCount() const;
};

/// Runs a program on a job's cases and then shrinks its failure, one run at a time.
class Checker {
public:
    /// Both must outlive it.
    Checker(const Exercise& exercise, Student& student, CheckOptions options);

    /// Says whether there is more to do.
    bool advance();
    /// Whether the verdict and the groups are known.
    bool isGraded() const { return isGraded_; }
    const CheckReport& report() const { return report_; }
    CheckReport finish();

private:
    bool hasHadItsShare(const Group& group) const;
    void grade();
    bool shrink();

    Student& student_;
    CheckOptions options_;
    CheckReport report_;
    std::vector<Case> waiting_;  ///< The next is the last.
    std::set<Case> tried_;
    /// The group whose cases are being run, and the attempts and the effort that came before it.
    const Group* group_ = nullptr;
    std::size_t attemptsBefore_ = 0;
    std::int64_t effortBefore_ = 0;
    bool isGraded_ = false;
    std::size_t shrinksLeft_ = 0;
    double errorToKeep_ = 0;
};

/// Fills in the groups and the verdict from the attempts.
void score(CheckReport& report, const CheckOptions& options, bool drawsOnAScreen);
/// Throws an `InputError` for a name that none of the exercises has.
void requireKnownGroups(const std::vector<std::string>& names, const std::vector<const Exercise*>& exercises);

}  // namespace pixelstep
