#pragma once

#include "support/runs.hpp"

namespace pixelstep::test {

/// Points of a curve for arguments from 0 to 1.
inline std::vector<Vec2> samplesOf(const std::function<Vec2(double)>& curve, int pieces = 1500) {
    std::vector<Vec2> samples;
    for (int i = 0; i <= pieces; ++i) samples.push_back(curve(static_cast<double>(i) / pieces));
    return samples;
}

inline Vec2 bernsteinSum(const std::vector<Point>& control, double u) {
    const auto n = static_cast<int>(control.size()) - 1;
    Vec2 sum;
    double binomial = 1;
    for (int i = 0; i <= n; ++i) {
        sum = sum + binomial * std::pow(u, i) * std::pow(1 - u, n - i) * toVec2(control[i]);
        binomial = binomial * (n - i) / (i + 1);
    }
    return sum;
}

/// The Cox-de Boor recursion for a basis function.
inline double coxDeBoor(const std::vector<double>& knots, int i, int degree, double u) {
    if (u < knots[i] || u >= knots[i + degree + 1]) return 0;
    if (degree == 0) return 1;
    const auto share = [](double top, double bottom) { return bottom == 0 ? 0 : top / bottom; };
    return share(u - knots[i], knots[i + degree] - knots[i]) * coxDeBoor(knots, i, degree - 1, u) +
           share(knots[i + degree + 1] - u, knots[i + degree + 1] - knots[i + 1]) *
               coxDeBoor(knots, i + 1, degree - 1, u);
}

/// The point a share of the way along a rational B-spline.
inline Vec2 basisSum(const std::vector<Point>& control, const std::vector<double>& weights, int degree, bool clamped,
                     double share) {
    const auto count = static_cast<int>(control.size());
    std::vector<double> knots;
    for (int i = 0; i <= count + degree; ++i) knots.push_back(clamped ? std::min(std::max(i, degree), count) : i);
    const double u = degree + std::min(share, 1 - 1e-13) * (count - degree);
    Vec2 sum;
    double total = 0;
    for (int i = 0; i < count; ++i) {
        const double weight = (weights.empty() ? 1 : weights[i]) * coxDeBoor(knots, i, degree, u);
        sum = sum + weight * toVec2(control[i]);
        total += weight;
    }
    return 1 / total * sum;
}

/// Whether the pixels are connected, each is within `stray` of a sample along x and y, and each sample is within
/// `miss` of a pixel.
inline testing::AssertionResult followsCurve(const PixelSet& pixels, const std::vector<Vec2>& samples, double stray,
                                             double miss) {
    if (!isConnected(pixels)) return testing::AssertionFailure() << "there is a gap";
    PixelSet strays = pixels;
    for (const Vec2 sample : samples) {
        bool isMet = false;
        for (auto y = std::llround(std::ceil(sample.y - miss)); static_cast<double>(y) <= sample.y + miss; ++y) {
            for (auto x = std::llround(std::ceil(sample.x - miss)); static_cast<double>(x) <= sample.x + miss; ++x) {
                const Vec2 offset = toVec2(Point{x, y}) - sample;
                isMet = isMet || pixels.contains({x, y});
                if (std::max(std::abs(offset.x), std::abs(offset.y)) <= stray) strays.erase({x, y});
            }
        }
        if (!isMet) return testing::AssertionFailure() << "no pixel near " << sample;
    }
    if (!strays.empty()) return testing::AssertionFailure() << *strays.begin() << " is off the curve";
    return testing::AssertionSuccess();
}

inline std::vector<Point> randomPoints(Random& random, std::int64_t count, std::int64_t reach) {
    std::vector<Point> points;
    for (; count > 0; --count) points.push_back(random.point(-reach, reach));
    return points;
}

}  // namespace pixelstep::test
