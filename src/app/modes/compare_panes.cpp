// The part of `CompareMode` that draws the sides themselves.

#include "app/layout/docks.hpp"
#include "app/modes/compare_mode.hpp"
#include "app/panels/code_panel.hpp"
#include "app/panels/sentence.hpp"
#include "study/check/student_run.hpp"
#include "study/compare/difference_marks.hpp"

namespace pixelstep {
namespace {

constexpr double badgeWidth = 26;
constexpr double arrowWidth = 20;

/// A side's name is set in the usual type if one line holds it, and otherwise in small type.
double nameHeight(const Ui& ui, const std::string& name, double paneWidth) {
    return std::max(
        ui.px(25), ui.paragraphHeight(name, Font::Small, paneWidth - ui.px(badgeWidth) - ui.px(arrowWidth)) + ui.px(2));
}

}  // namespace

Framing CompareMode::extent() const {
    Framing all;
    for (std::size_t side = 0; side < comparison_->sides().size(); ++side) all.join(panes_[side].readout().extent());
    return all;
}

std::vector<Marks> CompareMode::overlays() {
    if (isOverlaid_) {
        std::optional<Marks> stripes = overlaidMarks(comparison());
        isStriped_ = stripes.has_value();
        return {stripes ? std::move(*stripes) : differenceMarks(comparison(), 0)};
    }
    std::vector<Marks> all;
    for (std::size_t side = 0; side < comparison().sides().size(); ++side) {
        all.push_back(differenceMarks(comparison(), side));
        if (const auto& focus = comparison().focus())
            all.back().ellipse(toVec2(*focus), {1.7, 1.7}, Role::Probe).means("gone-to");
    }
    return all;
}

PanePlanner CompareMode::planner(const Ui& ui) const {
    const std::vector<Input> inputs = comparison_->inputs();
    std::vector<std::string> names;
    std::string longest;
    double tablesHeight = 0;
    for (std::size_t side = 0; side < inputs.size(); ++side) {
        names.push_back(sideName(inputs, side, ui.language()));
        const std::string& sentence = panes_[side].longestSentence();
        if (ui.widthOf(sentence, Font::Body) > ui.widthOf(longest, Font::Body)) longest = sentence;
        tablesHeight = std::max(tablesHeight, panes_[side].chipsHeight(ui));
    }
    const bool variables = ui.shows("variables") && !showsDetails(ui);
    const bool tables = ui.shows("tables") && !showsDetails(ui);
    const PanePlan::Detail barest{variables && ui.featured.contains("variables"),
                                  tables && ui.featured.contains("tables"), false};

    const Framing framing = extent();
    const auto headingHeight = [&ui, names](double width) {
        double tallest = 0;
        for (const std::string& name : names) tallest = std::max(tallest, nameHeight(ui, name, width));
        return tallest;
    };
    return {.count = inputs.size(),
            .isOverlaid = isOverlaid_,
            .figure = figureSize_,
            .rulers = framing.isRuled ? rulersOf(ui) : Vec2{0, ui.px(4)},
            .gap = ui.px(6),
            .variablesHeight = ui.px(29),
            .tablesHeight = tablesHeight,
            .leastPaneWidth = ui.px(arrangementOf(ui) != Arrangement::Stacked ? 130 : (inputs.size() > 3 ? 170 : 240)),
            .leastWidthForDetail = ui.px(240),
            .details = {{variables, tables, true},
                        {barest.hasVariables, tables, true},
                        {barest.hasVariables, barest.hasTables, true},
                        barest},
            .headingHeight = headingHeight,
            .sentenceHeight = [&ui, longest](double width) {
                return sentenceHeights(ui, longest, width - ui.px(badgeWidth)).least;
            }};
}

void CompareMode::drawPanes(Ui& ui, Rect area, const std::vector<Marks>& overlays) {
    // The grid must not change under a drag.
    if (!Mouse::isDown()) figureSize_ = extent().size();
    const PanePlanner panes = planner(ui);
    const PanePlan plan = panes.plan(area.size(), canvasClaim(ui));
    if (!plan.detail.hasOwnSentence) {
        Rect strip = cutBottom(area, plan.sentenceHeight);
        drawSideBadge(ui, cutLeft(strip, ui.px(badgeWidth)), focus_);
        drawSentence(ui, strip, panes_[focus_].readout().sentence, Font::Body);
    }
    if (isOverlaid_) drawOverlaid(ui, cutTop(area, std::max(1.0, plan.canvas.y + panes.rulers.y)), overlays.front());

    const double sharedRuler = panes.sharesRuler(plan.columns) && !isOverlaid_ ? panes.rulers.x : 0;
    const double rowHeight = std::floor((area.size().y + panes.gap) / static_cast<double>(plan.rows));
    Rect row;
    for (std::size_t side = 0; side < panes.count; ++side) {
        const IdScope scope(side);
        const bool startsRow = side % plan.columns == 0;
        if (startsRow) {
            row = cutTop(area, rowHeight - panes.gap);
            cutTop(area, panes.gap);
            cutLeft(row, sharedRuler);
        }
        Rect pane = cutLeft(row, plan.paneWidth);
        cutLeft(row, panes.gap);
        if (pane.contains(Mouse::now().at)) focus_ = side;
        drawPaneHeading(ui, cutTop(pane, plan.headingHeight), side);
        drawPaneWords(ui, pane, side, plan);
        if (isOverlaid_) continue;

        // Every canvas paints a ruler on its left. Those that share the first one's have theirs clipped away.
        const Rect withRuler{pane.xmin - sharedRuler, pane.ymin, pane.xmax, pane.ymax};
        const Clip clip(startsRow ? withRuler : pane);
        camera_.aim(ui, withRuler, extent());
        follow(panes_[side].drawCanvas(ui, camera_, overlays[side]), side);
        ui.landmarks["pane/" + std::to_string(side)] = camera_.view.screen;
    }
}

void CompareMode::drawOverlaid(Ui& ui, const Rect& area, const Marks& overlay) {
    camera_.aim(ui, area, extent());
    Readout shown = panes_.front().readout();
    if (isStriped_) {
        // Only the shape itself stays of the first side, so that all sides are drawn alike.
        shown.step = shown.stretchBegin = 0;
        std::erase_if(shown.scene.all(), [](const Mark& mark) {
            return (mark.role != Role::Ideal && mark.role != Role::Frame) || mark.shape == Mark::Shape::Dot;
        });
    }
    overlayHover_.beginFrame();
    follow(overlay_.draw(ui, camera_, shown, overlayHover_, overlay), 0);
}

void CompareMode::follow(const Canvas::Events& events, std::size_t side) {
    if (events.edited) {
        pending_ = [this, side, input = *events.edited] { edit(side, input); };
    } else if (events.stepClicked) {
        pending_ = [this, side, step = *events.stepClicked] { comparison().goToStep(side, step); };
        playback_.pause();
    }
}

std::vector<Action> CompareMode::sideActions(const Ui& ui, std::size_t side) {
    const std::vector<Input> inputs = comparison().inputs();
    std::vector<Action> actions;
    const auto offer = [&](const std::string& name, Change action) {
        actions.push_back({"side/" + name, ui.texts["compare." + name], std::move(action)});
    };
    if (!isStudentRun(inputs[side].algorithm())) {
        offer("options", [this, side] {
            optionsSide_ = side;
            showsOptions_ = true;
        });
        offer("step-through", [this, side] { host_.stepThrough(comparison().sides()[side], this); });
    }
    if (inputs.size() < mostSides) {
        std::vector<Input> more = inputs;
        more.push_back(inputs[side]);
        offer("copy", [this, more] { changeSides(more); });
    }
    if (inputs.size() > 2 && (side > 0 || !isStudentRun(inputs[1].algorithm()))) {
        std::vector<Input> fewer = inputs;
        fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(side));
        offer("remove", [this, fewer] { changeSides(fewer); });
    }
    return actions;
}

