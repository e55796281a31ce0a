#pragma once

#include <functional>
#include <set>
#include <string>
#include <vector>

#include "board/renderer.hpp"
#include "core/describing/algorithm.hpp"

namespace pixelstep {

/// A drawing being edited: its picture, its selection, and its history.
/// An edit that cannot be drawn throws an `InputError` and changes nothing.
class Editor {
public:
    explicit Editor(Drawing drawing = {});

    const Drawing& drawing() const { return present_.drawing; }
    const Framebuffer& picture() const { return picture_; }
    Renderer& renderer() { return renderer_; }

    const std::set<std::string>& selection() const { return present_.selection; }
    void select(std::set<std::string> ids);
    /// In the order of the drawing.
    std::vector<std::size_t> selected() const;
    Rect selectionBounds() const;
    /// What the selection turns and grows about: its middle, until it is moved.
    Vec2 pivot() const { return pivot_.value_or(selectionBounds().center()); }
    void movePivot(Vec2 to) { pivot_ = to; }

    /// Until `endGesture`, each edit replaces the one before, so that a whole drag is undone at once.
    void beginGesture() { gesture_ = Gesture{present_, undo_.size(), redo_}; }
    void endGesture() { gesture_.reset(); }
    void cancelGesture();

    void add(Shape shape);
    /// Replaces each selected shape; where `change` returns nothing, it is deleted.
    void changeSelected(const std::function<std::optional<Shape>(Shape)>& change);
    void transform(const Similarity& similarity);
    void duplicate();
    void remove();
    /// Moves each selected shape one place towards the top, or the bottom.
    void reorder(bool upwards);
    void resize(Point size);
    /// Clips the selected lines and polygons, or all if none is selected. Returns the input of each clip.
    std::vector<Input> clip(const Rect& window, const Algorithm& forLines, const Algorithm& forPolygons);

    bool canUndo() const { return !undo_.empty(); }
    bool canRedo() const { return !redo_.empty(); }
    void undo() { travel(undo_, redo_); }
    void redo() { travel(redo_, undo_); }

    bool isModified() const { return !(drawing() == saved_); }
    void markSaved() { saved_ = drawing(); }
    void markUnsaved() { saved_.size = {}; }

private:
    struct State {
        Drawing drawing;
        std::set<std::string> selection;
    };
    struct Gesture {
        State start;
        std::size_t undoCount;
        std::vector<State> redo;
    };

    /// The state that the next edit starts from.
    const State& base() const { return gesture_ ? gesture_->start : present_; }
    void commit(State next);
    void travel(std::vector<State>& from, std::vector<State>& to);

    Renderer renderer_;
    State present_;
    Framebuffer picture_;
    Drawing saved_;
    std::vector<State> undo_;
    std::vector<State> redo_;
    std::optional<Gesture> gesture_;
    std::optional<Vec2> pivot_;
};

}  // namespace pixelstep
