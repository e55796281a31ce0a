#include "algorithms/space/fragments.hpp"

#include "algorithms/space/family.hpp"

namespace pixelstep::space {

std::optional<double> depthAt(const ScreenTriangle& piece, Point pixel) {
    if (pixel.y < piece.firstRow() || pixel.y >= piece.endRow()) return std::nullopt;
    const std::optional<Span> span = piece.spanAt(pixel.y);
    if (!span || pixel.x < span->xBegin || pixel.x >= span->xEnd) return std::nullopt;
    double z = span->firstDepth();
    for (std::int64_t x = span->xBegin; x < pixel.x; ++x) z += span->depthStep();
    return z;
}

std::vector<Covering> coveringsOf(const Stage& stage, Point pixel) {
    const ProjectedMesh projected(stage.mesh, stage.view);
    std::vector<Covering> found;
    for (const Mesh::Triangle& triangle : stage.mesh.triangles) {
        projected.forEachPiece(triangle, [&](const ScreenTriangle& piece) {
            if (const std::optional<double> z = depthAt(piece, pixel)) found.push_back({triangle, *z});
        });
    }
    return found;
}

void testDepth(TestedFragment& fragment, double z, double& stored) {
    fragment.tests.push_back({{z < stored ? "@fragment.nearer" : "@fragment.farther", {z, stored}}, z < stored});
    if (z >= stored) return;
    fragment.fate = TestedFragment::Fate::Written;
    stored = z;
}

std::vector<TestedFragment> depthTested(const Stage& stage, const std::vector<Covering>& coverings, bool skipsBack) {
    std::vector<TestedFragment> fragments;
    double stored = 1;
    for (const Covering& covering : coverings) {
        const Mesh::Index face = covering.triangle.face;
        TestedFragment& fragment =
            fragments.emplace_back(TestedFragment{faceCaption(face), stage.flatColorOf(face), {}});
        if (skipsBack) {
            const auto [a, b, c] = stage.mesh.positionsOf(covering.triangle);
            const Vec3 normal = glm::cross(b - a, c - a);
            const bool isBack = glm::dot(normal, stage.view.eye() - a) < 0;
            const double cosine = glm::dot(unitOrZero(normal), unitOrZero(stage.view.eye() - a));
            fragment.tests.push_back({{isBack ? "@fragment.back" : "@fragment.front", {brief(cosine)}}, !isBack});
            if (isBack) continue;
        }
        testDepth(fragment, covering.z, stored);
    }
    return fragments;
}

std::vector<TestedFragment> zBufferFragments(const Input& input, Point pixel) {
    const Stage stage = stageOf(input);
    return depthTested(stage, coveringsOf(stage, pixel), false);
}

std::vector<TestedFragment> shaderFragments(const Input& input, Point pixel) {
    const Stage stage = stageOf(input);
    return depthTested(stage, coveringsOf(stage, pixel),
                       stage.mesh.isClosed && !ProjectedMesh(stage.mesh, stage.view).isCut());
}

std::vector<TestedFragment> sortedFragments(const Input& input, Point pixel) {
    const Stage stage = stageOf(input);
    std::vector<Covering> coverings = coveringsOf(stage, pixel);
    std::stable_sort(coverings.begin(), coverings.end(),
                     [](const Covering& a, const Covering& b) { return a.z < b.z; });
    std::vector<TestedFragment> fragments = depthTested(stage, coverings, false);
    for (TestedFragment& fragment : fragments)
        fragment.tests[0].words.pattern = fragment.tests[0].isPassed ? "@fragment.least" : "@fragment.not-least";
    return fragments;
}

std::vector<TestedFragment> nearestFirst(std::vector<Pierced> surfaces) {
    std::stable_sort(surfaces.begin(), surfaces.end(), [](const Pierced& a, const Pierced& b) { return a.t < b.t; });
    std::vector<TestedFragment> fragments;
    for (const Pierced& surface : surfaces) {
        const bool isFirst = fragments.empty();
        const Caption words{isFirst ? "@fragment.first-hit" : "@fragment.later-hit",
                            {brief(surface.t), brief(surfaces.front().t)}};
        fragments.push_back({surface.name,
                             toColor(surface.color),
                             {{words, isFirst}},
                             isFirst ? TestedFragment::Fate::Written : TestedFragment::Fate::Discarded});
    }
    return fragments;
}

}  // namespace pixelstep::space
