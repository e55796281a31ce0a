#pragma once

#include <deque>
#include <list>

#include "study/chore.hpp"
#include "study/mark/class_marking.hpp"

namespace pixelstep {

/// Markings that follow a program as it is edited.
class LiveMarking {
public:
    /// Call it once a frame. A program that is set to a job is marked for that first, and then for all that it does.
    void follow(const OwnCode& own);

    /// They may be of an older text.
    const std::vector<Marking>& markings() const { return markings_; }
    bool areCurrent() const { return areCurrent_; }
    bool isBusy() const { return !areCurrent_ || (chore_ && !chore_->isDone()); }

private:
    using Clock = std::chrono::steady_clock;

    bool covers(const OwnCode& own) const;
    void markTheRest(const Marker& marker);

    std::optional<OwnCode> asked_;
    std::string lastText_;
    Clock::time_point edited_{};
    std::optional<Chore<Marker>> chore_;
    bool isOnTheRest_ = false;
    std::size_t version_ = 0;
    std::vector<Marking> markings_;
    bool areCurrent_ = false;
};

/// The marking of a class, a file to each core.
class LiveClass {
public:
    /// Those that have markings keep them.
    explicit LiveClass(std::vector<Submission> submissions);

    /// Call it once a frame. Says whether more have been marked.
    bool update();
    const std::vector<Submission>& marked() const { return marked_; }
    std::size_t total() const { return total_; }
    bool isBusy() const { return !waiting_.empty() || !chores_.empty(); }

private:
    std::size_t total_;
    std::deque<Submission> waiting_;
    std::list<Chore<SubmissionMarker>> chores_;
    std::vector<Submission> marked_;
};

}  // namespace pixelstep
