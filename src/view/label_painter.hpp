#pragma once

#include "view/easel.hpp"
#include "view/label_placer.hpp"
#include "view/placed_label.hpp"

namespace pixelstep {

/// Collects a canvas's labels, and then draws each where it is true and hides no other. One that is short of room
/// is set smaller, and failing that left out.
class LabelPainter {
public:
    struct Label {
        std::string text;
        Color color;
        LabelPlacer::Wish wish;
        bool needsLeader = false;  ///< Even if it stands next to its point.
    };

    explicit LabelPainter(const Easel& easel) : easel_(easel), placer_(easel.view.screen, easel.scale) {}

    LabelPlacer& placer() { return placer_; }

    /// Centred on its anchor, like an entry of a matrix. All such labels shrink together.
    void addFixed(Label label) { fixed_.push_back(std::move(label)); }
    /// If `mayPoint` and the cell is too small, the label stands outside with a line to it.
    void addInCell(Label label, const Rect& cell, bool mayPoint);
    void add(Label label) { free_.push_back(std::move(label)); }
    void leaveCellsToLoupe() { pointsAtCells_ = false; }

    std::vector<PlacedLabel> paint();

private:
    struct CellLabel {
        Label label;
        Rect cell;
        bool mayPoint;
    };

    Rect boxOf(const Label& label, Vec2 center, double height) const;
    void write(const Label& label, const Rect& box, double height);
    double heightForFixed() const;
    void paintFixed();
    bool paintInCell(const CellLabel& inCell);
    void paintFree(const Label& label);

    Easel easel_;
    LabelPlacer placer_;
    std::vector<Label> fixed_;
    std::vector<CellLabel> inCells_;
    std::vector<Label> free_;
    bool pointsAtCells_ = true;
    std::vector<PlacedLabel> placed_;
};

}  // namespace pixelstep
