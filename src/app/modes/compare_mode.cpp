#include "app/modes/compare_mode.hpp"

#include <utility>

#include "app/panels/transport.hpp"
#include "core/registry.hpp"
#include "study/catalogue.hpp"

namespace pixelstep {

void CompareMode::open(Comparison comparison, const std::string& remark) {
    comparison_ = std::move(comparison);
    remark_ = remark;
    preset_.reset();
    playback_.pause();
    camera_.fitsItself = true;
    showsOptions_ = false;
}

Comparison& CompareMode::comparison() {
    if (!comparison_) openPreset({Texts(Language::English)["opening-comparison"]});
    return *comparison_;
}

void CompareMode::openPreset(const Preset& preset) {
    open(Comparison(preset.inputs()));
    comparison_->moveTo(SIZE_MAX);
    preset_ = preset;
    lower_ = preset.text("sweep").empty() ? Lower::Measures : Lower::Sweep;
    // A new panel, so that no sweep along the other axis is kept.
    measures_ = {};
    measures_.axis = preset.text("sweep") == "slope" ? SweepAxis::Slope : SweepAxis::Size;
    if (!preset.text("measure").empty()) measures_.chosenKey = preset.text("measure");
}

void CompareMode::toggle(const Algorithm& algorithm) {
    std::vector<Input> inputs = comparison().inputs();
    if (algorithm.job != inputs.front().algorithm().job) {
        // Another job starts afresh, beside the first other algorithm for it, or beside itself.
        const Input first = exampleInput(algorithm, algorithm.examples.front());
        const auto& all = allAlgorithms();
        const auto partner = std::find_if(all.begin(), all.end(), [&](const Algorithm* other) {
            return other != &algorithm && other->job == algorithm.job;
        });
        open(Comparison({first, partner == all.end() ? first : carriedOver(first, **partner)}));
        return;
    }

    const auto present = std::find_if(inputs.begin(), inputs.end(),
                                      [&](const Input& input) { return &input.algorithm() == &algorithm; });
    if (present == inputs.end()) {
        if (inputs.size() == mostSides) throw InputError("compare.full");
        inputs.push_back(carriedOver(inputs.front(), algorithm));
    } else {
        if (inputs.size() == 2) throw InputError("compare.two-left");
        inputs.erase(present);
    }
    comparison().retrace(inputs);
    preset_.reset();
}

void CompareMode::goToDifference(Ui& ui, bool forwards) {
    playback_.pause();
    if (!comparison().goToDifference(forwards)) ui.notice = {ui.texts["compare.same"]};
}

void CompareMode::draw(Ui& ui, Rect area, double secondsPassed) {
    playback_.advance(comparison(), secondsPassed);
    drawTransport(ui, cutBottom(area, ui.px(transportHeight)), comparison(), playback_);
    if (const auto sidebar = cutSidebar(ui, area)) drawSidebar(ui, *sidebar);
    drawOptions(ui);
    for (std::size_t side = 0; side < comparison().sides().size(); ++side)
        panes_[side].update(comparison().sides()[side], ui.language());

    area = inset(area, ui.px(10), ui.px(7));
    drawToolbar(ui, cutTop(area, ui.px(28)));
    cutTop(area, ui.px(5));
    const std::string remark = preset_ ? preset_->text("note", ui.language()) : remark_;
    if (!remark.empty())
        cutTop(area, ui.writeParagraph(inset(area, ui.px(2), 0), remark, Font::Body, ui.palette().text) + ui.px(3));
    drawLower(ui, area);
    drawPanes(ui, area);

    try {
        if (const Change change = std::exchange(pending_, nullptr)) change();
    } catch (const InputError& error) {
        ui.report(error);
    }
}

void CompareMode::drawSidebar(Ui& ui, Rect area) {
    const Input shown = comparison().sides().front().input();
    const auto isShared = [](const Parameter& parameter) { return parameter.name != "mistake"; };
    const auto accept = [&](const Input& input, bool /*isExample*/) {
        comparison().editShared(0, input);
        camera_.fitsItself = true;
        remark_.clear();
    };
    const double formHeight = form_.height(ui, shown, area.size().x, isShared);
    scrolling("compare-form", cutBottom(area, std::min(formHeight, 0.6 * area.size().y)), formHeight,
              [&](Rect inner) { form_.draw(ui, inner, shown, accept, isShared); });

    std::vector<const Algorithm*> selected;
    for (const Session& side : comparison().sides()) selected.push_back(&side.algorithm());
    if (const Algorithm* picked = list_.draw(ui, area, selected)) pending_ = [this, picked] { toggle(*picked); };
}

void CompareMode::drawToolbar(Ui& ui, Rect area) {
    const Texts& texts = ui.texts;
    const std::vector<Preset> presets = allPresets();
    std::vector<std::string> titles;
    for (const Preset& preset : presets) titles.push_back(preset.text("title", ui.language()));
    const std::string& menu = texts["compare.presets"];
    if (const auto picked =
            dropdown(ui, "presets", cutRight(area, buttonWidth(ui, menu) + ui.px(12)), menu, titles, std::nullopt)) {
        pending_ = [this, preset = presets[*picked]] { openPreset(preset); };
    }

    const auto toolButton = [&](const std::string& id, Look look) {
        const std::string& label = texts["compare." + id];
        const Rect place = cutLeft(area, buttonWidth(ui, label));
        cutLeft(area, ui.px(4));
        return button(ui, id, place, label, look);
    };
    if (toolButton("side-by-side", isOverlaid_ ? Look::Quiet : Look::Selected)) isOverlaid_ = false;
    if (toolButton("overlaid", isOverlaid_ ? Look::Selected : Look::Quiet)) isOverlaid_ = true;
    cutLeft(area, ui.px(8));
    if (toolButton("next-difference", Look::Plain)) pending_ = [this, &ui] { goToDifference(ui, true); };
    const Differences& differences = comparison().differences();
    ui.write(inset(area, ui.px(6), 0), verdictOf(differences, texts), Font::Body,
             differences.any() ? ui.palette().probe : ui.palette().active);
}

void CompareMode::drawLower(Ui& ui, Rect& area) {
    const std::size_t count = comparison().sides().size();
    const std::array heights{MeasurePanel::tableHeight(ui, comparison()), ui.px(130), std::round(0.5 * area.size().y)};
    Rect body = cutBottom(area, heights[static_cast<std::size_t>(lower_)]);
    if (lower_ == Lower::Measures) {
        if (measures_.drawTable(ui, body, comparison())) pending_ = [this] { lower_ = Lower::Sweep; };
    } else if (lower_ == Lower::Sweep) {
        measures_.drawSweep(ui, body, comparison());
    } else {
        const double width = std::floor(body.size().x / static_cast<double>(count));
        for (std::size_t side = 0; side < count; ++side) {
            const IdScope scope(side);
            const auto step = panes_[side].drawInspector(ui, inset(cutLeft(body, width), ui.px(4), 0)).stepClicked;
            if (step) pending_ = [this, side, step] { comparison().goToStep(side, *step); };
        }
    }

    Rect tabs = cutBottom(area, ui.px(31));
    tabs = inset(tabs, 0, ui.px(3));
    constexpr std::array names{"measures", "sweep", "details"};
    for (std::size_t i = 0; i < names.size(); ++i) {
        const std::string& label = ui.texts[std::string("compare.") + names[i]];
        const Look look = static_cast<Lower>(i) == lower_ ? Look::Selected : Look::Quiet;
        if (button(ui, names[i], cutLeft(tabs, buttonWidth(ui, label)), label, look)) lower_ = static_cast<Lower>(i);
    }
}

void CompareMode::drawOptions(Ui& ui) {
    const std::size_t side = std::min(optionsSide_, comparison().sides().size() - 1);
    const Input shown = comparison().sides()[side].input();
    dialog(ui, "options-dialog", showsOptions_, Texts(ui.language(), shown)["name"], ui.px(400), [&](const Rect& body) {
        const auto accept = [&](const Input& input, bool /*isExample*/) {
            std::vector<Input> inputs = comparison().inputs();
            inputs[side] = input;
            comparison().retrace(inputs);
        };
        optionsForm_.draw(ui, body, shown, accept);
        return optionsForm_.height(ui, shown, body.size().x);
    });
}

void CompareMode::followKey(Ui& ui, KeyPress key) {
    if (followTransportKey(key, comparison(), playback_)) return;
    camera_.followKey(key);
    if (key.is('N')) goToDifference(ui, !key.shift);
    if (key.is('O')) isOverlaid_ = !isOverlaid_;
    if (key.isControl('F')) {
        ui.preferences.showsSidebar = true;
        list_.focusSearch();
    }
}

}  // namespace pixelstep
