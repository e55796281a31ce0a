#pragma once

#include <memory>

#include "app/board/script_view.hpp"
#include "app/files/recovery.hpp"
#include "app/modes/host.hpp"
#include "app/modes/mode.hpp"

namespace pixelstep {

/// The drawing board, or a command file being stepped through in its place.
class BoardMode final : public Mode {
public:
    /// Unsaved work is kept in `recoveryFolder`, unless that is empty.
    BoardMode(Host& host, std::string recoveryFolder) : host_(host), recovery_(std::move(recoveryFolder)) {}

    const char* name() const override { return "board"; }
    void draw(Ui& ui, Rect area, double secondsPassed) override;
    void followKey(Ui& ui, KeyPress key) override;
    bool isAnimating() const override { return playback_.isPlaying(); }
    std::vector<Action> fileActions(Ui& ui) override;

    /// Asks first, if that would lose work. Throws an `InputError` if the drawing cannot be drawn.
    void open(Ui& ui, const Drawing& drawing, const std::string& path);
    void open(CommandFile file);
    /// Does it at once if all is saved, and otherwise once the user has saved the work or given it up.
    void onceSafe(Ui& ui, const std::function<void()>& action);
    /// Offers to bring back what a crashed run left unsaved.
    void offerRecovery(Ui& ui);

    Editor& editor() { return *editor_; }
    const Viewport& view() const { return sheet_.camera.view; }
    const ScriptView* script() const { return script_.get(); }

private:
    void drawEditing(Ui& ui, Rect area);
    void drawScript(Ui& ui, Rect area, double secondsPassed);
    void drawShapePanel(Ui& ui, Rect area);
    void drawShapeList(Ui& ui, const Rect& area);
    std::vector<Action> stepActions(Ui& ui);

    void save(bool asksForName, const std::function<void()>& then = {});
    void exportAs(Ui& ui, const std::string& extension);
    const Drawing& shownDrawing() const { return script_ ? script_->drawing() : editor_->drawing(); }

    Host& host_;
    std::shared_ptr<Editor> editor_ = std::make_shared<Editor>();
    std::string path_;
    std::unique_ptr<ScriptView> script_;
    std::string longestSentence_;  ///< Of those that scripts have had.
    Recovery recovery_;
    Toolbox toolbox_;
    Sheet sheet_;
    BoardCanvas canvas_;
    Playback playback_;
    Question question_;
};

}  // namespace pixelstep
