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

/// How many pixels each way one of the first preview's stands for, if that is to be ready within a frame.
std::int64_t coarsenessFor(Point size, double secondsPerPixel) {
    constexpr double frameSeconds = 0.02;
    constexpr std::int64_t fewestPixels = 64 * 64;
    std::int64_t coarseness = 1;
    for (std::int64_t pixels = size.x * size.y; pixels >= 4 * fewestPixels; pixels /= 4, coarseness *= 2) {
        if (static_cast<double>(pixels) * secondsPerPixel <= frameSeconds) break;
    }
    return coarseness;
}

Framebuffer enlarged(const Framebuffer& small, Point size) {
    Framebuffer large(size.x, size.y);
    for (std::int64_t y = 0; y < size.y; ++y) {
        const std::span<const Color> row = small.row(y * small.height() / size.y);
        for (std::int64_t x = 0; x < small.width(); ++x)
            large.span(y, x * size.x / small.width(), (x + 1) * size.x / small.width(), row[x]);
    }
    return large;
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

void BackgroundRun::drawPreviews(Job& job) {
    const Input& input = job.request.input;
    const Point size = input.point("size");
    for (std::int64_t coarseness = coarsenessFor(size, job.secondsPerPixel); coarseness >= 1; coarseness /= 2) {
        const Point coarse{std::max<std::int64_t>(1, size.x / coarseness),
                           std::max<std::int64_t>(1, size.y / coarseness)};
        Input reduced = input;
        reduced.edit("size").numbers = {toVec2(coarse).x, toVec2(coarse).y};
        Framebuffer picture(coarse.x, coarse.y);
        const auto began = std::chrono::steady_clock::now();
        draw(reduced, picture);
        const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - began;
        job.secondsPerPixel = taken.count() / static_cast<double>(coarse.x * coarse.y);
        if (coarseness > 1) picture = enlarged(picture, size);
        const std::scoped_lock lock(job.previewMutex);
        job.preview = std::move(picture);
        job.hasPreview = true;
    }
    job.progress.share = 0;
    job.hasFinePreview = true;
}

void BackgroundRun::start(Request request) {
    job_ = std::make_unique<Job>();
    job_->request = std::move(request);
    job_->secondsPerPixel = secondsPerPixel_;
    job_->trace = platform::startTask([job = job_.get()] {
        const Watching watching(job->progress);
        drawPreviews(*job);
        return record(job->request.input);
    });
}

void BackgroundRun::poll(Session& session) {
    if (!isBusy()) return;
    const bool hasPreview = job_->hasPreview;
    if (const std::scoped_lock lock(job_->previewMutex); !job_->preview.empty())
        preview_ = std::exchange(job_->preview, {});
    secondsPerPixel_ = job_->secondsPerPixel;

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
    return job_->hasFinePreview ? previewShare + (1 - previewShare) * share : previewShare * share;
}

const Input& BackgroundRun::wanted(const Session& session) const {
    if (next_) return next_->input;
    return isBusy() ? job_->request.input : session.input();
}

}  // namespace pixelstep
