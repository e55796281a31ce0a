#pragma once

#include <functional>
#include <string>
#include <vector>

#include "app/layout/screen.hpp"
#include "study/blackboard.hpp"
#include "study/compare/comparison.hpp"

namespace pixelstep {

class Mode;
struct OwnCode;

/// A file to be chosen by the user.
struct FileRequest {
    std::string titleKey;
    std::vector<std::string> extensions;  ///< The first is added to a new name that has none of them.
    std::string suggestedName;            ///< Empty when a file is to be opened.
    /// If it throws an `InputError`, the user is told and can choose again.
    std::function<void(const std::string& path)> use;
    bool appends = false;  ///< If so, an existing file is no cause for a question.

    bool isForFolder = false;

    bool isSaving() const { return !suggestedName.empty(); }
};

/// What a mode can ask of the window.
class Host {
public:
    virtual ~Host() = default;

    /// With `returnTo`, the stepper offers a way back to that mode.
    virtual void stepThrough(Session session, Mode* returnTo) = 0;
    /// `remark` stands above the panes.
    virtual void compare(Comparison comparison, const std::string& remark) = 0;
    /// Shows a program in My code.
    virtual void openCode(OwnCode own) = 0;
    virtual void show(Mode& mode) = 0;

    /// Draws a mode's screen, with what a lesson or presenting adds to it and takes from it.
    virtual void layOut(Rect area, Screen screen) = 0;
    /// Brings a panel into sight.
    virtual void reveal(const std::string& panel) = 0;
    virtual Blackboard& blackboard() = 0;

    virtual void chooseFile(FileRequest request) = 0;
    /// Opens whatever the file holds. Throws an `InputError` if it cannot.
    virtual void openFile(const std::string& path) = 0;
    /// Tells the user that a file has been written. One that `canReopen` joins the recent files.
    virtual void noteSaved(const std::string& path, bool canReopen) = 0;
};

}  // namespace pixelstep
