#pragma once

#include "algorithms/curve/tridiagonal_steps.hpp"

namespace pixelstep {

/// One equation a·Xᵢ₋₁ + b·Xᵢ + c·Xᵢ₊₁ = d, for unknown points X.
template <class Real>
struct Equation {
    Real a;
    Real b;
    Real c;
    Xy<Real> d;
};

/// The Thomas algorithm: Gaussian elimination for three diagonals, in linear time. It needs no pivoting, since
/// |b| > |a| + |c| in every row. The table "system" follows the equations.
template <class Real, class Tracer>
std::vector<Xy<Real>> solveTridiagonal(std::vector<Equation<Real>> rows, Tracer& t) {
    const auto tell = [&](const char* label, std::size_t i, const auto& told) {
        curve::tellEquation(label, i, rows[i], told, t);
    };
    for (std::size_t i = 0; i < rows.size(); ++i) {
        tell(i == 0 || i + 1 == rows.size() ? "equation.end" : "equation.inner", i,
             curve::RightSide{toVec2(rows[i].d)});
    }
    t.endPhase();

    for (std::size_t i = 1; i < rows.size(); ++i) {
        const Real factor = rows[i].a / rows[i - 1].b;
        rows[i] = {0, rows[i].b - factor * rows[i - 1].c, rows[i].c, rows[i].d - factor * rows[i - 1].d};
        tell("eliminate", i, curve::Eliminated{factor, rows[i].b, i - 1});
    }
    t.endPhase();

    std::vector<Xy<Real>> unknowns(rows.size());
    for (std::size_t i = rows.size(); i-- > 0;) {
        const bool isLast = i + 1 == rows.size();
        const Equation<Real> row = rows[i];
        const Xy<Real> rest = isLast ? row.d : row.d - row.c * unknowns[i + 1];
        unknowns[i] = {rest.x / row.b, rest.y / row.b};
        rows[i] = {0, 1, 0, unknowns[i]};
        tell(isLast ? "substitute.last" : "substitute.next", i,
             curve::Solved{toVec2(unknowns[i]), row.b, row.c, i + 1});
    }
    t.endPhase();
    t.unset("i");
    return unknowns;
}

}  // namespace pixelstep
