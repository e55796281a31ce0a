#pragma once

#include "study/code/performance.hpp"
#include "study/code/scopes.hpp"

namespace pixelstep {

/// Writes a `SourceTrace` by watching a program that has been run silently before, and so is known to end.
class RunRecorder final : public code::Watcher {
public:
    /// `whole` is the silent run, and `watched` the one to come.
    RunRecorder(SourceTrace& trace, Performance& whole, Performance& watched);

    void enter(std::string_view function, int callLine) override;
    void leave() override;
    void show(Scope scope, std::string_view name, const code::Shown& value) override;
    void show(Scope scope, std::string_view name, const code::Table& table) override;
    void forget(Scope scope, std::string_view name) override;
    /// Stops the run by throwing, once as much has been recorded as is allowed.
    void step(const code::Step& step) override;

    /// Adds what the silent run went on to draw, and the step that says how it ended.
    void finish();

private:
    Value keep(std::string_view text);
    /// Copies what a run has drawn since the last call, up to a number of pixel runs. Says whether there was any.
    bool takeDrawing(Performance& run, std::size_t mostRuns = SIZE_MAX);
    void takeWritings(const Performance& run, std::size_t erasedBefore);
    void noteStep(int line, std::size_t transcriptEnd);
    std::size_t transcriptSoFar() const;

    SourceTrace& trace_;
    Performance& whole_;
    Performance& watched_;
    Recorder recorder_;
    Scopes scopes_;
    std::size_t mostSteps_;
    std::size_t typedSize_;
    std::size_t cells_ = 0;
    std::size_t runsTaken_ = 0;
    /// A program that returns its pixels is seen to draw each as it joins the list: so many have by now.
    std::size_t listed_ = 0;
    std::size_t figuresTaken_ = 0;
    std::vector<std::size_t> writingsOnShow_;
    std::uint32_t call_ = 0;
    std::uint32_t callOfLastStep_ = 0;
    bool isCutShort_ = false;
};

}  // namespace pixelstep
