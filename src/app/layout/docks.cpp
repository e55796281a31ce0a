#include "app/layout/docks.hpp"

#include "app/layout/splitter.hpp"

namespace pixelstep {
namespace {

constexpr double tabsHeight = 32;
constexpr double gripThickness = 8;

Splitter splitterOf(Ui& ui, const std::string& mode, Dock::Place place) {
    if (place == Dock::Place::Left) return {ui, mode, "left", Splitter::Edge::Right};
    if (place == Dock::Place::Right) return {ui, mode, "right", Splitter::Edge::Left};
    return {ui, mode, "bottom", Splitter::Edge::Top};
}

Dock::Place placeOf(const Panel& panel, Arrangement arrangement) {
    if (arrangement == Arrangement::Stacked) return Dock::Place::Bottom;
    const bool isLeft = arrangement == Arrangement::BothSides && panel.side == Panel::Side::Left;
    return isLeft ? Dock::Place::Left : Dock::Place::Right;
}

void drawOneOverTheOther(Ui& ui, const std::string& mode, Rect area, const Panel& upper, const Panel& lower) {
    const Splitter splitter(ui, mode, lower.id, Splitter::Edge::Top);
    const double usual = std::min(lower.height(area.size().x) + ui.px(gripThickness), 0.66 * area.size().y);
    Rect below = cutBottom(area, std::clamp(splitter.size().value_or(usual), ui.px(60), area.size().y - ui.px(90)));
    splitter.draw(below);
    lower.draw(below);
    upper.draw(area);
}

}  // namespace

Arrangement arrangementOf(const Ui& ui) {
    if (ui.window.y > ui.window.x || ui.window.x < ui.px(620)) return Arrangement::Stacked;
    return ui.window.x < ui.px(1000) ? Arrangement::OneSide : Arrangement::BothSides;
}

std::vector<Dock> Docks::plan(Ui& ui, const std::string& mode, const std::vector<Panel>& panels) const {
    std::vector<Dock> docks{{Dock::Place::Left}, {Dock::Place::Right}, {Dock::Place::Bottom}};
    // What the run shows comes before what chooses the run.
    for (const Panel::Side side : {Panel::Side::Right, Panel::Side::Left}) {
        for (const Panel& panel : panels) {
            if (panel.side != side) continue;
            Dock& dock = docks[static_cast<std::size_t>(placeOf(panel, arrangementOf(ui)))];
            dock.panels.push_back(&panel);
            dock.least = std::max(dock.least, panel.leastWidth);
            dock.size = std::max({dock.size, dock.least, panel.wantedWidth});
        }
    }
    std::erase_if(docks, [](const Dock& dock) { return dock.panels.empty(); });

    for (Dock& dock : docks) {
        if (dock.place == Dock::Place::Bottom) {
            dock.least = ui.px(isFolded_ ? tabsHeight + gripThickness : 130);
            dock.size = isFolded_ ? dock.least : std::max(dock.least, std::round(0.34 * ui.window.y));
            if (isFolded_) continue;
        }
        if (const std::optional<double> chosen = splitterOf(ui, mode, dock.place).size()) {
            dock.size = std::max(dock.least, *chosen);
            dock.isDragged = true;
        }
    }
    return docks;
}

void Docks::reveal(const std::string& panel) {
    std::erase(recent_, panel);
    recent_.push_back(panel);
    isFolded_ = false;
}

const Panel* Docks::openPanelOf(const Dock& dock) const {
    for (auto id = recent_.rbegin(); id != recent_.rend(); ++id) {
        for (const Panel* panel : dock.panels) {
            if (panel->id == *id) return panel;
        }
    }
    return dock.panels.front();
}

void Docks::drawTabs(Ui& ui, const Rect& area, const Dock& dock) {
    const bool isFolded = isFolded_ && dock.place == Dock::Place::Bottom;
    Toolbar tabs{"tabs" + std::to_string(static_cast<int>(dock.place))};
    for (const Panel* panel : dock.panels) {
        const bool isOpen = panel == openPanelOf(dock) && !isFolded;
        tabs.left.push_back({"tab/" + panel->id, ui.texts["tab." + panel->id], [this, panel] { reveal(panel->id); },
                             isOpen ? Tool::High : Tool::Middle, isOpen ? Look::Selected : Look::Quiet});
    }
    if (dock.place == Dock::Place::Bottom && !isFolded) {
        tabs.right.push_back({.id = "tab/fold",
                              .label = ui.texts["tab.fold"],
                              .run = [this] { isFolded_ = true; },
                              .rank = Tool::Always,
                              .icon = Icon::Open});
    }
    tabs.draw(ui, inset(area, 0, ui.px(2)), 0);
}

void Docks::draw(Ui& ui, const std::string& mode, const Dock& dock, Rect& area) {
    const bool isBottom = dock.place == Dock::Place::Bottom;
    const auto cut = isBottom ? cutBottom : (dock.place == Dock::Place::Left ? cutLeft : cutRight);
    Rect room = cut(area, dock.size);
    if (dock.place == Dock::Place::Left) ui.box(room, ui.palette().side, 0);
    splitterOf(ui, mode, dock.place).draw(room);
    room = inset(room, ui.px(2), isBottom ? 0 : ui.px(4));
    if (dock.place != Dock::Place::Right) cutLeft(room, ui.px(8));
    if (dock.place != Dock::Place::Left) cutRight(room, ui.px(7));

    if (!isBottom && dock.panels.size() == 2 && dock.panels[1]->height && room.size().y >= ui.px(380)) {
        drawOneOverTheOther(ui, mode, inset(room, 0, ui.px(4)), *dock.panels[0], *dock.panels[1]);
        return;
    }
    const bool isFolded = isBottom && isFolded_;
    if (isBottom || dock.panels.size() > 1) drawTabs(ui, cutTop(room, ui.px(tabsHeight)), dock);
    if (!isFolded) openPanelOf(dock)->draw(inset(room, 0, ui.px(2)));
}

}  // namespace pixelstep
