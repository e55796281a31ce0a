#pragma once

#include "algorithms/transform/matrix.hpp"

namespace pixelstep {

/// One basic transform. All but a translation leave `pivot` where it is.
struct Move {
    enum class Kind : std::uint8_t { Translate, Rotate, Scale, Shear, Reflect, None };

    Kind kind;
    Vec2 amount;  ///< For a rotation or a reflection, the angle in degrees is its x.
    Vec2 pivot;
};

/// The basic matrices work about the origin, so a move about any other point takes three: there, do it, and back.
template <class Real, class Tracer>
void composeMove(const Move& move, Matrix<Real>& product, Tracer& t) {
    using M = Matrix<Real>;
    using Kind = Move::Kind;
    if (move.kind == Kind::None) return;
    const bool hasPivot = move.kind != Kind::Translate && move.pivot != Vec2{};
    const double angle = move.amount.x;
    const transforms::Offset pivot{move.pivot};
    const transforms::Factors factors{move.amount.x, move.amount.y};

    if (hasPivot) compose(M::translation(Vec2{} - move.pivot), product, t, "there", pivot);
    switch (move.kind) {
        case Kind::Translate:
            compose(M::translation(move.amount), product, t, "move.translate", transforms::Offset{move.amount});
            break;
        case Kind::Rotate:
            compose(M::rotation(angle), product, t, "move.rotate", transforms::Turn{angle, M::unitVector(angle)});
            break;
        case Kind::Scale: compose(M::scaling(move.amount), product, t, "move.scale", factors); break;
        case Kind::Shear: compose(M::shear(move.amount), product, t, "move.shear", factors); break;
        case Kind::Reflect:
            compose(M::reflection(angle), product, t, "move.reflect",
                    transforms::Turn{angle, M::unitVector(2 * angle)});
            break;
        case Kind::None: break;
    }
    if (hasPivot) compose(M::translation(move.pivot), product, t, "back", pivot);
    t.endPhase();
}

/// Two moves, one after the other, as a single matrix. Each vertex then costs one product however many moves there
/// were. Returns the rings with their vertices in the same order.
template <class Tracer>
Rings<Vec2> affineTransform(const Rings<Vec2>& polygon, const Move& first, const Move& second, Tracer& t) {
    Matrix<typename Tracer::Real> product;
    product.show("_product", t);
    t.step("start");

    composeMove(first, product, t);
    composeMove(second, product, t);
    return transformed(polygon, product, t);
}

}  // namespace pixelstep
