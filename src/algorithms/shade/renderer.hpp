#pragma once

#include "algorithms/shade/lighting.hpp"
#include "algorithms/space/raster_place.hpp"

namespace pixelstep::space {

/// A triangle with what shading needs at its corners. Its normals point to the side that is seen.
struct Facet {
    Mesh::Triangle triangle;
    Vec3 normal;
    std::array<Vec3, 3> positions;
    std::array<Vec3, 3> normals;
    std::array<Vec3, 3> colors;
};

/// `side` is −1 for a triangle that is seen from behind, and otherwise 1.
inline Facet facetOf(const Mesh& mesh, const Mesh::Triangle& triangle, double side) {
    const auto [a, b, c] = triangle.corners;
    return {triangle,
            side * mesh.faceNormals[triangle.face],
            mesh.positionsOf(triangle),
            {side * mesh.cornerNormals[a], side * mesh.cornerNormals[b], side * mesh.cornerNormals[c]},
            {mesh.colorOf(triangle.face, a), mesh.colorOf(triangle.face, b), mesh.colorOf(triangle.face, c)}};
}

/// What the three kinds of shading share: the loops over triangles, spans and pixels, and the z-buffer.
template <class Tracer>
class Renderer {
public:
    Renderer(const Stage& stage, bool correctsPerspective, Tracer& tracer)
        : stage_(stage),
          projected_(stage.mesh, stage.view, correctsPerspective),
          depths_(stage.view.size()),
          t_(tracer) {}

    const Vec3& eye() const { return stage_.view.eye(); }

    /// The back of a closed mesh cannot be seen, and is skipped, unless the near plane has cut it open.
    void forEachFacet(const auto& shade) {
        const Mesh& mesh = stage_.mesh;
        const bool hidesItsBack = mesh.isClosed && !projected_.isCut();
        beginPicture(mesh, stage_.view.size(), t_);
        t_.step("face.start");
        for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
            countsLighting_ = projected_.isHomeOf(mesh.triangles[i].face, t_.rows());
            if (!countsLighting_ && !projected_.mayReach(mesh.triangles[i], t_.rows())) continue;
            reportProgress(i, mesh.triangles.size());
            const auto [a, b, c] = mesh.positionsOf(mesh.triangles[i]);
            const bool isBack = glm::dot(glm::cross(b - a, c - a), eye() - a) < 0;
            if (!isBack || !hidesItsBack) {
                noteTriangle(mesh, i, t_);
                t_.unset("N", "_point");
                t_.step(isBack ? "face.inside" : "face", NthTriangle{i + 1, mesh.triangles.size()});
                shade(facetOf(mesh, mesh.triangles[i], isBack ? -1 : 1));
            }
            if (stage_.endsFace(i)) t_.endPhase();
        }
        noteEnd(t_);
        t_.unset("N", "_point");
        t_.step("face.done", shading::Cost{lightings_});
        t_.result().facts.push_back({"lightings", lightings_});
    }

    void forEachSpan(const Facet& facet, const auto& shade) {
        countsLighting_ = true;
        projected_.forEachPiece(facet.triangle, [&](const ScreenTriangle& piece) {
            piece.forEachSpan(t_.rows(), [&](const Span& span) {
                noteSpan(span, t_);
                shade(span);
                if (stage_.spansArePhases) t_.endPhase();
            });
        });
    }

    /// Pixels that the z-buffer rejects are not shaded.
    void forEachVisiblePixel(const Span& span, const auto& shade) {
        depths_.forEachNearer(span, [&](std::int64_t x) {
            t_.set("x", x);
            shade(x);
            t_.endPixel();
        });
    }

    /// Says where the lighting model is about to be evaluated, and counts how often it is.
    void noteLitPoint(const Vec3& point, const Vec3& normal) {
        if (countsLighting_) ++lightings_;
        noteVector("N", normal, t_);
        t_.set("_point", exactly(point));
    }

private:
    const Stage& stage_;
    ProjectedMesh projected_;
    DepthBuffer depths_;
    Tracer& t_;
    std::int64_t lightings_ = 0;
    bool countsLighting_ = true;  ///< Several threads may light a face or its corners, and only its home counts that.
};

}  // namespace pixelstep::space
