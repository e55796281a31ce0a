#pragma once

#include <map>

#include "algorithms/space/stage.hpp"

namespace pixelstep::space {

/// One side of an edge. It runs anticlockwise round its face, and its twin runs the other way round the neighbour.
struct HalfEdge {
    Mesh::Index from;
    Mesh::Index face;
    Mesh::Index next;
    Mesh::Index previous;
    Mesh::Index twin = Mesh::none;  ///< `none` on a border.
};

inline Value halfEdgeName(Mesh::Index index) {
    return index == Mesh::none ? Tag{"—"} : Tag{"h#", index};
}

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
        t_.step("make.start", mesh_.faceCount(), mesh_.cornerVertices.size());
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
            t_.step(halves_[h].next == first ? "face.closed" : "face", faceName(face), halfEdgeName(halves_[h].next),
                    h - first + 1);
            t_.endPixel();
            h = halves_[h].next;
        } while (h != first);
        t_.endPhase();
    }

    /// The half-edge before h arrives at h's vertex, so its twin is the next one to leave it.
    void walkVertex(Index vertex) {
        const Index first = firstLeaving(vertex);
        if (first == Mesh::none) {
            t_.unset("h", "from", "to");
            t_.step("vertex.unused", vertexName(vertex));
            return;
        }
        Index h = first;
        std::int64_t faces = 0;
        do {
            show(h);
            const Index arriving = halves_[h].previous;
            h = halves_[arriving].twin;
            t_.step(h == first ? "vertex.closed" : (h == Mesh::none ? "vertex.border" : "vertex"),
                    halfEdgeName(arriving), halfEdgeName(h), ++faces);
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
        const std::int64_t euler = vertices - edges_ + mesh_.faceCount();
        const std::int64_t unused = std::ssize(isUsed) - vertices;
        auto& facts = t_.result().facts;
        facts.front() = {"vertices", vertices};
        facts.insert(facts.end(), {{"edges", edges_}, {"border", border}, {"euler", euler}});
        if (unused > 0) facts.push_back({"unusedVertices", unused});
        t_.unset("h", "from", "to");
        const bool isOneSolid = border == 0 && euler <= 2 && euler % 2 == 0;
        t_.step(border > 0 ? "euler.open" : (isOneSolid ? "euler" : "euler.pieces"), vertices, edges_,
                mesh_.faceCount(), euler, border, (2 - euler) / 2, Word{unused > 0 ? "some-unused" : "all-used"},
                unused);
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
        t_.step(halves_[h].twin != Mesh::none ? "pair" : (isNewEdge ? "make" : "make.crowded"),
                faceName(halves_[h].face), halfEdgeName(halves_[h].twin));
    }

    /// On a border the walk cannot go all round, so it starts from the half-edge that has no twin.
    Index firstLeaving(Index vertex) const {
        Index first = Mesh::none;
        for (Index h = 0; h < halves_.size(); ++h) {
            if (halves_[h].from == vertex && (first == Mesh::none || halves_[h].twin == Mesh::none)) first = h;
        }
        return first;
    }

    void list(Index h) {
        const HalfEdge& half = halves_[h];
        t_.replaceRow("HALF", h, halfEdgeName(h), vertexName(half.from), faceName(half.face), halfEdgeName(half.next),
                      halfEdgeName(half.twin));
    }

    void show(Index h) {
        t_.set("h", halfEdgeName(h));
        t_.set("from", vertexName(halves_[h].from));
        t_.set("to", vertexName(endOf(h)));
    }

    const Mesh& mesh_;
    const View& view_;
    Tracer& t_;
    std::vector<HalfEdge> halves_;
    std::map<std::pair<Index, Index>, Index> firstAlong_;  ///< From one vertex to another.
    std::int64_t edges_ = 0;
};

}  // namespace pixelstep::space
