#pragma once

#include <future>
#include <system_error>

#include "platform/platform.hpp"

namespace pixelstep::platform {

/// Starts a copy of `work` on a thread of its own. Where none can be had, it is done when its result is first asked
/// for, and until then `wait_for` says `deferred`.
template <class Work>
auto startTask(const Work& work) {
    try {
        // Where there are no threads, libc++ does not fail to start one: it waits for ever.
        return std::async(hasThreads() ? std::launch::async : std::launch::deferred, work);
    } catch (const std::system_error&) {
        return std::async(std::launch::deferred, work);
    }
}

}  // namespace pixelstep::platform
