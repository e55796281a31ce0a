#include "algorithms/space/half_edge.hpp"

#include <set>

#include "algorithms/space/family.hpp"
#include "algorithms/space/outside_view.hpp"
#include "core/base/error.hpp"
#include "core/describing/registry.hpp"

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

/// A half-edge has the number of the corner that it starts from.
Mesh::Index faceOf(const Mesh& mesh, std::int64_t halfEdge) {
    return static_cast<Mesh::Index>(std::upper_bound(mesh.faceStarts.begin(), mesh.faceStarts.end(), halfEdge) -
                                    mesh.faceStarts.begin() - 1);
}

/// An arrow drawn a little inside its face, so that twins lie side by side.
Mark& markHalfEdge(const Mesh& mesh, std::int64_t halfEdge, Role role, const Sketch& canvas) {
    const Mesh::Index face = faceOf(mesh, halfEdge);
    const std::int64_t next = halfEdge + 1 == mesh.faceStarts[face + 1] ? mesh.faceStarts[face] : halfEdge + 1;
    const Vec3 center = mesh.centerOf(face);
    const auto inside = [&](std::int64_t corner) { return center + 0.76 * (mesh.positionOf(corner) - center); };
    // At the head, the name would be as near to the next half-edge.
    canvas.segment(inside(halfEdge), inside(next), role).label("{0}", {halfEdgeName(halfEdge)});
    return canvas.arrow(inside(halfEdge), inside(next), role);
}

/// The half-edges that the step is about, and in grey all that their rows of the table point to.
void markRows(const Moment& now, const Mesh& mesh, const Sketch& canvas, Scene& scene) {
    std::vector<std::pair<Value, Role>> lit{{now["h"], Role::Chosen}};
    if (now.is("pair", "face", "vertex")) lit.emplace_back(now.arguments()[1], Role::Active);
    if (now.is("vertex")) lit.emplace_back(now.arguments()[0], Role::Probe);
    const Value none = halfEdgeName(Mesh::none);
    std::erase_if(lit, [&](const auto& entry) { return entry.first == none; });

    std::set<std::int64_t> vertices{now["to"].as<Tag>()->first};
    std::set<std::int64_t> faces;
    std::set<std::int64_t> others;
    for (const auto& [name, role] : lit) {
        const Row row = now.row("HALF", name.as<Tag>()->first);
        vertices.insert(row[1].as<Tag>()->first);
        faces.insert(row[2].as<Tag>()->first);
        for (const Value& other : {row[3], row[4]}) {
            if (other != none) others.insert(other.as<Tag>()->first);
        }
    }
    for (const auto& [name, role] : lit) {
        const std::int64_t index = name.as<Tag>()->first;
        markHalfEdge(mesh, index, role, canvas).linkedTo("HALF", index);
        scene.highlight("HALF", index, role);
        others.erase(index);
    }
    for (const std::int64_t vertex : vertices)
        canvas.dot(mesh.vertices[vertex], Role::Ideal).label("{0}", {vertexName(vertex)});
    for (const std::int64_t face : faces) canvas.dot(mesh.centerOf(face), Role::First).label("{0}", {faceName(face)});
    for (const std::int64_t other : others) markHalfEdge(mesh, other, Role::Sixth, canvas);
}

void marks(const Moment& now, Scene& scene) {
    const Stage stage = stageOf(now.input());
    const Sketch canvas = sketchOnCanvas(scene, stage.view);
    OutsideView outside(scene, now.input(), stage.view);
    outside.showMesh(stage.mesh);
    if (now.is("make", "pair")) canvas.wireframe(stage.mesh);
    if (now["h"].empty()) return;

    markRows(now, stage.mesh, canvas, scene);
    outside.face(stage.mesh, faceOf(stage.mesh, now["h"].as<Tag>()->first), Role::First);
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
