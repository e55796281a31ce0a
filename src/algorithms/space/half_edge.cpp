#include "algorithms/space/half_edge.hpp"

#include "algorithms/space/family.hpp"
#include "algorithms/space/sketch.hpp"
#include "core/error.hpp"
#include "core/registry.hpp"

namespace pixelstep::space {
namespace {

void validate(const Input& input) {
    const Mesh& mesh = input.asset<Mesh>("mesh");
    const auto check = [&](const char* name, std::size_t count) {
        if (input.number(name) < static_cast<double>(count)) return;
        throw InputError("no-such-part", {input.text(name), std::to_string(count - 1)}).at(name);
    };
    check("face", mesh.faceCount());
    check("vertex", mesh.vertices.size());
}

/// An arrow drawn a little inside its face, so that twins lie side by side.
void markHalfEdge(const Moment& now, const Value& name, Role role, const Sketch& canvas, Scene& scene) {
    if (name == halfEdgeName(Mesh::none)) return;
    const Mesh& mesh = now.input().asset<Mesh>("mesh");
    const auto index = static_cast<Mesh::Index>(name.as<Tag>()->first);
    const Row row = now.row("HALF", index);
    const Vec3 center = mesh.centerOf(row[2].as<Tag>()->first);
    const auto inside = [&](std::int64_t corner) { return center + 0.76 * (mesh.positionOf(corner) - center); };
    canvas.arrow(inside(index), inside(row[3].as<Tag>()->first), role).label("{0}", {name}).linkedTo("HALF", index);
    scene.highlight("HALF", index, role);
}

void marks(const Moment& now, Scene& scene) {
    const Stage stage = stageOf(now.input());
    const Sketch canvas = sketchOnCanvas(scene, stage.view);
    OutsideView outside(scene, stage.view);
    outside.showMesh(stage.mesh);
    if (now.is("make", "pair")) canvas.wireframe(stage.mesh);
    if (now["h"].empty()) return;

    const Row arguments = now.arguments();
    markHalfEdge(now, now["h"], Role::Chosen, canvas, scene);
    if (now.is("pair", "face", "vertex")) markHalfEdge(now, arguments[1], Role::Active, canvas, scene);
    if (now.is("vertex")) markHalfEdge(now, arguments[0], Role::Probe, canvas, scene);
    for (const char* end : {"from", "to"}) {
        canvas.dot(stage.mesh.vertices[now[end].as<Tag>()->first], Role::Frame).label("{0}", {now[end]});
    }
    outside.face(stage.mesh, now.row("HALF", now["h"].as<Tag>()->first)[2].as<Tag>()->first, Role::Chosen);
}

Algorithm describe() {
    const auto number = [](const char* name) { return Parameter(name, Parameter::Kind::Number, "0").within(0, 1e9); };
    Algorithm algorithm = spaceAlgorithm("mesh.half-edge", "half-edge", 902,
                                         {meshParameter("cube"), number("face"), number("vertex")}, "96x96");
    algorithm.family = "view";
    algorithm.examples = {{"cube", "mesh=cube"},
                          {"tetrahedron", "mesh=tetrahedron"},
                          {"icosahedron", "mesh=icosahedron"},
                          {"torus", "mesh=torus:6 pitch=45"},
                          {"square", "mesh=square pitch=50"}};
    algorithm.tables = {{"HALF", {"h", "from", "face", "next", "twin"}}};
    algorithm.run = [](const Input& in, auto& t) {
        const Stage stage = stageOf(in);
        HalfEdgeMesh structure(stage, t);
        structure.build();
        structure.walkFace(in.integer("face"));
        structure.walkVertex(in.integer("vertex"));
        structure.countEuler();
    };
    algorithm.validate = validate;
    algorithm.marks = marks;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
