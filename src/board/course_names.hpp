#pragma once

#include <array>
#include <string_view>

namespace pixelstep {

/// What a command file calls an algorithm.
struct CourseName {
    std::string_view use;
    std::string_view name;
    std::string_view id;
    bool isStandard;  ///< Whether every student's program knows it.
};

inline constexpr std::array courseNames{
    CourseName{"line", "Bresenham", "line.bresenham", true},
    CourseName{"line", "DDA", "line.dda", true},
    CourseName{"line", "Naive", "line.equation", true},
    CourseName{"line", "Midpoint", "line.midpoint", false},
    CourseName{"curve", "Bezier", "curve.de-casteljau", true},
    CourseName{"curve", "B-spline", "curve.bspline", true},
    CourseName{"clip", "Cohen-Sutherland", "clip.cohen-sutherland", true},
    CourseName{"clip", "Liang-Barsky", "clip.liang-barsky", true},
    CourseName{"clip", "Sutherland-Hodgman", "polyclip.sutherland-hodgman", false},
    CourseName{"clip", "Weiler-Atherton", "polyclip.weiler-atherton", false},
};

}  // namespace pixelstep
