#include "app/code/model_dialog.hpp"

#include "app/panels/code_panel.hpp"
#include "app/widgets/sections.hpp"
#include "app/widgets/toolbar.hpp"
#include "core/base/strings.hpp"
#include "study/code/models.hpp"

namespace pixelstep {
namespace {

std::string languageOf(const OwnCode& model) {
    return isPython(model) ? "Python" : "C++";
}

}  // namespace

void ModelDialog::drawButtons(Ui& ui, Rect& title, const Algorithm& algorithm) {
    if (algorithm_ != &algorithm) models_ = modelsOf(algorithm);
    algorithm_ = &algorithm;
    for (std::size_t i = models_.size(); i-- > 0;) {
        const std::string label = languageOf(models_[i]);
        if (titleButton(ui, "model/" + label, title, label, ui.texts("code.model-hint", {label}))) choose(i);
    }
}

void ModelDialog::choose(std::size_t index) {
    chosen_ = index;
    text_ = TextBuffer(std::string(trim(models_[index].text)));
    view_ = {};
    isOpen_ = true;
}

std::optional<OwnCode> ModelDialog::draw(Ui& ui, const Readout& readout) {
    std::optional<OwnCode> copy;
    dialog(ui, "model-dialog", isOpen_, readout.texts["name"], ui.px(1200), [&](Rect area) {
        area.ymax = HUGE_VAL;
        if (area.size().x < ui.px(900)) return drawProgram(ui, area, copy);
        Rect left = cutLeft(area, ui.px(360));
        cutLeft(area, ui.px(20));
        ui.write(cutTop(left, ui.px(32)), ui.texts["panel.code"], Font::Body, ui.palette().muted);
        cutTop(left, ui.px(9));
        Readout plain = readout;
        plain.lineRan.assign(plain.code.size(), false);
        plain.currentLine = plain.code.size();
        for (CodeLine& line : plain.code) line.label.clear();
        const double listing = codeHeight(ui, plain, left.size().x);
        drawCode(ui, cutTop(left, listing), plain, {});
        drawRules(ui, left, plain);
        return std::max(ui.px(41) + listing + rulesHeight(ui, plain, left.size().x), drawProgram(ui, area, copy));
    });
    return copy;
}

double ModelDialog::drawProgram(Ui& ui, Rect area, std::optional<OwnCode>& copy) {
    const double top = area.ymin;
    Toolbar bar{"model"};
    for (std::size_t i = 0; i < models_.size(); ++i) {
        const std::string label = languageOf(models_[i]);
        bar.left.push_back({"model/show/" + label, label, [this, i] { choose(i); }, Tool::Always,
                            i == chosen_ ? Look::Selected : Look::Quiet});
    }
    bar.right.push_back(toolFor(
        ui.texts, "code", "edit-copy",
        [&] {
            copy = models_[chosen_];
            isOpen_ = false;
        },
        Tool::Always));
    bar.right.back().look = Look::Primary;
    bar.draw(ui, cutTop(area, ui.px(32)), 0);
    cutTop(area, ui.px(6));

    const Rect page = cutTop(area, std::min(view_.naturalHeight(), ui.window.y - ui.px(170)));
    ui.frame(page, ui.palette().rule, ui.px(6), 1);
    view_.layOut(ui, "model/source", inset(page, ui.px(2), ui.px(3)), text_, isPython(models_[chosen_]));
    view_.paint(ui, text_, {}, false);
    return area.ymin - top;
}

}  // namespace pixelstep
