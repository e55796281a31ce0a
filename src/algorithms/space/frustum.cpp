#include "algorithms/space/frustum.hpp"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "algorithms/space/family.hpp"
#include "algorithms/space/sketch.hpp"
#include "core/base/error.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::space {
namespace {

using frustum::sixPlanes;
using frustum::VertexRow;

std::array<Vec3, 3> triangleOf(const Input& input) {
    return {vectorOf(input, "v1"), vectorOf(input, "v2"), vectorOf(input, "v3")};
}

/// The orbit camera, but with a far plane that is near enough to be met.
View frustumOf(const Input& input) {
    const OrbitCamera camera = cameraOf(input);
    const Vec2 half =
        camera.nearPlane * std::tan(glm::radians(OrbitCamera::fieldOfView / 2)) * halfShape(sizeOf(input));
    return {glm::lookAt(camera.eye(), Vec3(0), camera.up()),
            glm::frustum(-half.x, half.x, -half.y, half.y, camera.nearPlane, input.number("far")), sizeOf(input)};
}

/// Undoes `toClip`, also where w is 0.
Vec3 inWorld(const Vec4& clip, const View& view) {
    const Vec4 origin = view.toClip(Vec3(0));
    const Mat4 toClip(view.toClip({1, 0, 0}) - origin, view.toClip({0, 1, 0}) - origin, view.toClip({0, 0, 1}) - origin,
                      origin);
    return glm::inverse(toClip) * clip;
}

/// Anticlockwise round the near end, and then round the far one.
std::vector<Vec3> cornersOfFrustum(const View& view) {
    std::vector<Vec3> corners;
    for (const double depth : {0.0, 1.0}) {
        for (const Vec2 place : cornersOf(boundsOf(view.size())))
            corners.push_back(view.toWorld({place.x, place.y, depth}));
    }
    return corners;
}

/// The frustum and the triangle from the camera's right, with the plane that is being clipped to.
Sketch showFromOutside(const Moment& now, const View& view, Scene& scene) {
    constexpr std::array<std::array<std::size_t, 4>, 6> sides{
        {{0, 1, 2, 3}, {4, 5, 6, 7}, {0, 3, 7, 4}, {1, 2, 6, 5}, {0, 1, 5, 4}, {3, 2, 6, 7}}};
    const std::vector<Vec3> corners = cornersOfFrustum(view);
    const std::array<Vec3, 3> triangle = triangleOf(now.input());
    const Mat4 toEye = glm::lookAt(200.0 * directionAt(now.input().number("yaw") + 68, 32), Vec3(0), Vec3(0, 1, 0));
    Rect seen;
    for (const Vec3& p : corners) seen.include(flat(toEye * Vec4(p, 1)));
    for (const Vec3& p : {triangle[0], triangle[1], triangle[2], view.eye()}) seen.include(flat(toEye * Vec4(p, 1)));
    const double longer = std::max(seen.size().x, seen.size().y);
    seen = seen.grown(0.08 * longer);
    const Point size{roundToInt(400 * seen.size().x / longer), roundToInt(400 * seen.size().y / longer)};
    const Sketch outside(addSideFigure(scene, "@figure.outside", size).marks,
                         {toEye, glm::ortho(seen.xmin, seen.xmax, seen.ymin, seen.ymax, -1e6, 1e6), size});

    for (std::size_t i = 0; i < 4; ++i) {
        outside.segment(view.eye(), corners[i + 4], Role::Guide).means("frustum");
        for (const std::size_t end : {0, 4})
            outside.segment(corners[end + i], corners[end + (i + 1) % 4], Role::Guide).means("frustum");
    }
    if (!now["_plane"].empty()) {
        const auto [a, b, c, d] = sides[now["_plane"].integer()];
        outside.outline({corners[a], corners[b], corners[c], corners[d]}, Role::Frame);
    }
    for (std::size_t i = 0; i < 3; ++i) outside.segment(triangle[i], triangle[(i + 1) % 3], Role::Sixth).dashed();
    outside.dot(view.eye(), Role::Ideal).label("@figure.eye").means("frustum");
    return outside;
}

/// One coordinate against w, where the two planes that bound it are the sides of a wedge.
Marks& showWedge(const Moment& now, const View& view, int axis, Scene& scene) {
    constexpr std::array titles{"@figure.x", "@figure.y", "@figure.z"};
    constexpr std::array lines{"x = w", "x = −w", "y = w", "y = −w", "z = w", "z = −w"};
    Rect extent{0, 0, 0, 0};
    for (const Vec3& corner : triangleOf(now.input()))
        extent.include(Vec2{view.toClip(corner).w, view.toClip(corner)[axis]});
    const double reach = std::max(extent.xmax, 2 * now.input().number("near"));
    extent.include(Rect{0, -0.6 * reach, reach, 0.6 * reach});
    Figure& figure = addSideFigure(scene, titles[axis], {1, 1});
    figure.extent = {extent.xmin - 0.14 * extent.size().x, extent.ymin - 0.14 * extent.size().y,
                     extent.xmax + 0.14 * extent.size().x, extent.ymax + 0.14 * extent.size().y};
    figure.keepsAspect = false;

    Marks& marks = figure.marks;
    marks.area({{0, 0}, {2 * reach, -2 * reach}, {2 * reach, 2 * reach}}, Role::Frame).means("volume");
    marks.arrow({figure.extent.xmin, 0}, {figure.extent.xmax - 0.02 * extent.size().x, 0}, Role::Guide)
        .label("w")
        .means("ruling");
    for (const double sign : {-1.0, 1.0}) {
        const bool isPresent = !now["_plane"].empty() && sixPlanes[now["_plane"].integer()].sign == sign;
        Mark& line = marks.line({0, 0}, {1, -sign}, isPresent ? Role::Frame : Role::Guide);
        if (!isPresent) line.means("frustum");
        marks.note({0.55 * reach, -0.55 * sign * reach}, isPresent ? Role::Frame : Role::Guide,
                   lines[2 * axis + (sign > 0 ? 1 : 0)]);
    }
    return marks;
}

/// Shows a thing of clip space in all three views. On the canvas, what is before the near plane is left out.
struct ThreeViews {
    const View& view;
    Sketch canvas;
    Sketch outside;
    Marks& wedge;
    int axis;

