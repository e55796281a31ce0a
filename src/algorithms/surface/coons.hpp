#pragma once

#include "algorithms/surface/bezier.hpp"

namespace pixelstep::space {

/// The control points of four Bézier curves that meet at four corners.
struct Borders {
    std::vector<Vec3> front;  ///< v = 0
    std::vector<Vec3> back;   ///< v = 1
    std::vector<Vec3> left;   ///< u = 0
    std::vector<Vec3> right;  ///< u = 1

    explicit Borders(const Net& net) : front(net.front()), back(net.back()) {
        for (const std::vector<Vec3>& row : net) {
            left.push_back(row.front());
            right.push_back(row.back());
        }
    }
};

/// The bilinearly blended Coons patch S = A + B − C. A is ruled between the front and back borders, and B between
/// the left and right ones. Each has two borders right and two straight, and C, the bilinear patch of the corners,
/// has just those straight ones; so S passes through all four curves.
template <class Tracer>
void coonsPatch(const Borders& borders, const View& view, PatchStyle style, Tracer& t) {
    using Math = VectorMath<Tracer>;
    PatchPainter painter(view, style, t);
    t.step("column.start", patch::Sampling{style.divisions + 1});
    for (std::int64_t i = 0; i <= style.divisions; ++i) {
        const double u = painter.parameterAt(i);
        const Vec3 onFront = bezierPoint<Tracer>(borders.front, u);
        const Vec3 onBack = bezierPoint<Tracer>(borders.back, u);
        t.set("u", u);
        t.unset("v", "A", "B", "C", "S");
        t.step("column", patch::OnBorders{onFront, onBack});

        for (std::int64_t j = 0; j <= style.divisions; ++j) {
            const double v = painter.parameterAt(j);
            const Vec3 a = Math::mix(onFront, onBack, v);
            t.unset("B", "C", "S");
            t.set("v", v);
            noteVector("A", a, t);
            t.step("across");

            const Vec3 b = Math::mix(bezierPoint<Tracer>(borders.left, v), bezierPoint<Tracer>(borders.right, v), u);
            noteVector("B", b, t);
            t.step("along");

            const Vec3 c = Math::mix(Math::mix(borders.front.front(), borders.front.back(), u),
                                     Math::mix(borders.back.front(), borders.back.back(), u), v);
            noteVector("C", c, t);
            t.step("corners");

            painter.add(a + b - c);
            noteVector("S", a + b - c, t);
            t.step("point");
            t.endPixel();
        }
        t.endPhase();
    }
    t.unset("A", "B", "C");
    painter.finish();
}

}  // namespace pixelstep::space
