#pragma once

#include "core/tracing/moment.hpp"

namespace pixelstep {

/// Reaches any step of a trace, forwards or backwards: it takes the nearest checkpoint at or before the step,
/// unless it already stands closer, and applies the changes from there. The trace must outlive it.
class Player {
public:
    explicit Player(const Trace& trace);

    /// Steps past the end reach the last one.
    const Moment& seek(std::size_t step);
    const Moment& now() const { return now_; }

private:
    void replay(std::size_t first, std::size_t last);

    Moment now_;
};

}  // namespace pixelstep
