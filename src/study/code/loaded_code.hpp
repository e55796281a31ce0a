#pragma once

#include <memory>
#include <mutex>

#include "code/job/binding.hpp"
#include "study/code/own_code.hpp"

namespace pixelstep {

/// A student's program, parsed and bound to its job. One that cannot be is kept too, and its runs end at once.
class LoadedCode {
public:
    /// With no `program`, the text is parsed. Throws an `InputError` if there is no such job.
    explicit LoadedCode(OwnCode own, std::shared_ptr<const code::Program> program = nullptr);

    const OwnCode& own() const { return own_; }
    const code::Source& source() const { return source_; }
    /// Null after a syntax error.
    const std::shared_ptr<const code::Program>& program() const { return program_; }
    /// The algorithm whose job it is to do. Null if it runs as written.
    const Algorithm* reference() const { return reference_; }
    const std::optional<code::Binding>& binding() const { return binding_; }
    /// Why it cannot start: a syntax error, or that nothing in it does the job.
    const std::optional<code::Problem>& obstacle() const { return obstacle_; }

    /// With the neighbours that it has read so far in place of its folder, to run on another computer.
    OwnCode portable() const;

private:
    /// Each is read once, so that a file that changes meanwhile cannot make two runs differ.
    struct Neighbours {
        std::mutex mutex;
        std::map<std::string, std::optional<std::string>> read;
    };

    void bind();

    OwnCode own_;
    std::shared_ptr<Neighbours> neighbours_ = std::make_shared<Neighbours>();
    code::Source source_;
    std::shared_ptr<const code::Program> program_;
    const Algorithm* reference_ = nullptr;
    std::optional<code::Binding> binding_;
    std::optional<code::Problem> obstacle_;
};

/// That nothing does the job. With no reference, any job; with no function, anywhere.
code::Problem unboundProblem(const Algorithm* reference, const std::string& function);

/// By an algorithm's id, or the name of its job. Throws an `InputError` unless a program can do that job.
const Algorithm& referenceNamed(const std::string& name);

}  // namespace pixelstep
