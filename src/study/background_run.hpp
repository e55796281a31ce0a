#pragma once

#include <chrono>
#include <future>
#include <memory>
#include <mutex>
#include <optional>

#include "core/showing/rendering.hpp"
#include "study/session.hpp"

namespace pixelstep {

/// Changes a session's input without keeping the window waiting.
///
/// A `Rendering` is run on another thread: first silently, for a preview, and then with the recorder. A slow preview
/// is refined from coarse to fine. The session keeps its old run until the new one is ready. Anything else, and
/// anything at all where there are no threads, is run at once.
class BackgroundRun {
public:
    enum class Arrival : std::uint8_t { AtSamePlace, AtStart, AtEnd };

    BackgroundRun() = default;
    ~BackgroundRun() { cancel(); }
    BackgroundRun(const BackgroundRun&) = delete;
    BackgroundRun& operator=(const BackgroundRun&) = delete;

    /// Replaces any earlier request. This and `poll` throw the run's `InputError`, and then leave the session alone.
    void request(Session& session, const Input& input, Arrival arrival = Arrival::AtSamePlace);
    /// Call it once a frame.
    void poll(Session& session);
    void cancel();

    bool isBusy() const { return job_ != nullptr; }
    /// From 0 to 1.
    double progress() const;
    /// The input that the session has, or is about to have.
    const Input& wanted(const Session& session) const;
    /// While busy, the latest picture finished, at the size that was asked for; it may be empty.
    const Framebuffer& preview() const { return preview_; }

private:
    struct Request {
        Input input;
        Arrival arrival;
    };
    struct Job {
        Request request;
        std::chrono::steady_clock::time_point started = std::chrono::steady_clock::now();
        Progress progress{};
        std::mutex previewMutex{};
        Framebuffer preview{};  ///< The latest that has not been taken.
        std::atomic<bool> hasPreview = false;
        std::atomic<bool> hasFinePreview = false;
        std::atomic<double> secondsPerPixel = 0;            ///< Of the latest preview.
        std::future<std::shared_ptr<const Trace>> trace{};  ///< Last, so that its thread ends before the rest goes.
    };

    static void drawPreviews(Job& job);
    void start(Request request);
    void stopJob();

    std::unique_ptr<Job> job_;
    std::optional<Request> next_;
    Framebuffer preview_;
    double secondsPerPixel_ = HUGE_VAL;  ///< What the next preview is expected to take.
};

}  // namespace pixelstep
