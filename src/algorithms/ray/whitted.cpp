#include "algorithms/ray/whitted.hpp"

#include "algorithms/shade/family.hpp"
#include "algorithms/space/flattened.hpp"
#include "algorithms/space/fragments.hpp"
#include "algorithms/space/outside_view.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::space {
namespace {

World worldOf(const Input& input) {
    const Material matt{{0.9, 0.3, 0.22}};
    const Material mirror{{0.9, 0.9, 0.95}, 0.85};
    const Material glass{{0.7, 0.9, 1}, 0.1, 0.85, input.number("index")};
    const std::string& name = input.choice("scene");
    World world;
    world.floorHeight = -0.55;
    if (input.setting("mesh").asset != nullptr) {
        world.mesh = BoxedMesh::of(input.setting("mesh").asset);
        world.floorHeight = -1.001;
    } else if (name == "spheres") {
        world.spheres = {{{-0.52, 0, -0.2}, 0.55, mirror, {"mirror"}},
                         {{0.58, -0.1, 0.15}, 0.45, glass, {"glass"}},
                         {{0.02, -0.33, 0.78}, 0.22, matt, {"matt"}}};
    } else if (name == "glass") {
        world.spheres = {{{0, 0.2, 0}, 0.75, glass, {"glass"}}};
    } else {
        world.spheres = {{{-0.53, -0.05, 0}, 0.5, mirror, {"mirror"}}, {{0.53, -0.05, 0}, 0.5, mirror, {"mirror"}}};
    }
    return world;
}

/// The pixel's tree is traced again for the marks, since a large picture's record leaves it out.
struct Retraced {
    std::vector<CastRay> tree;
    Value firstHit = Word{"sky"};
};

Retraced retrace(const Moment& now, const World& world) {
    const View view = viewOf(now.input());
    const Lighting lighting = lightingOf(now.input());
    const Ray ray{view.eye(), view.directionThrough({now["x"].number(), now["y"].number()})};
    Framebuffer nowhere;
    SilentTracer<Framebuffer> silent(nowhere);
    Retraced retraced;
    RayTracer(world, lighting, static_cast<int>(now.input().integer("depth")), silent, &retraced.tree).trace(ray);
    if (const std::optional<Hit> hit = world.firstHit(ray)) retraced.firstHit = hit->name;
    return retraced;
}

Role roleOf(CastRay::Kind kind) {
    constexpr std::array roles{Role::Probe, Role::Second, Role::First, Role::Third};
    return roles[static_cast<std::size_t>(kind)];
}

/// Levels run from left to right, and each ray that spawns no other has a row of its own.
void drawTree(const std::vector<CastRay>& tree, std::size_t shown, std::size_t current, Figure& figure) {
    constexpr std::array names{"@ray.eye", "@ray.shadow", "@ray.reflected", "@ray.refracted"};
    constexpr double mostRowsNamed = 7;
    std::vector<Vec2> tips;
    std::vector<Vec2> ancestors{{0, 0}};
    figure.extent = {-0.1, -0.7, 2.1, 0.9};
    for (std::size_t i = 0; i < tree.size(); ++i) {
        const bool isFirstChild = i == 0 || tree[i].level > tree[i - 1].level;
        tips.push_back({tree[i].level + 1.0, i == 0 ? 0 : tips.back().y - (isFirstChild ? 0 : 1)});
        figure.extent.include(tips.back() + Vec2{0.1, -0.7});
    }
    for (std::size_t i = 0; i < shown; ++i) {
        ancestors.resize(tree[i].level + 1);
        const Vec2 corner{ancestors.back().x, tips[i].y};
        const Role role = i == current ? Role::Chosen : roleOf(tree[i].kind);
        figure.marks.path({ancestors.back(), corner, tips[i]}, role).dashed(tree[i].kind == CastRay::Kind::Shadow);
        if (tree[i].t) figure.marks.dot(tips[i], role);
        if (-tips.back().y < mostRowsNamed) {
            const bool hasRoom = figure.extent.xmax < 4.5;
            figure.marks.text(tips[i] + Vec2{-0.5, 0.07 * figure.extent.size().y}, role,
                              hasRoom ? names[static_cast<std::size_t>(tree[i].kind)] : "{0}", {i + 1});
        }
        ancestors.push_back(tips[i]);
    }
}

/// Where a ray ends, under the name that the sentences give the surface there.
void markHit(const World& world, const Ray& ray, const Sketch& sketch) {
    if (const std::optional<Hit> hit = world.firstHit(ray))
        sketch.dot(ray.at(hit->t), Role::Chosen).label("{0}", {hit->name});
}

std::size_t parentOf(const std::vector<CastRay>& tree, std::size_t child) {
    std::size_t parent = child;
    while (tree[parent].level >= tree[child].level) --parent;
    return parent;
}

/// N and L at the point that a shadow ray starts from.
void markLitPoint(const World& world, const std::vector<CastRay>& tree, std::size_t shadow, const Sketch& sketch) {
    constexpr double arrowLength = 0.4;
    const std::size_t parent = parentOf(tree, shadow);
    const std::optional<Hit> hit = world.firstHit(tree[parent].ray);
    if (!hit) return;
    const Ray& toLight = tree[shadow].ray;
    const double side = glm::dot(hit->normal, tree[parent].ray.direction) > 0 ? -1 : 1;
    sketch.arrow(toLight.origin, toLight.origin + side * arrowLength * hit->normal, Role::Fourth).label("N");
    sketch.arrow(toLight.origin, toLight.at(arrowLength), Role::Second).label("L").means("light");
}

void marks(const Moment& now, Scene& scene) {
    constexpr std::size_t mostNumbered = 8;
    const View view = viewOf(now.input());
    const World world = worldOf(now.input());
    const Sketch canvas = sketchOnCanvas(scene, view);
    OutsideView outside(scene, now.input(), view);
    outside.showByRays([&](const Vec3& from, const Vec3& direction) {
        const std::optional<Hit> hit = world.firstHit({from, direction});
        if (!hit) return transparent;
        const double facing = hit->isFloor ? 1 : 0.45 + 0.5 * std::abs(glm::dot(hit->normal, direction));
        return toColor(facing * hit->material.color).withAlpha(hit->isFloor ? 60 : 200);
    });
    scene.figure("@figure.tree", {0, 0, 1, 1}, 7);
    if (now["x"].empty()) return;

    markPixels(scene, now["y"].integer(), now["x"].integer(), now["x"].integer() + 1, Role::Probe);
    const std::vector<CastRay> tree = retrace(now, world).tree;
    const std::size_t shown = std::min<std::size_t>(now["_rays"].integer(), tree.size());
    const std::size_t current = now.is("pixel", "plot") ? tree.size() : now["_ray"].integer() - 1;
    drawTree(tree, shown, current, scene.figures.back());
    for (std::size_t i = 0; i < shown; ++i) {
        const CastRay& cast = tree[i];
        const Role role = i == current ? Role::Chosen : roleOf(cast.kind);
        const bool isShadow = cast.kind == CastRay::Kind::Shadow;
        const char* number = i == current || shown <= mostNumbered ? "{0}" : "";
        outside.segment(cast.ray.origin, cast.ray.at(cast.t.value_or(i == 0 ? 6 : 1.5)), role)
            .dashed(isShadow)
            .label(number, {i + 1});
        if (i > 0)
            canvas.arrow(cast.ray.origin, cast.ray.at(cast.t.value_or(0.6)), role)
                .dashed(isShadow)
                .label(number, {i + 1});
    }
    if (now.is("pixel")) return;

    const std::size_t told = current < tree.size() ? current : 0;
    for (const Sketch* sketch : {&canvas, static_cast<const Sketch*>(&outside)}) {
        // On the canvas, a dot where the eye's ray ends would hide the pixel.
        if (told > 0 || sketch != &canvas) markHit(world, tree[told].ray, *sketch);
    }
    if (tree[told].kind == CastRay::Kind::Shadow) markLitPoint(world, tree, told, canvas);
}

/// A ray, and the sphere or the plane that it meets first.
void addHitTerms(const Input& input, const World& world, const Ray& ray, Terms& terms) {
    terms.set("rayOrigin", exactly(ray.origin));
    terms.set("rayDirection", exactly(ray.direction));
    const std::optional<Hit> hit = world.firstHit(ray);
    if (!hit) return;
    terms.set("hitDistance", hit->t);
    terms.set("transparency", hit->material.transparency);
    if (hit->isFloor) return terms.set("floorHeight", *world.floorHeight);
    if (hit->triangle != nullptr)
        return terms.set("onPlane", exactly(input.asset<Mesh>("mesh").positionsOf(*hit->triangle)[0]));
    const auto offSurface = [&](const World::Sphere& sphere) {
        return std::abs(glm::length(ray.at(hit->t) - sphere.center) - sphere.radius);
    };
    const auto sphere = std::min_element(world.spheres.begin(), world.spheres.end(),
                                         [&](const auto& a, const auto& b) { return offSurface(a) < offSurface(b); });
    terms.set("sphereCenter", exactly(sphere->center));
    terms.set("sphereRadius", sphere->radius);
}

/// The surface where a ray ends, and how much of each light reaches it there.
void addSurfaceTerms(const World& world, const Lighting& lighting, const Ray& ray, Terms& terms) {
    constexpr std::array names{"passed1", "passed2", "passed3", "passed4"};
    const std::optional<Hit> hit = world.firstHit(ray);
    if (!hit) return;
    const bool isEntering = glm::dot(hit->normal, ray.direction) < 0;
    terms.set("side", isEntering ? 1 : -1);
    terms.set("litNormal", exactly(isEntering ? hit->normal : -hit->normal));
    terms.set("litColor", exactly(hit->material.color));
    terms.set("reflection", hit->material.reflection);
    for (std::size_t i = 0; i < lighting.lights.size(); ++i) {
        const Ray shadow{ray.at(hit->t), lighting.lights[i]};
        terms.set(names.at(i), transparencyAlong(world, shadow, world.firstHit(shadow)));
    }
}

/// The colours that are added up at the end of a ray.
void addColorTerms(const World& world, const Lighting& lighting, int depth, const std::vector<CastRay>& tree,
                   std::size_t index, Terms& terms) {
    Framebuffer nowhere;
    SilentTracer<Framebuffer> silent(nowhere);
    RayTracer tracer(world, lighting, depth, silent);
    const CastRay& parent = tree[index];
    // At the greatest depth, a ray brings back only the local colour.
    terms.set("localColor", exactly(tracer.trace(parent.ray, parent.kind, depth)));
    for (std::size_t i = index + 1; i < tree.size() && tree[i].level > parent.level; ++i) {
        const CastRay& child = tree[i];
        if (child.level > parent.level + 1 || child.kind == CastRay::Kind::Shadow) continue;
        terms.set(child.kind == CastRay::Kind::Reflected ? "reflectedColor" : "refractedColor",
                  exactly(tracer.trace(child.ray, child.kind, child.level)));
    }
}

void addTerms(const Moment& now, Terms& terms) {
    terms.set("depth", now.input().integer("depth"));
    if (now["x"].empty() || now.is("pixel")) return;
    const World world = worldOf(now.input());
    const Lighting lighting = lightingOf(now.input());
    const Retraced retraced = retrace(now, world);
    const std::vector<CastRay>& tree = retraced.tree;
    const std::size_t told = now.is("plot") ? 0 : now["_ray"].integer() - 1;
    addHitTerms(now.input(), world, tree[told].ray, terms);
    addSurfaceTerms(world, lighting, tree[now.is("shadow") ? parentOf(tree, told) : told].ray, terms);
    if (now.is("sum", "plot"))
        addColorTerms(world, lighting, static_cast<int>(now.input().integer("depth")), tree, told, terms);
    if (!now.is("plot")) return;

    const auto count = [&](CastRay::Kind kind) {
        return std::count_if(retraced.tree.begin(), retraced.tree.end(),
                             [&](const CastRay& ray) { return ray.kind == kind; });
    };
    terms.set("first", retraced.firstHit);
    terms.set("shadows", count(CastRay::Kind::Shadow));
    terms.set("reflections", count(CastRay::Kind::Reflected));
    terms.set("refractions", count(CastRay::Kind::Refracted));
}

TestedFragment::Test shadowTest(const World& world, const Ray& shadow, const Vec3& normal, std::size_t light) {
    if (glm::dot(normal, shadow.direction) <= 0) return {{"@fragment.unlit", {light}}, false};
    const std::optional<Hit> blocker = world.firstHit(shadow);
    const double passed = transparencyAlong(world, shadow, blocker);
    if (blocker && passed == 0) return {{"@fragment.shadowed", {light, blocker->name}}, false};
    return {{blocker ? "@fragment.dimmed" : "@fragment.lit", {light, brief(passed)}}, true};
}

/// Every surface that the eye's ray would pass through if it went straight on.
std::vector<TestedFragment> fragmentsOf(const Input& input, Point pixel) {
    const World world = worldOf(input);
    const View view = viewOf(input);
    const Ray ray{view.eye(), view.directionThrough(toVec2(pixel))};
    std::vector<Pierced> surfaces;
    for (double t = 0; const std::optional<Hit> hit = world.firstHit({ray.at(t), ray.direction});) {
        t += hit->t;
        const bool isFront = glm::dot(hit->normal, ray.direction) < 0;
        surfaces.push_back({{isFront ? "{0}" : "@fragment.from-behind", {hit->name}}, t, hit->material.color});
    }
    std::vector<TestedFragment> fragments = nearestFirst(std::move(surfaces));
    if (const std::optional<Hit> hit = world.firstHit(ray)) {
        const Vec3 normal = glm::dot(hit->normal, ray.direction) < 0 ? hit->normal : -hit->normal;
        const std::vector<Vec3> lights = lightsOf(input);
        for (std::size_t i = 0; i < lights.size(); ++i)
            fragments.front().tests.push_back(shadowTest(world, {ray.at(hit->t), lights[i]}, normal, i + 1));
    }
    return fragments;
}

Algorithm describe() {
    Algorithm algorithm = spaceAlgorithm(
        "ray.trace", "ray-trace", 1201,
        {Parameter::choice("scene", {"spheres", "glass", "mirrors"}), Parameter::asset("mesh", "optional-mesh", "")},
        "32x32");
    algorithm.parameters.insert(
        algorithm.parameters.end(),
        {Parameter("depth", Parameter::Kind::Number, "3").within(0, 8), sliderParameter("index", "1.5", 0.5, 2.5)});
    addLightingParameters(algorithm);
    algorithm.examples = {{"spheres", "scene=spheres"},
                          {"large", "size=240x180 depth=5 shininess=80"},
                          {"glass", "scene=glass size=64x64"},
                          {"bubble", "scene=glass size=64x64 index=0.75"},
                          {"mirrors", "scene=mirrors size=64x64 yaw=15 depth=6"},
                          {"mesh", "mesh=icosahedron size=64x64 distance=4.5"},
                          {"no-bounce", "depth=0"}};
    algorithm.run = flattened([](const Input& in, auto& t) {
        rayTrace(worldOf(in), lightingOf(in), viewOf(in), static_cast<int>(in.integer("depth")), t);
    });
    algorithm.features.add(SharesRows{{"rays"}});
    algorithm.features.add(ListsFragments{fragmentsOf});
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
