#include "app/board/board_canvas.hpp"

#include <numbers>

#include "app/widgets/question.hpp"

namespace pixelstep {
namespace {

using Kind = Shape::Kind;

constexpr double gripReach = 9;

Vec2 pixelUnderMouse(const Viewport& view) {
    return toVec2(view.pixelAt(Mouse::now().at));
}

Rect frameOf(const Ui& ui, const Viewport& view, const Editor& editor) {
    return editor.selectionBounds().grown(ui.px(14) / view.zoom.x);
}

/// Shows a shape as far as it has got. With too few points for its kind, it is a polyline for now.
void preview(Editor& editor, const Toolbox& toolbox, const std::vector<Vec2>& points) {
    Shape shape = toolbox.shapeThrough(points);
    if (shape.points().size() < leastPoints(shape.kind)) shape = makeShape(Kind::Polyline, points);
    editor.add(std::move(shape));
}

}  // namespace

void BoardCanvas::draw(Ui& ui, Sheet& sheet, const Rect& area, Editor& editor, const Toolbox& toolbox) {
    if (toolName_ != toolbox.name()) cancel(editor);
    toolName_ = toolbox.name();
    const Touch state = sheet.begin(ui, area, editor.drawing().size);
    const Viewport& view = sheet.camera.view;
    attempt(ui, [&] {
        if (toolbox.tool == Toolbox::Tool::Select) followSelecting(ui, state, view, editor);
        if (toolbox.tool == Toolbox::Tool::Draw) followDrawing(ui, state, view, editor, toolbox);
        if (toolbox.tool == Toolbox::Tool::Clip) followClipping(state, view, editor, toolbox);
    });
    sheet.camera.follow(state, drag_ == Drag::Pan);
    if (!state.held && drag_ != Drag::Nothing) {
        drag_ = Drag::Nothing;
        if (clicks_.empty()) editor.endGesture();
    }

    std::vector<Vec2> handles = clicks_;
    const bool showsSelection = toolbox.tool != Toolbox::Tool::Draw;
    sheet.paint(ui, editor.picture(), showsSelection ? marksOf(ui, view, editor, handles) : Marks(), handles);
}

void BoardCanvas::cancel(Editor& editor) {
    editor.cancelGesture();
    clicks_.clear();
    drag_ = Drag::Nothing;
}

std::vector<BoardCanvas::Grip> BoardCanvas::gripsOf(const Ui& ui, const Viewport& view, const Editor& editor) const {
    const std::vector<std::size_t> selected = editor.selected();
    if (selected.empty() || toolName_ != "select") return {};
    const Rect frame = frameOf(ui, view, editor);
    std::vector<Grip> grips{{Drag::Pivot, editor.pivot()},
                            {Drag::Rotate, {frame.center().x, frame.ymax + ui.px(22) / view.zoom.x}},
                            {Drag::Scale, {frame.xmax, frame.ymin}}};
    const Rings<Vec2>& rings = editor.drawing().shapes[selected.front()]->rings;
    for (std::size_t ring = 0; ring < rings.size() && selected.size() == 1; ++ring) {
        for (std::size_t i = 0; i < rings[ring].size(); ++i) grips.push_back({Drag::Vertex, rings[ring][i], ring, i});
    }
    return grips;
}

void BoardCanvas::beginSelecting(const Ui& ui, const Viewport& view, Editor& editor) {
    const Vec2 at = view.toPlane(Mouse::now().at);
    double nearest = ui.px(gripReach) / view.zoom.x;
    drag_ = Drag::Nothing;
    for (const Grip& grip : gripsOf(ui, view, editor)) {
        // The pivot comes first and keeps a tie, so it can be pulled off a circle's centre.
        if (length(grip.at - at) >= nearest) continue;
        nearest = length(grip.at - at);
        grip_ = grip;
        drag_ = grip.drag;
    }
    if (drag_ == Drag::Nothing) {
        const auto hit = editor.renderer().shapeAt(editor.drawing(), at, ui.px(5) / view.zoom.x);
        const std::string id = hit ? editor.drawing().shapes[*hit]->id : "";
        std::set<std::string> ids =
            Mouse::now().shift || editor.selection().contains(id) ? editor.selection() : std::set<std::string>();
        if (hit && (!Mouse::now().shift || ids.erase(id) == 0)) ids.insert(id);
        editor.select(std::move(ids));
        drag_ = hit ? Drag::Move : Drag::Pan;
    }
    start_ = at;
    pivot_ = editor.selection().empty() ? at : editor.pivot();
    editor.beginGesture();
}

void BoardCanvas::dragSelection(const Viewport& view, Editor& editor) const {
    const Vec2 at = view.toPlane(Mouse::now().at);
    const Vec2 from = start_ - pivot_;
    const Vec2 to = at - pivot_;
    if (drag_ == Drag::Move) {
        editor.transform({{}, 0, 1, {std::round(at.x - start_.x), std::round(at.y - start_.y)}});
    } else if (drag_ == Drag::Vertex) {
        editor.changeSelected(
            [&](const Shape& shape) { return withPointMoved(shape, grip_.ring, grip_.index, pixelUnderMouse(view)); });
    } else if (drag_ == Drag::Pivot) {
        editor.movePivot(pixelUnderMouse(view));
    } else if (drag_ == Drag::Rotate) {
        const double notch = Mouse::now().shift ? 15 : 1;
        const double degrees = std::atan2(cross(from, to), dot(from, to)) * 180 / std::numbers::pi;
        editor.transform({pivot_, notch * std::round(degrees / notch), 1, {}});
    } else if (drag_ == Drag::Scale && from != Vec2{}) {
        editor.transform({pivot_, 0, std::max(0.01, std::round(100 * length(to) / length(from)) / 100), {}});
    }
}

void BoardCanvas::followSelecting(Ui& ui, const Touch& state, const Viewport& view, Editor& editor) {
    if (state.pressed) {
        beginSelecting(ui, view, editor);
    } else if (state.held && Mouse::now().moved != Vec2{}) {
        dragSelection(view, editor);
    }
}

void BoardCanvas::followDrawing(Ui& ui, const Touch& state, const Viewport& view, Editor& editor,
                                const Toolbox& toolbox) {
    if (!state.hovered && !state.held && drag_ == Drag::Nothing) return;
    const Vec2 at = pixelUnderMouse(view);
    if (toolbox.kind == Kind::Region) {
        if (state.pressed && editor.picture().contains(roundToInt(at.x), roundToInt(at.y)))
            editor.add(toolbox.shapeThrough({at}));
        return;
    }

    // A shape of two points is made by one drag or by two clicks. Others end on a point clicked again.
    const auto isNear = [&](Vec2 point) { return length(point - at) * view.zoom.x < ui.px(5); };
    const bool dragEnded = drag_ == Drag::NewShape && !state.held && clicks_.size() == 1 && !isNear(clicks_[0]);
    const bool repeats = state.pressed && !clicks_.empty() &&
                         (isNear(clicks_.back()) || (toolbox.kind == Kind::Polygon && isNear(clicks_[0])));
    if (state.pressed && clicks_.empty()) editor.beginGesture();
    if (state.pressed) drag_ = Drag::NewShape;
    if ((state.pressed && !repeats) || dragEnded) clicks_.push_back(at);

    if (repeats || state.rightClicked || (hasFixedPoints(toolbox.kind) && clicks_.size() == 2)) {
        finishShape(editor, toolbox);
    } else if (!clicks_.empty() && at != pointed_) {
        std::vector<Vec2> points = clicks_;
        points.push_back(at);
        preview(editor, toolbox, points);
    }
    pointed_ = at;
}

void BoardCanvas::finishShape(Editor& editor, const Toolbox& toolbox) {
    const std::vector<Vec2> points = clicks_;
    if (points.empty()) return;
    cancel(editor);
    if (points.size() > 1) editor.add(toolbox.shapeThrough(points));
}

void BoardCanvas::followClipping(const Touch& state, const Viewport& view, Editor& editor, const Toolbox& toolbox) {
    if (state.pressed) {
        drag_ = Drag::Window;
        start_ = pixelUnderMouse(view);
    }
    if (drag_ != Drag::Window) return;
    pointed_ = pixelUnderMouse(view);
    if (state.held || pointed_.x == start_.x || pointed_.y == start_.y) return;
    drag_ = Drag::Nothing;
    lastClip = editor.clip(Rect::around(start_, pointed_), toolbox.clipper(Kind::Line), toolbox.clipper(Kind::Polygon));
}

Marks BoardCanvas::marksOf(const Ui& ui, const Viewport& view, const Editor& editor, std::vector<Vec2>& handles) const {
    Marks marks;
    if (drag_ == Drag::Window) {
        marks.area(cornersOf(Rect::around(start_, pointed_)), Role::Frame);
        marks.outline(cornersOf(Rect::around(start_, pointed_)), Role::Frame);
    }
    if (editor.selection().empty()) return marks;

    marks.outline(cornersOf(frameOf(ui, view, editor)), Role::Guide).dashed();
    for (const std::size_t index : editor.selected()) {
        const Shape& shape = *editor.drawing().shapes[index];
        if (shape.kind == Kind::Bezier || shape.kind == Kind::BSpline) marks.path(shape.points(), Role::Guide).dashed();
    }
    for (const Grip& grip : gripsOf(ui, view, editor)) {
        if (grip.drag == Drag::Vertex) {
            handles.push_back(grip.at);
        } else if (grip.drag == Drag::Pivot) {
            marks.dot(grip.at, Role::Probe).label(ui.texts["board.pivot"]);
        } else {
            marks.dot(grip.at, Role::Active)
                .label(ui.texts[grip.drag == Drag::Rotate ? "board.rotate" : "board.scale"]);
        }
    }
    return marks;
}

}  // namespace pixelstep
