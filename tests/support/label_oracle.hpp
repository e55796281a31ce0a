#pragma once

#include <string>
#include <vector>

#include "core/showing/scene.hpp"
#include "view/placed_label.hpp"

namespace pixelstep::test {

inline bool liesIn(const Rect& box, const std::vector<Vec2>& convex) {
    constexpr double noise = 0.01;
    bool isLeft = false;
    bool isRight = false;
    for (std::size_t i = 0; i < convex.size(); ++i) {
        const Vec2 along = convex[(i + 1) % convex.size()] - convex[i];
        for (const Vec2 corner : length(along) > noise ? cornersOf(box) : std::vector<Vec2>()) {
            const double distance = cross(along, corner - convex[i]) / length(along);
            isLeft = isLeft || distance > noise;
            isRight = isRight || distance < -noise;
        }
    }
    return isLeft != isRight;
}

/// The first label that is cut off, out of its region or on another; empty if all is well.
inline std::string faultIn(const std::vector<PlacedLabel>& labels, const Rect& screen) {
    for (std::size_t i = 0; i < labels.size(); ++i) {
        const auto& [text, box, region] = labels[i];
        if (!screen.contains(box)) return text + " is cut off";
        if (!region.empty() && !liesIn(box, region)) return text + " is out of its region";
        for (std::size_t k = 0; k < i; ++k) {
            if (!box.grown(-0.01).intersection(labels[k].box).empty()) return text + " is on " + labels[k].text;
        }
    }
    return "";
}

}  // namespace pixelstep::test