void CompareMode::drawPaneHeading(Ui& ui, Rect area, std::size_t side) {
    const std::string id = "side/" + std::to_string(side);
    const std::string name = sideName(comparison().inputs(), side, ui.language());
    const double trim = ui.px(badgeWidth) + ui.px(arrowWidth);
    const bool isOneLine = ui.widthOf(name, Font::Body) + trim <= area.size().x;
    if (isOneLine) area.xmax = area.xmin + ui.widthOf(name, Font::Body) + trim;
    const Touch state = touch(ui, id, area);
    if (state.hovered) ui.box(area, ui.palette().control, ui.px(6));
    if (auto picked = drawMenu(ui, id, area, state.clicked, [&] { return sideActions(ui, side); }))
        pending_ = std::move(picked);

    drawSideBadge(ui, cutLeft(area, ui.px(badgeWidth)), side);
    const Rect arrow = cutRight(area, ui.px(arrowWidth));
    if (state.hovered || !ui.isPresenting) drawIcon(ui, Icon::Open, arrow.center(), ui.palette().muted);
    ui.writeFitted(area, name, {isOneLine ? Font::Body : Font::Small}, ui.palette().text);
}

void CompareMode::drawPaneWords(Ui& ui, Rect& pane, std::size_t side, const PanePlan& plan) {
    const Readout& readout = panes_[side].readout();
    if (plan.detail.hasOwnSentence)
        drawSentence(ui, cutBottom(pane, plan.sentenceHeight), readout.sentence, Font::Body);
    if (plan.detail.hasTables) panes_[side].drawChips(ui, cutBottom(pane, plan.tablesHeight));
    if (plan.detail.hasVariables) drawVariables(ui, cutBottom(pane, ui.px(29)), readout.variables);
}

}  // namespace pixelstep
