#include "algorithms/ray/bvh.hpp"

#include "algorithms/space/family.hpp"
#include "algorithms/space/fragments.hpp"
#include "algorithms/space/outside_view.hpp"
#include "core/describing/registry.hpp"
#include "core/showing/side_views.hpp"

namespace pixelstep::space {
namespace {

/// Each sentence and each mark needs the whole tree, so the latest is kept.
const Bvh& treeOf(const Input& input) {
    thread_local std::weak_ptr<const void> mesh;
    thread_local std::int64_t mostInLeaf = 0;
    thread_local Bvh tree;
    if (mesh.lock() != input.setting("mesh").asset || mostInLeaf != input.integer("leaf")) {
        Framebuffer nowhere;
        SilentTracer<Framebuffer> silent(nowhere);
        tree = buildBvh(input.asset<Mesh>("mesh"), input.integer("leaf"), silent);
        mesh = input.setting("mesh").asset;
        mostInLeaf = input.integer("leaf");
    }
    return tree;
}

Ray rayOf(const Moment& now) {
    const View view = viewOf(now.input());
    return {view.eye(), view.directionThrough({now["x"].number(), now["y"].number()})};
}

/// Bits 0, 1 and 2 choose the high x, y and z.
Vec3 cornerOf(const BoundingBox& box, int bits) {
    return glm::mix(box.low, box.high, glm::bvec3(bits & 1, bits & 2, bits & 4));
}

/// Its twelve edges. Returns the last, to be labelled.
Mark& markBox(const Sketch& sketch, const BoundingBox& box, Role role) {
    Mark* last = nullptr;
    for (int from = 0; from < 8; ++from) {
        for (const int along : {1, 2, 4}) {
            if ((from & along) != 0) continue;
            last =
                &sketch.segment(cornerOf(box, from), cornerOf(box, from | along), role).dashed(role == Role::Rejected);
        }
    }
    return *last;
}

/// The top of the tree, with a dot for each node that has been built.
class TreeFigure {
public:
    TreeFigure(const Moment& now, const Bvh& tree, Scene& scene)
        : tree_(tree), marks_(scene.figure("@figure.tree", {0, -levelsOf(tree) + 0.5, 1, 0.6}, 5.5)) {
        if (now.is("bound", "leaf", "split")) built_ = now["_node"].empty() ? 0 : now["_node"].integer() + 1;
        if (!now["_node"].empty()) current_ = now["_node"].integer();
        for (std::size_t i = 0; i < now.rowCount("VISITS"); ++i) {
            const auto visit = now.row<bvh::Visit>("VISITS", i);
            visited_.emplace_back(visit.node, visit.isEntered ? Role::Active : Role::Rejected);
        }
        if (built_ > 0) draw(0, {0.5, 0}, 0.25);
    }

private:
    static constexpr double mostLevels = 6;

    static double levelsOf(const Bvh& tree) {
        double levels = 1;
        for (std::size_t i = 0; !tree.nodes[i].isLeaf() && levels < mostLevels; i = tree.nodes[i].upper) ++levels;
        return levels;
    }

    Role roleOf(std::size_t node) const {
        for (const auto& [visited, role] : visited_) {
            if (visited == node) return role;
        }
        return node == current_ ? Role::Chosen : Role::Guide;
    }

    void draw(std::size_t index, Vec2 at, double spread) {
        const Bvh::Node& node = tree_.nodes[index];
        if (!node.isLeaf() && 1 - at.y < mostLevels) {
            for (const auto& [child, side] : {std::pair(index + 1, -1.0), std::pair(node.upper, 1.0)}) {
                if (child >= built_) continue;
                const Vec2 below = at + Vec2{side * spread, -1};
                marks_.segment(at, below, roleOf(child)).dashed(roleOf(child) == Role::Rejected);
                draw(child, below, spread / 2);
            }
        }
        marks_.dot(at, roleOf(index)).label(index == current_ ? "{0}" : "", {bvh::boxName(index)});
    }

