#include "board/editor.hpp"

#include "board/strokes.hpp"

namespace pixelstep {

Editor::Editor(Drawing drawing)
    : present_{std::move(drawing), {}}, picture_(renderer_.render(present_.drawing)), saved_(present_.drawing) {}

void Editor::select(std::set<std::string> ids) {
    if (ids != present_.selection) pivot_.reset();
    present_.selection = std::move(ids);
}

std::vector<std::size_t> Editor::selected() const {
    std::vector<std::size_t> indices;
    for (std::size_t i = 0; i < drawing().shapes.size(); ++i) {
        if (selection().contains(drawing().shapes[i]->id)) indices.push_back(i);
    }
    return indices;
}

Rect Editor::selectionBounds() const {
    Rect bounds;
    for (const std::size_t index : selected()) bounds.include(drawing().shapes[index]->bounds());
    return bounds;
}

void Editor::commit(State next) {
    picture_ = renderer_.render(next.drawing);
    if (gesture_) {
        undo_.resize(gesture_->undoCount);
        redo_ = gesture_->redo;
    }
    if (!(next.drawing == base().drawing)) {
        undo_.push_back(base());
        redo_.clear();
    }
    present_.drawing = std::move(next.drawing);
    select(std::move(next.selection));
}

void Editor::cancelGesture() {
    if (gesture_) commit(gesture_->start);
    endGesture();
}

void Editor::travel(std::vector<State>& from, std::vector<State>& to) {
    cancelGesture();
    if (from.empty()) return;
    picture_ = renderer_.render(from.back().drawing);
    to.push_back(std::move(present_));
    present_ = std::move(from.back());
    from.pop_back();
    pivot_.reset();
}

void Editor::add(Shape shape) {
    State next = base();
    shape.id = next.drawing.freeId(shape.kind);
    next.selection = {shape.id};
    next.drawing.shapes.push_back(std::make_shared<const Shape>(std::move(shape)));
    commit(std::move(next));
}

void Editor::changeSelected(const std::function<std::optional<Shape>(Shape)>& change) {
    State next = base();
    for (SharedShape& shape : next.drawing.shapes) {
        if (!next.selection.contains(shape->id)) continue;
        std::optional<Shape> changed = change(*shape);
        if (!changed) next.selection.erase(shape->id);
        shape = changed ? std::make_shared<const Shape>(std::move(*changed)) : nullptr;
    }
    std::erase(next.drawing.shapes, nullptr);
    commit(std::move(next));
}

void Editor::transform(const Similarity& similarity) {
    if (selection().empty()) return;
    changeSelected(similarity);
    // A turn shifts the middle of the selection's box, and the next turn must be about the same point.
    if (similarity.offset == Vec2{}) {
        pivot_ = similarity.pivot;
    } else {
        pivot_.reset();
    }
}

void Editor::duplicate() {
    State next{drawing(), {}};
    for (const std::size_t index : selected()) {
        Shape copy = Similarity{{}, 0, 1, {10, -10}}(*drawing().shapes[index]);
        copy.id = next.drawing.freeId(copy.kind);
        next.selection.insert(copy.id);
        next.drawing.shapes.push_back(std::make_shared<const Shape>(std::move(copy)));
    }
    commit(std::move(next));
}

void Editor::remove() {
    changeSelected([](const Shape&) { return std::nullopt; });
}

void Editor::reorder(bool upwards) {
    State next = present_;
    std::vector<SharedShape>& shapes = next.drawing.shapes;
    if (upwards) std::reverse(shapes.begin(), shapes.end());
    for (std::size_t i = 1; i < shapes.size(); ++i) {
        if (selection().contains(shapes[i]->id) && !selection().contains(shapes[i - 1]->id))
            std::swap(shapes[i], shapes[i - 1]);
    }
    if (upwards) std::reverse(shapes.begin(), shapes.end());
    commit(std::move(next));
}

void Editor::resize(Point size) {
    State next = present_;
    next.drawing.size = size;
    commit(std::move(next));
}

std::vector<Input> Editor::clip(const Rect& window, const Algorithm& forLines, const Algorithm& forPolygons) {
    State next = base();
    const bool clipsAll = next.selection.empty();
    std::vector<Input> inputs;
    for (SharedShape& shape : next.drawing.shapes) {
        const bool isLine = shape->kind == Shape::Kind::Line;
        const bool isPolygon = shape->kind == Shape::Kind::Polygon && shape->points().size() > 2;
        if ((!isLine && !isPolygon) || (!clipsAll && !next.selection.contains(shape->id))) continue;
        inputs.push_back(clipInput(*shape, window, isLine ? forLines : forPolygons));
        if (window.contains(shape->bounds())) continue;

        std::optional<Shape> inside = clipped(*shape, window, inputs.back().algorithm());
        if (!inside) next.selection.erase(shape->id);
        shape = inside ? std::make_shared<const Shape>(std::move(*inside)) : nullptr;
    }
    std::erase(next.drawing.shapes, nullptr);
    commit(std::move(next));
    return inputs;
}

}  // namespace pixelstep
