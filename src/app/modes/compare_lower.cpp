// The part of `CompareMode` that draws what lies under the sides: the measures, a sweep, or each side's tables.

#include "app/modes/compare_mode.hpp"
#include "app/widgets/table_copy.hpp"

namespace pixelstep {
namespace {

constexpr double tabsHeight = 27;
constexpr double gripHeight = 8;

}  // namespace

void CompareMode::openLowerFor(const Texts& texts, const std::set<std::string>& panels) {
    lower_ = Lower::Folded;
    if (panels.contains("code") || panels.contains("steps") || panels.contains("plot")) lower_ = Lower::Details;
    if (panels.contains("sweep")) lower_ = Lower::Sweep;
    if (panels.contains("measures")) lower_ = Lower::Measures;
    isLowerChosen_ = true;
    const auto isMeasure = [&](const std::string& name) { return texts.find("measure." + name) != nullptr; };
    const auto measure = std::find_if(panels.begin(), panels.end(), isMeasure);
    if (measure != panels.end()) measures_.chosenKey = *measure;
}

bool CompareMode::showsDetails(const Ui& ui) const {
    if (!ui.isPresenting) return lower_ == Lower::Details;
    return ui.shows("code") || ui.shows("steps") || ui.shows("plot");
}

double CompareMode::heightOf(const Ui& ui, Lower lower) {
    if (lower == Lower::Folded) return 0;
    if (lower == Lower::Measures) return measures_.tableHeight(ui, comparison());
    return lower == Lower::Sweep ? ui.px(130) : std::round(0.27 * ui.window.y);
}

void CompareMode::addLowerStrips(Ui& ui, Screen& screen) {
    std::vector<Strip>& strips = screen.below;
    if (ui.isPresenting) {
        const auto add = [&](const std::string& id, Lower lower, bool isOn) {
            if (!isOn) return;
            const double height = heightOf(ui, lower) + ui.px(gripHeight);
            strips.push_back({id, Strip::High,
                              [height](double) {
                                  return Strip::Heights{height, height};
                              },
                              [this, &ui, lower](const Rect& area) { drawLower(ui, area, lower); }, true, true});
        };
        add("details", Lower::Details, showsDetails(ui));
        add("measures", Lower::Measures, ui.shows("measures"));
        add("sweep", Lower::Sweep, ui.shows("sweep"));
        return;
    }

    if (isShort(ui) && (lower_ == Lower::Folded || !isLowerChosen_)) {
        for (Tool& tab : lowerTabs(ui, Lower::Folded)) {
            tab.rank = Tool::InMenu;
            screen.tools.right.push_back(std::move(tab));
        }
        return;
    }
    const double tabs = ui.px(tabsHeight + gripHeight);
    const double body = heightOf(ui, lower_);
    const Strip::Heights heights{tabs + (isLowerChosen_ ? std::min(body, ui.px(130)) : 0), tabs + body};
    const auto draw = [this, &ui](Rect area) {
        const Rect row = cutTop(area, ui.px(tabsHeight));
        const bool hasRoom = area.size().y >= ui.px(58);
        drawLowerTabs(ui, row, hasRoom ? lower_ : Lower::Folded);
        if (hasRoom) drawLower(ui, area, lower_);
    };
    strips.push_back({"lower", Strip::High, [heights](double) { return heights; }, draw, true});
}

std::vector<Tool> CompareMode::lowerTabs(const Ui& ui, Lower open) {
    std::vector<Tool> tabs;
    constexpr std::array names{"measures", "sweep", "details"};
    for (std::size_t i = 0; i < names.size(); ++i) {
        const auto lower = static_cast<Lower>(i);
        // A click on the open tab folds it, and gives the canvases its room.
        tabs.push_back(toolFor(ui.texts, "compare", names[i], [this, lower, open] {
            pending_ = [this, chosen = lower == open ? Lower::Folded : lower] { lower_ = chosen; };
            isLowerChosen_ = true;
        }));
        if (lower == open) tabs.back().look = Look::Selected;
    }
    return tabs;
}

void CompareMode::drawLowerTabs(Ui& ui, Rect area, Lower open) {
    if (open == Lower::Measures || open == Lower::Sweep) {
        drawCopyMenu(ui, "measures", area, [&] {
            return open == Lower::Sweep ? measures_.sweepTable(ui.texts) : measures_.table(ui.texts, comparison());
        });
    }
    const Rect rest = inset(Toolbar{"lower", lowerTabs(ui, open)}.draw(ui, area, 0), ui.px(8), 0);
    const Differences& differences = comparison().differences();
    const std::string verdict = verdictOf(differences, ui.texts);
    if (preset_ && ui.widthOf(verdict, Font::Body) <= rest.size().x)
        ui.write(rest, verdict, Font::Body, differences.any() ? ui.palette().probe : ui.palette().active, Align::Right);
}

void CompareMode::drawLower(Ui& ui, Rect area, Lower lower) {
    if (lower == Lower::Sweep) measures_.drawSweep(ui, area, comparison());
    if (lower == Lower::Details) drawDetails(ui, area);
    if (lower != Lower::Measures || !measures_.drawTable(ui, area, comparison())) return;
    pending_ = [this] { lower_ = Lower::Sweep; };
    isLowerChosen_ = true;
}

void CompareMode::drawDetails(Ui& ui, Rect area) {
    // Where not all sides have room, those round the one that the mouse was last on are shown.
    const std::size_t count = comparison().sides().size();
    const auto shown = std::clamp<std::size_t>(static_cast<std::size_t>(area.size().x / ui.px(290)), 1, count);
    const std::size_t first = std::min(focus_ - std::min(focus_, (shown - 1) / 2), count - shown);
    const double width = std::floor(area.size().x / static_cast<double>(shown));
    for (std::size_t side = first; side < first + shown; ++side) {
        const IdScope scope(side);
        Rect column = cutLeft(area, width);
        Rect margin = cutLeft(column, ui.px(26));
        drawSideBadge(ui, cutTop(margin, ui.px(32)), side);
        cutRight(column, ui.px(4));
        const auto step = panes_[side].drawInspector(ui, column).stepClicked;
        if (step) pending_ = [this, side, step] { comparison().goToStep(side, *step); };
    }
}

}  // namespace pixelstep
