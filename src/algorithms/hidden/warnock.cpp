#include "algorithms/hidden/warnock.hpp"

#include "algorithms/hidden/family.hpp"
#include "algorithms/space/family.hpp"
#include "algorithms/space/fragments.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::space {
namespace {

using warnock::Relation;
using warnock::Square;

Rect areaOf(const PixelBox& pixels) {
    return Rect::around(toVec2(pixels.low()), toVec2(pixels.high())).grown(0.5);
}

Role roleOf(Relation relation) {
    constexpr std::array roles{Role::First, Role::Third, Role::Second, Role::Sixth};
    return roles[static_cast<std::size_t>(relation)];
}

bool comparesDepths(const Moment& now) {
    return now.is("front", "pixel", "split.unsure");
}

void markCut(Square square, Point size, Role role, Marks& marks) {
    const Rect area = areaOf(square.within(size));
    const Vec2 middle = area.low() + 0.5 * toVec2(Point{square.side, square.side});
    if (middle.x < area.xmax)
        marks.segment({middle.x, area.ymin}, {middle.x, area.ymax}, role).dashed(role == Role::Probe);
    if (middle.y < area.ymax)
        marks.segment({area.xmin, middle.y}, {area.xmax, middle.y}, role).dashed(role == Role::Probe);
}

/// The part of a convex ring that is in a box.
std::vector<Vec2> partWithin(std::vector<Vec2> ring, const Rect& box) {
    const std::vector<Vec2> corners = cornersOf(box);
    for (std::size_t border = 0; border < corners.size(); ++border) {
        const auto inside = [&](Vec2 p) {
            return cross(corners[(border + 1) % 4] - corners[border], p - corners[border]);
        };
        std::vector<Vec2> kept;
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Segment edge{ring[i], ring[(i + 1) % ring.size()]};
            if (inside(edge.from) >= 0) kept.push_back(edge.from);
            if (inside(edge.from) * inside(edge.to) < 0)
                kept.push_back(edge.at(inside(edge.from) / (inside(edge.from) - inside(edge.to))));
        }
        ring = std::move(kept);
    }
    return ring;
}

/// A face as it lies to the square, in the magnified view. Many tints would only muddy each other.
void markCloseUp(const Stage& stage, Mesh::Index face, Role role, bool isTinted, Figure& closeUp) {
    Vec2 sum;
    double count = 0;
    for (const Mesh::Triangle& triangle : stage.mesh.trianglesOf(face)) {
        for (const ScreenTriangle& piece : clipToNearPlane(stage.mesh.positionsOf(triangle), stage.view)) {
            const auto& [a, b, c] = piece.corners();
            const std::vector<Vec2> corners{flat(a.at), flat(b.at), flat(c.at)};
            if (isTinted) closeUp.marks.area(corners, role);
            for (const Vec2 corner : partWithin(corners, closeUp.extent)) {
                sum = sum + corner;
                ++count;
            }
        }
    }
    Sketch(closeUp.marks, stage.view).outline(stage.mesh.outlineOf(face), role);
    if (count > 0) closeUp.marks.note(1 / count * sum, role, "{0}", {faceName(face)});
}

void markFaces(const Moment& now, const Stage& stage, const OutsideView& outside, Figure& closeUp, Scene& scene) {
    std::vector<Mesh::Index> unlisted;
    if (comparesDepths(now))
        unlisted = {now.arguments<warnock::Compared>().index, now.arguments<warnock::Compared>().rivalIndex};
    for (std::size_t i = 0; i < now.rowCount("FACES"); ++i) {
        const auto row = now.row<warnock::FaceRow>("FACES", i);
        const Role role = roleOf(row.relation);
        std::erase(unlisted, row.index);
        markCloseUp(stage, row.index, role, i < 2 && row.relation != Relation::Disjoint, closeUp);
        outside.face(stage.mesh, row.index, role);
        if (row.relation != Relation::Disjoint) Sketch(scene, stage.view).face(stage.mesh, row.index, role);
    }
    for (const Mesh::Index face : unlisted) Sketch(scene, stage.view).face(stage.mesh, face, Role::Ideal);
}

void marks(const Moment& now, Scene& scene) {
    constexpr std::int64_t mostCentersShown = 8;
    const Stage stage = stageOf(now.input());
    const Point size = stage.view.size();
    scene.outline(cornersOf(boundsOf(size)), Role::Guide).means("cut");
    scene.extent.include(boundsOf(size));
    // Bold lines stand out from a grid of large pixels, but would bury small ones.
    const Role cutRole = std::max(size.x, size.y) <= 32 ? Role::Sixth : Role::Guide;
    for (std::size_t i = 0; i < now.rowCount("_cuts"); ++i) markCut(now.row<Square>("_cuts", i), size, cutRole, scene);
    for (Mark& cut : scene.all()) cut.means("cut");
    Figure& closeUp = addSideFigure(scene, "@figure.square", size);
    OutsideView outside(scene, now.input(), stage.view);
    outside.showMesh(stage.mesh);
    if (now.label() == "start") Sketch(scene, stage.view).wireframe(stage.mesh);
    if (now["side"].empty()) return Sketch(closeUp.marks, stage.view).wireframe(stage.mesh);

    const Square square{{now["x"].integer(), now["y"].integer()}, now["side"].integer()};
    const PixelBox box = square.within(size);
    closeUp.extent = areaOf(box).grown(0.3 * static_cast<double>(square.side));
    markFaces(now, stage, outside, closeUp, scene);
    for (std::int64_t y = box.ymin; square.side <= mostCentersShown && y <= box.ymax; ++y) {
        for (std::int64_t x = box.xmin; x <= box.xmax; ++x)
            closeUp.marks.dot(toVec2(Point{x, y}), Role::Ideal).means("center");
    }
    for (Marks* marks : {&closeUp.marks, static_cast<Marks*>(&scene)}) {
        marks->outline(cornersOf(areaOf(box)), Role::Probe);
        if (now.is("split")) markCut(square, size, Role::Probe, *marks);
    }
    if (comparesDepths(now))
        closeUp.marks.dot(toVec2(now.arguments<warnock::Compared>().corner), Role::Probe).label("Q").means("corner");
}

void addTerms(const Moment& now, Terms& terms) {
    if (!now["side"].empty()) terms.set("half", now["side"].integer() / 2);
    if (!comparesDepths(now)) return;
    // The slopes are too small to be read from four decimals.
    const Triple plane = now.arguments<warnock::Compared>().plane;
    terms.set("planeShown", Triple{1000 * plane.x, 1000 * plane.y, plane.z});
}

Algorithm describe() {
    Algorithm algorithm = hiddenSurfaceAlgorithm("hidden.warnock", 1006, [](const Input& in, auto& t) {
        const Stage stage = stageOf(in);
        warnock::Subdivision(stage, t).draw();
    });
    algorithm.examples = {{"triangles", "mesh=triangles size=32x32 yaw=10 pitch=10 distance=2.8"},
                          {"cube", "mesh=cube"},
                          {"large-faces", "mesh=cube size=128x128 distance=2.9"},
                          {"torus", "mesh=torus:8 size=64x64 pitch=35"},
                          {"edge-on", "mesh=square pitch=0"}};
    algorithm.tables = {{"FACES", {"face", "lies"}}};
    algorithm.features.add(ListsFragments{sortedFragments});
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
