#pragma once

#include <functional>
#include <string>
#include <vector>

#include "app/widgets/ui.hpp"

namespace pixelstep {

/// Something that the user can pick, from a menu or in answer to a question.
struct Action {
    std::string id;  ///< Its landmark.
    std::string label;
    std::function<void()> run;
    bool isOn = false;  ///< If so, a menu ticks it.
};

/// Runs an action, and shows the `InputError` if it throws one.
void attempt(Ui& ui, const std::function<void()>& action);

using MakeActions = std::function<std::vector<Action>()>;

/// The menu of a button that lies in `area`. Its actions are made only while it is open, and their landmarks are
/// their ids. Returns the one that was picked.
std::function<void()> drawMenu(Ui& ui, const std::string& id, const Rect& area, bool opens,
                               const MakeActions& makeActions);

/// A dialog with a button for each answer. Closing it is no answer, and does nothing.
class Question {
public:
    void ask(std::string title, std::string text, std::vector<Action> answers);
    void draw(Ui& ui, const std::string& id);

private:
    bool isOpen_ = false;
    std::string title_;
    std::string text_;
    std::vector<Action> answers_;
};

}  // namespace pixelstep
