#include "app/modes/pane_plan.hpp"

namespace pixelstep {

std::vector<PanePlan> PanePlanner::candidates(Vec2 size, const PanePlan::Detail& detail) const {
    std::vector<PanePlan> plans;
    for (std::size_t columns = 1; columns <= count; ++columns) {
        PanePlan plan{detail, columns, (count + columns - 1) / columns};
        const auto across = static_cast<double>(columns);
        const auto down = static_cast<double>(plan.rows);
        const double sharedRuler = sharesRuler(columns) && !isOverlaid ? rulers.x : 0;
        plan.paneWidth = std::floor((size.x - sharedRuler + gap) / across) - gap;
        const bool isDetailed = detail.hasOwnSentence || detail.hasVariables;
        const bool wastesColumn = (columns - 1) * plan.rows >= count;
        if (wastesColumn || (columns > 1 && plan.paneWidth < (isDetailed ? leastWidthForDetail : leastPaneWidth)))
            continue;

        plan.tablesHeight = tablesHeight;
        plan.headingHeight = headingHeight(plan.paneWidth);
        plan.sentenceHeight = sentenceHeight(detail.hasOwnSentence ? plan.paneWidth : size.x);
        const double perPane = plan.headingHeight + (detail.hasVariables ? variablesHeight : 0) +
                               (detail.hasTables ? tablesHeight : 0) +
                               (detail.hasOwnSentence ? plan.sentenceHeight : 0);
        const double left = size.y - down * (perPane + gap) + gap - (detail.hasOwnSentence ? 0 : plan.sentenceHeight);
        plan.canvas = isOverlaid ? Vec2{size.x, left} - rulers
                                 : Vec2{plan.paneWidth + sharedRuler, std::floor(left / down)} - rulers;
        plans.push_back(plan);
    }
    return plans;
}

double PanePlanner::areaOf(const PanePlan& plan) const {
    return plan.canvas.x * plan.canvas.y * (isOverlaid ? 1 : static_cast<double>(count));
}

PanePlan PanePlanner::plan(Vec2 size, double claim) const {
    const auto zoomOf = [&](const PanePlan& plan) {
        return std::min(plan.canvas.x / (figure.x + 1), plan.canvas.y / (figure.y + 1));
    };
    std::vector<PanePlan> plans;
    for (const PanePlan::Detail& detail : details) {
        plans = candidates(size, detail);
        const PanePlan* best = nullptr;
        for (const PanePlan& plan : plans) {
            if (areaOf(plan) >= claim && (best == nullptr || zoomOf(plan) > zoomOf(*best))) best = &plan;
        }
        if (best != nullptr) return *best;
    }
    return *std::max_element(plans.begin(), plans.end(),
                             [&](const PanePlan& a, const PanePlan& b) { return areaOf(a) < areaOf(b); });
}

double PanePlanner::leastHeight(double width, double claim) const {
    double least = HUGE_VAL;
    for (const PanePlan& plan : candidates({width, 0}, details.back())) {
        const double down = isOverlaid ? 1 : static_cast<double>(plan.rows);
        const double needed = claim / (plan.canvas.x * (isOverlaid ? 1 : static_cast<double>(count)));
        least = std::min(least, down * (std::ceil(needed) - plan.canvas.y + 1));
    }
    return least;
}

}  // namespace pixelstep
