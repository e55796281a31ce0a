#include "algorithms/curve/plane_cubic.hpp"

namespace pixelstep {
namespace {

/// The real roots of a·t² + b·t + c, by the form that stays accurate as a nears 0.
std::vector<double> rootsOf(double a, double b, double c) {
    const double discriminant = b * b - 4 * a * c;
    if (discriminant < 0) return {};
    const double q = -(b + std::copysign(std::sqrt(discriminant), b)) / 2;
    std::vector<double> roots;
    if (a != 0) roots.push_back(q / a);
    if (q != 0) roots.push_back(c / q);
    return roots;
}

}  // namespace

PlaneCubic::PlaneCubic(const std::vector<Vec2>& bezier) : end_(bezier.back()) {
    std::vector<Vec2> differences = bezier;
    double binomial = 1;
    for (std::size_t k = 0; k < bezier.size(); ++k) {
        c_[k] = binomial * differences[0];
        binomial *= static_cast<double>(bezier.size() - 1 - k) / static_cast<double>(k + 1);
        for (std::size_t i = 0; i + k + 1 < bezier.size(); ++i) differences[i] = differences[i + 1] - differences[i];
        if (k > 0 && length(c_[k]) > length(direction_)) direction_ = c_[k];
    }
    m21_ = cross(c_[2], c_[1]);
    m31_ = cross(c_[3], c_[1]);
    m32_ = cross(c_[3], c_[2]);

    constexpr double negligible = 1e-12;
    const double size = length(direction_);
    const bool isStraight = std::max({std::abs(m21_), std::abs(m31_), std::abs(m32_)}) <= negligible * size * size;
    degree_ = isStraight ? 1 : (length(c_[3]) <= negligible * size ? 2 : 3);

    // Each entry of the determinant is a coefficient times a distance of about the curve's size.
    noise_ = negligible;
    for (int k = 1; k <= degree_; ++k)
        noise_ *= (size + 3) * (degree_ == 1 ? size : std::max(length(c_[k]), length(c_[degree_])));
}

std::vector<PlaneCubic::Cut> PlaneCubic::cuts() const {
    constexpr double sameT = 1e-9;
    std::vector<Cut> cuts{{0, {"start"}}, {1, {"end"}}};
    const auto add = [&](double t, const char* reason) {
        const auto isSame = [&](const Cut& cut) { return std::abs(cut.t - t) < sameT; };
        if (!(t > 0 && t < 1) || std::any_of(cuts.begin(), cuts.end(), isSame)) return;
        const bool stops = length(c_[1] + t * (2.0 * c_[2] + 3 * t * c_[3])) <= sameT * length(direction_);
        cuts.push_back({t, {stops ? "cusp" : reason}});
    };
    const auto addWhereTangentIsAcross = [&](Vec2 normal, const char* reason) {
        for (const double t : rootsOf(3 * dot(normal, c_[3]), 2 * dot(normal, c_[2]), dot(normal, c_[1])))
            add(t, reason);
    };
    addWhereTangentIsAcross({1, 0}, "upright");
    addWhereTangentIsAcross({0, 1}, "level");
    addWhereTangentIsAcross({1, 1}, "diagonal");
    addWhereTangentIsAcross({1, -1}, "diagonal");

    // P(s) = P(t) with s ≠ t means c1 + c2·(s + t) + c3·((s + t)² − st) = 0, which fixes s + t and st.
    if (degree_ == 3 && m32_ != 0) {
        const double sum = -m31_ / m32_;
        for (const double t : rootsOf(1, -sum, sum * sum - m21_ / m32_)) add(t, "double-point");
    }
    std::sort(cuts.begin(), cuts.end(), [](const Cut& a, const Cut& b) { return a.t < b.t; });
    return cuts;
}

}  // namespace pixelstep
