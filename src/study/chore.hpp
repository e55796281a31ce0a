#pragma once

#include <chrono>
#include <memory>

#include "platform/task.hpp"

namespace pixelstep {

/// Long work beside a window. `Work::advance` does a little and says whether there is more. It is called in spells: on
/// a thread where there is one, and otherwise for a moment in each frame.
template <class Work>
class Chore {
public:
    template <class... Arguments>
    explicit Chore(Arguments&&... arguments) : work_(std::make_unique<Work>(std::forward<Arguments>(arguments)...)) {}

    /// Between two spells the work can be read, or dropped with no wait. Null during one.
    const Work* atRest() {
        if (spell_.valid() && spell_.wait_for(std::chrono::seconds(0)) == std::future_status::timeout) return nullptr;
        if (spell_.valid()) isDone_ = !spell_.get();
        return work_.get();
    }
    bool isDone() const { return isDone_; }

    /// It must be at rest.
    void resume() {
        using Clock = std::chrono::steady_clock;
        if (isDone_) return;
        spell_ = platform::startTask([work = work_.get()] {
            const Clock::time_point end = Clock::now() + std::chrono::milliseconds(platform::hasThreads() ? 120 : 30);
            while (work->advance()) {
                if (Clock::now() > end) return true;
            }
            return false;
        });
    }

private:
    std::unique_ptr<Work> work_;
    std::future<bool> spell_;  ///< After the work, so that it is waited for first.
    bool isDone_ = false;
};

}  // namespace pixelstep
