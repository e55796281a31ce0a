#pragma once

#include "app/canvas/sketch_pad.hpp"
#include "app/code/model_dialog.hpp"
#include "app/modes/host.hpp"
#include "app/modes/mode.hpp"
#include "app/panels/algorithm_list.hpp"
#include "app/panels/breakpoint_bar.hpp"
#include "app/panels/derivation_panel.hpp"
#include "app/panels/fragment_panel.hpp"
#include "app/panels/input_form.hpp"
#include "app/panels/key_strip.hpp"
#include "app/panels/render_bar.hpp"
#include "app/panels/run_view.hpp"
#include "app/panels/side_views.hpp"
#include "app/panels/working_strip.hpp"
#include "study/timeline.hpp"

namespace pixelstep {

/// Steps through one algorithm.
class StepMode final : public Mode {
public:
    StepMode(Host& host, Session session) : host_(host), session_(std::move(session)) {}

    const char* name() const override { return "step"; }
    void draw(Ui& ui, Rect area, double secondsPassed) override;
    void followKey(Ui& ui, KeyPress key) override;
    bool isAnimating() const override { return playback_.isPlaying() || background_.isBusy(); }

    /// Starts on another input. Throws an `InputError` if it passes a limit.
    void open(const Input& input);
    /// Takes over a session where it stands. With `returnTo`, a button and Escape lead back to that mode.
    void adopt(Session session, Mode* returnTo);
    /// Opens an algorithm on the user's own input for its job, or else on its first example.
    void switchTo(const Algorithm& algorithm);
    /// Plays on to a step of this run. −1 is the last.
    void playTo(std::int64_t step);
    /// If a derivation is on show, goes to its next stage or the one before, and returns true.
    bool turnStage(bool forwards);
    bool isRendering() const { return background_.isBusy(); }
    bool isSketching() const { return pad_.isActive(); }
    Camera& camera() { return camera_; }
    Session& session() { return session_; }
    const InputForm& form() const { return form_; }
    const Viewport& view() const { return camera_.view; }

private:
    std::vector<Panel> panels(Ui& ui);
    Toolbar tools(Ui& ui);
    bool showsRenderBar(const Ui& ui) const;
    double pictureHeight(const Ui& ui, double width, double area) const;
    void drawCanvas(Ui& ui, Rect area, const Marks& overlay);
    void switchDerivation();
    void goToStage(std::size_t stage);
    void undo(bool forwards);
    void goTo(std::size_t step);
    void play(double secondsPassed);
    Marks overlay();

    Host& host_;
    Mode* returnTo_ = nullptr;
    Session session_;
    SessionTimeline timeline_{session_};
    Playback playback_;
    Camera camera_;
    SketchPad pad_{camera_, [this](const Input& input) { open(input); }};
    KeyStrip key_;
    AlgorithmList list_;
    InputForm form_;
    RunView run_;
    BackgroundRun background_;
    RenderBar renderBar_;
    SideViews sideViews_;
    BreakpointBar breaks_;
    ModelDialog models_;
    std::shared_ptr<const Trace> markedTrace_;
    Marks mistakeMarks_;
    DerivationPanel derivation_;
    FragmentPanel fragments_;
    WorkingStrip working_;
};

}  // namespace pixelstep
