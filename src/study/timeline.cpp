#include "study/timeline.hpp"

namespace pixelstep {

void SessionTimeline::skipPhase(bool forwards) {
    if (forwards) {
        session_.forward(StepSize::Phase);
    } else {
        session_.back(StepSize::Phase);
    }
}

std::vector<std::string> SessionTimeline::sizeNames(Language language) const {
    const Texts texts(language, session_.input());
    return {texts["size.line"], texts["size.pixel"], texts["size.phase"]};
}

void Playback::toggle(Timeline& timeline) {
    goal_ = {};
    playing_ = !playing_;
    // The first move comes at once, so that the key is seen to work; a restart first shows the beginning.
    owed_ = timeline.atEnd() ? 0 : 1;
    if (playing_ && timeline.atEnd()) timeline.moveTo(0);
}

void Playback::playTo(Timeline& timeline, std::function<void()> arrive) {
    constexpr double slowest = 4;
    constexpr double mostSeconds = 1.6;
    pause();
    const std::size_t from = timeline.position();
    arrive();
    const std::size_t to = timeline.position();
    if (to <= from + 1) return;
    timeline.moveTo(from + 1);
    goal_ = {to, std::max(slowest, static_cast<double>(to - from) / mostSeconds), std::move(arrive)};
    owed_ = 0;
    playing_ = true;
}

void Playback::pause() {
    playing_ = false;
    goal_ = {};
}

void Playback::advance(Timeline& timeline, double seconds) {
    if (!playing_) return;
    // After a stall, carry on from here and do not rush to catch up.
    constexpr double longestFrame = 0.25;
    owed_ += std::min(seconds, longestFrame) * (goal_.arrive ? goal_.speed : speeds[speedIndex_]);
    const auto moves = static_cast<std::size_t>(owed_);
    owed_ -= static_cast<double>(moves);
    if (goal_.arrive && timeline.position() + moves >= goal_.position) {
        goal_.arrive();
        pause();
        return;
    }
    if (moves > 0) timeline.moveTo(timeline.position() + moves);
    if (timeline.atEnd()) pause();
}

}  // namespace pixelstep
