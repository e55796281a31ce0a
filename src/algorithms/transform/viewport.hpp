#pragma once

#include "algorithms/transform/matrix.hpp"

namespace pixelstep {

enum class Aspect : std::uint8_t { Stretch, Keep };

/// The window-to-viewport mapping. The window has area; the viewport need not. Nothing is clipped.
///
/// With `Stretch`, the window's corners go to the viewport's. With `Keep`, both axes take the smaller scale, and
/// the window's image is centred in the viewport.
template <class Tracer>
Rings<Vec2> windowToViewport(const Rings<Vec2>& polygon, const Rect& window, const Rect& viewport, Aspect aspect,
                             Tracer& t) {
    using Real = typename Tracer::Real;
    using M = Matrix<Real>;
    M product;
    product.show("_product", t);
    t.step("start");

    Xy<Real> scale{Real(viewport.size().x) / window.size().x, Real(viewport.size().y) / window.size().y};
    Vec2 corner = viewport.low();
    if (aspect == Aspect::Keep) {
        scale.x = scale.y = std::min(scale.x, scale.y);
        corner = viewport.center() - raw(scale.x) / 2 * window.size();
    }
    compose(M::translation(Vec2{} - window.low()), product, t, "there", transforms::Offset{window.low()});
    compose(M::scaling(toVec2(scale)), product, t, "scale", transforms::Factors{scale.x, scale.y});
    compose(M::translation(corner), product, t, "back", transforms::Offset{corner});
    t.endPhase();

    Rings<Vec2> mapped = transformed(polygon, product, t);
    t.step("done", transforms::Corners{product(window.low()), product(window.high())});
    return mapped;
}

}  // namespace pixelstep
