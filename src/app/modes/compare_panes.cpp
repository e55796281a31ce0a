// The part of `CompareMode` that draws the sides themselves.

#include "app/modes/compare_mode.hpp"
#include "app/panels/code_panel.hpp"
#include "study/check/student_run.hpp"
#include "study/compare/difference_marks.hpp"

namespace pixelstep {

Rect CompareMode::extent() const {
    Rect all;
    for (std::size_t side = 0; side < comparison_->sides().size(); ++side) all.include(panes_[side].readout().extent());
    return all;
}

void CompareMode::drawPanes(Ui& ui, Rect area) {
    const std::size_t count = comparison().sides().size();
    Rect headings = cutTop(area, ui.px(30));
    Rect words = cutBottom(area, ui.px(count > 2 ? 84 : 64) + (lower_ == Lower::Details ? 0 : ui.px(30)));
    if (isOverlaid_) drawOverlaid(ui, area);

    const double width = std::floor(area.size().x / static_cast<double>(count));
    for (std::size_t side = 0; side < count; ++side) {
        const IdScope scope(side);
        drawPaneHeading(ui, inset(cutLeft(headings, width), ui.px(3), ui.px(2)), side);
        drawPaneWords(ui, inset(cutLeft(words, width), ui.px(3), 0), side);
        if (isOverlaid_) continue;

        Rect canvas = cutLeft(area, width);
        cutRight(canvas, ui.px(3));
        camera_.aim(ui, canvas, extent());
        Marks marks = differenceMarks(comparison(), side);
        if (const auto& focus = comparison().focus()) marks.ellipse(toVec2(*focus), {1.7, 1.7}, Role::Probe);
        follow(panes_[side].drawCanvas(ui, camera_, marks), side);
        ui.landmarks["pane/" + std::to_string(side)] = camera_.view.screen;
    }
}

void CompareMode::drawOverlaid(Ui& ui, const Rect& area) {
    camera_.aim(ui, area, extent());
    Readout shown = panes_.front().readout();
    const std::optional<Marks> stripes = overlaidMarks(comparison());
    if (stripes) {
        // Only the shape itself stays of the first side, so that all sides are drawn alike.
        shown.step = shown.stretchBegin = 0;
        std::erase_if(shown.scene.all(), [](const Mark& mark) {
            return (mark.role != Role::Ideal && mark.role != Role::Frame) || mark.shape == Mark::Shape::Dot;
        });
    }
    overlayHover_.beginFrame();
    follow(overlay_.draw(ui, camera_, shown, overlayHover_, stripes ? *stripes : differenceMarks(comparison(), 0)), 0);
}

void CompareMode::follow(const Canvas::Events& events, std::size_t side) {
    if (events.edited) {
        pending_ = [this, side, input = *events.edited] { comparison().editShared(side, input); };
        remark_.clear();
    } else if (events.stepClicked) {
        pending_ = [this, side, step = *events.stepClicked] { comparison().goToStep(side, step); };
        playback_.pause();
    }
}

void CompareMode::drawPaneHeading(Ui& ui, Rect area, std::size_t side) {
    std::vector<Input> inputs = comparison().inputs();
    std::string name = sideName(inputs, side, ui.language());
    // In a narrow pane, the options tell it from its neighbours better than the name does.
    const std::size_t options = name.find(" · ");
    if (options != std::string::npos && 0.8 * buttonWidth(ui, name) + ui.px(44) > area.size().x)
        name = "…" + name.substr(options);
    drawSideBadge(ui, cutLeft(area, ui.px(24)), side);
    cutLeft(area, ui.px(4));

    // Each entry of the pane's menu is an action.
    std::vector<std::string> labels;
    std::vector<Change> actions;
    const auto offer = [&](const char* key, Change action) {
        labels.push_back(ui.texts[key]);
        actions.push_back(std::move(action));
    };
    if (!isStudentRun(inputs[side].algorithm())) {
        offer("compare.options", [this, side] {
            optionsSide_ = side;
            showsOptions_ = true;
        });
        offer("compare.step-through", [this, side] { host_.stepThrough(comparison().sides()[side], this); });
    }
    if (inputs.size() < mostSides) {
        offer("compare.copy", [this, side] {
            std::vector<Input> all = comparison().inputs();
            all.push_back(all[side]);
            comparison().retrace(all);
        });
    }
    if (inputs.size() > 2 && (side > 0 || !isStudentRun(inputs[1].algorithm()))) {
        offer("compare.remove", [this, side] {
            std::vector<Input> all = comparison().inputs();
            all.erase(all.begin() + static_cast<std::ptrdiff_t>(side));
            comparison().retrace(all);
        });
    }
    const Rect menu = cutLeft(area, buttonWidth(ui, name) + ui.px(12));
    if (const auto picked = dropdown(ui, "side/" + std::to_string(side), menu, name, labels, std::nullopt))
        pending_ = actions[*picked];
}

void CompareMode::drawPaneWords(Ui& ui, Rect area, std::size_t side) {
    const Readout& readout = panes_[side].readout();
    if (lower_ != Lower::Details) drawVariables(ui, cutTop(area, ui.px(30)), readout);
    drawSentence(ui, area, readout.sentence, Font::Body);
}

}  // namespace pixelstep
