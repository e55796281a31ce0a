#include "view/mark_painter.hpp"

#include <array>

#include "core/hex_grid.hpp"
#include "view/screen_shapes.hpp"

namespace pixelstep {
namespace {

constexpr double labelHeight = 18;
constexpr double dotRadius = 4.8;
constexpr double handleRadius = 7;

/// A point of the true shape is often close to the point being tested, and must not hide it.
double dotRadiusOf(Role role) {
    return role == Role::Ideal || role == Role::Guide ? 2.4 : dotRadius;
}

Color colorOf(const Mark& mark, const Palette& palette) {
    return mark.color != transparent ? mark.color : palette[mark.role];
}

double weightOf(Role role) {
    switch (role) {
        case Role::Guide: return 1.2;
        case Role::Active:
        case Role::Chosen: return 3.4;
        case Role::Frame: return 2.4;
        default: return 1.9;
    }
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
    const Color textColor = mark.role == Role::Guide ? easel_.palette.muted : color;
    const std::string& text = mark.caption.pattern;
    const std::vector<Vec2> path = screenPathOf(mark, view);
    Vec2 anchor = view.toScreen(mark.points.front());
    double clearance = (dotRadius + 3) * easel_.scale;

    switch (mark.shape) {
        case Mark::Shape::Arrow:
            paintArrowhead({path.front(), path.back()}, color);
            strokePath(path, mark, isLit);
            anchor = path.back();
            break;
        case Mark::Shape::Path:
        case Mark::Shape::Line:
        case Mark::Shape::Ellipse:
            if (path.empty()) return;
            strokePath(path, mark, isLit);
            anchor = 0.5 * (path[(path.size() - 1) / 2] + path[path.size() / 2]);
            break;
        case Mark::Shape::Area: paintArea(mark); return;
        case Mark::Shape::Cell: paintCell(mark, isLit); return;
        case Mark::Shape::Dot:
            dots_.push_back(
                {anchor, (isLit ? 1.5 : 1) * dotRadiusOf(mark.role) * easel_.scale, color, easel_.palette.paper});
            break;
        case Mark::Shape::Text: {
            const double height = labelHeight * easel_.scale;
            const Vec2 half{easel_.surface.textWidth(text, height) / 2, height / 2};
            easel_.surface.text(anchor - half, text, textColor, height);
            placer_.avoid(Rect::around(anchor - half, anchor + half));
            return;
        }
        case Mark::Shape::Note: clearance = 0; break;
    }
    if (!text.empty()) labels_.push_back({anchor, text, textColor, clearance, {1, -1}});
}

void MarkPainter::strokePath(const std::vector<Vec2>& screenPath, const Mark& mark, bool isLit) {
    const double width = weightOf(mark.role) * easel_.scale;
    if (isLit) strokeVisible(screenPath, easel_.palette.accent.withAlpha(90), width + 9 * easel_.scale, false);
    strokeVisible(screenPath, colorOf(mark, easel_.palette), width, mark.isDashed);
    if (mark.role == Role::Guide) return;
    for (std::size_t i = 1; i < screenPath.size(); ++i) {
        if (const auto seen = clipToBox({screenPath[i - 1], screenPath[i]}, easel_.view.screen)) placer_.avoid(*seen);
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

void MarkPainter::paintArea(const Mark& mark) {
    std::vector<Vec2> corners;
    for (const Vec2 corner : mark.points) corners.push_back(easel_.view.toScreen(corner));
    const unsigned strength = mark.role == Role::Frame ? 22 : 56;
    easel_.surface.fill(clipConvex(corners, easel_.view.screen.grown(2)),
                        mark.color != transparent ? mark.color : easel_.palette[mark.role].withAlpha(strength));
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
    placer_.avoid(cell);
    const auto isHere = [&](const Label& label) { return label.anchor == cell.center(); };
    if (!mark.caption.pattern.empty() && std::none_of(cellLabels_.begin(), cellLabels_.end(), isHere)) {
        cellLabels_.push_back({cell.center(), mark.caption.pattern, easel_.palette.text, cell.size().x, {}});
    }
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
    if (!label.empty()) labels_.push_back({center, label, palette.text, radius + 4 * easel_.scale, {lean.x, -lean.y}});
}

void MarkPainter::finish() {
    Surface& surface = easel_.surface;
    for (const Label& label : cellLabels_) paintCellLabel(label);

    handles_.insert(handles_.end(), dots_.begin(), dots_.end());
    for (const Dot& dot : handles_) {
        if (!easel_.view.screen.contains(dot.at)) continue;
        const double outer = dot.radius + (dot.rim == easel_.palette.paper ? 1.2 : 2.2) * easel_.scale;
        surface.disc(dot.at, outer, dot.rim);
        surface.disc(dot.at, dot.radius, dot.color);
        placer_.avoid(Rect::around(dot.at, dot.at).grown(outer));
    }
    for (const Label& label : labels_) paintLabel(label);
}

void MarkPainter::paintCellLabel(const Label& label) {
    const double side = label.clearance;
    const double usual = labelHeight * easel_.scale;
    const double height = std::min(usual, usual * 0.72 * side / easel_.surface.textWidth(label.text, usual));
    if (height < 14 * easel_.scale || side < 24 * easel_.scale) return;

    // Of the middle and the corners, the first place that no line runs through.
    const Vec2 half{easel_.surface.textWidth(label.text, height) / 2, height / 2};
    const Vec2 reach = Vec2{side / 2 - 4 * easel_.scale, side / 2 - 2 * easel_.scale} - half;
    Vec2 center = label.anchor;
    for (const Vec2 way : {Vec2{0, 0}, Vec2{-1, -1}, Vec2{1, 1}, Vec2{-1, 1}, Vec2{1, -1}}) {
        const Vec2 place = label.anchor + Vec2{way.x * reach.x, way.y * reach.y};
        if (placer_.coversLine(Rect::around(place - half, place + half).grown(-easel_.scale))) continue;
        center = place;
        break;
    }
    easel_.surface.text(center - half, label.text, label.color, height);
}

void MarkPainter::paintLabel(const Label& label) {
    if (!easel_.view.screen.contains(label.anchor)) return;
    Surface& surface = easel_.surface;
    const double height = labelHeight * easel_.scale;
    const Vec2 padding{3 * easel_.scale, 0};
    const Vec2 size = Vec2{surface.textWidth(label.text, height), height} + 2.0 * padding;
    const Rect box = placer_.place(label.anchor, size, label.clearance, label.lean);

    const Vec2 toLabel = box.clamp(label.anchor) - label.anchor;
    if (label.clearance > 0 && length(toLabel) > label.clearance + 6 * easel_.scale) {
        const Vec2 start = label.anchor + 0.7 * label.clearance / length(toLabel) * toLabel;
        surface.stroke(std::array{start, label.anchor + toLabel}, label.color.withAlpha(170), easel_.scale);
    }
    surface.box(box, easel_.palette.paper.withAlpha(215), 4 * easel_.scale);
    surface.text(box.low() + padding, label.text, label.color, height);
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