    void edge(const Vec4& from, const Vec4& to, Role role) const {
        for (const Sketch* sketch : {&canvas, &outside}) sketch->segment(inWorld(from, view), inWorld(to, view), role);
        wedge.segment({from.w, from[axis]}, {to.w, to[axis]}, role);
    }
    void vertex(const VertexRow& row, Role role, const char* table, std::size_t index) const {
        const Vec2 place = frustum::placeOnScreen(row.at(), view);
        std::vector marks{&outside.dot(inWorld(row.at(), view), role), &wedge.dot({row.exactW, row.at()[axis]}, role)};
        // A vertex on the near plane must not be lost to rounding.
        const Vec4 nudged = row.at() + Vec4(0, 0, 1e-9, 0);
        if (boundsOf(view.size()).grown(static_cast<double>(view.size().x)).contains(place))
            marks.push_back(&canvas.dot(inWorld(nudged, view), role));
        for (Mark* mark : marks) mark->label("{0}", {row.vertex}).linkedTo(table, index);
    }
};

bool isAtEdge(const Moment& now) {
    return now.is("cross", "keep", "drop");
}

/// Of the plane that is being clipped to. Before and after those, of any, by more than a crossing's rounding error.
bool isOutside(const Moment& now, const Vec4& p) {
    if (!now["_plane"].empty()) return sixPlanes[now["_plane"].integer()].distanceOf(p) < 0;
    return std::any_of(sixPlanes.begin(), sixPlanes.end(),
                       [&](const frustum::Plane& plane) { return plane.distanceOf(p) < -1e-9; });
}

void markPolygon(const Moment& now, const ThreeViews& views, Scene& scene) {
    const std::size_t count = now.rowCount("IN");
    const auto row = [&](std::size_t i) { return now.row<VertexRow>("IN", i % count); };
    for (std::size_t i = 0; i < count && !now.is("transform"); ++i)
        views.edge(row(i).at(), row(i + 1).at(), Role::Ideal);
    if (isAtEdge(now)) {
        const auto edge = now.arguments<frustum::Edge>();
        views.edge(row(edge.fromRow).at(), row(edge.toRow).at(), Role::Chosen);
        for (const std::size_t end : {edge.fromRow, edge.toRow}) scene.highlight("IN", end);
    }
    if (now.is("divide")) scene.highlight("IN", now.arguments<frustum::Divided>().row);
    if (now.label() == "fill") {
        const std::size_t last = now.arguments<frustum::Filled>().last;
        for (const auto& [from, to] : {std::pair<std::size_t, std::size_t>{0, last - 1}, {last - 1, last}, {last, 0}})
            views.edge(row(from).at(), row(to).at(), Role::Chosen);
    }

    std::int64_t highest = 0;
    for (std::size_t i = 0; i < count; ++i) {
        views.vertex(row(i), isOutside(now, row(i).at()) ? Role::Rejected : Role::Active, "IN", i);
        highest = std::max(highest, row(i).vertex.first);
    }
    for (std::size_t i = 0; i < now.rowCount("OUT"); ++i) {
        const auto made = now.row<VertexRow>("OUT", i);
        if (made.vertex.first > highest) views.vertex(made, Role::Probe, "OUT", i);
    }
}

/// What dividing at once would draw, if a vertex is behind the eye.
void markWrongTriangle(const Moment& now, const View& view, Scene& scene) {
    const Rect picture = boundsOf(view.size());
    const Rect room = picture.grown(0.12 * std::max(picture.size().x, picture.size().y));
    std::vector<Vec2> places;
    std::vector<std::int64_t> behind;
    for (const Vec3& corner : triangleOf(now.input())) {
        places.push_back(frustum::placeOnScreen(view.toClip(corner), view));
        if (view.toClip(corner).w < -1e-6) behind.push_back(std::ssize(places));
        scene.extent.include(room.clamp(places.back()));
    }
    if (behind.empty()) return;
    scene.outline(places, Role::Rejected).dashed().means("wrong");
    for (const std::int64_t vertex : behind)
        scene.note(places[vertex - 1], Role::Rejected, "@figure.flipped", {frustum::nameOf(vertex)});
}

void marks(const Moment& now, Scene& scene) {
    const View view = frustumOf(now.input());
    scene.outline(cornersOf(boundsOf(view.size())), Role::Guide).means("frustum");
    scene.extent.include(boundsOf(view.size()));
    markWrongTriangle(now, view, scene);
    const int axis = now["_plane"].empty() ? 1 : sixPlanes[now["_plane"].integer()].axis;
    if (!now["_plane"].empty() && axis < 2) {
        const Rect picture = boundsOf(view.size());
        const Vec2 at = sixPlanes[now["_plane"].integer()].sign > 0 ? picture.low() : picture.high();
        scene.line(at, at + (axis == 0 ? Vec2{0, 1} : Vec2{1, 0}), Role::Frame);
    }
    const Sketch outside = showFromOutside(now, view, scene);
    markPolygon(now, {view, Sketch(scene, view), outside, showWedge(now, view, axis, scene), axis}, scene);
}

/// The vertex that the step's sentence is about.
void addVertexTerms(const VertexRow& row, const View& view, Terms& terms) {
    terms.set("vertex", row.vertex);
    terms.set("xyz", row.exactXyz);
    terms.set("w", row.exactW);
    terms.set("world", exactly(inWorld(row.at(), view)));
    terms.set("shownX", row.x);
    terms.set("shownY", row.y);
    terms.set("shownZ", row.z);
    terms.set("shownW", row.w);
    terms.set("wrongPlace", brief(frustum::placeOnScreen(row.at(), view)));
}

void addTerms(const Moment& now, Terms& terms) {
    constexpr std::array distances{"w + z", "w − z", "w + x", "w − x", "w + y", "w − y"};
    const View view = frustumOf(now.input());
    const auto row = [&](std::size_t i) { return now.row<VertexRow>("IN", i); };
    terms.set("corners", now.rowCount("IN"));
    if (now.is("transform")) addVertexTerms(row(now.rowCount("IN") - 1), view, terms);
    if (now.is("divide")) addVertexTerms(row(now.arguments<frustum::Divided>().row), view, terms);
    if (now.is("cross")) addVertexTerms(now.row<VertexRow>("OUT", now.rowCount("OUT") - 1), view, terms);
    if (now.label() == "fill") {
        terms.set("hub", row(0).vertex);
        terms.set("from", row(now.arguments<frustum::Filled>().last - 1).vertex);
        terms.set("to", row(now.arguments<frustum::Filled>().last).vertex);
    }
    if (!now["_plane"].empty()) terms.set("measure", Tag{distances[now["_plane"].integer()]});
    if (!isAtEdge(now)) return;
    const auto edge = now.arguments<frustum::Edge>();
    const frustum::Plane& plane = sixPlanes[now["_plane"].integer()];
    const VertexRow from = row(edge.fromRow);
    const VertexRow to = row(edge.toRow);
    terms.set("from", from.vertex);
    terms.set("to", to.vertex);
    terms.set("fromXyz", from.exactXyz);
    terms.set("toXyz", to.exactXyz);
    terms.set("fromW", from.exactW);
    terms.set("toW", to.exactW);
    const double before = plane.distanceOf(from.at());
    if (now.is("cross")) terms.set("share", brief(before / (before - plane.distanceOf(to.at()))));
}

void validate(const Input& input) {
    if (input.number("far") < input.number("near") + 0.001)
        throw InputError("far-plane", {input.text("near")}).at("far");
}

Algorithm describe() {
    const auto vertex = [](const char* name, const char* initial) {
        return Parameter(name, Parameter::Kind::Vector, initial).within(-50, 50).real();
    };
    Algorithm algorithm =
        spaceAlgorithm("clip.frustum", "clip-frustum", 903,
                       {vertex("v1", "-1,-0.5,-1"), vertex("v2", "2,-0.5,-0.5"), vertex("v3", "0.2,-0.5,5")}, "48x48");
    algorithm.family = "view";
    algorithm.parameters.insert(algorithm.parameters.end(),
                                {nearPlaneParameter(), sliderParameter("far", "5", 0.2, 24)});
    changeDefaults(algorithm, "yaw=0 pitch=0 distance=3");
    algorithm.examples = {{"behind", "v3=0.2,-0.5,5"},
                          {"corner", "v1=-0.7,-0.6,0 v2=1.8,-0.2,0 v3=0,1.9,-0.5"},
                          {"all-six", "v1=-1.5,-2,-1.7 v2=-1.2,1.2,-0.1 v3=2.3,0.1,2.2 near=2 far=4"},
                          {"all-behind", "v1=-0.4,-0.4,5 v2=0.5,-0.3,5 v3=0,0.5,5"},
                          {"beside-eye", "v3=0.2,-0.5,3"}};
    algorithm.tables = {{"IN", {"vertex", "x", "y", "z", "w"}}, {"OUT", {"vertex", "x", "y", "z", "w"}}};
    algorithm.run = [](const Input& in, auto& t) {
        frustum::clipTriangle(triangleOf(in), frustumOf(in), sixPlanes, t);
    };
    algorithm.mistakes = {{"divide-first", [](const Input& in, auto& t) {
                               frustum::clipTriangle(triangleOf(in), frustumOf(in), {}, t);
                           }}};
    algorithm.validate = validate;
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
