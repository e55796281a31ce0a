#pragma once

#include "algorithms/hidden/box_tree.hpp"
#include "algorithms/space/stage.hpp"

namespace pixelstep::space {

/// The part of an edge from one value of its parameter u to another.
struct EdgePart {
    double from = 0;
    double to = 1;

    /// Shorter parts are rounding noise, such as the gap between two triangles of one face.
    bool isEmpty() const { return to - from < 1e-6; }
    Row cells() const { return {brief(from), brief(to)}; }
};

/// Where a triangle hides an edge, both being on the screen: inside its three sides, and deeper than its plane.
/// Each of the four tests is linear in u, so together they leave one interval.
template <class Tracer>
EdgePart hiddenPart(const std::array<Vec3, 2>& edge, const ScreenTriangle& triangle) {
    using Real = typename Tracer::Real;
    constexpr double noise = 1e-10;
    constexpr EdgePart nothing{0, 0};
    const Vec3& a = triangle.corners()[0].at;
    const Vec3& b = triangle.corners()[1].at;
    const Vec3& c = triangle.corners()[2].at;
    const Vec3 normal = glm::cross(b - a, c - a);
    if (std::abs(normal.z) < noise) return nothing;

    EdgePart part;
    const auto keepPositive = [&](auto measure) {
        const Real atStart = measure(edge[0]);
        const Real atEnd = measure(edge[1]);
        if (atStart < 0 && atEnd < 0) part = nothing;
        if (atStart < 0 && atEnd >= 0) part.from = std::max<double>(part.from, atStart / (atStart - atEnd));
        if (atStart >= 0 && atEnd < 0) part.to = std::min<double>(part.to, atStart / (atStart - atEnd));
    };
    for (const Segment side : {Segment{flat(a), flat(b)}, {flat(b), flat(c)}, {flat(c), flat(a)}}) {
        keepPositive([&](const Vec3& p) { return cross(side.to - side.from, flat(p) - side.from) / normal.z + noise; });
    }
    keepPositive([&](const Vec3& p) { return glm::dot(normal, p - a) / normal.z - noise; });
    return part;
}

/// Takes a part out of each of `parts`, and says whether that changed any.
inline bool subtract(std::vector<EdgePart>& parts, const EdgePart& hidden) {
    bool changed = false;
    std::vector<EdgePart> kept;
    for (const EdgePart& part : parts) {
        if (EdgePart{std::max(part.from, hidden.from), std::min(part.to, hidden.to)}.isEmpty()) {
            kept.push_back(part);
            continue;
        }
        changed = true;
        for (const EdgePart rest : {EdgePart{part.from, hidden.from}, {hidden.to, part.to}}) {
            if (!rest.isEmpty()) kept.push_back(rest);
        }
    }
    parts = std::move(kept);
    return changed;
}

/// A triangle on the screen.
struct Occluder {
    ScreenTriangle piece;
    std::size_t triangle;
    Mesh::Index face;
};

std::vector<Occluder> occludersOf(const Mesh& mesh, const View& view);
/// The box round each occluder. Refuses a mesh whose edges meet too many of them.
BoxTree boxesOf(const std::vector<Occluder>& occluders, const Stage& stage);

/// Hidden-line removal for any mesh: each edge is compared with each triangle, and loses the part that is behind it.
/// Only a triangle whose box on the screen meets the edge's can hide any of it, so the others are never looked at.
///
/// What is left is drawn, and is the result's segments. A face does not hide its own edges, nor an edge that lies in
/// its plane. The lines along which two faces pierce each other are no edges, and are not drawn.
template <class Tracer>
void removeHiddenLines(const Stage& stage, Tracer& t) {
    const Mesh& mesh = stage.mesh;
    const View& view = stage.view;
    const std::vector<Occluder> occluders = occludersOf(mesh, view);
    const BoxTree boxes = boxesOf(occluders, stage);
    beginPicture(mesh, view.size(), t);
    t.step("edge.start", mesh.edges.size(), mesh.triangles.size());

    std::vector<Segment>& seen = t.result().segments.emplace();
    for (std::size_t i = 0; i < mesh.edges.size(); ++i) {
        reportProgress(i, mesh.edges.size());
        const Mesh::Edge& edge = mesh.edges[i];
        const auto ends = view.clip(view.toClip(mesh.vertices[edge.from]), view.toClip(mesh.vertices[edge.to]));
        if (!ends) continue;
        const Segment line{flat((*ends)[0]), flat((*ends)[1])};
        std::vector<EdgePart> parts(1);
        t.set("edge", edgeName(edge));
        t.table("PARTS", parts);
        t.step("edge");

        for (const std::uint32_t nearby : boxes.meeting(Rect::around(line.from, line.to))) {
            if (parts.empty()) break;
            const Occluder& occluder = occluders[nearby];
            if (occluder.face == edge.face || occluder.face == edge.otherFace) continue;
            const EdgePart hidden = hiddenPart<Tracer>(*ends, occluder.piece);
            if (hidden.isEmpty() || !subtract(parts, hidden)) continue;
            t.table("PARTS", parts);
            t.step("cut", faceName(occluder.face), brief(hidden.from), brief(hidden.to), parts.size(),
                   occluder.triangle);
            t.endPixel();
        }

        for (const EdgePart& part : parts) {
            seen.push_back({line.at(part.from), line.at(part.to)});
            drawSolid(seen.back(), view.size(), t);
        }
        const bool isWhole = parts.size() == 1 && parts[0].to - parts[0].from == 1;
        t.step(parts.empty() ? "draw.nothing" : (isWhole ? "draw.whole" : "draw"), parts.size());
        t.endPhase();
    }
    t.unset("edge");
    t.clearTable("PARTS");
    t.step("edge.done", mesh.edges.size(), seen.size());
}

}  // namespace pixelstep::space
