#pragma once

#include <functional>

namespace pixelstep {

/// How many threads this thread's work may use: one for each core, unless a `ThreadLimit` or the environment
/// variable PIXELSTEP_THREADS says otherwise.
int threadCount();

/// Sets that count for this thread while it lives.
class ThreadLimit {
public:
    explicit ThreadLimit(int threads);
    ~ThreadLimit();
    ThreadLimit(const ThreadLimit&) = delete;
    ThreadLimit& operator=(const ThreadLimit&) = delete;

private:
    int outer_;
};

/// Calls `work(0)` on this thread and `work(1)` to `work(count − 1)` each on another, and waits for all.
///
/// Only the first reports progress. If it throws, as it does when cancelled, the others stop at their next report.
void inParallel(int count, const std::function<void(int)>& work);

}  // namespace pixelstep
