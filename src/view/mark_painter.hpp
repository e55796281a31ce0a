#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/pixel_log.hpp"
#include "core/scene.hpp"
#include "view/label_placer.hpp"
#include "view/palette.hpp"
#include "view/surface.hpp"
#include "view/viewport.hpp"

namespace pixelstep {

/// Where and how something is drawn.
struct Easel {
    Surface& surface;
    const Viewport& view;
    const Palette& palette;
    double scale;  ///< The interface's scale: 1 at 96 dots an inch.
};

/// Draws marks whose captions are finished text. Shapes are drawn as they come, and `finish` then adds the
/// dots and the labels, so that each label can keep clear of all the rest.
class MarkPainter {
public:
    explicit MarkPainter(const Easel& easel) : easel_(easel), placer_(easel.view.screen, easel.scale) {}

    /// Marks linked to `lit` glow.
    void paint(const Marks& marks, const std::optional<RowRef>& lit = std::nullopt);
    /// Outlines pixels. Those in the default pen are also filled with `fill`.
    void outlinePixels(std::span<const PixelRun> runs, Color outline, Color fill);
    /// `lean` is the side for its label, in the plane.
    void handle(Vec2 at, const std::string& label, Vec2 lean, bool isHot);
    /// Keeps labels out of a part of the screen.
    void reserve(const Rect& area) { placer_.avoid(area); }
    void finish();

    const Easel& easel() const { return easel_; }

private:
    struct Dot {
        Vec2 at;
        double radius;
        Color color;
        Color rim;
    };
    struct Label {
        Vec2 anchor;
        std::string text;
        Color color;
        double clearance;  ///< For a cell's label, the side of the cell.
        Vec2 lean;
    };

    void paintMark(const Mark& mark, bool isLit);
    void strokePath(const std::vector<Vec2>& screenPath, const Mark& mark, bool isLit);
    void strokeVisible(std::span<const Vec2> screenPath, Color color, double width, bool isDashed);
    void paintArrowhead(const Segment& shaft, Color color);
    void paintArea(const Mark& mark);
    void paintCell(const Mark& mark, bool isLit);
    void outlineHexagons(std::span<const PixelRun> runs, Color outline, Color fill);
    void paintCellLabel(const Label& label);
    void paintLabel(const Label& label);

    Easel easel_;
    LabelPlacer placer_;
    std::vector<Dot> handles_;
    std::vector<Dot> dots_;
    std::vector<Label> labels_;
    std::vector<Label> cellLabels_;
};

/// The table row linked to the mark under a point of the screen.
std::optional<RowRef> rowUnder(Vec2 at, const Marks& marks, const Viewport& view, double reach);

}  // namespace pixelstep
