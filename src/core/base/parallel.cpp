#include "core/base/parallel.hpp"

#include <algorithm>
#include <cstdlib>
#include <deque>
#include <system_error>
#include <thread>

#include "core/base/progress.hpp"

namespace pixelstep {
namespace {

thread_local int limitOfThreads = 0;

int threadsOnOffer() {
#ifdef __EMSCRIPTEN__
    return 1;
#else
    constexpr long mostThreads = 64;
    const char* asked = std::getenv("PIXELSTEP_THREADS");
    const long count = asked != nullptr ? std::strtol(asked, nullptr, 10) : std::thread::hardware_concurrency();
    return static_cast<int>(std::clamp(count, 1L, mostThreads));
#endif
}

struct Worker {
    Progress progress;
    std::exception_ptr failure;
    std::thread thread;

    void perform(const std::function<void(int)>& work, int part) {
        try {
            const Watching watching(progress);
            work(part);
        } catch (...) {
            failure = std::current_exception();
        }
    }
};

}  // namespace

int threadCount() {
    static const int onOffer = threadsOnOffer();
    return limitOfThreads > 0 ? limitOfThreads : onOffer;
}

ThreadLimit::ThreadLimit(int threads) : outer_(std::exchange(limitOfThreads, threads)) {}

ThreadLimit::~ThreadLimit() {
    limitOfThreads = outer_;
}

void inParallel(int count, const std::function<void(int)>& work) {
    std::deque<Worker> workers(count - 1);
    const auto joinAll = [&] {
        for (Worker& worker : workers) {
            if (worker.thread.joinable()) worker.thread.join();
        }
    };
    try {
        for (int part = 1; part < count; ++part) {
            Worker& worker = workers[part - 1];
            try {
                worker.thread = std::thread([&worker, &work, part] { worker.perform(work, part); });
            } catch (const std::system_error&) {
                work(part);  // The system has no thread to spare.
            }
        }
        work(0);
    } catch (...) {
        for (Worker& worker : workers) worker.progress.isCancelled = true;
        joinAll();
        throw;
    }
    joinAll();
    for (const Worker& worker : workers) {
        if (worker.failure) std::rethrow_exception(worker.failure);
    }
}

}  // namespace pixelstep
