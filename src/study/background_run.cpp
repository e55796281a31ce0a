#include "study/background_run.hpp"

#include <utility>

#include "core/base/error.hpp"
#include "platform/task.hpp"

namespace pixelstep {
namespace {

using namespace std::chrono_literals;

void arrive(Session& session, std::shared_ptr<const Trace> trace, BackgroundRun::Arrival arrival) {
    session.adopt(std::move(trace));
    if (arrival == BackgroundRun::Arrival::AtStart) session.seek(0);
    if (arrival == BackgroundRun::Arrival::AtEnd) session.seek(session.trace().lastStep());
}

}  // namespace

void BackgroundRun::request(Session& session, const Input& input, Arrival arrival) {
    if (input.algorithm().features.find<Rendering>() == nullptr || !platform::hasThreads()) {
        cancel();
        arrive(session, record(input), arrival);
    } else if (isBusy()) {
        const Arrival promised = next_ ? next_->arrival : job_->request.arrival;
        next_ = {input, arrival == Arrival::AtSamePlace ? promised : arrival};
    } else {
        start({input, arrival});
        // Most runs are short, and should not flash a progress bar.
        job_->trace.wait_for(25ms);
        poll(session);
    }
}

void BackgroundRun::start(Request request) {
    job_ = std::make_unique<Job>();
    job_->request = std::move(request);
    const auto work = [job = job_.get()] {
        const Watching watching(job->progress);
        const Input& input = job->request.input;
        job->preview = Framebuffer(input.point("size").x, input.point("size").y);
        draw(input, job->preview);
        job->progress.share = 0;
        job->hasPreview = true;
        return record(input);
    };
    job_->trace = platform::startTask(work);
}

void BackgroundRun::poll(Session& session) {
    if (!isBusy()) return;
    const bool hasPreview = job_->hasPreview;
    if (hasPreview && job_->preview.width() > 0) preview_ = std::exchange(job_->preview, {});

    if (next_) {
        // During a drag each request soon has a successor, so a quick preview is let finish, or none would be seen.
        if (!hasPreview && std::chrono::steady_clock::now() - job_->started < 300ms) return;
        stopJob();
        start(*std::exchange(next_, std::nullopt));
    } else if (job_->trace.wait_for(0s) != std::future_status::timeout) {
        const std::unique_ptr<Job> done = std::move(job_);
        preview_ = {};
        arrive(session, withinMemory([&] { return done->trace.get(); }), done->request.arrival);
    }
}

void BackgroundRun::stopJob() {
    if (isBusy()) job_->progress.isCancelled = true;
    job_.reset();
}

void BackgroundRun::cancel() {
    stopJob();
    next_.reset();
    preview_ = {};
}

double BackgroundRun::progress() const {
    constexpr double previewShare = 0.2;
    if (!isBusy()) return 1;
    const double share = job_->progress.share;
    return job_->hasPreview ? previewShare + (1 - previewShare) * share : previewShare * share;
}

const Input& BackgroundRun::wanted(const Session& session) const {
    if (next_) return next_->input;
    return isBusy() ? job_->request.input : session.input();
}

}  // namespace pixelstep
