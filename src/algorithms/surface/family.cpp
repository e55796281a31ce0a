#include "algorithms/surface/family.hpp"

#include <glm/common.hpp>

#include "algorithms/space/fragments.hpp"
#include "algorithms/space/outside_view.hpp"
#include "core/base/error.hpp"
#include "core/base/numbers.hpp"
#include "core/showing/steering.hpp"

namespace pixelstep::space {
namespace {

constexpr double reach = 2;
constexpr std::int64_t mostRows = 16;

/// A square net with these heights, whose first row is in front.
std::string netOfHeights(const std::vector<std::vector<double>>& heights) {
    const auto spread = [&](std::size_t i) {
        return std::round(150 * static_cast<double>(i) / static_cast<double>(heights.size() - 1) - 75) / 100;
    };
    std::string text;
    for (std::size_t row = 0; row < heights.size(); ++row) {
        for (std::size_t i = 0; i < heights.size(); ++i) {
            text += " " + exactText(spread(i)) + "," + exactText(heights[row][i]) + "," + exactText(-spread(row));
        }
    }
    return text.substr(1);
}

/// A control point moves parallel to the picture.
Grips::Grip gripOn(const Vec3& point, std::size_t index, Vec2 place, const View& view) {
    return {place, [=](Input& input, Vec2 to) {
                const Triple moved = brief(glm::clamp(view.pointAt(to, view.distanceTo(point)), -reach, reach));
                std::vector<double>& numbers = input.edit("net").numbers;
                numbers[3 * index] = moved.x + 0.0;
                numbers[3 * index + 1] = moved.y + 0.0;
                numbers[3 * index + 2] = moved.z + 0.0;
            }};
}

}  // namespace

std::vector<TestedFragment> patchFragments(const Input& input, Point pixel, const DrawPatch& drawPatch) {
    std::vector<std::array<Vec3, 4>> quads;
    PatchStyle style = patchStyleOf(input);
    style.quads = &quads;
    Framebuffer nowhere;
    SilentTracer<Framebuffer> silent(nowhere);
    drawPatch(style, silent);

    const View view = viewOf(input);
    std::vector<TestedFragment> fragments;
    double stored = 1;
    for (std::size_t i = 0; i < quads.size(); ++i) {
        for (const std::size_t second : {1, 2}) {
            for (const ScreenTriangle& piece :
                 clipToNearPlane({quads[i][0], quads[i][second], quads[i][second + 1]}, view)) {
                if (const std::optional<double> z = depthAt(piece, pixel))
                    testDepth(fragments.emplace_back(
                                  TestedFragment{faceCaption(static_cast<std::int64_t>(i)), transparent, {}}),
                              *z, stored);
            }
        }
    }
    return fragments;
}

Algorithm surfaceAlgorithm(std::string id, int order, Runner run) {
    using Kind = Parameter::Kind;
    const std::string hill =
        netOfHeights({{-0.3, 0.1, 0.1, -0.3}, {-0.1, 0.7, 0.7, -0.1}, {-0.1, 0.7, 0.7, -0.1}, {-0.3, 0.1, 0.1, -0.3}});
    const std::string waves = netOfHeights({{0, 0.4, 0, -0.4, 0},
                                            {0.3, 0, -0.5, 0, 0.3},
                                            {0, -0.5, 0.9, -0.5, 0},
                                            {-0.3, 0, -0.5, 0, -0.3},
                                            {0, 0.5, 0, 0.5, 0}});
    const std::string saddle = netOfHeights(
        {{0.4, 0.1, -0.1, -0.4}, {0.1, 0.03, -0.03, -0.1}, {-0.1, -0.03, 0.03, 0.1}, {-0.4, -0.1, 0.1, 0.4}});
    std::string point;
    for (int i = 0; i < 16; ++i) point += " 0,0,0";

    Algorithm algorithm = spaceAlgorithm(
        std::move(id), "surface", order,
        {Parameter("net", Kind::Numbers, hill).within(-reach, reach).real().atLeast(12),
         Parameter("columns", Kind::Number, "4").within(2, mostRows),
         Parameter("divisions", Kind::Number, "8").within(1, 128), Parameter::choice("style", {"wire", "shaded"})},
        "160x160");
    algorithm.examples = {{"hill", "net=" + hill},
                          {"waves", "net=" + waves + " columns=5 divisions=24 style=shaded pitch=30"},
                          {"saddle", "net=" + saddle},
                          {"one-point", "net=" + point + " divisions=2"}};
    algorithm.run = run;
    algorithm.validate = validateNet;
    return algorithm;
}

void validateNet(const Input& input) {
    const auto count = static_cast<std::int64_t>(input.setting("net").numbers.size());
    const std::int64_t perRow = 3 * input.integer("columns");
    if (count % perRow == 0 && count >= 2 * perRow && count <= mostRows * perRow) return;
    throw InputError("net", {input.text("columns"), std::to_string(count), std::to_string(mostRows)}).at("net");
}

Net netOf(const Input& input) {
    const std::vector<double>& numbers = input.setting("net").numbers;
    Net net;
    for (std::size_t i = 0; i < numbers.size(); i += 3) {
        if (i / 3 % input.integer("columns") == 0) net.emplace_back();
        net.back().emplace_back(numbers[i], numbers[i + 1], numbers[i + 2]);
    }
    return net;
}

PatchStyle patchStyleOf(const Input& input) {
    return {input.integer("divisions"), input.choice("style") == "shaded"};
}

void markCurve(const Sketch& sketch, const std::vector<Vec3>& points, const CurveThrough& curve, Role role) {
    constexpr int pieces = 32;
    std::vector<Vec3> path;
    for (int i = 0; i <= pieces; ++i) path.push_back(curve(points, static_cast<double>(i) / pieces));
    sketch.path(path, role);
}

Sketch markNet(const Moment& now, Scene& scene, bool bordersOnly) {
    const Net net = netOf(now.input());
    const View view = viewOf(now.input());
    const Sketch canvas = sketchOnCanvas(scene, view);
    double radius = 0;
    for (const std::vector<Vec3>& row : net) {
        for (const Vec3& point : row) radius = std::max(radius, glm::length(point));
    }
    const OutsideView outside(scene, now.input(), view, radius);
    const auto isBorder = [](std::size_t i, std::size_t count) { return i == 0 || i + 1 == count; };
    const auto join = [&](const Vec3& a, const Vec3& b) {
        canvas.segment(a, b, Role::Guide);
        outside.segment(a, b, Role::Sixth).means("guide");
    };

    Grips grips;
    for (std::size_t row = 0; row < net.size(); ++row) {
        for (std::size_t i = 0; i < net[row].size(); ++i) {
            const bool showsRow = !bordersOnly || isBorder(row, net.size());
            const bool showsColumn = !bordersOnly || isBorder(i, net[row].size());
            if (showsRow && i > 0) join(net[row][i - 1], net[row][i]);
            if (showsColumn && row > 0) join(net[row - 1][i], net[row][i]);
            const std::optional<Vec2> place = canvas.placeOf(net[row][i]);
            if (!place || (!showsRow && !showsColumn)) continue;
            if (boundsOf(view.size()).grown(0.25 * toVec2(view.size()).x).contains(*place))
                scene.extent.include(*place);
            grips.all.push_back(gripOn(net[row][i], row * net[row].size() + i, *place, view));
        }
    }
    scene.features.add(std::move(grips));
    if (!now["S"].empty()) outside.dot(toVec3(now["S"]), Role::Probe).label("S");
    return canvas;
}

void markCurveOfCurves(const Moment& now, Scene& scene, const CurveThrough& curve) {
    const Sketch canvas = markNet(now, scene);
    const Net net = netOf(now.input());
    std::vector<Vec3> column;
    for (std::size_t row = 0; row < now.rowCount("Q"); ++row) {
        column.push_back(curve(net[row], now["u"].number()));
        const bool isNewest = now.is("row") && row + 1 == now.rowCount("Q");
        if (isNewest) canvas.path(net[row], Role::Candidate);
        if (now.is("row")) markCurve(canvas, net[row], curve, isNewest ? Role::Chosen : Role::Ideal);
        canvas.dot(column.back(), Role::Active)
            .label("{0}", {now.row<patch::ColumnRow>("Q", row).name})
            .linkedTo("Q", row);
    }
    canvas.path(column, Role::Active);
    if (now["S"].empty()) return;
    markCurve(canvas, column, curve, Role::Probe);
    canvas.dot(curve(column, now["v"].number()), Role::Probe).label("S");
}

}  // namespace pixelstep::space
