#pragma once

#include <array>

#include "core/tracing/value.hpp"

namespace pixelstep {

/// A polynomial curve of degree up to 3, c0 + c1·t + c2·t² + c3·t³ for t from 0 to 1, and its implicit form.
class PlaneCubic {
public:
    /// A place where the curve must be cut for each piece to be drawn by one simple loop.
    struct Cut {
        double t;
        Word reason;
    };

    /// From two to four Bézier points.
    explicit PlaneCubic(const std::vector<Vec2>& bezier);

    Vec2 at(double t) const { return t == 1 ? end_ : c_[0] + t * (c_[1] + t * (c_[2] + t * c_[3])); }

    /// The degree of the implicit form. It is less than the curve's own if that is a lower one in disguise.
    int degree() const { return degree_; }

    /// F(p), which is 0 just where x(t) = p.x and y(t) = p.y have a common root t: their resultant, as Bézout's
    /// determinant.
    template <class Real>
    Real implicitAt(Vec2 p) const {
        const Xy<Real> c0 = xyCast<Real>(c_[0]) - xyCast<Real>(p);
        const auto with0 = [&](Vec2 c) { return cross(xyCast<Real>(c), c0); };
        if (degree_ == 1) return with0(direction_);
        const Real m10 = with0(c_[1]);
        const Real m20 = with0(c_[2]);
        if (degree_ == 2) return m21_ * m10 - m20 * m20;
        const Real m30 = with0(c_[3]);
        const Real middle = m30 + m21_;
        return m32_ * (middle * m10 - m20 * m20) - m31_ * (m31_ * m10 - m20 * m30) + m30 * (m31_ * m20 - middle * m30);
    }

    /// Differences of F smaller than this may be only rounding.
    double noise() const { return noise_; }

    /// In order from 0 to 1: the ends, and where the tangent is level, upright or at 45°, a cusp or a double point.
    std::vector<Cut> cuts() const;

private:
    std::array<Vec2, 4> c_{};
    Vec2 end_;
    Vec2 direction_;  ///< Its longest coefficient, along which a straight one lies.
    double m21_ = 0;  ///< The cross product of c2 and c1, and so on.
    double m31_ = 0;
    double m32_ = 0;
    int degree_ = 1;
    double noise_ = 0;
};

}  // namespace pixelstep
