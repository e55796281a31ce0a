#include "code/job/jobs.hpp"

#include "code/job/binding.hpp"
#include "core/describing/registry.hpp"
#include "core/showing/scene.hpp"

namespace pixelstep::code {
namespace {

using Parts = std::vector<std::string>;

/// With the parts of a list of points: all of it, its length, and each of its first few.
Parts withChain(const std::string& chain, Parts parts) {
    parts.insert(parts.end(), {chain, chain + ".count", chain + ".numbers"});
    for (const char* part : {".x0", ".y0", ".x1", ".y1", ".x2", ".y2", ".x3", ".y3"}) parts.push_back(chain + part);
    return parts;
}

/// A grid that is all wall but for one room, with the seed in its middle.
std::string roomAt(const PixelBox& room) {
    std::string grid = "grid=";
    for (std::int64_t y = room.ymax + 1; y >= 0; --y) {
        for (std::int64_t x = 0; x <= room.xmax + 1; ++x) grid += room.contains(Point{x, y}) ? '.' : '#';
        grid += y > 0 ? '/' : ' ';
    }
    return grid + "seed=" + std::to_string(room.center().x) + "," + std::to_string(room.center().y);
}

double angleAs(const std::string& part, double degrees) {
    return (part.find("clockwise") != std::string::npos ? -degrees : degrees) *
           (part.ends_with("radians") ? std::acos(-1.0) / 180 : 1);
}

}  // namespace

const std::vector<Job>& allJobs() {
    using Kind = Job::Kind;
    static const std::array<std::string, 2> curves{"points=12,17 33,92 88,104 115,26",
                                                   "points=21,98 47,14 86,61 124,109"};
    static const std::array<std::string, 2> moves{
        "polygon=61,42 97,51 83,88 56,73 pivot=34,27 angle=25 translate=23,14 scale=2,3",
        "polygon=72,35 104,63 79,94 53,58 pivot=45,18 angle=40 translate=11,37 scale=3,4"};
    static const std::vector<Job> jobs{
        {Kind::Line,
         "line",
         "line.bresenham",
         {"from.x", "from.y", "to.x", "to.y"},
         {"from=21,12 to=52,25", "from=34,41 to=71,69"}},
        {Kind::Circle,
         "circle",
         "circle.midpoint",
         {"center.x", "center.y", "radius"},
         {"center=61,47 radius=19", "center=83,72 radius=33"}},
        {Kind::Ellipse,
         "ellipse",
         "ellipse.midpoint",
         {"center.x", "center.y", "radii.x", "radii.y", "box.xmin", "box.ymin", "box.xmax", "box.ymax"},
         {"center=61,47 radii=27,16", "center=83,72 radii=39,22"}},
        {Kind::Fill,
         "fill",
         "fill.aet",
         withChain("polygon", {}),
         {"polygon=11,8 32,5 38,23 24,17 14,27", "polygon=15,12 37,7 34,29 21,24"}},
        {Kind::Clip,
         "clip-line",
         "clip.cohen-sutherland",
         {"from.x", "from.y", "to.x", "to.y", "window.xmin", "window.ymin", "window.xmax", "window.ymax"},
         {"from=12,41 to=103,84 window=40,30,120,100", "from=71,11 to=133,162 window=55,45,170,125"}},
        {Kind::Seed,
         "seed",
         "seed.stack",
         {"seed.x", "seed.y", "color.fill", "color.wall", "color.inside"},
         {roomAt({4, 6, 14, 13}), roomAt({9, 4, 17, 19})}},
        {Kind::ClipPolygon,
         "clip-polygon",
         "polyclip.sutherland-hodgman",
         withChain("polygon", {"window.xmin", "window.ymin", "window.xmax", "window.ymax", "window.corners",
                               "window.corners-clockwise", "window.count"}),
         {"polygon=22,51 97,43 136,82 71,93 48,77 window=40,30,120,100",
          "polygon=83,24 151,67 126,143 69,108 window=55,45,170,125"}},
        {Kind::Bezier, "bezier", "curve.de-casteljau", withChain("points", {"points.degree", "samples", "t-step"}),
         curves},
        {Kind::BSpline,
         "bspline",
         "curve.bspline",
         withChain("points", {"points.degree", "degree", "order", "samples", "t-step"}),
         {curves[0] + " 131,74 96,8", curves[1] + " 64,127"},
         {"degree=3 knots=uniform", "degree=3 knots=clamped", "degree=2 knots=uniform", "degree=2 knots=clamped"}},
        {Kind::Translate,
         "translate",
         "transform.affine",
         withChain("polygon", {"translate.x", "translate.y"}),
         moves,
         {"first=translate second=none"}},
        {Kind::Rotate,
         "rotate",
         "transform.affine",
         withChain("polygon",
                   {"pivot.x", "pivot.y", "angle", "angle.clockwise", "angle.radians", "angle.clockwise-radians"}),
         moves,
         {"first=rotate second=none"}},
        {Kind::Scale,
         "scale",
         "transform.affine",
         withChain("polygon", {"pivot.x", "pivot.y", "scale.x", "scale.y", "scale"}),
         moves,
         {"first=scale second=none"}},
    };
    return jobs;
}

bool Job::serves(const Algorithm& algorithm) const {
    // Curves, and operations on polygons, share their parameters and not their results.
    if (isCurve() || kind == Kind::ClipPolygon)
        return algorithm.id == reference || (!isCurve() && algorithm.id == "polyclip.weiler-atherton");
    return algorithm.job == findAlgorithm(reference).job &&
           (kind != Kind::Clip || algorithm.parameter("window") != nullptr);
}

std::vector<const Algorithm*> jobReferences() {
    std::vector<const Algorithm*> references;
    for (const Job& job : allJobs()) references.push_back(&findAlgorithm(job.reference));
    references.erase(std::unique(references.begin(), references.end()), references.end());
    return references;
}

bool canBeBound(const Algorithm& algorithm) {
    return std::any_of(allJobs().begin(), allJobs().end(), [&](const Job& job) { return job.serves(algorithm); });
}

bool isChainPart(const std::string& part) {
    return part == "polygon" || part == "points" || part.starts_with("window.corners");
}

std::vector<Vec2> pointsOf(const std::string& chainPart, const Input& input) {
    if (!chainPart.starts_with("window")) return input.points(chainPart);
    std::vector<Vec2> corners = cornersOf(input.window("window"));
    if (chainPart.ends_with("clockwise")) std::swap(corners[1], corners[3]);
    return corners;
}

double valueOf(const std::string& part, const Input& input) {
    constexpr double samples = 200;
    if (part == "samples" || part == "t-step") return part == "samples" ? samples : 1 / samples;
    if (part == "order") return input.number("degree") + 1;
    if (part.starts_with("angle")) return angleAs(part, input.number("angle"));
    const std::size_t dot = part.find('.');
    if (dot == std::string::npos) return input.number(part);

    const std::string name = part.substr(0, dot);
    const bool isX = part[dot + 1] == 'x';
    if (part.ends_with("numbers")) return 2 * static_cast<double>(pointsOf(name, input).size());
    if (part.ends_with("count") || part.ends_with("degree"))
        return static_cast<double>(pointsOf(name, input).size()) - (part.ends_with("degree") ? 1 : 0);
    if (isChainPart(name)) {
        const std::vector<Vec2> points = input.points(name);
        const Vec2 point = points[std::min<std::size_t>(part.back() - '0', points.size() - 1)];
        return isX ? point.x : point.y;
    }
    if (name != "window" && name != "box") return isX ? input.vec2(name).x : input.vec2(name).y;
    const Rect box = name == "window" ? input.window(name)
                                      : Rect::around(input.vec2("center") - input.vec2("radii"),
                                                     input.vec2("center") + input.vec2("radii"));
    const Vec2 corner = part.ends_with("min") ? box.low() : box.high();
    return isX ? corner.x : corner.y;
}

}  // namespace pixelstep::code
