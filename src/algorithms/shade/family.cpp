#include "algorithms/shade/family.hpp"

#include <glm/common.hpp>

#include "algorithms/shade/renderer.hpp"
#include "algorithms/space/fragments.hpp"
#include "algorithms/space/raster_marks.hpp"
#include "algorithms/space/terms.hpp"
#include "core/pixels/framebuffer.hpp"
#include "core/tracing/silent_tracer.hpp"

namespace pixelstep::space {
namespace {

/// The vector that decides the highlight.
struct NamedDirection {
    Vec3 direction;
    const char* name;
};

NamedDirection highlightVector(const Input& input, const Vec3& normal, const Vec3& toLight, const Vec3& toEye) {
    if (lightingOf(input).highlight == Highlight::Blinn) return {unitOrZero(toLight + toEye), "H"};
    return {mirrored(toLight, normal), "R"};
}

/// N, L, V, and R or H, at the point being lit, in the plane of N and L where their angles are true.
void showAngles(Scene& scene, const Moment& now, const Vec3& normal, const Vec3& toLight, const Vec3& toEye) {
    Marks& figure = scene.figure("@figure.vectors", {-1.45, -0.45, 1.45, 1.35}, 5);
    scene.figures.back().keepsAspect = true;
    figure.segment({-1.2, 0}, {1.2, 0}, Role::Ideal);
    if (now["N"].empty()) return;

    const Vec3 sideways = unitOrZero(glm::dot(normal, toLight) * normal - toLight);
    const auto arrow = [&](const Vec3& direction, Role role, const char* name) {
        figure.arrow({0, 0}, {glm::dot(direction, sideways), glm::dot(direction, normal)}, role).label(name);
    };
    arrow(normal, Role::Probe, "N");
    arrow(toLight, Role::Second, "L");
    const NamedDirection highlight = highlightVector(now.input(), normal, toLight, toEye);
    arrow(highlight.direction, Role::Fifth, highlight.name);
    arrow(toEye, Role::First, "V");
}

/// The normal and the surface's colour where the light is computed: at a corner, at a pixel, or for the whole face.
void addLitTerms(const Moment& now, const Facet& facet, const std::optional<Span>& span, Terms& terms) {
    Vec3 normal = facet.normal;
    Vec3 color = now.input().asset<Mesh>("mesh").meanColorOf(facet.triangle.face);
    if (const Value corner = now["_corner"]; !corner.empty()) {
        normal = facet.normals[corner.integer() - 1];
        color = facet.colors[corner.integer() - 1];
    } else if (span && !now["x"].empty() && now.input().has("interpolate")) {
        const Vec3 weights = glm::mix(span->left.weights, span->right.weights, span->shareAt(now["x"].integer()));
        const auto blend = VectorMath<SilentTracer<Framebuffer>>::blend;
        normal = unitOrZero(blend(facet.normals, weights));
        color = blend(facet.colors, weights);
        terms.set("leftNormal", exactly(blend(facet.normals, span->left.weights)));
        terms.set("rightNormal", exactly(blend(facet.normals, span->right.weights)));
    }
    terms.set("litNormal", exactly(normal));
    terms.set("litColor", exactly(color));
}

void addTriangleTerms(const Moment& now, Terms& terms) {
    constexpr std::array normals{"normal1", "normal2", "normal3"};
    const Mesh& mesh = now.input().asset<Mesh>("mesh");
    const Mesh::Triangle& triangle = mesh.triangles[now["_triangle"].integer()];
    const auto [a, b, c] = mesh.positionsOf(triangle);
    const double side = glm::dot(glm::cross(b - a, c - a), cameraOf(now.input()).eye() - a) < 0 ? -1 : 1;
    const Facet facet = facetOf(mesh, triangle, side);
    terms.set("side", side);
    for (std::size_t i = 0; i < 3; ++i) terms.set(normals[i], exactly(facet.normals[i]));
    addFaceTerms(mesh, triangle.face, terms);
    const bool isCorrected = !now.input().has("interpolate") || correctsPerspective(now.input());
    addLitTerms(now, facet, addSpanTerms(now, triangle, isCorrected, terms), terms);
}

void addShadingTerms(const Moment& now, Terms& terms) {
    const Lighting lighting = lightingOf(now.input());
    terms.set("kd", lighting.diffuse);
    terms.set("ks", lighting.specular);
    terms.set("n", lighting.shininess);
    if (!now["_triangle"].empty()) addTriangleTerms(now, terms);
    addIdleSideTerms(terms);
    if (!now.is("light")) return;
    terms.set("toLight", exactly(lighting.lights[now.arguments<shading::OneLight>().light - 1]));
    terms.set("toEye", exactly(unitOrZero(cameraOf(now.input()).eye() - toVec3(now["_point"]))));
}

}  // namespace

void markShading(const Moment& now, Scene& scene) {
    const Stage stage = stageOf(now.input());
    OutsideView outside(scene, now.input(), stage.view);
    outside.showMesh(stage.mesh);
    markRasterPlace(now, stage, scene, outside);
    showDepthBuffer(scene, stage, drawnInOrder(now));

    const Vec3 point = toVec3(now["_point"]);
    const Vec3 normal = unitOrZero(toVec3(now["N"]));
    const Vec3 toLight = lightsOf(now.input())[now.is("light") ? now.arguments<shading::OneLight>().light - 1 : 0];
    const Vec3 toEye = unitOrZero(stage.view.eye() - point);
    showAngles(scene, now, normal, toLight, toEye);
    if (now["N"].empty()) return;

    const Sketch canvas(scene, stage.view);
    constexpr double arrowLength = 0.45;
    canvas.arrow(point, point + arrowLength * normal, Role::Probe).label("N");
    canvas.arrow(point, point + arrowLength * toLight, Role::Second).label("L").means("light");
    const NamedDirection highlight = highlightVector(now.input(), normal, toLight, toEye);
    canvas.arrow(point, point + arrowLength * highlight.direction, Role::Fifth).label(highlight.name);
    outside.segment(point, stage.view.eye(), Role::First).dashed().label("V");
    outside.arrow(point, point + normal, Role::Probe).label("N");
}

void markSpanEnds(const Moment& now, const char* left, const char* right, Scene& scene) {
    if (now["y"].empty() || now["_xBegin"].empty()) return;
    scene.dot({now["_xBegin"].number() - 0.5, now["y"].number()}, Role::Candidate).label(left);
    scene.dot({now["_xLast"].number() + 0.5, now["y"].number()}, Role::Candidate).label(right);
}

Algorithm shadingAlgorithm(std::string id, int order, Runner run) {
    Algorithm algorithm = spaceAlgorithm(std::move(id), "shade", order, {meshParameter("sphere:8")}, "32x32");
    addLightingParameters(algorithm);
    algorithm.parameters.insert(algorithm.parameters.end(), {Parameter::choice("model", {"phong", "blinn"}),
                                                             nearPlaneParameter(), phaseParameter()});
    algorithm.examples = {{"sphere", "mesh=sphere:8"},
                          {"highlight", "mesh=sphere:8 size=128x128 shininess=60"},
                          {"torus", "mesh=torus:24 size=160x160 pitch=40 lights=-5 45 120 10 diffuse=0.55"},
                          {"vase", "mesh=vase:24 size=160x160 pitch=30"},
                          {"from-behind", "lights=-150 -20"},
                          {"blinn", "mesh=sphere:8 size=64x64 model=blinn"}};
    algorithm.run = run;
    algorithm.features.add(SharesRows{{"lightings"}});
    algorithm.features.add(ListsFragments{shaderFragments});
    algorithm.marks = markShading;
    algorithm.terms = addShadingTerms;
    return algorithm;
}

void offerScreenInterpolation(Algorithm& algorithm) {
    algorithm.parameters.push_back(Parameter::choice("interpolate", {"perspective", "screen"}));
    algorithm.examples.push_back({"perspective", "mesh=square size=96x96 yaw=0 pitch=30 distance=2.5"});
}

bool correctsPerspective(const Input& input) {
    return input.choice("interpolate") == "perspective";
}

void addLightingParameters(Algorithm& algorithm) {
    algorithm.parameters.insert(
        algorithm.parameters.end(),
        {lightsParameter(), sliderParameter("ambient", "0.2", 0, 1), sliderParameter("diffuse", "0.75", 0, 1),
         sliderParameter("specular", "0.6", 0, 1), sliderParameter("shininess", "20", 1, 200)});
    algorithm.validate = validateLights;
}

Lighting lightingOf(const Input& input) {
    const bool isBlinn = input.has("model") && input.choice("model") == "blinn";
    return {lightsOf(input),          input.number("ambient"),   input.number("diffuse"),
            input.number("specular"), input.number("shininess"), isBlinn ? Highlight::Blinn : Highlight::Phong};
}

}  // namespace pixelstep::space
