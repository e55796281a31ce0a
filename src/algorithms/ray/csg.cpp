#include "algorithms/ray/csg.hpp"

#include <numbers>

#include "algorithms/shade/family.hpp"
#include "algorithms/space/fragments.hpp"
#include "algorithms/space/outside_view.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::space {
namespace {

Tag nodeName(std::size_t node) {
    return {"S#", static_cast<std::int64_t>(node + 1)};
}

/// The node that the step is about; the root, if it is about none.
std::size_t nodeOf(const Moment& now, const Solid& solid) {
    if (now.is("leaf")) return now.arguments<csg::Interval>().node;
    if (now.is("combine")) return now.arguments<csg::Combined>().node;
    if (now.is("plot") && !now.is("plot.miss")) return now.arguments<csg::Seen>().node;
    return solid.nodes.size() - 1;
}

void classifySilently(const Solid& solid, const Ray& ray, std::vector<Crossings>& found) {
    Framebuffer nowhere;
    SilentTracer<Framebuffer> silent(nowhere);
    classify(solid, ray, found, silent);
}

/// One row a node, with the root on top. The branches are on the left, and the ray's t runs along the right.
class TreeFigure {
public:
    TreeFigure(const Solid& solid, Scene& scene)
        : solid_(solid), marks_(scene.figure("@figure.tree", {0, -0.6, 1, rows() + 0.4}, std::min(rows(), 12.0) + 1)) {}

    void drawBranches(std::size_t index, double indent, std::size_t current) {
        constexpr std::array names{"@node.box",   "@node.sphere",       "@node.cylinder",
                                   "@node.union", "@node.intersection", "@node.difference"};
        const Solid::Node& node = solid_.nodes[index];
        const double y = rowOf(index);
        Mark& dot = marks_.dot({indent, y}, Role::Ideal);
        if (node.isPrimitive()) {
            dot.role = Role::Frame;
            dot.colored(toColor(distinctColor(index)));
        }
        marks_.text({0.33, y}, index == current ? Role::Chosen : Role::Ideal,
                    names[static_cast<std::size_t>(node.kind)],
                    {nodeName(index), nodeName(node.left), nodeName(node.right)});
        if (node.isPrimitive()) return;
        const double next = indent + std::min(0.04, 0.3 / rows());
        for (const std::size_t child : {node.left, node.right}) {
            marks_.path({{indent, y}, {indent, rowOf(child)}, {next, rowOf(child)}}, Role::Guide);
            drawBranches(child, next, current);
        }
    }

    void drawIntervals(const std::vector<Crossings>& found, std::size_t count) {
        double first = HUGE_VAL;
        double last = -HUGE_VAL;
        for (const Crossings& crossings : found) {
            for (const Crossing& crossing : crossings) {
                first = std::min(first, crossing.t);
                last = std::max(last, crossing.t);
            }
        }
        const auto xOf = [&](double t) { return 0.55 + 0.37 * (t - first) / (last - first); };
        for (std::size_t node = 0; node < count; ++node) {
            const double y = rowOf(node);
            const Color color = solid_.nodes[node].isPrimitive() ? toColor(distinctColor(node)) : Color::hex(0x7286a3);
            marks_.segment({0.52, y}, {0.95, y}, Role::Guide);
            for (std::size_t i = 0; i + 1 < found[node].size(); i += 2) {
                const Rect bar{xOf(found[node][i].t), y - 0.28, xOf(found[node][i + 1].t), y + 0.28};
                marks_.area(cornersOf(bar), Role::Active).colored(color);
            }
        }
        if (first >= last) return;
        for (const double t : {first, last}) marks_.text({xOf(t), -0.1}, Role::Guide, "{0}", {brief(t)});
        marks_.text({0.735, -0.1}, Role::Guide, "t →");
    }

private:
    double rows() const { return static_cast<double>(solid_.nodes.size()); }
    static double rowOf(std::size_t node) { return static_cast<double>(node) + 0.9; }