    const Bvh& tree_;
    Marks& marks_;
    std::size_t built_ = SIZE_MAX;
    std::size_t current_ = SIZE_MAX;
    std::vector<std::pair<std::size_t, Role>> visited_;
};

Marks& addSlabFigure(Scene& scene) {
    Marks& figure = scene.figure("@figure.slabs", {0, -0.6, 1, 3.6}, 4);
    double y = 3;
    for (const char* name : {"x", "y", "z", "∩"}) {
        figure.text({0.03, y}, Role::Ideal, name);
        figure.segment({0.5, y}, {0.98, y}, Role::Guide);
        --y;
    }
    return figure;
}

/// A bar for the stretch of t in each slab, and under them what they have in common.
void drawSlabs(const Slabs& slabs, double middle, Marks& figure) {
    constexpr double reach = 2.2;
    const auto xOf = [&](double t) { return 0.74 + 0.24 * std::clamp((t - middle) / reach, -1.0, 1.0); };
    const std::array stretches{slabs.along[0], slabs.along[1], slabs.along[2], slabs.common()};
    for (std::size_t row = 0; row < stretches.size(); ++row) {
        const double y = 3 - static_cast<double>(row);
        const Role role = row < 3 ? seriesRole(row) : Role::Chosen;
        if (stretches[row].isEmpty()) continue;
        const Stretch& stretch = stretches[row];
        if (std::isfinite(stretch.enter))
            figure.text({0.28, y}, role, "{0} … {1}", {brief(stretch.enter), brief(stretch.leave)});
        figure.area(cornersOf({xOf(stretches[row].enter), y - 0.3, xOf(stretches[row].leave), y + 0.3}), role);
    }
}

/// The two halves, by their centroids.
void markSplit(const Mesh& mesh, const Bvh& tree, const Bvh::Node& node, const Sketch& sketch) {
    constexpr std::size_t mostDots = 150;
    sketch.arrow(node.box.low, cornerOf(node.box, 1 << node.axis), Role::Third)
        .label("{0}", {bvh::axisName(node.axis)});
    for (std::size_t i = node.begin; i < node.end; i += 1 + node.count() / mostDots)
        sketch.dot(centroidOf(mesh, tree.order[i]), i < (node.begin + node.end) / 2 ? Role::First : Role::Second);
}

void markTriangle(const Mesh& mesh, std::size_t triangle, Role role, const Sketch& sketch) {
    const auto corners = mesh.positionsOf(mesh.triangles[triangle]);
    sketch.triangle(corners, role);
    sketch.name({corners.begin(), corners.end()}, bvh::triangleName(triangle), role);
}

void marks(const Moment& now, Scene& scene) {
    const Stage stage = stageOf(now.input());
    const Bvh& tree = treeOf(now.input());
    const Sketch canvas = sketchOnCanvas(scene, stage);
    const BoundingBox& whole = tree.nodes.front().box;
    for (int bits = 0; bits < 8; ++bits) {
        if (const std::optional<Vec2> place = canvas.placeOf(cornerOf(whole, bits)))
            scene.extent.include(boundsOf(stage.view.size()).clamp(*place));
    }
    OutsideView outside(scene, now.input(), stage.view, 1.3);
    outside.showMesh(stage.mesh);
    const TreeFigure figure(now, tree, scene);
    scene.figures.back().features.add(BesideCanvas{});
    Marks& slabs = addSlabFigure(scene);
    if (!now.isLast()) canvas.wireframe(stage.mesh);

    if (!now["x"].empty()) {
        const Ray ray = rayOf(now);
        markPixels(scene, now["y"].integer(), now["x"].integer(), now["x"].integer() + 1, Role::Probe);
        outside.segment(ray.origin, ray.at(glm::length(ray.origin) + 1.3), Role::Probe);
        if (!now["_node"].empty())
            drawSlabs(Slabs(ray, tree.nodes[now["_node"].integer()].box), glm::length(ray.origin), slabs);
    }
    for (const Sketch* sketch : {&canvas, static_cast<const Sketch*>(&outside)}) {
        if (now.is("plot") && !now["_hit"].empty())
            markTriangle(stage.mesh, now["_hit"].integer(), Role::Fourth, *sketch);
        if (now["_node"].empty()) continue;
        const auto index = static_cast<std::size_t>(now["_node"].integer());
        const Role role =
            now.is("slab.miss", "slab.far") ? Role::Rejected : (now["x"].empty() ? Role::Chosen : Role::Active);
        markBox(*sketch, tree.nodes[index].box, role).label("{0}", {bvh::boxName(index)});
        if (now.is("split")) markSplit(stage.mesh, tree, tree.nodes[index], *sketch);
        if (now.is("test")) markTriangle(stage.mesh, now.arguments<bvh::TriangleTest>().index, Role::Fourth, *sketch);
    }
}

/// The slab that the ray leaves first, and the one that it enters last.
void addMissTerms(const Slabs& slabs, Terms& terms) {
    const Stretch common = slabs.common();
    for (int axis = 0; axis < 3; ++axis) {
        if (slabs.along[axis].leave == common.leave) terms.set("leftAxis", bvh::axisName(axis));
        if (slabs.along[axis].enter == common.enter) terms.set("enteredAxis", bvh::axisName(axis));
    }
    terms.set("why", Word{common.enter > 0 ? "too-soon" : "never"});
}

/// Where the ray meets the triangle's plane.
void addWeightTerms(const Ray& ray, const Vec3& a, const Vec3& b, const Vec3& c, Terms& terms) {
    const double determinant = -glm::dot(ray.direction, glm::cross(b - a, c - a));
    const Vec3 swept = glm::cross(ray.origin - a, ray.direction);
    const double u = glm::dot(c - a, swept) / determinant;
    const double v = -glm::dot(b - a, swept) / determinant;
    const bool isOutside = std::abs(determinant) > 1e-9 && std::min({u, v, 1 - u - v}) < 0;
    terms.set("why", Word{isOutside ? "outside" : "not-ahead"});
    if (isOutside) terms.set("weights", Triple{brief(u), brief(v), brief(1 - u - v)});
}

void addTerms(const Moment& now, Terms& terms) {
    const Mesh& mesh = now.input().asset<Mesh>("mesh");
    const Bvh& tree = treeOf(now.input());
    terms.set("leaf", now.input().integer("leaf"));
    if (!now["_hit"].empty()) terms.set("seen", bvh::triangleName(now["_hit"].integer()));
    if (!now["x"].empty()) {
        terms.set("rayOrigin", exactly(rayOf(now).origin));
        terms.set("rayDirection", exactly(rayOf(now).direction));
    }
    if (now["_node"].empty()) return;

    const auto index = static_cast<std::size_t>(now["_node"].integer());
    const Bvh::Node& node = tree.nodes[index];
    terms.set("boxLow", exactly(node.box.low));
    terms.set("boxHigh", exactly(node.box.high));
    terms.set("inBox", node.count());
    if (now.is("slab")) {
        const bool isRising = rayOf(now).direction[node.axis] >= 0;
        terms.set("then", Word{node.isLeaf() ? "in-leaf" : (isRising ? "rising" : "falling")});
        terms.set("splitAxis", bvh::axisName(node.axis));
    }
    if (now.is("slab.miss")) addMissTerms(Slabs(rayOf(now), node.box), terms);
    if (now.is("test")) {
        const auto [a, b, c] = mesh.positionsOf(mesh.triangles[now.arguments<bvh::TriangleTest>().index]);
        terms.set("cornerA", exactly(a));
        terms.set("cornerB", exactly(b));
        terms.set("cornerC", exactly(c));
        addWeightTerms(rayOf(now), a, b, c, terms);
    }
}

std::vector<TestedFragment> fragmentsOf(const Input& input, Point pixel) {
    const Stage stage = stageOf(input);
    const Ray ray{stage.view.eye(), stage.view.directionThrough(toVec2(pixel))};
    std::vector<Pierced> surfaces;
    for (std::size_t i = 0; i < stage.mesh.triangles.size(); ++i) {
        const auto [a, b, c] = stage.mesh.positionsOf(stage.mesh.triangles[i]);
        if (const std::optional<double> t = distanceToTriangle(ray, a, b, c))
            surfaces.push_back(
                {{"{0}", {bvh::triangleName(i)}}, *t, toRgb(stage.flatColorOf(stage.mesh.triangles[i].face))});
    }
    return nearestFirst(std::move(surfaces));
}

Algorithm describe() {
    Algorithm algorithm = spaceAlgorithm("ray.bvh", "hidden-surface", 1203, {meshParameter("torus:6")}, "24x24");
    algorithm.parameters.insert(algorithm.parameters.end(),
                                {Parameter("leaf", Parameter::Kind::Number, "3").within(1, 1024),
                                 Parameter::choice("show", {"faces", "cost"})});
    changeDefaults(algorithm, "pitch=40 distance=2.9");
    algorithm.examples = {{"torus", "mesh=torus:6"},
                          {"icosahedron", "mesh=icosahedron size=16x16"},
                          {"cost", "mesh=torus:48 size=160x160 show=cost"},
                          {"no-tree", "mesh=icosahedron size=12x12 leaf=20"},
                          {"flat", "mesh=square size=12x12 leaf=1"}};
    algorithm.tables = {{"VISITS", {"box", "enter", "leave", "verdict"}}};
    algorithm.run = [](const Input& in, auto& t) {
        castThroughBvh(stageOf(in), in.integer("leaf"), in.choice("show") == "cost", t);
    };
    algorithm.features.add(SharesRows{{"boxTests", "triangleTests"}});
    algorithm.features.add(ListsFragments{fragmentsOf});
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
