#include "core/base/progress.hpp"

#include <cmath>

namespace pixelstep {

void Progress::report(double newShare) {
    // A report may come for each triangle, and attending begins with a look at the clock.
    constexpr double leastChange = 1.0 / 8192;
    if (!(std::abs(newShare - share.load(std::memory_order_relaxed)) < leastChange)) {
        share.store(std::isfinite(newShare) ? newShare : 0, std::memory_order_relaxed);
        if (attend) attend();
    }
    if (isCancelled) throw Cancelled();
}

Cancellable::Cancellable() {
    if (watchedProgress != nullptr) ++watchedProgress->cancellers;
}

Cancellable::~Cancellable() {
    if (watchedProgress != nullptr && --watchedProgress->cancellers == 0) watchedProgress->isCancelled = false;
}

}  // namespace pixelstep
