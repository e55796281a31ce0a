#include "algorithms/figures/matrix_figure.hpp"

#include "algorithms/figures/rounded.hpp"

namespace pixelstep {

void drawMatrices(std::string title, const std::vector<MatrixTerm>& terms, Scene& scene) {
    constexpr double gap = 0.5;
    constexpr double serif = 0.12;
    Marks& figure = scene.figure(std::move(title), {}, 0);
    double left = 0;
    double lowest = 0;
    for (const MatrixTerm& term : terms) {
        const double right = left + static_cast<double>(term.rows.front().size());
        Vec2 at{0, -0.2};
        for (const Row& row : term.rows) {
            at = {left - 0.5, at.y - 1};
            for (const Value& cell : row) {
                ++at.x;
                figure.text(at, term.role, "{0}", {rounded(cell.number(), std::abs(cell.number()) < 100 ? 2 : 0)});
            }
        }
        const double top = -0.6;
        const double bottom = at.y - 0.5;
        figure.path({{left + serif, top}, {left, top}, {left, bottom}, {left + serif, bottom}}, Role::Ideal);
        figure.path({{right - serif, top}, {right, top}, {right, bottom}, {right - serif, bottom}}, Role::Ideal);
        figure.text({(left + right) / 2, 0}, Role::Guide, term.heading);
        figure.text({right + gap / 2, (top + bottom) / 2}, Role::Ideal, term.sign);
        left = right + gap;
        lowest = std::min(lowest, bottom);
    }
    scene.figures.back().extent = {-0.1, lowest - 0.2, left - gap + 0.1, 0.5};
    scene.figures.back().heightInLines = 1 - lowest;
}

}  // namespace pixelstep
