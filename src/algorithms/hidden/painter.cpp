#include "algorithms/hidden/painter.hpp"

#include "algorithms/hidden/family.hpp"
#include "algorithms/hidden/zbuffer.hpp"
#include "algorithms/space/family.hpp"
#include "algorithms/space/fragments.hpp"
#include "algorithms/space/raster_marks.hpp"
#include "algorithms/space/terms.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::space {
namespace {

/// Where the finished picture differs from the z-buffer's.
std::vector<Point> wrongPixels(const Moment& now) {
    const Stage stage = stageOf(now.input());
    const Point size = stage.view.size();
    Framebuffer painted(size.x, size.y);
    Framebuffer right = painted;
    now.trace().pixels.drawOn(painted);
    SilentTracer<Framebuffer> pen(right);
    zBuffer(stage, pen);

    std::vector<Point> wrong;
    for (std::int64_t y = 0; y < size.y; ++y) {
        for (std::int64_t x = 0; x < size.x; ++x) {
            if (painted.at(x, y) != right.at(x, y)) wrong.push_back({x, y});
        }
    }
    return wrong;
}

void markWrongPixels(const Moment& now, Scene& scene) {
    constexpr std::size_t mostRuns = 1000;
    const std::vector<Point> wrong = wrongPixels(now);
    for (std::size_t first = 0, end = 0, runs = 0; first < wrong.size() && runs < mostRuns; first = end, ++runs) {
        for (end = first + 1; end < wrong.size() && wrong[end] == wrong[end - 1] + Point{1, 0};) ++end;
        markPixels(scene, wrong[first].y, wrong[first].x, wrong[end - 1].x + 1, Role::Rejected);
    }
}

/// The centres, whose depths are compared. Of many, only the first and the last.
void markCenters(const std::vector<FaceAtDistance>& order, const Mesh& mesh, const Sketch& sketch) {
    constexpr std::size_t mostNamed = 12;
    const std::size_t stride = order.size() > mostNamed ? order.size() - 1 : 1;
    for (std::size_t i = 0; i < order.size(); i += stride) {
        const Mesh::Index face = order[i].face;
        sketch.dot(mesh.centerOf(face), Role::Probe).label("{0}", {faceName(face)}).linkedTo("ORDER", i);
    }
}

void marks(const Moment& now, Scene& scene) {
    const Stage stage = stageOf(now.input());
    OutsideView outside(scene, now.input(), stage.view);
    outside.showMesh(stage.mesh);
    markRasterPlace(now, stage, scene, outside);
    if (now.isLast()) markWrongPixels(now, scene);
    if (now.is("measure", "sort")) {
        std::vector<FaceAtDistance> order = measureFaces(stage);
        if (now.is("sort")) sortFarthestFirst<double>(order);
        markCenters(order, stage.mesh, Sketch(scene, stage.view));
        markCenters(order, stage.mesh, outside);
    }
    if (now["face"].empty()) return;
    const auto face = static_cast<Mesh::Index>(now["_face"].integer());
    Sketch(scene, stage.view).face(stage.mesh, face, Role::Active);
    outside.face(stage.mesh, face, Role::Active);
    scene.highlight("ORDER", now["_place"].integer());
}

void addTerms(const Moment& now, Terms& terms) {
    if (!now["face"].empty()) {
        const Mesh& mesh = now.input().asset<Mesh>("mesh");
        const auto face = static_cast<Mesh::Index>(now["_face"].integer());
        addFaceTerms(mesh, face, terms);
        for (const Mesh::Triangle& triangle : mesh.trianglesOf(face)) {
            if (!now.is("paint") || addSpanTerms(now, triangle, true, terms)) break;
        }
    }
    addIdleSideTerms(terms);
    if (now.is("measure")) {
        terms.set("eye", exactly(cameraOf(now.input()).eye()));
        constexpr std::array names{"center0", "center1", "center2", "center3", "center4", "center5"};
        const Mesh& mesh = now.input().asset<Mesh>("mesh");
        for (Mesh::Index face = 0; face < std::min<std::size_t>(mesh.faceCount(), names.size()); ++face)
            terms.set(names[face], exactly(mesh.centerOf(face)));
    }
    if (!now.isLast()) return;
    const std::size_t wrong = wrongPixels(now).size();
    terms.set("wrong", wrong);
    terms.set("verdict", Word{wrong == 0 ? "right" : "wrong"});
}

std::vector<TestedFragment> paintedFragments(const Input& input, Point pixel) {
    const Stage stage = stageOf(input);
    const auto distanceOf = [&](const Covering& one) {
        return stage.view.distanceTo(stage.mesh.centerOf(one.triangle.face));
    };
    std::vector<Covering> coverings = coveringsOf(stage, pixel);
    std::stable_sort(coverings.begin(), coverings.end(),
                     [&](const Covering& a, const Covering& b) { return distanceOf(a) > distanceOf(b); });
    std::vector<TestedFragment> fragments;
    for (const Covering& covering : coverings) {
        const Mesh::Index face = covering.triangle.face;
        const Caption words{"@fragment.painted", {brief(distanceOf(covering)), covering.z}};
        fragments.push_back(
            {faceCaption(face), stage.flatColorOf(face), {{words, true}}, TestedFragment::Fate::Written});
    }
    return fragments;
}

Algorithm describe() {
    Algorithm algorithm = hiddenSurfaceAlgorithm("hidden.painter", 1003,
                                                 [](const Input& in, auto& t) { paintBackToFront(stageOf(in), t); });
    algorithm.stepSize = StepSize::Phase;
    algorithm.tables = {{"ORDER", {"face", "distance"}}};
    algorithm.features.add(SharesRows{});
    algorithm.features.add(ListsFragments{paintedFragments});
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep::space