    const Solid& solid_;
    Marks& marks_;
};

/// A primitive's outline: the edges of a box, three great circles of a sphere, or the rims and sides of a cylinder.
void markPrimitive(const Solid& solid, std::size_t index, const Sketch& sketch) {
    const Solid::Node& node = solid.nodes[index];
    const bool isBox = node.kind == Solid::Kind::Box;
    const int pieces = isBox ? 4 : 32;
    const auto pointAt = [&](int axis, double along, int piece) {
        const double angle = 2 * std::numbers::pi * (piece + (isBox ? 0.5 : 0)) / pieces;
        Vec3 unit(along);
        unit[(axis + 1) % 3] = (isBox ? std::numbers::sqrt2 : 1) * std::cos(angle);
        unit[(axis + 2) % 3] = (isBox ? std::numbers::sqrt2 : 1) * std::sin(angle);
        return node.center + node.half * unit;
    };
    const auto markRing = [&](int axis, double along) {
        std::vector<Vec3> ring(pieces);
        for (int piece = 0; piece < pieces; ++piece) ring[piece] = pointAt(axis, along, piece);
        sketch.outline(ring, Role::Sixth);
    };

    if (node.kind == Solid::Kind::Sphere) {
        for (int axis = 0; axis < 3; ++axis) markRing(axis, 0);
        sketch.dot(pointAt(0, 0, 0), Role::Sixth).label("{0}", {nodeName(index)});
        return;
    }
    for (const double end : {-1.0, 1.0}) markRing(node.axis, end);
    for (int piece = 0; piece < pieces; piece += pieces / 4) {
        sketch.segment(pointAt(node.axis, -1, piece), pointAt(node.axis, 1, piece), Role::Sixth)
            .label(piece == 0 ? "{0}" : "", {nodeName(index)});
    }
}

/// The primitives that the step's sentence names.
void markNamedPrimitives(const Moment& now, const Solid& solid, const Sketch& sketch) {
    const std::size_t index = nodeOf(now, solid);
    const Solid::Node& node = solid.nodes[index];
    if (node.isPrimitive()) markPrimitive(solid, index, sketch);
    if (!now.is("combine")) return;
    for (const std::size_t child : {node.left, node.right}) {
        if (solid.nodes[child].isPrimitive()) markPrimitive(solid, child, sketch);
    }
}

void marks(const Moment& now, Scene& scene) {
    const Solid& solid = now.input().asset<Solid>("solid");
    const View view = viewOf(now.input());
    std::vector<Crossings> found;
    const Sketch canvas = sketchOnCanvas(scene, view);
    OutsideView outside(scene, now.input(), view);
    outside.showByRays([&](const Vec3& from, const Vec3& direction) {
        if (withinRadius(from, direction, 2).isEmpty()) return transparent;
        classifySilently(solid, {from, direction}, found);
        const Crossing* first = firstAhead(found.back());
        if (first == nullptr) return transparent;
        const Vec3 normal = normalAt(solid.nodes[first->primitive], from + first->t * direction);
        const double facing = 0.5 + 0.5 * std::abs(glm::dot(normal, direction));
        return toColor(facing * distinctColor(first->primitive)).withAlpha(190);
    });

    const std::size_t root = solid.nodes.size() - 1;
    const std::size_t current = now.is("leaf", "combine") ? nodeOf(now, solid) : root;
    TreeFigure tree(solid, scene);
    tree.drawBranches(root, 0.03, now.is("pixel") ? root + 1 : current);
    if (now["x"].empty()) return;

    markPixels(scene, now["y"].integer(), now["x"].integer(), now["x"].integer() + 1, Role::Probe);
    const Ray ray{view.eye(), view.directionThrough({now["x"].number(), now["y"].number()})};
    outside.segment(ray.origin, ray.at(glm::length(ray.origin) + 1.5), Role::Probe);
    if (now.is("pixel")) return;
    markNamedPrimitives(now, solid, canvas);
    markNamedPrimitives(now, solid, outside);
    classifySilently(solid, ray, found);
    tree.drawIntervals(found, current + 1);
    for (std::size_t i = 0; i + 1 < found[current].size(); i += 2) {
        outside.segment(ray.at(found[current][i].t), ray.at(found[current][i + 1].t), Role::Chosen);
    }
}

/// The first few intervals of a node, and how many it has.
void addIntervalTerms(const Crossings& crossings, const std::array<const char*, 4>& names, Terms& terms) {
    terms.set(names[0], crossings.size() / 2);
    for (std::size_t i = 1; i < names.size() && 2 * i <= crossings.size(); ++i)
        terms.set(names[i], Vec2{crossings[2 * i - 2].t, crossings[2 * i - 1].t});
}

/// What the working needs of the ray, and of the node that the step is about.
void addRayTerms(const Moment& now, const Solid& solid, std::size_t index, Terms& terms) {
    const View view = viewOf(now.input());
    const Ray ray{view.eye(), view.directionThrough({now["x"].number(), now["y"].number()})};
    const Solid::Node& node = solid.nodes[index];
    terms.set("eye", exactly(ray.origin));
    terms.set("rayDirection", exactly(ray.direction));
    if (node.isPrimitive()) {
        terms.set("middle", exactly(node.center));
        terms.set("half", exactly(node.half));
        terms.set("isBox", node.kind == Solid::Kind::Box ? 1 : 0);
        if (node.kind == Solid::Kind::Cylinder) terms.set("axis", node.axis);
    }
    if (now.is("leaf", "pixel", "plot.miss")) return;

    std::vector<Crossings> found;
    classifySilently(solid, ray, found);
    if (now.is("combine")) {
        addIntervalTerms(found[node.left], {"leftCount", "left1", "left2", "left3"}, terms);
        addIntervalTerms(found[node.right], {"rightCount", "right1", "right2", "right3"}, terms);
        addIntervalTerms(found[index], {"ownCount", "own1", "own2", "own3"}, terms);
        terms.set("leftNumber", node.left + 1);
        terms.set("rightNumber", node.right + 1);
    } else if (const Crossing* first = firstAhead(found.back())) {
        const Vec3 outward = normalAt(node, ray.at(first->t));
        terms.set("hitDistance", first->t);
        terms.set("litNormal", exactly(now.is("plot.inside") ? -outward : outward));
        terms.set("litColor", exactly(distinctColor(index)));
    }
}

void addTerms(const Moment& now, Terms& terms) {
    const Solid& solid = now.input().asset<Solid>("solid");
    const std::size_t index = nodeOf(now, solid);
    terms.set("name", nodeName(index));
    terms.set("left", nodeName(solid.nodes[index].left));
    terms.set("right", nodeName(solid.nodes[index].right));
    if (!now["x"].empty()) addRayTerms(now, solid, index, terms);
}

/// Each crossing of a primitive ahead of the eye.
std::vector<TestedFragment> fragmentsOf(const Input& input, Point pixel) {
    const Solid& solid = input.asset<Solid>("solid");
    const View view = viewOf(input);
    std::vector<Crossings> found;
    classifySilently(solid, {view.eye(), view.directionThrough(toVec2(pixel))}, found);
    Crossings all;
    for (std::size_t i = 0; i < found.size(); ++i) {
        if (solid.nodes[i].isPrimitive())
            std::copy_if(found[i].begin(), found[i].end(), std::back_inserter(all),
                         [](const Crossing& c) { return c.t > 0; });
    }
    std::stable_sort(all.begin(), all.end(), [](const Crossing& a, const Crossing& b) { return a.t < b.t; });

    const Crossing* first = firstAhead(found.back());
    std::vector<TestedFragment> fragments;
    for (const Crossing& crossing : all) {
        const auto isThis = [&](const Crossing& c) { return c.t == crossing.t && c.primitive == crossing.primitive; };
        const bool isKept = std::any_of(found.back().begin(), found.back().end(), isThis);
        const bool isEntering = found[crossing.primitive].front().t == crossing.t;
        const auto before = std::count_if(found.back().begin(), found.back().end(),
                                          [&](const Crossing& c) { return c.t < crossing.t; });
        const char* why = isKept ? "@fragment.boundary" : (before % 2 == 1 ? "@fragment.within" : "@fragment.cut-away");
        TestedFragment& fragment = fragments.emplace_back(
            TestedFragment{{isEntering ? "@fragment.into" : "@fragment.out-of", {nodeName(crossing.primitive)}},
                           toColor(distinctColor(crossing.primitive)),
                           {{{why, {brief(crossing.t)}}, isKept}}});
        if (!isKept) continue;
        const Caption words{isThis(*first) ? "@fragment.first-hit" : "@fragment.later-hit",
                            {brief(crossing.t), brief(first->t)}};
        fragment.tests.push_back({words, isThis(*first)});
        if (isThis(*first)) fragment.fate = TestedFragment::Fate::Written;
    }
    return fragments;
}

Algorithm describe() {
    const std::string block = "box(1.4,0.8,1.1) - cylinder(0.3,2) - cylinderz(0.22,2)";
    Algorithm algorithm =
        spaceAlgorithm("ray.csg", "ray-csg", 1202, {Parameter::asset("solid", "solid", block)}, "32x32");
    addLightingParameters(algorithm);
    algorithm.examples = {{"drilled", "solid=" + block},
                          {"die",
                           "solid=box(1.3,1.3,1.3) & sphere(0.85) - (cylinderx(0.36,2) + cylinder(0.36,2) + "
                           "cylinderz(0.36,2)) size=160x160"},
                          {"lens", "solid=sphere(1) at(-0.6,0,0) & sphere(1) at(0.6,0,0) size=64x64"},
                          {"snowman", "solid=sphere(0.7) at(0,-0.3,0) + sphere(0.5) at(0,0.5,0) size=64x64"},
                          {"nothing-left", "solid=box(1,1,1) - box(1,1,1) size=16x16"}};
    algorithm.run = [](const Input& in, auto& t) {
        castSolid(in.asset<Solid>("solid"), lightingOf(in), viewOf(in), t);
    };
    algorithm.features.add(SharesRows{{"hits"}});
    algorithm.features.add(ListsFragments{fragmentsOf});
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
