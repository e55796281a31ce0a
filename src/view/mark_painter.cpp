#include "view/mark_painter.hpp"

#include <array>

#include "core/plane/hex_grid.hpp"
#include "view/mark_style.hpp"
#include "view/screen_shapes.hpp"

namespace pixelstep {
namespace {

constexpr double handleRadius = 7;

Color colorOf(const Mark& mark, const Palette& palette) {
    return colorOf(mark.role, mark.color, palette);
}

/// Where a path's label belongs: at the middle or the end of what is in view.
std::optional<Vec2> anchorOn(std::span<const Vec2> path, const Rect& screen, bool isAtEnd) {
    const std::vector<std::vector<Vec2>> pieces = visiblePieces(path, screen.grown(-1));
    if (pieces.empty()) return path.empty() ? std::nullopt : std::optional(path.front());
    const std::vector<Vec2>& piece = pieces.back();
    return isAtEnd ? piece.back() : 0.5 * (piece[(piece.size() - 1) / 2] + piece[piece.size() / 2]);
}

/// The outline of a hexagonal cell on the screen, drawn in by half a line's width.
std::vector<Vec2> screenHexagonOf(Vec2 center, double lineWidth, const Viewport& view) {
    return hexCorners(view.toScreen(center), std::max(view.zoom.x - lineWidth, 3.0));
}

}  // namespace

void MarkPainter::paint(const Marks& marks, const std::optional<RowRef>& lit) {
    for (const Mark& mark : marks.all()) {
        if (!mark.points.empty()) paintMark(mark, lit && mark.row == *lit);
    }
}

void MarkPainter::paintMark(const Mark& mark, bool isLit) {
    const Viewport& view = easel_.view;
    const Color color = colorOf(mark, easel_.palette);
    const Vec2 first = view.toScreen(mark.points.front());
    const double clearance = 8 * easel_.scale;

    switch (mark.shape) {
        case Mark::Shape::Arrow:
        case Mark::Shape::Path:
        case Mark::Shape::Line:
        case Mark::Shape::Ellipse: {
            const std::vector<Vec2> path = screenPathOf(mark, view);
            const bool isArrow = mark.shape == Mark::Shape::Arrow;
            if (isArrow) paintArrowhead({path.front(), path.back()}, color);
            strokePath(path, mark, isLit);
            if (mark.caption.pattern.empty()) return;
            if (const auto anchor = anchorOn(path, view.screen, isArrow)) addLabel(mark, *anchor, clearance);
            return;
        }
        case Mark::Shape::Area:
            easel_.surface.fill(visiblePartOf(mark.points, view, 2), tintOf(mark.role, mark.color, easel_.palette));
            return;
        case Mark::Shape::Cell: return paintCell(mark, isLit);
        case Mark::Shape::Dot:
            dots_.push_back(
                {first, (isLit ? 1.5 : 1) * dotRadiusOf(mark.role) * easel_.scale, color, easel_.palette.paper});
            return addLabel(mark, first, clearance);
        case Mark::Shape::Text:
        case Mark::Shape::Note: return addLabel(mark, first, 0);
    }
}

void MarkPainter::addLabel(const Mark& mark, Vec2 anchor, double clearance) {
    const bool isGrey = mark.role == Role::Guide && mark.color == transparent;
    LabelPainter::Label label{mark.caption.pattern,
                              isGrey ? easel_.palette.muted : colorOf(mark, easel_.palette),
                              {anchor, clearance, {1, -1}, visiblePartOf(mark.region, easel_.view)}};
    if (label.text.empty() || (!mark.region.empty() && label.wish.region.empty())) return;
    if (mark.shape == Mark::Shape::Text && mark.region.empty()) return labels_.addFixed(std::move(label));
    labels_.add(std::move(label));
}

void MarkPainter::strokePath(const std::vector<Vec2>& screenPath, const Mark& mark, bool isLit) {
    const double width = weightOf(mark.role) * easel_.scale;
    if (isLit) strokeVisible(screenPath, easel_.palette.accent.withAlpha(90), width + 9 * easel_.scale, false);
    if (casesLines_ && mark.role != Role::Guide)
        strokeVisible(screenPath, easel_.palette.paper.withAlpha(200), width + 2 * easel_.scale, mark.isDashed);
    strokeVisible(screenPath, colorOf(mark, easel_.palette), width, mark.isDashed);
    if (mark.role == Role::Guide) return;
    for (std::size_t i = 1; i < screenPath.size(); ++i) {
        if (const auto seen = clipToBox({screenPath[i - 1], screenPath[i]}, easel_.view.screen))
            labels_.placer().avoid(*seen);
    }
}

void MarkPainter::strokeVisible(std::span<const Vec2> screenPath, Color color, double width, bool isDashed) {
    for (const std::vector<Vec2>& piece : visiblePieces(screenPath, easel_.view.screen.grown(2 * width))) {
        if (!isDashed) {
            easel_.surface.stroke(piece, color, width);
            continue;
        }
        for (const Segment& dash : dashesOf(piece, 6 * easel_.scale, 4 * easel_.scale)) {
            easel_.surface.stroke(std::array{dash.from, dash.to}, color, width);
        }
    }
}

void MarkPainter::paintArrowhead(const Segment& shaft, Color color) {
    if (shaft.from == shaft.to || !easel_.view.screen.contains(shaft.to)) return;
    const Vec2 back = 11 * easel_.scale / length(shaft.from - shaft.to) * (shaft.from - shaft.to);
    const Vec2 across = 0.45 * Vec2{-back.y, back.x};
    const Vec2 tip = shaft.to - 0.2 * back;
    easel_.surface.fill(std::array{tip, shaft.to + back - across, shaft.to + back + across}, color);
}

void MarkPainter::paintCell(const Mark& mark, bool isLit) {
    const Vec2 center = easel_.view.isHexagonal ? hexCenter(mark.points.front()) : mark.points.front();
    const Rect cell = screenCellOf(center, 1, easel_.view);
    if (cell.intersection(easel_.view.screen).empty()) return;
    const double width = std::min((isLit ? 4 : 2.4) * easel_.scale, std::max(1.0, cell.size().x / 8));
    std::vector<Vec2> outline =
        easel_.view.isHexagonal ? screenHexagonOf(center, width, easel_.view) : cornersOf(cell.grown(-width / 2));
    outline.push_back(outline.front());
    strokeVisible(outline, colorOf(mark, easel_.palette), width, mark.role == Role::Candidate || mark.isDashed);
    labels_.placer().avoid(cell);
    if (mark.caption.pattern.empty()) return;
    const bool isWeighed = mark.role == Role::Candidate || mark.role == Role::Chosen;
    labels_.addInCell({mark.caption.pattern, easel_.palette.text, {cell.center()}}, cell, isWeighed);
}

void MarkPainter::outlineHexagons(std::span<const PixelRun> runs, Color outline, Color fill) {
    const double width = std::min(2 * easel_.scale, easel_.view.zoom.x / 8);
    for (const PixelRun& run : runs) {
        for (Point cell{run.x, run.y}; run.contains(cell); ++cell.x) {
            if (!easel_.view.visible().grown(1).contains(hexCenter(cell))) continue;
            std::vector<Vec2> corners = screenHexagonOf(hexCenter(cell), width, easel_.view);
            if (run.color == defaultPen) easel_.surface.fill(corners, fill);
            corners.push_back(corners.front());
            strokeVisible(corners, outline, std::max(width, 1.0), false);
        }
    }
}

void MarkPainter::outlinePixels(std::span<const PixelRun> runs, Color outline, Color fill) {
    constexpr std::size_t mostRuns = 2000;
    runs = runs.last(std::min(runs.size(), mostRuns));
    if (easel_.view.isHexagonal) {
        outlineHexagons(runs, outline, fill);
        return;
    }
    const Viewport& view = easel_.view;
    const double width = std::min(2 * easel_.scale, view.zoom.x / 8);
    const auto paintBox = [&](const Rect& box, bool filled) {
        if (filled) easel_.surface.box(box.intersection(view.screen), width < 1 ? outline : fill, 0);
        std::vector<Vec2> corners = cornersOf(box.grown(-width / 2));
        corners.push_back(corners.front());
        if (width >= 1) strokeVisible(corners, outline, width, false);
    };

    for (const PixelRun& run : runs) {
        const Rect box = screenCellOf({static_cast<double>(run.x), static_cast<double>(run.y)}, run.length, view);
        const Rect seen = box.intersection(view.screen);
        if (seen.empty()) continue;
        const bool filled = run.color == defaultPen && run.coverage == 1;
        paintBox(view.zoom.x < 3 ? box.grown(1) : box, filled);
        if (!filled || width < 1) continue;
        // Keep the pixels of a span countable.
        const auto first = static_cast<std::int64_t>((seen.xmin - box.xmin) / view.zoom.x) + 1;
        for (std::int64_t i = first; i < run.length && box.xmin + static_cast<double>(i) * view.zoom.x < seen.xmax;
             ++i) {
            const double x = std::round(box.xmin + static_cast<double>(i) * view.zoom.x);
            easel_.surface.box({x - 0.5, seen.ymin, x + 0.5, seen.ymax}, outline, 0);
        }
    }
}

void MarkPainter::handle(Vec2 at, const std::string& label, Vec2 lean, bool isHot) {
    const Palette& palette = easel_.palette;
    const Vec2 center = easel_.view.toScreen(at);
    if (!easel_.view.screen.contains(center)) return;
    const double radius = handleRadius * easel_.scale;
    handles_.push_back({center, radius - 1.5 * easel_.scale, isHot ? palette.accent : palette.paper, palette.accent});
    if (!label.empty()) labels_.add({label, palette.text, {center, radius + 4 * easel_.scale, {lean.x, -lean.y}}});
}

std::vector<PlacedLabel> MarkPainter::finish() {
    Surface& surface = easel_.surface;
    handles_.insert(handles_.end(), dots_.begin(), dots_.end());
    for (const Dot& dot : handles_) {
        if (!easel_.view.screen.contains(dot.at)) continue;
        const double outer = dot.radius + (dot.rim == easel_.palette.paper ? 1.2 : 2.2) * easel_.scale;
        surface.disc(dot.at, outer, dot.rim);
        surface.disc(dot.at, dot.radius, dot.color);
        labels_.placer().avoid(Rect::around(dot.at, dot.at).grown(outer));
    }
    return labels_.paint();
}

std::optional<RowRef> rowUnder(Vec2 at, const Marks& marks, const Viewport& view, double reach) {
    for (auto mark = marks.all().rbegin(); mark != marks.all().rend(); ++mark) {
        if (mark->row.table.empty()) continue;
        const std::vector<Vec2> path = screenPathOf(*mark, view);
        const double near = mark->shape == Mark::Shape::Cell ? view.zoom.x / 2 : reach;
        for (std::size_t i = 0; i < path.size(); ++i) {
            if (length(Segment{path[i == 0 ? 0 : i - 1], path[i]}.nearestTo(at) - at) < near) return mark->row;
        }
    }
    return std::nullopt;
}

}  // namespace pixelstep
