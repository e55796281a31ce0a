#pragma once

#include <deque>

#include "code/job/harness.hpp"

namespace pixelstep::code {

/// The likeness of a program that does a job, perhaps with a small bug.
inline constexpr double sure = 0.88;

/// What may do a job: a function, or else the program as written, with one entry of its menu.
struct Worker {
    const Outline::Function* function = nullptr;
    std::size_t entry = 0;
    std::string name{};  ///< The function's, or the entry's words, or else the file's.
};

/// Tries the ways to run one program as a job, within one budget for them all.
class Trials {
public:
    Trials(const Source& source, std::shared_ptr<const Program> program);

    const Outline& outline() const { return outline_; }
    /// The source of a function, or with none of the whole program.
    std::string_view textOf(const Outline::Function* function) const;

    /// The way that looks most like the job. Failing any, the likeliest by its names, with a likeness of 0; and
    /// nothing if the input cannot be given at all.
    std::optional<Binding> best(const Job& job, const Algorithm& reference, const Worker& worker);
    /// The program as written, once for each entry of its menu.
    std::vector<Worker> entries();

private:
    struct Played;

    std::vector<Harness> harnesses(const Job& job, const Algorithm& reference, const Worker& worker);
    /// Adds what the source's text says.
    void complete(Harness& harness, const Job& job, const Outline::Function* function) const;
    void addLiterals(Harness& harness, const Job& job, const Outline::Function* function) const;
    /// A wiring with each of the conventions that the program may follow.
    std::vector<Binding> conventions(const Binding& wired);
    const std::vector<std::pair<Color, Color>>& palettes();
    /// A plan with only the program's own line function filled in, if it has one.
    const Binding::Plan& ownLine();
    Binding attempt(Binding binding);
    /// Runs it, unless what is in `played` was the same run.
    const Played& play(const Binding& binding, const Input& input, std::shared_ptr<Played>& played);
    const Outcome& rightAnswer(const Input& input);
    /// Settles what the two trials leave open.
    Binding finished(Binding binding, const Outline::Function* function);
    bool takesAnyCount(const Binding& binding);

    const Source& source_;
    std::shared_ptr<const Program> program_;
    Outline outline_;
    std::vector<Literal> literals_;
    std::vector<Harness> asWritten_;
    std::optional<Binding::Plan> ownLine_;
    std::vector<std::pair<Color, Color>> palettes_;  ///< The wall's colour, and the inside's.
    std::deque<std::pair<Input, Outcome>> rightAnswers_;
    std::array<std::shared_ptr<Played>, 2> lastPlayed_{};
    std::int64_t effort_ = 0;
};

}  // namespace pixelstep::code
