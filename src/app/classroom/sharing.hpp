#pragma once

#include <memory>

#include "app/modes/host.hpp"
#include "app/widgets/question.hpp"
#include "export/animation.hpp"
#include "study/classroom/lesson.hpp"

namespace pixelstep {

/// The ways to take a demo out of the window: as a file, a command, a lesson page, pictures or a worksheet.
class Sharing {
public:
    explicit Sharing(Host& host) : host_(host) {}

    std::vector<Action> actions(Ui& ui, const Demo& demo);
    /// Its dialogs. An animation gains a frame on each call.
    void draw(Ui& ui);
    bool isBusy() const { return gif_ != nullptr; }

private:
    std::vector<Action> exports(Ui& ui, const Demo& demo);
    void drawPageDialog(Ui& ui);
    void drawProgress(Ui& ui);

    Host& host_;
    std::unique_ptr<GifExport> gif_;
    std::string gifPath_;
    bool showsProgress_ = false;

    bool showsPageDialog_ = false;
    Demo pageDemo_;
    std::array<std::string, 4> pageWords_;
    std::string lessonName_ = "lesson.toml";
};

}  // namespace pixelstep
