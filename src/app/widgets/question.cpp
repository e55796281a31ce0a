#include "app/widgets/question.hpp"

#include "app/widgets/controls.hpp"
#include "core/base/progress.hpp"

namespace pixelstep {

void attempt(Ui& ui, const std::function<void()>& action) {
    try {
        const Cancellable cancellable;
        if (action) withinMemory(action);
    } catch (const InputError& error) {
        ui.report(error);
    }
}

std::function<void()> drawMenu(Ui& ui, const std::string& id, const Rect& area, bool opens,
                               const MakeActions& makeActions) {
    if (opens) openList(id);
    if (!isListOpen(id)) return {};
    const std::vector<Action> actions = makeActions();
    std::vector<std::string> labels;
    for (const Action& action : actions) labels.push_back(action.label);
    const auto picked = drawList(ui, id, area, labels, [&](std::size_t i) { return actions[i].isOn; });
    for (std::size_t i = 0; i < actions.size(); ++i) {
        const auto place = ui.landmarks.find(id + "/" + std::to_string(i));
        if (place != ui.landmarks.end()) ui.landmarks[actions[i].id] = place->second;
    }
    return picked ? actions[*picked].run : nullptr;
}

void Question::ask(std::string title, std::string text, std::vector<Action> answers) {
    title_ = std::move(title);
    text_ = std::move(text);
    answers_ = std::move(answers);
    isOpen_ = true;
}

void Question::draw(Ui& ui, const std::string& id) {
    std::function<void()> chosen;
    dialog(ui, id, isOpen_, title_, ui.px(560), [&](Rect area) {
        const double textHeight = ui.writeParagraph(area, text_, Font::Body, ui.palette().text) + ui.px(16);
        Rect buttons{area.xmin, area.ymin + textHeight, area.xmax, area.ymin + textHeight + ui.px(32)};
        for (const Action& answer : answers_) {
            if (buttonWidth(ui, answer.label) > buttons.size().x)
                buttons = {area.xmin, buttons.ymax + ui.px(8), area.xmax, buttons.ymax + ui.px(40)};
            const Look look = &answer == answers_.data() ? Look::Primary : Look::Plain;
            if (button(ui, answer.id, cutLeft(buttons, buttonWidth(ui, answer.label)), answer.label, look)) {
                chosen = answer.run;
                isOpen_ = false;
            }
            cutLeft(buttons, ui.px(8));
        }
        return buttons.ymax - area.ymin;
    });
    attempt(ui, chosen);
}

}  // namespace pixelstep
