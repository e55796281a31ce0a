#pragma once

#include <memory>

#include "app/files/document.hpp"
#include "app/files/recovery.hpp"
#include "app/modes/host.hpp"
#include "app/modes/mode.hpp"

namespace pixelstep {

class ClassView;
class CodeDesk;
class Workbench;

/// The tab for a student's own program. It opens and saves, and sees that no edit is lost.
class CodeMode final : public Mode {
public:
    /// Unsaved edits are kept in `recoveryFolder`, unless that is empty.
    CodeMode(Host& host, std::string recoveryFolder);
    ~CodeMode() override;

    struct Hints {
        int limit = 3;           ///< Set for the whole run of the window.
        bool givesFixes = true;  ///< The user's own switch for the third.

        int most() const { return std::min(limit, givesFixes ? 3 : 2); }
    };
    Hints hints;

    const char* name() const override { return "code"; }
    void draw(Ui& ui, Rect area, double secondsPassed) override;
    void followKey(Ui& ui, KeyPress key) override;
    bool isAnimating() const override;
    std::vector<Action> fileActions(Ui& ui) override;

    /// Before any other use of a key: says whether it is for the editor or the program.
    bool takeKey(KeyPress key);
    bool isEditing() const;
    bool isMarking() const;

    /// These ask first, if that would lose edits. They throw an `InputError` if the demo has no such step.
    void open(Ui& ui, const CodeFile& file);
    void open(Ui& ui, OwnCode own);
    void open(Ui& ui, ClassWork work);
    /// Plays on to a demo's step, if it is of the run on show. Says whether it is.
    bool playTo(const Demo& demo);

    /// Does it at once if all is saved, and otherwise once the user has saved the edits or given them up.
    void onceSafe(Ui& ui, const std::function<void()>& action);
    /// Offers to bring back what a crashed run left unsaved.
    void offerRecovery(Ui& ui);
    void forgetUnsaved() { recovery_.discard(); }
    bool isModified() const;

    /// Nothing, and null, unless a program is on show.
    std::optional<Demo> demo() const;
    CodeDesk* desk() const { return showsClass_ ? nullptr : desk_.get(); }
    /// Null unless a class is on show.
    ClassView* classView() const { return showsClass_ ? class_.get() : nullptr; }
    /// Empty unless the program is a file's.
    std::string path() const;

private:
    void invite(Ui& ui, const Rect& area);
    Action classAction(const Texts& texts);
    void drawClass(Ui& ui, const Rect& area);
    void begin(Ui& ui, Workbench bench);
    void save(Ui& ui, bool asksForName, const std::function<void()>& then = {});
    void keepUnsaved();
    void restore(Ui& ui, const std::string& copy);

    Host& host_;
    Recovery recovery_;
    std::unique_ptr<CodeDesk> desk_;
    std::unique_ptr<ClassView> class_;
    bool showsClass_ = false;
    std::string keptText_;
    Question question_;
};

}  // namespace pixelstep
