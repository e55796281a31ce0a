#pragma once

#include <deque>
#include <string>
#include <vector>

#include "code/program.hpp"
#include "core/showing/backdrop.hpp"
#include "core/showing/scene.hpp"
#include "core/tracing/text_pool.hpp"
#include "core/tracing/trace.hpp"

namespace pixelstep {

/// The trace of a student's program, with what only a program has: source lines, calls, a console and a window.
///
/// Its labels are "start", "statement", "condition", "call", "return", "skipped", and last "end" or "problem". A
/// step's arguments are its line, its statement with the values put in, its outcome, and then for each lost fraction
/// the division (or nothing), the exact value and the value kept.
struct SourceTrace : Trace {
    struct Call {
        Value function;
        Value heading{};  ///< With its arguments, such as "fill(3, 4)".
        int callLine = 0;
        std::uint32_t caller = 0;
        std::uint32_t depth = 0;
        std::uint32_t firstStep = 0;

        /// Python's statements outside any function count as a call too.
        bool isFunction() const { return !TextPool::textOf(function).value_or("<").starts_with('<'); }
    };
    /// Where the program stands after a step.
    struct Place {
        int line = 0;
        std::uint32_t call = 0;
        std::uint32_t transcriptEnd = 0;
    };
    /// Text that the program drew.
    struct Writing {
        Vec2 at;
        Value text;
        Color color;
        std::size_t firstStep = 0;
        std::size_t endStep = SIZE_MAX;
    };

    // Hidden variables. A student's own name has no space in it.
    static constexpr const char* localNames = "_ locals";
    static constexpr std::string_view tableShape = "_ table ";  ///< And its name: its length and columns, by tabs.

    std::deque<Place> places;
    std::deque<Call> calls{Call{}};  ///< The first stands for all that lies outside any function.
    std::vector<Writing> writings;
    std::string transcript;
    code::Ending ending;
    std::vector<std::string> menu;
    bool takesEvents = false;
    int waitingLine = 0;  ///< The one that a further click or key would go to, if any.
    Rect window;
    Backdrop backdrop;
    Scene given;     ///< For a job: the shape that it is given.
    Marks expected;  ///< And its reference's answer, to lay over the run.
    TextPool texts;
    std::deque<std::string> names;  ///< What `variables` and `tables` point to.

    /// What a variable holds before it is first set.
    static Value unset() { return Word{"unset"}; }
    /// Null for the trace of anything else.
    static const SourceTrace* of(const Trace& trace);

    std::uint32_t depthAt(std::size_t step) const { return calls[places[step].call].depth; }
    /// The next step that is not within a call made from this one.
    std::size_t stepOver(std::size_t step) const { return nextShallowerThan(step, depthAt(step) + 1); }
    /// The first step after this call has returned.
    std::size_t stepOut(std::size_t step) const { return nextShallowerThan(step, depthAt(step)); }
    /// The calls that are under way, innermost first, as indices of `calls`.
    std::vector<std::uint32_t> stackAt(std::size_t step) const;
    Row argumentsAt(std::size_t step) const;
    bool waitsForInput() const { return ending.problem && ending.problem->key == "input"; }

    struct Sample {
        std::size_t step;
        double value;
    };
    /// Each number that a variable comes to hold, in order.
    std::vector<Sample> historyOf(std::string_view variable) const;

private:
    std::size_t nextShallowerThan(std::size_t step, std::uint32_t depth) const;
};

/// Empty for a value that is not pooled text.
std::string textIn(const Value& value);

}  // namespace pixelstep
