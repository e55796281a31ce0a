#pragma once

#include "core/plane/geometry.hpp"

namespace pixelstep {

/// The part of the plane to keep in view, and what else needs room on its canvas.
struct Framing : Rect {
    Framing() = default;
    Framing(const Rect& extent) : Rect(extent) {}

    double margin = 30;  ///< Wanted all round for labels, in screen pixels at scale 1.
    bool isRuled = true;
    bool hasCells = true;
    bool hasToolBar = false;
    bool hasUseForLoupe = false;

    /// Makes it suit another canvas too.
    void join(const Framing& other) {
        if (empty()) *this = other;
        include(other);
        margin = std::max(margin, other.margin);
        isRuled |= other.isRuled;
        hasCells |= other.hasCells;
        hasToolBar |= other.hasToolBar;
        hasUseForLoupe |= other.hasUseForLoupe;
    }
};

}  // namespace pixelstep
