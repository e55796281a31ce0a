#include "app/panels/algorithm_list.hpp"

#include <utility>

#include "app/widgets/controls.hpp"
#include "study/search.hpp"

namespace pixelstep {

const Algorithm* AlgorithmList::draw(Ui& ui, Rect area, const std::vector<const Algorithm*>& selected) {
    if (!selected.empty() && selected.front() != followed_) {
        followed_ = selected.front();
        openFamilies_.insert(followed_->family);
        scrollsToSelection_ = true;
    }

    const FieldOptions options{.hint = ui.texts["list.search"], .takesFocus = std::exchange(wantsFocus_, false)};
    const FieldEvents search = textField(ui, "search", cutTop(area, ui.px(30)), query_, options);
    if (search.edited || query_.empty()) matches_ = searchAlgorithms(query_);
    cutTop(area, ui.px(6));
    if (matches_.empty()) {
        ui.writeParagraph(inset(area, ui.px(8), ui.px(4)), ui.texts["list.no-match"], Font::Small, ui.palette().muted);
        return nullptr;
    }

    const Algorithm* picked = drawEntries(ui, area, selected);
    if (search.entered && !query_.empty()) {
        picked = matches_.front();
        query_.clear();
    }
    return picked;
}

std::vector<AlgorithmList::Entry> AlgorithmList::entries() const {
    std::vector<Entry> entries;
    for (const Algorithm* algorithm : matches_) {
        if (entries.empty() || entries.back().algorithm->family != algorithm->family)
            entries.push_back({algorithm, true});
        if (!query_.empty() || openFamilies_.contains(algorithm->family)) entries.push_back({algorithm, false});
    }
    return entries;
}

void AlgorithmList::drawHeading(Ui& ui, Rect row, const Algorithm& member) {
    const Touch state = touch(ui, "family/" + member.family, row);
    if (state.hovered) ui.box(row, ui.palette().control, ui.px(6));
    const bool isOpen = !query_.empty() || openFamilies_.contains(member.family);
    drawIcon(ui, isOpen ? Icon::Open : Icon::Closed, cutLeft(row, ui.px(22)).center(), ui.palette().muted);
    ui.write(row, Texts(ui.language(), member)["family"], Font::Bold, ui.palette().text);
    if (state.clicked && openFamilies_.erase(member.family) == 0) openFamilies_.insert(member.family);
}

bool AlgorithmList::drawName(Ui& ui, Rect row, const Algorithm& algorithm, bool isSelected) {
    const Palette& palette = ui.palette();
    const Touch state = touch(ui, algorithm.id, row);
    if (isSelected || state.hovered) ui.box(row, isSelected ? palette.accentWash : palette.control, ui.px(6));
    cutLeft(row, ui.px(22));
    ui.write(inset(row, ui.px(4), 0), Texts(ui.language(), algorithm)["name"], Font::Body,
             isSelected ? palette.accent : palette.text);
    return state.clicked;
}

const Algorithm* AlgorithmList::drawEntries(Ui& ui, const Rect& area, const std::vector<const Algorithm*>& selected) {
    const std::vector<Entry> all = entries();
    const double height = ui.px(26);
    const Algorithm* picked = nullptr;
    scrolling("list", area, height * static_cast<double>(all.size()), [&](Rect rows) {
        for (const auto& [algorithm, isHeading] : all) {
            Rect row = cutTop(rows, height);
            const bool isSelected =
                !isHeading && std::find(selected.begin(), selected.end(), algorithm) != selected.end();
            if (isSelected && std::exchange(scrollsToSelection_, false) && !area.contains(row)) scrollTo(row);
            if (row.intersection(area).empty()) continue;

            if (isHeading) {
                drawHeading(ui, row, *algorithm);
            } else if (drawName(ui, row, *algorithm, isSelected)) {
                picked = algorithm;
            }
        }
    });
    return picked;
}

}  // namespace pixelstep
