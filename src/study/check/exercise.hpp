#pragma once

#include <functional>
#include <random>
#include <string>
#include <vector>

#include "core/describing/algorithm.hpp"
#include "study/check/answer.hpp"

namespace pixelstep {

struct Attempt;

/// The numbers that a student's program reads, without a polygon's count.
using Case = std::vector<std::int64_t>;

/// Seeded, and the same with every standard library.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}
    std::int64_t operator()(std::int64_t least, std::int64_t most) {
        return least + static_cast<std::int64_t>(engine_() % static_cast<std::uint64_t>(most - least + 1));
    }

private:
    std::mt19937_64 engine_;
};

/// What a group looks at in an answer. One slip should fail one group, and not all of them.
enum class Aspect : std::uint8_t {
    Whole,
    Body,      ///< All but the ends. Of a circle or an ellipse, its best part.
    Ends,      ///< Of any case whose body is right, too.
    Symmetry,  ///< Every part of a circle or an ellipse, but for the ends.
};

/// Cases that are reported together. `group.JOB.NAME` or `group.NAME` in the text says what they are.
struct Group {
    enum class Standing : std::uint8_t {
        Required,
        Outlying,  ///< Required of a program that prints, and a note for one that draws on a screen.
        Note,
    };

    const char* name;
    Aspect aspect = Aspect::Whole;
    Standing standing = Standing::Required;
    /// The kind of case that it takes, if that is not its name.
    const char* sharedKind = nullptr;

    std::string_view kind() const { return sharedKind != nullptr ? sharedKind : name; }
};

/// How programs for one job are checked.
struct Exercise {
    /// Something that a case may have in common with others; `trait.KEY` in the text says it.
    struct Trait {
        const char* key;
        std::function<bool(const Case&)> holds;
    };

    std::string job{};
    std::string form{};  ///< Such as "x0 y0 x1 y1".
    Answer::Form answer = Answer::Form::Pixels;
    /// From the textbook case outwards. The group "negative" takes cases of every kind.
    std::vector<Group> groups{};

    std::vector<Case> fixedCases{};
    Case (*randomCase)(Dice&) = nullptr;
    /// How many cases one of these is worth in time.
    std::size_t weight = 1;
    /// Null for numbers that make no case.
    const char* (*kindOf)(const Case&) = nullptr;
    /// Optional: which of a program's branches a case of the first group takes, or 0 for all. That group then counts
    /// only the branch that does best, as a circle's counts its best octant.
    int (*branchOf)(const Case&) = nullptr;
    /// Whether it has a coordinate that no screen has.
    std::function<bool(const Case&)> isNegative{};
    std::vector<Trait> traits{};

    /// A case is a list of points, and then this many other numbers.
    std::size_t numbersAfterPoints = 0;
    /// How many points there must be, if a case may have more.
    std::size_t fewestPoints = 0;
    std::vector<std::string> (*assignments)(const Case&) = nullptr;
    /// Optional: how it is written and made smaller, where the usual ways do not do.
    std::string (*line)(const Case&) = nullptr;
    std::vector<Case> (*simpler)(const Case&) = nullptr;

    /// Fills in what is wrong with an attempt's answer, once every valid convention is allowed.
    void (*judge)(Attempt&, const Outcome& reference) = nullptr;

    std::size_t pointCount(const Case& numbers) const { return (numbers.size() - numbersAfterPoints) / 2; }
    /// Throws an `InputError` if the algorithm does not accept the case.
    Input inputFor(const Input& options, const Case& numbers) const { return options.with(assignments(numbers)); }
    std::string lineFor(const Case& numbers) const;
    const Group* groupNamed(std::string_view name) const;
};

const std::vector<Exercise>& allExercises();
/// Null if programs for the input's job cannot be checked.
const Exercise* exerciseFor(const Input& input);

}  // namespace pixelstep
