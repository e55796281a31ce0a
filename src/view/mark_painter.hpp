#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/pixels/pixel_log.hpp"
#include "core/showing/scene.hpp"
#include "view/label_painter.hpp"

namespace pixelstep {

/// Draws marks whose captions are finished text. Shapes are drawn as they come, and `finish` then adds the
/// dots and the labels, so that each label can keep clear of all the rest.
class MarkPainter {
public:
    explicit MarkPainter(const Easel& easel) : easel_(easel), labels_(easel) {}

    /// Marks linked to `lit` glow.
    void paint(const Marks& marks, const std::optional<RowRef>& lit = std::nullopt);
    /// Outlines pixels. Those in the default pen are also filled with `fill`.
    void outlinePixels(std::span<const PixelRun> runs, Color outline, Color fill);
    /// `lean` is the side for its label, in the plane.
    void handle(Vec2 at, const std::string& label, Vec2 lean, bool isHot);
    /// Keeps labels off a part of the screen if they have a choice.
    void avoid(const Rect& area) { labels_.placer().avoid(area); }
    /// Keeps labels out of a part of the screen.
    void reserve(const Rect& area) { labels_.placer().take(area); }
    /// Says that cells too small for their labels are shown magnified elsewhere.
    void leaveCellsToLoupe() { labels_.leaveCellsToLoupe(); }
    /// Gives lines an edge of paper, so that they show on a picture of any colour.
    void caseLines() { casesLines_ = true; }
    /// Returns the labels that found a place.
    std::vector<PlacedLabel> finish();

    const Easel& easel() const { return easel_; }

private:
    struct Dot {
        Vec2 at;
        double radius;
        Color color;
        Color rim;
    };

    void paintMark(const Mark& mark, bool isLit);
    void addLabel(const Mark& mark, Vec2 anchor, double clearance);
    void strokePath(const std::vector<Vec2>& screenPath, const Mark& mark, bool isLit);
    void strokeVisible(std::span<const Vec2> screenPath, Color color, double width, bool isDashed);
    void paintArrowhead(const Segment& shaft, Color color);
    void paintCell(const Mark& mark, bool isLit);
    void outlineHexagons(std::span<const PixelRun> runs, Color outline, Color fill);

    Easel easel_;
    LabelPainter labels_;
    std::vector<Dot> handles_;
    std::vector<Dot> dots_;
    bool casesLines_ = false;
};

/// The table row linked to the mark under a point of the screen.
std::optional<RowRef> rowUnder(Vec2 at, const Marks& marks, const Viewport& view, double reach);

}  // namespace pixelstep
