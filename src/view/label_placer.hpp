#pragma once

#include <optional>
#include <vector>

#include "core/plane/geometry.hpp"

namespace pixelstep {

/// Finds each label the place near its point where it hides the least. A label lies wholly on the screen and in
/// its region, and never on another; if there is no such place, it gets none.
class LabelPlacer {
public:
    struct Wish {
        Vec2 anchor;
        double clearance = 0;        ///< From the anchor. With none, the label may lie on it.
        Vec2 lean{};                 ///< The side preferred.
        std::vector<Vec2> region{};  ///< Convex, and on the screen. If empty, the whole screen will do.
    };

    LabelPlacer(const Rect& screen, double scale) : screen_(screen), scale_(scale) {}

    /// These are hidden only if need be.
    void avoid(const Rect& area);
    void avoid(const Segment& line);
    /// This is never hidden.
    void take(const Rect& area) { taken_.push_back(area); }

    bool coversLine(const Rect& area) const;
    bool isFree(const Rect& area) const;

    /// Takes the place that it finds.
    std::optional<Rect> place(const Wish& wish, Vec2 size);

private:
    double costOf(const Rect& label) const;

    Rect screen_;
    double scale_;
    std::vector<Rect> taken_;
    std::vector<Rect> areas_;
    std::vector<Segment> lines_;
};

}  // namespace pixelstep
