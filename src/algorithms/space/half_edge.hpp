#pragma once

#include <map>

#include "algorithms/space/half_edge_steps.hpp"

namespace pixelstep::space {

/// One side of an edge. It runs anticlockwise round its face, and its twin runs the other way round the neighbour.
struct HalfEdge {
    Mesh::Index from;
    Mesh::Index face;
    Mesh::Index next;
    Mesh::Index previous;
    Mesh::Index twin = Mesh::none;  ///< `none` on a border.
    PIXELSTEP_FIELDS(from, face, next, previous, twin)
};

/// Builds the half-edge structure of a mesh, walks round one face and one vertex with it, and counts V − E + F.
///
/// Half-edge i starts at the mesh's corner i. Where more than two faces meet at an edge, those that find no free
/// opposite stay without a twin. V counts the vertices that some face uses.
template <class Tracer>
class HalfEdgeMesh {
public:
    using Index = Mesh::Index;

    HalfEdgeMesh(const Stage& stage, Tracer& tracer) : mesh_(stage.mesh), view_(stage.view), t_(tracer) {}

    void build() {
        beginPicture(mesh_, view_.size(), t_);
        t_.step("make.start", halfedge::Counts{mesh_.faceCount(), mesh_.cornerVertices.size()});
        for (Index face = 0; face < mesh_.faceCount(); ++face) {
            reportProgress(face, mesh_.faceCount());
            const Index first = mesh_.faceStarts[face];
            const Index last = mesh_.faceStarts[face + 1] - 1;
            for (Index h = first; h <= last; ++h) {
                halves_.push_back(
                    {mesh_.cornerVertices[h], face, h == last ? first : h + 1, h == first ? last : h - 1});
                pair(h);
                t_.endPixel();
            }
            t_.endPhase();
        }
    }

    void walkFace(Index face) {
        const Index first = mesh_.faceStarts[face];
        Index h = first;
        do {
            show(h);
            t_.step(halves_[h].next == first ? "face.closed" : "face", halfedge::Walked{h - first + 1});
            t_.endPixel();
            h = halves_[h].next;
        } while (h != first);
        t_.endPhase();
    }

    /// The half-edge before h arrives at h's vertex, so its twin is the next one to leave it.
    void walkVertex(Index vertex) {
        const Index first = firstLeaving(vertex);
        if (first == Mesh::none) {
            halfedge::noteNone(t_);
            t_.step("vertex.unused", halfedge::Unused{vertexName(vertex)});
            return;
        }
        Index h = first;
        std::int64_t faces = 0;
        do {
            show(h);
            const Index arriving = halves_[h].previous;
            h = halves_[arriving].twin;
            ++faces;
            t_.step(h == first ? "vertex.closed" : (h == Mesh::none ? "vertex.border" : "vertex"),
                    halfedge::Walked{faces});
            t_.endPixel();
        } while (h != first && h != Mesh::none);
        t_.endPhase();
        t_.result().facts.push_back({"facesAtVertex", faces});
    }

    void countEuler() {
        std::vector<bool> isUsed(mesh_.vertices.size());
        std::int64_t border = 0;
        for (const HalfEdge& half : halves_) {
            isUsed[half.from] = true;
            border += half.twin == Mesh::none ? 1 : 0;
        }
        const std::int64_t vertices = std::count(isUsed.begin(), isUsed.end(), true);
        const std::int64_t faces = mesh_.faceCount();
        const std::int64_t euler = vertices - edges_ + faces;
        halfedge::tellEuler({vertices, edges_, faces, euler, border, std::ssize(isUsed) - vertices}, t_);
    }

private:
    Index endOf(Index h) const { return mesh_.cornerVertices[halves_[h].next]; }

    void pair(Index h) {
        const Index from = halves_[h].from;
        const Index to = endOf(h);
        const auto opposite = firstAlong_.find({to, from});
        const bool isNewEdge = opposite == firstAlong_.end() && !firstAlong_.contains({from, to});
        if (opposite != firstAlong_.end() && halves_[opposite->second].twin == Mesh::none) {
            halves_[h].twin = opposite->second;
            halves_[opposite->second].twin = h;
            list(opposite->second);
        }
        firstAlong_.try_emplace({from, to}, h);
        list(h);
        show(h);

        if (isNewEdge) {
            ++edges_;
            const auto seen = visiblePart(mesh_.vertices[from], mesh_.vertices[to], view_);
            if (seen) drawSolid(*seen, view_.size(), t_);
        }
        t_.set("E", edges_);
        t_.step(halves_[h].twin != Mesh::none ? "pair" : (isNewEdge ? "make" : "make.crowded"));
    }

    /// On a border the walk cannot go all round, so it starts from the half-edge that has no twin.
    Index firstLeaving(Index vertex) const {
        Index first = Mesh::none;
        for (Index h = 0; h < halves_.size(); ++h) {
            if (halves_[h].from == vertex && (first == Mesh::none || halves_[h].twin == Mesh::none)) first = h;
        }
        return first;
    }

    void list(Index h) { halfedge::list(h, halves_[h], t_); }
    void show(Index h) { halfedge::note(h, halves_[h].from, endOf(h), t_); }

    const Mesh& mesh_;
    const View& view_;
    Tracer& t_;
    std::vector<HalfEdge> halves_;
    std::map<std::pair<Index, Index>, Index> firstAlong_;  ///< From one vertex to another.
    std::int64_t edges_ = 0;
};

}  // namespace pixelstep::space
