#include "app/widgets/toolbar.hpp"

namespace pixelstep {
namespace {

constexpr double iconWidth = 34;
constexpr double gap = 4;

double widthOf(const Ui& ui, const Tool& tool) {
    if (tool.icon && !tool.showsBoth) return std::max(tool.leastWidth, ui.px(iconWidth));
    const double more = tool.icon ? 18 : (tool.menu ? 8 : -4);
    return std::max(tool.leastWidth, buttonWidth(ui, tool.label) + ui.px(more));
}

/// The tools that must leave the bar for the others to fit: the lowest in rank, and of those the last.
std::set<const Tool*> overflowOf(const Ui& ui, std::vector<const Tool*> tools, double room) {
    for (const Tool* tool : tools) room -= widthOf(ui, *tool) + ui.px(gap);
    std::reverse(tools.begin(), tools.end());
    std::stable_sort(tools.begin(), tools.end(), [](const Tool* a, const Tool* b) { return a->rank < b->rank; });

    std::set<const Tool*> overflow;
    for (const Tool* tool : tools) {
        if (tool->rank == Tool::Always || (room >= 0 && tool->rank != Tool::InMenu)) break;
        if (overflow.empty()) room -= ui.px(iconWidth + gap);
        overflow.insert(tool);
        room += widthOf(ui, *tool) + ui.px(gap);
    }
    return overflow;
}

/// Returns what was picked.
std::function<void()> drawTool(Ui& ui, const Rect& place, const Tool& tool) {
    bool clicked = false;
    if (tool.icon) {
        clicked = iconButton(ui, tool.id, place, *tool.icon, tool.hint.empty() ? tool.label : tool.hint, tool.look,
                             tool.showsBoth ? tool.label : "");
    } else {
        clicked = tool.menu ? menuButton(ui, tool.id, place, tool.label, tool.look)
                            : button(ui, tool.id, place, tool.label, tool.look, tool.hint);
    }
    if (tool.menu) return drawMenu(ui, tool.id, place, clicked, tool.menu);
    return clicked ? tool.run : nullptr;
}

std::vector<Action> actionsOf(const std::vector<const Tool*>& tools) {
    std::vector<Action> actions;
    for (const Tool* tool : tools) {
        if (!tool->menu)
            actions.push_back({tool->id, tool->longLabel.empty() ? tool->label : tool->longLabel, tool->run,
                               tool->look == Look::Selected});
        if (!tool->menu) continue;
        for (Action& action : tool->menu()) actions.push_back(std::move(action));
    }
    return actions;
}

}  // namespace

Rect Toolbar::draw(Ui& ui, Rect area, double middleWidth) const {
    std::vector<const Tool*> all;
    for (const Tool& tool : left) all.push_back(&tool);
    for (const Tool& tool : right) all.push_back(&tool);
    const std::set<const Tool*> overflow = overflowOf(ui, all, area.size().x - middleWidth);
    std::erase_if(all, [&](const Tool* tool) { return !overflow.contains(tool); });

    std::function<void()> picked;
    const auto place = [&](const Tool& tool, Rect (*cut)(Rect&, double)) {
        if (overflow.contains(&tool)) return;
        if (auto run = drawTool(ui, cut(area, widthOf(ui, tool)), tool)) picked = std::move(run);
        cut(area, ui.px(gap));
    };
    const Tool more{
        .id = id + "/more", .label = ui.texts["bar.more"], .icon = Icon::More, .menu = [&] { return actionsOf(all); }};
    if (!all.empty()) place(more, cutRight);
    for (auto tool = right.rbegin(); tool != right.rend(); ++tool) place(*tool, cutRight);
    for (const Tool& tool : left) place(tool, cutLeft);
    attempt(ui, picked);
    return area;
}

double Toolbar::leastWidth(const Ui& ui) const {
    double width = ui.px(iconWidth + gap);
    for (const std::vector<Tool>* group : {&left, &right}) {
        for (const Tool& tool : *group) width += tool.rank == Tool::Always ? widthOf(ui, tool) + ui.px(gap) : 0;
    }
    return width;
}

Tool toolFor(const Texts& texts, const std::string& section, const std::string& id, std::function<void()> run,
             Tool::Rank rank) {
    const std::string key = section + "." + id;
    return {id, texts[key], std::move(run), rank, Look::Quiet, texts.orElse(key + "-hint", "")};
}

}  // namespace pixelstep
