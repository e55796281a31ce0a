#include "core/tracing/player.hpp"

namespace pixelstep {

Player::Player(const Trace& trace) {
    now_.trace_ = &trace;
    replay(0, 0);
}

const Moment& Player::seek(std::size_t step) {
    const Trace& trace = now_.trace();
    step = std::min(step, trace.lastStep());
    if (step == now_.step_) return now_;

    const auto notAfterStep = [&](const Trace::Checkpoint& checkpoint) { return checkpoint.step <= step; };
    const auto& checkpoint = *--std::partition_point(trace.checkpoints.begin(), trace.checkpoints.end(), notAfterStep);
    if (now_.step_ < step && now_.step_ + 1 >= checkpoint.step) {
        replay(now_.step_ + 1, step);
    } else {
        now_.state_ = checkpoint.state;
        replay(checkpoint.step, step);
    }
    return now_;
}

void Player::replay(std::size_t first, std::size_t last) {
    const Trace& trace = now_.trace();
    now_.step_ = last;
    now_.arguments_ = noChange;
    now_.edits_.clear();

    const ChangeId lastStepBegins = trace.changesBegin(last);
    for (ChangeId next = trace.changesBegin(first); next < trace.steps[last].changesEnd;) {
        const ChangeId id = next;
        const Change change = trace.changes.read(next);
        if (id >= lastStepBegins && change.kind == Change::Kind::Arguments) {
            now_.arguments_ = id;
        } else if (id >= lastStepBegins && change.kind != Change::Kind::Variable) {
            const bool erases = change.kind == Change::Kind::EraseRow;
            const ChangeId erased = erases ? now_.state_.tables[change.target][change.detail] : noChange;
            now_.edits_.push_back({change.kind, change.target, change.detail, erased});
        }
        now_.state_.apply(change, id);
    }
}

}  // namespace pixelstep
