#pragma once

#include <chrono>
#include <functional>
#include <memory>

#include "app/preferences.hpp"
#include "core/base/progress.hpp"

namespace pixelstep {

class Window;

/// While it lives, work that holds this thread up shows its progress over the last frame, and can be cancelled.
///
/// It is called from within the work, often in the middle of a Dear ImGui frame, so it paints its card by itself. In a
/// browser each call also lets the page run, which cuts the work into slices.
class Waiting {
public:
    /// `window` is called only once there is something to show, and may give null.
    Waiting(std::function<Window*()> window, const Preferences& preferences, bool isPresenting = false);
    ~Waiting();
    Waiting(const Waiting&) = delete;
    Waiting& operator=(const Waiting&) = delete;

private:
    using Clock = std::chrono::steady_clock;
    class Card;

    void attend();

    std::function<Window*()> window_;
    const Preferences& preferences_;
    bool isPresenting_;
    Clock::time_point due_;
    std::unique_ptr<Card> card_;
    std::size_t earlierEvents_ = 0;  ///< Those from before the card was shown are not meant for it.
    Progress progress_;
    Watching watching_{progress_};
};

}  // namespace pixelstep
