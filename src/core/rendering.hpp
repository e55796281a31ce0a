#pragma once

#include <atomic>
#include <exception>

namespace pixelstep {

/// Of an algorithm: it renders a whole picture, as large as its parameter `size`, and calls `reportProgress` as it
/// goes. The window offers a choice of resolutions, and runs it in the background.
struct Rendering {};

/// Shared by a run and whoever waits for it.
struct Progress {
    struct Cancelled : std::exception {};

    std::atomic<double> share = 0;
    std::atomic<bool> isCancelled = false;
};

/// Where this thread's run reports to, if anyone is waiting.
inline thread_local Progress* watchedProgress = nullptr;

/// Throws `Progress::Cancelled` if the run is no longer wanted.
template <class Count>
void reportProgress(Count done, Count total) {
    if (watchedProgress == nullptr) return;
    if (watchedProgress->isCancelled) throw Progress::Cancelled();
    watchedProgress->share.store(static_cast<double>(done) / static_cast<double>(total), std::memory_order_relaxed);
}

}  // namespace pixelstep
