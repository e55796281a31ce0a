#pragma once

#include "app/code/code_editor.hpp"
#include "app/code/job_controls.hpp"
#include "app/code/output_pane.hpp"
#include "app/code/program_controls.hpp"
#include "app/code/verdict_panel.hpp"
#include "app/code/watch_panel.hpp"
#include "app/modes/host.hpp"
#include "app/panels/breakpoint_bar.hpp"
#include "app/panels/key_strip.hpp"

namespace pixelstep {

/// The screen for one open program: its editor, its picture and its variables, and the keys that step it.
class CodeDesk {
public:
    /// `save` is what the editor's button does.
    CodeDesk(Host& host, Workbench opened, std::function<void()> save);

    Workbench bench;
    Camera camera;
    CodeEditor editor;
    BreakpointBar breaks;
    VerdictPanel verdict{verdictActions()};

    /// `first` are tools for the start of its heading.
    void draw(Ui& ui, const Rect& area, double secondsPassed, int mostHints, const std::vector<Tool>& first);
    /// Before any other use of a key: says whether it is for the editor or the program.
    bool takeKey(KeyPress key) { return editor.takeKey(key) || controls_.takeKey(key, bench); }
    void followKey(KeyPress key);
    bool isAnimating() const { return playback_.isPlaying() || bench.isBusy(); }
    bool isMarking() const { return isMarked_ && verdict.isBusy(); }
    /// Plays on to a step of this run. −1 is the last.
    void playTo(std::int64_t step);

private:
    void advance(Ui& ui, double secondsPassed);
    void followEdits();
    VerdictPanel::Actions verdictActions();
    void showFailure(const Marking& marking);
    void showBreakBar();
    void readStep(const Ui& ui);
    void goTo(std::size_t step);
    void stepOver() { goTo(bench.trace().stepOver(bench.session().step())); }
    void stepOut() { goTo(bench.trace().stepOut(bench.session().step())); }

    Toolbar tools(const Ui& ui);
    std::vector<Panel> panels(Ui& ui);
    /// Whether the program has come to rest until the user's next click or key.
    bool awaitsEvent() const;
    int currentLine() const;
    Strip sentence(Ui& ui) const;
    LineMarks lineMarks() const;
    void drawEditor(Ui& ui, Rect area);
    void drawWatch(Ui& ui, Rect area);
    void drawCanvas(Ui& ui, const Rect& area, const Marks& overlay);

    Host& host_;
    std::function<void()> save_;
    SessionTimeline timeline_{bench.session()};
    Playback playback_;
    std::optional<Readout> readout_;
    LineMarks stepMarks_;
    std::string longestSentence_;
    bool wantsBreakBar_ = false;
    bool isMarked_ = true;  ///< Not while the verdict is switched off for presenting.
    std::string function_;  ///< That of the job, as of the last step read.
    Canvas canvas_;
    HoverLink hover_;
    KeyStrip key_;
    WatchPanel watch_;
    OutputPane output_;
    ProgramControls controls_;
    JobControls job_;
};

}  // namespace pixelstep
