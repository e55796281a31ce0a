#pragma once

#include <optional>
#include <vector>

#include "app/board/toolbox.hpp"
#include "app/canvas/camera.hpp"

namespace pixelstep {

/// Shows a drawing's picture, magnified, on a desk.
class Sheet {
public:
    /// Aims the camera and returns what the mouse is doing there.
    Touch begin(Ui& ui, const Rect& area, Point size);
    /// `handles` are points that can be dragged.
    void paint(Ui& ui, const Framebuffer& picture, const Marks& marks, const std::vector<Vec2>& handles = {});

    Camera camera;
    bool countsDown = false;  ///< Whether the rulers number y from the top, as most command files do.

private:
    Framebuffer reduced_;
};

/// The mouse on the board: draws, selects, drags, and clips, as the toolbox says.
class BoardCanvas {
public:
    void draw(Ui& ui, Sheet& sheet, const Rect& area, Editor& editor, const Toolbox& toolbox);

    /// Ends a shape of many points, or gives up whatever is under way.
    void finishShape(Editor& editor, const Toolbox& toolbox);
    void cancel(Editor& editor);
    bool isBusy() const { return drag_ != Drag::Nothing || !clicks_.empty(); }

    /// Where the selection was last clicked, which picks the side of a polygon to step through.
    Vec2 lastClick() const { return start_; }
    /// The inputs of the latest clip.
    std::vector<Input> lastClip;

private:
    enum class Drag : std::uint8_t { Nothing, Pan, Move, Vertex, Pivot, Rotate, Scale, Window, NewShape };

    struct Grip {
        Drag drag;
        Vec2 at;
        std::size_t ring = 0;
        std::size_t index = 0;
    };

    std::vector<Grip> gripsOf(const Ui& ui, const Viewport& view, const Editor& editor) const;
    void followSelecting(Ui& ui, const Touch& state, const Viewport& view, Editor& editor);
    void beginSelecting(const Ui& ui, const Viewport& view, Editor& editor);
    void dragSelection(const Viewport& view, Editor& editor) const;
    void followDrawing(Ui& ui, const Touch& state, const Viewport& view, Editor& editor, const Toolbox& toolbox);
    void followClipping(const Touch& state, const Viewport& view, Editor& editor, const Toolbox& toolbox);
    Marks marksOf(const Ui& ui, const Viewport& view, const Editor& editor, std::vector<Vec2>& handles) const;

    Drag drag_ = Drag::Nothing;
    Grip grip_{};
    Vec2 start_;
    Vec2 pivot_;
    Vec2 pointed_;
    std::string toolName_;
    std::vector<Vec2> clicks_;
};

}  // namespace pixelstep
