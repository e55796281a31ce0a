#include "study/compare/ideal_error.hpp"

#include <functional>
#include <numbers>

#include "core/describing/algorithm.hpp"
#include "core/showing/pixel_error.hpp"
#include "core/tracing/player.hpp"

namespace pixelstep {
namespace {

constexpr std::int64_t mostWork = 20'000'000;

double distanceToEllipse(Vec2 offset, Vec2 radii) {
    if (radii.x == radii.y) return std::abs(length(offset) - radii.x);
    // Within a quadrant the distance has one minimum, which a ternary search finds.
    const Vec2 p{std::abs(offset.x), std::abs(offset.y)};
    const auto distanceAt = [&](double angle) {
        return length(p - Vec2{radii.x * std::cos(angle), radii.y * std::sin(angle)});
    };
    double low = 0;
    double high = std::numbers::pi / 2;
    for (int round = 0; round < 50; ++round) {
        const double third = (high - low) / 3;
        if (distanceAt(low + third) < distanceAt(high - third)) {
            high -= third;
        } else {
            low += third;
        }
    }
    return distanceAt(low);
}

double distanceToMark(Vec2 p, const Mark& mark) {
    if (mark.shape == Mark::Shape::Ellipse) return distanceToEllipse(p - mark.points[0], mark.points[1]);
    double nearest = HUGE_VAL;
    for (std::size_t i = 1; i < mark.points.size(); ++i) {
        const Vec2 gap = Segment{mark.points[i - 1], mark.points[i]}.nearestTo(p) - p;
        nearest = std::min(nearest, dot(gap, gap));
    }
    return std::sqrt(nearest);
}

struct Ruler {
    std::function<double(Point)> measure;
    std::int64_t workPerPixel = 0;
};

Ruler rulerFor(const Trace& trace) {
    const Input& input = trace.input;
    if (const auto* own = input.algorithm().features.find<PixelError>()) {
        if (own->of == nullptr) return {};
        std::int64_t numbers = 0;
        for (const Parameter& parameter : input.algorithm().parameters)
            numbers += std::ssize(input.setting(parameter.name).numbers);
        return {[&input, own](Point pixel) { return own->of(input, pixel); }, 4 * numbers};
    }
    if (input.algorithm().output == Algorithm::Output::Image) return {};

    Player player(trace);
    const Scene scene = sceneAt(player.seek(trace.lastStep()));
    std::vector<Mark> ideal;
    std::int64_t work = 0;
    for (const Mark& mark : scene.all()) {
        const bool isEllipse = mark.shape == Mark::Shape::Ellipse;
        if (mark.role != Role::Ideal || !(isEllipse || (mark.shape == Mark::Shape::Path && mark.points.size() > 1)))
            continue;
        ideal.push_back(mark);
        work += isEllipse && mark.points[1].x != mark.points[1].y ? 1000 : std::ssize(mark.points);
    }
    if (ideal.empty()) return {};
    const auto measure = [ideal](Point pixel) {
        double nearest = HUGE_VAL;
        for (const Mark& mark : ideal) nearest = std::min(nearest, distanceToMark(toVec2(pixel), mark));
        return nearest;
    };
    return {measure, work};
}

}  // namespace

std::optional<ErrorSummary> errorAgainstIdeal(const Trace& trace, const std::vector<PixelRun>& finalRuns) {
    std::int64_t count = 0;
    for (const PixelRun& run : finalRuns) count += run.length;
    const Ruler ruler = rulerFor(trace);
    if (count == 0 || !ruler.measure || count * ruler.workPerPixel > mostWork) return std::nullopt;

    ErrorSummary summary;
    for (const PixelRun& run : finalRuns) {
        for (std::int64_t i = 0; i < run.length; ++i) {
            const double error = ruler.measure({run.x + i, run.y});
            summary.largest = std::max(summary.largest, error);
            summary.mean += error / static_cast<double>(count);
        }
    }
    return summary;
}

}  // namespace pixelstep
