#include "algorithms/shadow/shadow_map.hpp"

#include "algorithms/shadow/floor.hpp"
#include "algorithms/space/fragments.hpp"
#include "algorithms/texture/family.hpp"
#include "core/describing/registry.hpp"
#include "core/showing/side_views.hpp"
#include "core/showing/takes_meshes.hpp"

namespace pixelstep::space {
namespace {

ShadowMap emptyMapFor(const Mesh& scene, const Input& input) {
    const std::vector<double>& angles = input.setting("lights").numbers;
    return {scene, angles[0], angles[1], input.integer("map")};
}

/// The scene and the light's picture of it, as far as the first pass has come.
struct Progression {
    Input input;
    Mesh scene;
    ShadowMap map;
    std::size_t trianglesDrawn = 0;

    explicit Progression(const Input& given)
        : input(given),
          scene(withFloor(given.asset<Mesh>("mesh"), given.number("lift"))),
          map(emptyMapFor(scene, given)) {}

    Stage stage() const { return {scene, viewOf(input)}; }
};

/// The trace does not hold the map, so it is drawn again; the latest is kept, and carried on from.
Progression& progressionAt(const Moment& now) {
    thread_local std::optional<Progression> kept;
    const Input& input = now.input();
    if (!kept || kept->input != input || kept->input.setting("mesh").asset != input.setting("mesh").asset)
        kept.emplace(input);

    std::size_t wanted = now.is("clear") ? 0 : kept->scene.triangles.size();
    if (now.is("depth")) wanted = now.arguments<shadowing::Drawn>().number;
    if (wanted < kept->trianglesDrawn) {
        kept->map = emptyMapFor(kept->scene, input);
        kept->trianglesDrawn = 0;
    }
    for (; kept->trianglesDrawn < wanted; ++kept->trianglesDrawn)
        kept->map.draw(kept->scene.positionsOf(kept->scene.triangles[kept->trianglesDrawn]));
    return *kept;
}

/// What a pixel sees, worked out again.
struct Spot {
    Vec3 point;
    Vec3 normal;
    Vec3 color;
};

Spot spotOf(const Stage& stage, const Fragment& fragment) {
    const Facet facet = facetSeen(stage, fragment);
    const auto blend = [&](const auto& corners) {
        return VectorMath<Uncounted>::blend(corners, fragment.meshWeights<Uncounted>());
    };
    return {blend(facet.positions), unitOrZero(blend(facet.normals)), blend(facet.colors)};
}

Marks& showMap(Scene& scene, ShadowMap& map) {
    const Point size = map.view().size();
    Framebuffer picture(size.x, size.y, Color::hex(0x10141c));
    for (std::int64_t y = 0; y < size.y; ++y) {
        for (std::int64_t x = 0; x < size.x; ++x) {
            const double remoteness = map.storedAt({x, y}) / (2 * map.radius());
            if (remoteness < 1) picture.plot(x, y, toColor(Vec3(1.2 - 1.1 * remoteness)));
        }
    }
    Figure& figure = addSideFigure(scene, "@figure.map", size);
    figure.features.add(FigurePicture{std::move(picture)});
    return figure.marks;
}

/// The stored depths as stairs, along the row or column of texels in which the surface slopes more. The light comes
/// from above, and lengths are in texels from the point.
void markSection(const Spot& spot, ShadowMap& map, double bias, Marks& section) {
    constexpr std::int64_t reach = 3;
    const double texelWidth = 2 * map.radius() / static_cast<double>(map.view().size().x);
    const Vec2 place = map.placeOf(spot.point);
    const Vec2 leaning = texelWidth * (map.placeOf(spot.point + spot.normal) - place);
    const Vec2 along = std::abs(leaning.x) > std::abs(leaning.y) ? Vec2{1, 0} : Vec2{0, 1};
    // Depths are drawn to the same scale, unless the texel's own would then be out of sight.
    const double gap = map.depthOf(spot.point) - map.storedAt(map.texelAt(place));
    const double unit = std::max({texelWidth, gap / 2, bias / 2});
    const auto heightOf = [&](double depth) { return std::clamp((map.depthOf(spot.point) - depth) / unit, -3.2, 3.2); };

    std::vector<Vec2> stored;
    std::vector<Vec2> allowed;
    for (std::int64_t i = -reach; i <= reach; ++i) {
        const Vec2 texel = toVec2(map.texelAt(place)) + static_cast<double>(i) * along;
        const double depth = map.storedAt(map.texelAt(texel));
        for (const double end : {-0.5, 0.5}) {
            stored.push_back({dot(texel - place, along) + end, heightOf(depth)});
            allowed.push_back({dot(texel - place, along) + end, heightOf(depth + bias)});
        }
    }
    const Vec2 surface{glm::dot(spot.normal, map.toLight()), -dot(leaning, along) * texelWidth / unit};
    section.segment(-2.8 / length(surface) * surface, 2.8 / length(surface) * surface, Role::Ideal);
    section.path(std::move(stored), Role::First).label("@figure.stored");
    if (bias > 0) section.path(std::move(allowed), Role::Third).dashed().label("@figure.allowed");
    section.dot({0, 0}, Role::Probe).label("P");
}

void marks(const Moment& now, Scene& scene) {
    Progression& run = progressionAt(now);
    const Stage stage = run.stage();
    const Sketch canvas(scene, stage.view);
    markFragmentReached(now, stage, scene);
    Marks& picture = showMap(scene, run.map);
    OutsideView outside(scene, now.input(), stage.view, 1.7);
    outside.showMesh(stage.mesh);
    Marks& section = scene.figure("@figure.section", {-4.2, -3.4, 4.2, 3.4}, 6);
    if (now.is("depth")) {
        const auto corners = stage.mesh.positionsOf(stage.mesh.triangles[run.trianglesDrawn - 1]);
        for (const Sketch& sketch : {canvas, Sketch(picture, run.map.view()), static_cast<Sketch&>(outside)})
            sketch.outline({corners.begin(), corners.end()}, Role::Active);
    }
    const std::optional<Fragment> fragment = fragmentReached(now, stage);
    if (!fragment) return;

    const Spot spot = spotOf(stage, *fragment);
    canvas.arrow(spot.point, spot.point + 0.6 * spot.normal, Role::Sixth).label("N");
    canvas.arrow(spot.point, spot.point + 0.6 * run.map.toLight(), Role::Second).label("L").means("light");
    outside.dot(spot.point, Role::Probe).label("P");
    if (now.is("away")) return;

    picture.dot(run.map.placeOf(spot.point), Role::Probe).label("P");
    markSection(spot, run.map, now.input().number("bias"), section);
    if (!now.is("shadow")) return;
    const Vec3 blocker = spot.point + (now["d"].number() - now["stored"].number()) * run.map.toLight();
    outside.segment(spot.point, blocker, Role::First).dashed();
    outside.dot(blocker, Role::First);
}

/// How far along a true ray to the light the last triangle is, if there is one.
std::optional<double> farthestBlocker(const Mesh& scene, const Vec3& from, const Vec3& toLight) {
    std::optional<double> farthest;
    for (const Mesh::Triangle& triangle : scene.triangles) {
        const auto [a, b, c] = scene.positionsOf(triangle);
        const auto side = [&](const Vec3& p, const Vec3& q) {
            return glm::dot(glm::cross(p - from, q - from), toLight);
        };
        const Vec3 sides(side(a, b), side(b, c), side(c, a));
        if (std::min({sides.x, sides.y, sides.z}) < 0 && std::max({sides.x, sides.y, sides.z}) > 0) continue;
        const Vec3 normal = glm::cross(b - a, c - a);
        const double distance = glm::dot(a - from, normal) / glm::dot(toLight, normal);
        if (std::isfinite(distance) && distance > farthest.value_or(1e-6)) farthest = distance;
    }
    return farthest;
}

/// Whether the map's answer is the true one, and if not, why.
Word verdictOn(const Moment& now, Progression& run, const Spot& spot) {
    const std::optional<double> blocker = farthestBlocker(run.scene, spot.point, run.map.toLight());
    if (now.is("shadow") == blocker.has_value()) return {"true"};
    if (blocker) return {*blocker <= now.input().number("bias") ? "leak" : "jagged-lit"};

    // Within one texel, the surface's own depth can differ by no more than this.
    const double cosine = glm::dot(spot.normal, run.map.toLight());
    const double ownRange = 2 * run.map.radius() / now.input().number("map") * std::sqrt(1 - cosine * cosine) / cosine;
    return {now["d"].number() - now["stored"].number() <= ownRange + 1e-6 ? "acne" : "jagged-dark"};
}

void addTerms(const Moment& now, Terms& terms) {
    Progression& run = progressionAt(now);
    terms.set("radius", run.map.radius());
    terms.set("farthest", 2 * run.map.radius());
    terms.set("texels", now.input().integer("map"));
    terms.set("margin", now.input().number("bias"));
    const std::optional<Fragment> fragment = fragmentReached(now, run.stage());
    if (!fragment) return;
    const Spot spot = spotOf(run.stage(), *fragment);
    terms.set("point", exactly(spot.point));
    terms.set("seen", brief(spot.point));
    terms.set("toLight", exactly(run.map.toLight()));
    terms.set("normal", exactly(spot.normal));
    terms.set("surface", exactly(spot.color));
    if (now.is("lit", "shadow")) terms.set("verdict", verdictOn(now, run, spot));
}

std::vector<TestedFragment> fragmentsOf(const Input& input, Point pixel) {
    Progression run(input);
    const Stage stage = run.stage();
    std::vector<TestedFragment> fragments = depthTested(stage, coveringsOf(stage, pixel), false);
    VisibleSurface surface(stage);
    const Fragment* seen = surface.at(pixel);
    if (seen == nullptr) return fragments;

    for (const Mesh::Triangle& triangle : run.scene.triangles) run.map.draw(run.scene.positionsOf(triangle));
    const Spot spot = spotOf(stage, *seen);
    const double depth = run.map.depthOf(spot.point);
    const double stored = run.map.storedAt(run.map.texelAt(run.map.placeOf(spot.point)));
    const double bias = input.number("bias");
    const bool isLit = depth <= stored + bias;
    TestedFragment::Test test{
        {isLit ? "@fragment.mapped" : "@fragment.beyond-map", {brief(depth), brief(stored), bias}}, isLit};
    if (glm::dot(spot.normal, run.map.toLight()) <= 0) test = {{"@fragment.unlit", {1}}, false};
    const auto isWritten = [](const TestedFragment& one) { return one.fate == TestedFragment::Fate::Written; };
    std::find_if(fragments.rbegin(), fragments.rend(), isWritten)->tests.push_back(test);
    return fragments;
}

Algorithm describe() {
    Algorithm algorithm =
        spaceAlgorithm("shadow.map", "shadow", 1154,
                       {meshParameter("cube"), Parameter("map", Parameter::Kind::Number, "64").within(1, 1024),
                        sliderParameter("bias", "0.12", 0, 1), lightsParameter()},
                       "64x48");
    algorithm.family = "texture";
    algorithm.parameters.insert(algorithm.parameters.end(),
                                {sliderParameter("lift", "0.2", 0, 1), sliderParameter("ambient", "0.4", 0, 1),
                                 sliderParameter("diffuse", "0.7", 0, 1)});
    changeDefaults(algorithm, "lights=-50 58 pitch=35 distance=5");
    algorithm.examples = {
        {"cube", "mesh=cube"},
        {"acne", "bias=0 size=128x96"},
        {"detached", "mesh=triangles bias=0.7 lift=0 map=256 lights=-160 45 yaw=25 ambient=0.55 size=128x96"},
        {"coarse", "map=16 bias=0.45 size=128x96"},
        {"torus", "mesh=torus:24 lift=0.6 map=256 bias=0.06 lights=-50 65 size=128x96"},
        {"overhead", "lights=0 90 bias=0.01 lift=0.5 pitch=25"}};
    algorithm.run = [](const Input& in, auto& t) {
        const Mesh& mesh = in.asset<Mesh>("mesh");
        t.result().facts = {{"vertices", mesh.vertices.size()}, {"faces", mesh.faceCount()}};
        const Mesh scene = withFloor(mesh, in.number("lift"));
        mapShadows({scene, viewOf(in)}, emptyMapFor(scene, in), in.number("bias"),
                   {in.number("ambient"), in.number("diffuse")}, t);
    };
    algorithm.validate = [](const Input& input) {
        if (input.setting("lights").numbers.size() != 2) throw InputError("one-light").at("lights");
    };
    algorithm.features.add(TakesMeshes{"mesh"});
    algorithm.features.add(SharesRows{{"shadowed"}});
    algorithm.features.add(ListsFragments{fragmentsOf});
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
