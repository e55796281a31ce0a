#include "algorithms/curve/whole_cubic.hpp"

#include "algorithms/curve/curve_pen.hpp"

namespace pixelstep {

WholeCubic::WholeCubic(const std::vector<Point>& control, std::int64_t Point::*axis) {
    // The coefficient of t to the k is the k-th difference of the control points, times a binomial coefficient.
    std::vector<Point> differences = control;
    const std::int64_t degree = std::ssize(control) - 1;
    std::int64_t binomial = 1;
    for (std::int64_t k = 0; k <= degree; ++k) {
        c[k] = binomial * (differences[0].*axis);
        binomial = binomial * (degree - k) / (k + 1);
        for (std::int64_t i = 0; i < degree - k; ++i) differences[i] = differences[i + 1] - differences[i];
    }
}

double WholeCubic::topSpeed() const {
    const auto speedAt = [&](double u) {
        return std::abs(static_cast<double>(c[1]) +
                        u * (2 * static_cast<double>(c[2]) + 3 * static_cast<double>(c[3]) * u));
    };
    const double vertex = c[3] == 0 ? 0 : -static_cast<double>(c[2]) / static_cast<double>(3 * c[3]);
    return std::max({speedAt(0), speedAt(1), speedAt(std::clamp(vertex, 0.0, 1.0))});
}

std::int64_t stepCount(const std::vector<Point>& control, StepRule rule) {
    std::vector<Vec2> points(control.size());
    std::transform(control.begin(), control.end(), points.begin(), toVec2<std::int64_t>);
    const double speed = rule == StepRule::ControlPoints ? bezierReach(points)
                                                         : std::max(WholeCubic(control, &Point::x).topSpeed(),
                                                                    WholeCubic(control, &Point::y).topSpeed());
    return std::max<std::int64_t>(2, -2 * floorToInt(-speed / 2));
}

}  // namespace pixelstep
