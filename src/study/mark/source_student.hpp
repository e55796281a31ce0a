#pragma once

#include "code/job/binding.hpp"
#include "study/check/checker.hpp"

namespace pixelstep {

/// A source file that is bound to a job, and run by our interpreters.
class SourceStudent final : public Student {
public:
    /// `options` is an input of the binding's reference. With no `program` the source is parsed when first run.
    SourceStudent(code::Source source, code::Binding binding, Input options, bool strict = false,
                  std::shared_ptr<const code::Program> program = nullptr);

    std::optional<Attempt> attempt(const Exercise& exercise, const Case& numbers) override;
    std::int64_t effort() const override { return effort_; }
    bool drawsOnAScreen() const override { return true; }

    /// Runs a case that has been attempted before, or by another version of the program.
    Attempt again(const Attempt& earlier, std::int64_t mostSteps, code::Watcher* watcher = nullptr);
    /// The same program with other text.
    SourceStudent edited(std::string text) const;

    const code::Source& source() const { return source_; }
    const code::Binding& binding() const { return binding_; }
    /// The most steps that a run which ended has taken.
    std::int64_t longestRun() const { return longestRun_; }

private:
    void run(Attempt& attempt, std::int64_t mostSteps, code::Watcher* watcher);

    code::Source source_;
    code::Binding binding_;
    Input options_;
    bool strict_;

    std::shared_ptr<const code::Program> program_;
    /// The text that was last run in place of the source, and its program.
    std::string changedText_;
    std::shared_ptr<const code::Program> changedProgram_;
    std::int64_t longestRun_ = 0;
    std::int64_t effort_ = 0;
    int hangs_ = 0;
};

}  // namespace pixelstep
