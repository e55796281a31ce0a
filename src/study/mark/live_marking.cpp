#include "study/mark/live_marking.hpp"

#include <thread>
#include <utility>

namespace pixelstep {

namespace {

bool hasMarkingOf(const OwnCode& own, const std::vector<Marking>& markings) {
    return std::any_of(markings.begin(), markings.end(), [&](const Marking& marking) { return marking.isOf(own); });
}

}  // namespace

bool LiveMarking::covers(const OwnCode& own) const {
    if (!asked_ || own.text != asked_->text || own.name != asked_->name) return false;
    return (own.job == asked_->job && own.function == asked_->function && own.wires == asked_->wires) ||
           (version_ > 0 && hasMarkingOf(own, markings_));
}

void LiveMarking::markTheRest(const Marker& marker) {
    if (isOnTheRest_ && hasMarkingOf(*asked_, marker.markings())) markings_ = marker.markings();
    if (std::exchange(isOnTheRest_, true) || asked_->job.empty()) return;
    OwnCode whole = *asked_;
    whole.job = whole.function = "";
    whole.wires.clear();
    chore_.emplace(whole, MarkOptions());
}

void LiveMarking::follow(const OwnCode& own) {
    using namespace std::chrono_literals;
    if (std::exchange(lastText_, own.text) != own.text && asked_) edited_ = Clock::now();
    const bool isCovered = covers(own);
    // An edit that is undone brings back the text that the markings are of.
    areCurrent_ = isCovered && version_ > 0;
    const Marker* marker = chore_ ? chore_->atRest() : nullptr;
    if (chore_ && marker == nullptr) return;

    if (!isCovered) {
        if (Clock::now() - edited_ < 400ms) return;
        asked_ = own;
        version_ = 0;
        isOnTheRest_ = false;
        chore_.emplace(own, MarkOptions());
    } else if (marker != nullptr) {
        if (!isOnTheRest_ && std::exchange(version_, marker->version()) != marker->version()) {
            markings_ = marker->markings();
            areCurrent_ = true;
        }
        if (chore_->isDone()) markTheRest(*marker);
        if (chore_->isDone()) chore_.reset();
    }
    if (chore_) chore_->resume();
}

LiveClass::LiveClass(std::vector<Submission> submissions) : total_(submissions.size()) {
    for (Submission& submission : submissions)
        submission.markings.empty() ? waiting_.push_back(std::move(submission))
                                    : marked_.push_back(std::move(submission));
}

bool LiveClass::update() {
    const std::size_t before = marked_.size();
    for (auto chore = chores_.begin(); chore != chores_.end();) {
        const SubmissionMarker* marker = chore->atRest();
        if (marker != nullptr && chore->isDone()) {
            const auto comesFirst = [&](const Submission& other) { return other.path < marker->submission().path; };
            marked_.insert(std::partition_point(marked_.begin(), marked_.end(), comesFirst), marker->submission());
            chore = chores_.erase(chore);
            continue;
        }
        if (marker != nullptr) chore->resume();
        ++chore;
    }
    const std::size_t cores = platform::hasThreads() ? std::max(1U, std::thread::hardware_concurrency()) : 1;
    for (; chores_.size() < cores && !waiting_.empty(); waiting_.pop_front())
        chores_.emplace_back(waiting_.front(), MarkOptions()).resume();
    const bool hasGrown = marked_.size() > before;
    if (hasGrown && !isBusy()) dropBystanders(marked_);
    return hasGrown;
}

}  // namespace pixelstep
