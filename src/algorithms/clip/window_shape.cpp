#include "algorithms/clip/window_shape.hpp"

#include "algorithms/fill/edge.hpp"
#include "core/base/error.hpp"

namespace pixelstep {

void addClipperParameter(Algorithm& algorithm) {
    if (algorithm.parameter("window") == nullptr) {
        algorithm.parameters.push_back(Parameter("window", Parameter::Kind::Window, "0,0,10,10").real());
    }
    algorithm.parameters.push_back(Parameter("clipper", Parameter::Kind::Polygon, "").real().around("window"));
}

Rings<Vec2> windowOf(const Input& input) {
    const Rings<Vec2> clipper = input.rings<double>("clipper");
    return clipper.empty() ? Rings<Vec2>{cornersOf(input.window("window"))} : clipper;
}

std::vector<Vec2> convexWindowOf(const Input& input) {
    const Rings<Vec2> rings = windowOf(input);
    std::vector<Vec2> corners = rings.front();
    corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
    if (corners.size() > 1 && corners.back() == corners.front()) corners.pop_back();

    // A convex ring turns one way only, and once round: a five-pointed star turns twice.
    double leftmost = 0;
    double rightmost = 0;
    double turned = 0;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Vec2 corner = corners[(i + 1) % corners.size()];
        const Vec2 in = corner - corners[i];
        const Vec2 out = corners[(i + 2) % corners.size()] - corner;
        const double turn = std::atan2(cross(in, out), dot(in, out));
        const double sine = cross(in, out) == 0 ? 0 : cross(in, out) / (length(in) * length(out));
        leftmost = std::max(leftmost, sine);
        rightmost = std::max(rightmost, -sine);
        turned += std::abs(turn);
    }
    constexpr double noise = 1e-12;
    if (leftmost <= noise && rightmost <= noise) throw InputError("window-without-area");
    if (rings.size() > 1 || std::min(leftmost, rightmost) > noise || turned > 6.2832)
        throw InputError("window-not-convex").at("clipper");
    if (rightmost > leftmost) std::reverse(corners.begin() + 1, corners.end());
    return corners;
}

void markWindowShape(const Input& input, Scene& scene) {
    const Rings<Vec2> window = windowOf(input);
    markInterior(window, Role::Frame, scene);
    for (const std::vector<Vec2>& ring : window) scene.outline(ring, Role::Frame);
    scene.extent.include(boundsOf(window));
    if (!input.setting("clipper").numbers.empty()) return;

    // A typed polygon's handles carry these names already.
    for (std::size_t i = 0; i < window.front().size(); ++i) {
        const Vec2 corner = window.front()[i];
        scene.note(corner + 0.06 * (corner - input.window("window").center()), Role::Ideal, "W{0}", {i + 1});
    }
}

void markInterior(const Rings<Vec2>& rings, Role role, Scene& scene) {
    constexpr std::size_t mostVertices = 200;
    std::vector<double> levels;
    forEachSide(rings, [&](Vec2 a, Vec2 /*b*/, int /*from*/, int /*to*/) { levels.push_back(a.y); });
    if (levels.size() > mostVertices) return;
    std::sort(levels.begin(), levels.end());
    levels.erase(std::unique(levels.begin(), levels.end()), levels.end());

    // Between the heights of two vertices, the inside is a row of trapezoids.
    for (std::size_t i = 1; i < levels.size(); ++i) {
        std::vector<Segment> sides;
        forEachSide(rings, [&](Vec2 a, Vec2 b, int /*from*/, int /*to*/) {
            if (std::min(a.y, b.y) > levels[i - 1] || std::max(a.y, b.y) < levels[i]) return;
            const auto at = [&](double y) { return Segment{a, b}.at((y - a.y) / (b.y - a.y)); };
            sides.push_back({at(levels[i - 1]), at(levels[i])});
        });
        std::sort(sides.begin(), sides.end(),
                  [](const Segment& a, const Segment& b) { return a.at(0.5).x < b.at(0.5).x; });
        for (std::size_t k = 1; k < sides.size(); k += 2) {
            scene.area({sides[k - 1].from, sides[k].from, sides[k].to, sides[k - 1].to}, role);
        }
    }
}

}  // namespace pixelstep
