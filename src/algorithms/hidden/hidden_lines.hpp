#pragma once

#include "algorithms/hidden/box_tree.hpp"
#include "algorithms/hidden/hidden_lines_steps.hpp"

namespace pixelstep::space {

/// The part of an edge from one value of its parameter u to another.
struct EdgePart {
    double from = 0;
    double to = 1;

    /// Shorter parts are rounding noise, such as the gap between two triangles of one face.
    bool isEmpty() const { return to - from < 1e-6; }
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
class HiddenLineRemoval {
public:
    HiddenLineRemoval(const Stage& stage, Tracer& tracer)
        : mesh_(stage.mesh),
          view_(stage.view),
          occluders_(occludersOf(mesh_, view_)),
          boxes_(boxesOf(occluders_, stage)),
          t_(tracer) {}

    void drawEdges() {
        beginPicture(mesh_, view_.size(), t_);
        t_.step("edge.start", occlusion::Counts{mesh_.edges.size(), mesh_.triangles.size()});
        for (std::size_t i = 0; i < mesh_.edges.size(); ++i) {
            reportProgress(i, mesh_.edges.size());
            const Mesh::Edge& edge = mesh_.edges[i];
            if (const std::optional<Ends> ends = project(edge)) {
                noteEdge(mesh_, i, t_);
                draw(*ends, visibleParts(edge, *ends));
            }
        }
        t_.unset("edge");
        t_.clearTable("PARTS");
        t_.step("edge.done", occlusion::Tally{mesh_.edges.size(), seen_.size()});
        t_.result().segments = std::move(seen_);
    }

private:
    using Ends = std::array<Vec3, 2>;  ///< On the screen, with their depths.

    /// Nothing if the edge is out of view.
    std::optional<Ends> project(const Mesh::Edge& edge) const {
        return view_.clip(view_.toClip(mesh_.vertices[edge.from]), view_.toClip(mesh_.vertices[edge.to]));
    }

    /// Starts from the whole edge, and takes out what each nearby triangle hides.
    std::vector<EdgePart> visibleParts(const Mesh::Edge& edge, const Ends& ends) {
        std::vector<EdgePart> parts{EdgePart{0, 1}};
        occlusion::showParts(parts, t_);
        t_.step("edge");

        for (const std::uint32_t nearby : boxes_.meeting(Rect::around(flat(ends[0]), flat(ends[1])))) {
            const Occluder& occluder = occluders_[nearby];
            if (occluder.face == edge.face || occluder.face == edge.otherFace) continue;
            const EdgePart hidden = hiddenPart<Tracer>(ends, occluder.piece);
            if (!hidden.isEmpty() && subtract(parts, hidden)) occlusion::tellCut(occluder, hidden, parts, t_);
            if (parts.empty()) break;
        }
        return parts;
    }

    void draw(const Ends& ends, const std::vector<EdgePart>& parts) {
        const Segment line{flat(ends[0]), flat(ends[1])};
        for (const EdgePart& part : parts) {
            seen_.push_back({line.at(part.from), line.at(part.to)});
            drawSolid(seen_.back(), view_.size(), t_);
        }
        occlusion::tellDrawn(parts, t_);
    }

    const Mesh& mesh_;
    const View& view_;
    std::vector<Occluder> occluders_;
    BoxTree boxes_;
    Tracer& t_;
    std::vector<Segment> seen_;
};

template <class Tracer>
void removeHiddenLines(const Stage& stage, Tracer& t) {
    HiddenLineRemoval<Tracer>(stage, t).drawEdges();
}

}  // namespace pixelstep::space
