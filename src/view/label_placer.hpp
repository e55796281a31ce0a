#pragma once

#include <vector>

#include "core/geometry.hpp"

namespace pixelstep {

/// Finds each label the place near its point where it hides the least: never another label if it can be helped,
/// and seldom a line.
class LabelPlacer {
public:
    LabelPlacer(const Rect& screen, double scale) : screen_(screen), scale_(scale) {}

    void avoid(const Rect& area);
    void avoid(const Segment& line);
    bool coversLine(const Rect& area) const;

    /// Keeps `clearance` from the anchor; with none, the label may lie on it. `lean` is the side preferred.
    Rect place(Vec2 anchor, Vec2 size, double clearance, Vec2 lean);

private:
    double costOf(const Rect& label) const;

    Rect screen_;
    double scale_;
    std::vector<Rect> areas_;
    std::vector<Segment> lines_;
};

}  // namespace pixelstep
