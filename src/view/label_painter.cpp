#include "view/label_painter.hpp"

#include <array>

#include "view/screen_shapes.hpp"

namespace pixelstep {
namespace {

constexpr double usualHeight = 18;
constexpr double leastHeight = 11;
/// The share of a line's height that its letters take.
constexpr double inkShare = 0.8;
/// More could not be read, and would slow every frame.
constexpr std::size_t mostFreeLabels = 150;

bool namesArea(const LabelPainter::Label& label) {
    return !label.wish.region.empty() && label.wish.clearance == 0;
}

}  // namespace

void LabelPainter::addInCell(Label label, const Rect& cell, bool mayPoint) {
    const auto isHere = [&](const CellLabel& other) { return other.cell == cell; };
    if (std::none_of(inCells_.begin(), inCells_.end(), isHere)) inCells_.push_back({std::move(label), cell, mayPoint});
}

std::vector<PlacedLabel> LabelPainter::paint() {
    paintFixed();
    for (CellLabel& inCell : inCells_) {
        if (paintInCell(inCell) || !inCell.mayPoint || !pointsAtCells_) continue;
        // Without a line, it would seem to name the cell that it lies on.
        inCell.label.wish.clearance = inCell.cell.size().x / 2 + 9 * easel_.scale;
        inCell.label.needsLeader = true;
        free_.push_back(std::move(inCell.label));
    }
    // Those with the least choice go first: a label that must be near a point of a region, then one of a region.
    const auto rank = [](const Label& label) { return label.wish.region.empty() ? 2 : (namesArea(label) ? 1 : 0); };
    std::stable_sort(free_.begin(), free_.end(), [&](const Label& a, const Label& b) { return rank(a) < rank(b); });
    std::erase_if(free_, [&](const Label& label) {
        return !namesArea(label) && !easel_.view.screen.contains(label.wish.anchor);
    });
    for (const Label& label : std::span(free_).first(std::min(free_.size(), mostFreeLabels))) paintFree(label);
    return std::move(placed_);
}

Rect LabelPainter::boxOf(const Label& label, Vec2 center, double height) const {
    const Vec2 half{easel_.surface.textWidth(label.text, height) / 2, inkShare * height / 2};
    return Rect::around(center - half, center + half);
}

void LabelPainter::write(const Label& label, const Rect& box, double height) {
    const Vec2 half{easel_.surface.textWidth(label.text, height) / 2, height / 2};
    easel_.surface.text(box.center() - half, label.text, label.color, height);
    placed_.push_back({label.text, box, label.wish.region});
}

double LabelPainter::heightForFixed() const {
    const double usual = usualHeight * easel_.scale;
    std::vector<Rect> boxes;
    double share = 1;
    for (const Label& label : fixed_) {
        const Rect box = boxOf(label, label.wish.anchor, usual);
        for (const Rect& other : boxes) {
            const Vec2 apart = box.center() - other.center();
            const Vec2 needed = 0.5 * (box.size() + other.size()) + Vec2{3 * easel_.scale, 0.1};
            share = std::min(share, std::max(std::abs(apart.x) / needed.x, std::abs(apart.y) / needed.y));
        }
        boxes.push_back(box);
    }
    return std::max(share * usual, leastHeight * easel_.scale);
}

void LabelPainter::paintFixed() {
    const Rect& screen = easel_.view.screen;
    std::erase_if(fixed_, [&](const Label& label) { return !screen.contains(label.wish.anchor); });
    const double height = heightForFixed();
    for (const Label& label : fixed_) {
        const Vec2 half = 0.5 * boxOf(label, {}, height).size() + Vec2{0.01, 0.01};
        const Rect centers{screen.xmin + half.x, screen.ymin + half.y, screen.xmax - half.x, screen.ymax - half.y};
        if (centers.empty()) continue;
        const Rect box = boxOf(label, centers.clamp(label.wish.anchor), height);
        if (!placer_.isFree(box)) continue;
        placer_.take(box);
        write(label, box, height);
    }
}

bool LabelPainter::paintInCell(const CellLabel& inCell) {
    Label label = inCell.label;
    const double side = inCell.cell.size().x;
    const double usual = usualHeight * easel_.scale;
    const double height =
        std::min({usual, usual * 0.76 * side / easel_.surface.textWidth(label.text, usual), 0.72 * side});
    if (height < 12 * easel_.scale) return false;

    // Of the middle and the corners, the first place that no line runs through. A hexagon has no room in the corners.
    const Vec2 room = (easel_.view.isHexagonal ? 0.36 : 0.5) * inCell.cell.size() - Vec2{4, 4};
    const Vec2 reach = Rect{0, 0, side, side}.clamp(room - 0.5 * boxOf(label, {}, height).size());
    std::optional<Rect> best;
    for (const Vec2 way : {Vec2{0, 0}, Vec2{-1, -1}, Vec2{1, 1}, Vec2{-1, 1}, Vec2{1, -1}}) {
        const Rect box = boxOf(label, inCell.cell.center() + Vec2{way.x * reach.x, way.y * reach.y}, height);
        if (!placer_.isFree(box)) continue;
        const bool isClear = !placer_.coversLine(box);
        if (!best || isClear) best = box;
        if (isClear) break;
    }
    if (!best) return false;
    label.wish.region = clipConvex(cornersOf(inCell.cell), easel_.view.screen);
    placer_.take(*best);
    write(label, *best, height);
    return true;
}

void LabelPainter::paintFree(const Label& label) {
    Surface& surface = easel_.surface;
    const double scale = easel_.scale;
    for (const double size : {usualHeight, 15.0, 13.0, leastHeight}) {
        const double height = size * scale;
        const double padding = size > 14 ? 6 * scale : 2 * scale;
        const auto box = placer_.place(label.wish, {surface.textWidth(label.text, height) + padding, height});
        if (!box) continue;

        const Vec2 anchor = label.wish.anchor;
        const Vec2 toLabel = box->clamp(anchor) - anchor;
        const bool isFar = label.wish.clearance > 0 && length(toLabel) > label.wish.clearance + 6 * scale;
        if (isFar || (label.needsLeader && toLabel != Vec2{})) {
            const Vec2 start =
                anchor + (label.needsLeader ? 0 : 0.7 * label.wish.clearance / length(toLabel)) * toLabel;
            surface.stroke(std::array{start, anchor + toLabel}, label.color.withAlpha(170), scale);
        }
        surface.box(*box, easel_.palette.paper.withAlpha(215), 4 * scale);
        return write(label, *box, height);
    }
}

}  // namespace pixelstep
