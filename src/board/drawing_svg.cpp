#include <map>
#include <numbers>

#include "board/drawing_file.hpp"
#include "board/renderer.hpp"
#include "core/describing/color_text.hpp"
#include "io/markup.hpp"

namespace pixelstep {
namespace {

using Kind = Shape::Kind;

std::string through(const std::vector<Vec2>& points) {
    std::string path;
    for (const Vec2 point : points) path += (path.empty() ? "M" : " L") + svgPoint(point);
    return path;
}

Vec2 bezierPoint(std::vector<Vec2> points, double u) {
    for (; points.size() > 1; points.pop_back()) {
        for (std::size_t i = 0; i + 1 < points.size(); ++i) points[i] = (1 - u) * points[i] + u * points[i + 1];
    }
    return points.front();
}

std::string bezierPath(const std::vector<Vec2>& p) {
    if (p.size() == 3) return "M" + svgPoint(p[0]) + " Q" + svgPoint(p[1]) + " " + svgPoint(p[2]);
    if (p.size() == 4)
        return "M" + svgPoint(p[0]) + " C" + svgPoint(p[1]) + " " + svgPoint(p[2]) + " " + svgPoint(p[3]);
    // SVG stops at cubics.
    constexpr int pieces = 256;
    std::vector<Vec2> samples;
    for (int i = 0; i <= pieces && p.size() > 2; ++i) samples.push_back(bezierPoint(p, 1.0 * i / pieces));
    return through(samples.empty() ? p : samples);
}

/// Each span of a uniform cubic B-spline is a cubic Bézier curve.
std::string bsplinePath(const std::vector<Vec2>& p) {
    const auto joint = [&](std::size_t i) { return svgPoint(1.0 / 6 * (p[i - 1] + 4.0 * p[i] + p[i + 1])); };
    std::string path = "M" + joint(1);
    for (std::size_t i = 1; i + 2 < p.size(); ++i) {
        const Segment leg{p[i], p[i + 1]};
        path += " C" + svgPoint(leg.at(1.0 / 3)) + " " + svgPoint(leg.at(2.0 / 3)) + " " + joint(i + 1);
    }
    return path;
}

std::string ellipsePath(Vec2 center, Vec2 a, Vec2 b) {
    if (length(a) < length(b)) std::swap(a, b);
    const std::string arc = " A" + svgPoint({length(a), length(b)}) + " " +
                            svgNumber(std::atan2(a.y, a.x) * 180 / std::numbers::pi) + " 0 1 ";
    return "M" + svgPoint(center + a) + arc + svgPoint(center - a) + arc + svgPoint(center + a) + "Z";
}

std::string pathOf(const Shape& shape) {
    const std::vector<Vec2>& p = shape.points();
    if (shape.kind == Kind::Circle) return ellipsePath(p[0], p[1] - p[0], p[1] - p[0]);
    if (shape.kind == Kind::Ellipse) return ellipsePath(p[0], p[1] - p[0], p[2] - p[0]);
    if (shape.kind == Kind::Bezier) return bezierPath(p);
    if (shape.kind == Kind::BSpline) return bsplinePath(p);
    std::string path;
    for (const std::vector<Vec2>& ring : shape.rings) path += through(ring) + (shape.kind == Kind::Polygon ? "Z" : "");
    return path;
}

std::string pixelPaths(const std::vector<PixelRun>& runs) {
    std::map<std::string, std::string> byColor;
    for (const PixelRun& run : runs) {
        const std::string width = std::to_string(run.length);
        byColor[hexOf(run.color)] += "M" + svgPoint({run.x - 0.5, run.y - 0.5}) + "h" + width + "v1h-" + width + "z";
    }
    std::string paths;
    for (const auto& [color, path] : byColor)
        paths += R"(<path shape-rendering="crispEdges" fill=")" + color + "\" d=\"" + path + "\"/>";
    return paths;
}

}  // namespace

std::string drawingToSvg(const Drawing& drawing) {
    const std::string width = std::to_string(drawing.size.x);
    const std::string height = std::to_string(drawing.size.y);
    std::string svg = R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" + width + "\" height=\"" + height +
                      "\" viewBox=\"0 0 " + width + " " + height + "\">\n";
    svg += "<rect width=\"100%\" height=\"100%\" fill=\"#FFFFFF\"/>\n";
    svg += "<g transform=\"matrix(1 0 0 -1 0.5 " + svgNumber(toVec2(drawing.size).y - 0.5) +
           ")\" fill-rule=\"evenodd\" stroke-linecap=\"square\">\n";

    Renderer renderer;
    for (std::size_t i = 0; i < drawing.shapes.size(); ++i) {
        const Shape& shape = *drawing.shapes[i];
        const bool isSolid = shape.kind == Kind::Polygon && shape.fill && shape.fill->pattern == "solid";
        svg += "<g><title>" + escapeXml(shape.id) + "</title>";
        if (shape.fill && !isSolid) svg += pixelPaths(renderer.fillPixels(drawing, i));
        if (shape.kind != Kind::Region) {
            svg += "<path fill=\"" + (isSolid ? hexOf(shape.fill->color) : "none") + "\" stroke=\"" +
                   hexOf(shape.color) + "\" d=\"" + pathOf(shape) + "\"/>";
        }
        svg += "</g>\n";
    }
    return svg + "</g>\n</svg>\n";
}

}  // namespace pixelstep
