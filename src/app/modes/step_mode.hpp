#pragma once

#include "app/modes/mode.hpp"
#include "app/panels/algorithm_list.hpp"
#include "app/panels/input_form.hpp"
#include "app/panels/run_view.hpp"
#include "study/timeline.hpp"

namespace pixelstep {

/// Steps through one algorithm.
class StepMode final : public Mode {
public:
    explicit StepMode(Session session) : session_(std::move(session)) {}

    const char* name() const override { return "step"; }
    void draw(Ui& ui, Rect area, double secondsPassed) override;
    void followKey(Ui& ui, KeyPress key) override;
    bool isAnimating() const override { return playback_.isPlaying(); }

    /// Starts on another input. Throws an `InputError` if it passes a limit.
    void open(const Input& input);
    Session& session() { return session_; }
    const Viewport& view() const { return camera_.view; }

private:
    void drawSidebar(Ui& ui, Rect area);
    void drawHeading(Ui& ui, Rect area);
    void drawCanvas(Ui& ui, const Rect& area);
    void drawInspector(Ui& ui, const Rect& area);
    void goTo(std::size_t step);

    Session session_;
    SessionTimeline timeline_{session_};
    Playback playback_;
    Camera camera_;
    AlgorithmList list_;
    InputForm form_;
    RunView run_;
    bool showsAbout_ = false;
};

}  // namespace pixelstep
