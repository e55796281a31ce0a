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
};

/// Runs an action, and shows the `InputError` if it throws one.
void attempt(Ui& ui, const std::function<void()>& action);

/// A button that drops down a list of actions, which are made only while it is open. Their landmarks are their ids.
void drawMenu(Ui& ui, const std::string& id, const Rect& area, const std::string& label,
              const std::function<std::vector<Action>()>& makeActions);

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
