#pragma once

#include "app/canvas/camera.hpp"
#include "study/background_run.hpp"

namespace pixelstep {

/// The strip over the canvas of a `Rendering`: a choice of resolutions, or a long run's progress.
class RenderBar {
public:
    /// Cuts its room off the top of `area`, if the session's algorithm has use for it.
    /// Throws the `InputError` of a run that it starts.
    void draw(Ui& ui, Rect& area, Session& session, BackgroundRun& run, Camera& camera);
    /// Covers the canvas with the picture of a run that is still being recorded.
    void drawPreview(Ui& ui, const Viewport& canvas, const Session& session, const BackgroundRun& run);

    bool showsSideViews() const { return showsSideViews_; }

private:
    void drawProgress(Ui& ui, Rect bar, BackgroundRun& run);

    bool showsSideViews_ = true;
};

/// Where to arrive in a new run: a picture too large to step through is there to be looked at, finished.
BackgroundRun::Arrival arrivalFor(const Input& input);

}  // namespace pixelstep
