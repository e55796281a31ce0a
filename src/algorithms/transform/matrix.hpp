#pragma once

#include <array>
#include <numbers>

#include "algorithms/transform/matrix_steps.hpp"

namespace pixelstep {

/// A transform of the plane in homogeneous coordinates. It acts on the column (x, y, 1), so in A·B, B acts first.
template <class Real>
struct Matrix {
    std::array<std::array<Real, 3>, 3> rows{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

    static Matrix linear(double a, double b, double c, double d) { return {{{{a, b, 0}, {c, d, 0}, {0, 0, 1}}}}; }
    static Matrix translation(Vec2 by) { return {{{{1, 0, by.x}, {0, 1, by.y}, {0, 0, 1}}}}; }
    static Matrix scaling(Vec2 by) { return linear(by.x, 0, 0, by.y); }
    /// x gains by.x·y, and y gains by.y·x.
    static Matrix shear(Vec2 by) { return linear(1, by.x, by.y, 1); }
    /// Anticlockwise.
    static Matrix rotation(double degrees) {
        const Vec2 turn = unitVector(degrees);
        return linear(turn.x, -turn.y, turn.y, turn.x);
    }
    /// In the line through the origin at this angle to the x axis.
    static Matrix reflection(double degrees) {
        const Vec2 turn = unitVector(2 * degrees);
        return linear(turn.x, turn.y, turn.y, -turn.x);
    }

    /// Exact at right angles, where cos(π/2) would give 6·10⁻¹⁷.
    static Vec2 unitVector(double degrees) {
        const Vec2 turn{std::cos(degrees / 180 * std::numbers::pi), std::sin(degrees / 180 * std::numbers::pi)};
        return std::fmod(degrees, 90) == 0 ? Vec2{std::round(turn.x), std::round(turn.y)} : turn;
    }

    friend Matrix operator*(const Matrix& a, const Matrix& b) {
        Matrix product;
        for (std::size_t i = 0; i < 3; ++i) {
            for (std::size_t j = 0; j < 3; ++j) {
                product.rows[i][j] =
                    a.rows[i][0] * b.rows[0][j] + a.rows[i][1] * b.rows[1][j] + a.rows[i][2] * b.rows[2][j];
            }
        }
        return product;
    }

    /// The last row is 0 0 1, so there is nothing to divide by.
    Vec2 operator()(Vec2 p) const {
        return {rows[0][0] * p.x + rows[0][1] * p.y + rows[0][2] + 0.0,
                rows[1][0] * p.x + rows[1][1] * p.y + rows[1][2] + 0.0};
    }

    template <class Tracer>
    void show(const char* table, Tracer& t) const {
        for (std::size_t i = 0; i < 3; ++i)
            t.replaceRow(table, i, transforms::MatrixRow{rows[i][0], rows[i][1], rows[i][2]});
    }
};

/// Puts a further transform after those in `product`, as a step.
template <class Real, class Tracer>
void compose(const Matrix<Real>& factor, Matrix<Real>& product, Tracer& t, const char* label, const auto& arguments) {
    product = factor * product;
    factor.show("_factor", t);
    product.show("_product", t);
    t.step(label, arguments);
    t.endPixel();
}

/// Each vertex of the rings through the matrix, as a step "apply".
template <class Real, class Tracer>
Rings<Vec2> transformed(Rings<Vec2> rings, const Matrix<Real>& matrix, Tracer& t) {
    std::int64_t number = 0;
    for (std::vector<Vec2>& ring : rings) {
        for (Vec2& vertex : ring) {
            const Vec2 before = vertex;
            vertex = matrix(before);
            t.step("apply", transforms::Applied{++number, before, vertex});
            t.endPixel();
        }
    }
    t.endPhase();
    return rings;
}

}  // namespace pixelstep
