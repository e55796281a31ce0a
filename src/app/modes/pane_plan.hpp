#pragma once

#include <functional>
#include <vector>

#include "core/plane/geometry.hpp"

namespace pixelstep {

/// How the sides of a comparison share the picture's area.
struct PanePlan {
    /// What goes with the canvases. Each pane has its variables, tables and sentence, or does without.
    struct Detail {
        bool hasVariables = false;
        bool hasTables = false;
        bool hasOwnSentence = false;  ///< If not, one sentence below them all follows the mouse.
    };

    Detail detail;
    std::size_t columns = 1;
    std::size_t rows = 1;
    double paneWidth = 0;
    double headingHeight = 0;
    double sentenceHeight = 0;
    double tablesHeight = 0;
    Vec2 canvas{};  ///< The size of one, without its rulers.
};

/// Chooses the grid that shows the figure largest, with as much detail as the canvases' claim allows.
struct PanePlanner {
    std::size_t count;
    bool isOverlaid;
    Vec2 figure;  ///< Its size in the plane.
    Vec2 rulers;
    double gap;
    double variablesHeight;
    double tablesHeight;
    double leastPaneWidth;
    double leastWidthForDetail;
    std::vector<PanePlan::Detail> details;  ///< From the most wanted to the barest.
    std::function<double(double width)> headingHeight;
    std::function<double(double width)> sentenceHeight;

    PanePlan plan(Vec2 size, double claim) const;
    /// The least height in which the canvases have their claim.
    double leastHeight(double width, double claim) const;
    /// Three or more canvases in a row have one ruler on the left between them.
    bool sharesRuler(std::size_t columns) const { return count > 2 && columns > 1; }

private:
    std::vector<PanePlan> candidates(Vec2 size, const PanePlan::Detail& detail) const;
    double areaOf(const PanePlan& plan) const;
};

}  // namespace pixelstep
