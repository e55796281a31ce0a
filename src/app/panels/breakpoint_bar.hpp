#pragma once

#include <memory>
#include <optional>

#include "app/layout/screen.hpp"
#include "core/base/error.hpp"
#include "core/showing/scene.hpp"
#include "study/breakpoints.hpp"
#include "study/session.hpp"

namespace pixelstep {

/// The breakpoints of the stepper, and the bar above the canvas that edits them and runs to their hits.
class BreakpointBar {
public:
    Breakpoints breakpoints;

    /// Finds the hits again if the run or the breakpoints have changed.
    void update(const Session& session);
    const std::vector<std::size_t>& hits() const { return hits_; }

    void show() { isShown_ = wantsFocus_ = true; }
    /// Adds the bar, if it is shown.
    void addStrip(Ui& ui, std::vector<Strip>& strips, std::size_t step, const std::function<void(std::size_t)>& goTo);
    /// A red ring on each pixel that has a breakpoint.
    void mark(Marks& marks) const;

private:
    /// Returns a step to go to.
    std::optional<std::size_t> draw(Ui& ui, Rect area, std::size_t step);
    std::string status(const Texts& texts, std::size_t step) const;

    bool isShown_ = false;
    bool wantsFocus_ = false;
    std::shared_ptr<const Trace> searched_;
    Breakpoints searchedFor_;
    std::vector<std::size_t> hits_;
    std::optional<InputError> error_;
};

}  // namespace pixelstep
