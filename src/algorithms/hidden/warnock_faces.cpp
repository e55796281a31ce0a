#include "algorithms/hidden/warnock_faces.hpp"

namespace pixelstep::space::warnock {
namespace {

/// Returns whether it had any.
bool addRuns(const ScreenTriangle& piece, const PixelBox& box, std::vector<Run>& runs) {
    const std::size_t before = runs.size();
    for (std::int64_t y = std::max(box.ymin, piece.firstRow()); y < std::min(box.ymax + 1, piece.endRow()); ++y) {
        const std::optional<Span> span = piece.spanAt(y);
        if (span && span->xBegin <= box.xmax && span->xEnd > box.xmin)
            runs.push_back({y, std::max(span->xBegin, box.xmin), std::min(span->xEnd, box.xmax + 1)});
    }
    return runs.size() > before;
}

/// The pieces of a warped face can overlap on the screen.
void joinRuns(std::vector<Run>& runs) {
    std::sort(runs.begin(), runs.end(),
              [](const Run& a, const Run& b) { return std::pair(a.y, a.xBegin) < std::pair(b.y, b.xBegin); });
    std::size_t count = 0;
    for (const Run& run : runs) {
        if (count > 0 && runs[count - 1].y == run.y && runs[count - 1].xEnd >= run.xBegin) {
            runs[count - 1].xEnd = std::max(runs[count - 1].xEnd, run.xEnd);
        } else {
            runs[count++] = run;
        }
    }
    runs.resize(count);
}

std::int64_t countPixels(std::vector<Run>& runs) {
    joinRuns(runs);
    std::int64_t count = 0;
    for (const Run& run : runs) count += run.xEnd - run.xBegin;
    return count;
}

/// The plane whose depth times `sign` is greatest.
DepthPlane outermostPlane(const Face& face, Point p, double sign) {
    DepthPlane best(*face.pieces.front());
    for (const ScreenTriangle* piece : std::span(face.pieces).subspan(1)) {
        if (const DepthPlane plane(*piece); sign * plane.at(p) > sign * best.at(p)) best = plane;
    }
    return best;
}

}  // namespace

DepthPlane::DepthPlane(const ScreenTriangle& triangle) {
    const auto corner = [&](std::size_t i) {
        const Vec2 place = 1.0 / subpixels * toVec2(triangle.corners()[i].snapped);
        return Vec3(place.x, place.y, triangle.corners()[i].at.z);
    };
    const Vec3 normal = glm::cross(corner(1) - corner(0), corner(2) - corner(0));
    abc = Vec3(-normal.x, -normal.y, glm::dot(normal, corner(0))) / normal.z;
}

Face Face::seenIn(const PixelBox& box) const {
    Face part{index, pixelCount, Relation::Disjoint, {}};
    std::vector<Run> runs;
    for (const ScreenTriangle* piece : pieces) {
        if (addRuns(*piece, box, runs)) part.pieces.push_back(piece);
    }
    const std::int64_t shared = countPixels(runs);
    if (shared > 0) part.relation = shared == pixelCount ? Relation::Contained : Relation::Intersecting;
    if (shared == (box.size().x + 1) * (box.size().y + 1)) part.relation = Relation::Surrounding;
    return part;
}

std::vector<Run> Face::runsIn(const PixelBox& box) const {
    std::vector<Run> runs;
    for (const ScreenTriangle* piece : pieces) addRuns(*piece, box, runs);
    joinRuns(runs);
    return runs;
}

DepthPlane Face::nearestPlaneAt(Point p) const {
    return outermostPlane(*this, p, -1);
}

DepthPlane Face::farthestPlaneAt(Point p) const {
    return outermostPlane(*this, p, 1);
}

ScreenFaces::ScreenFaces(const Stage& stage) {
    const ProjectedMesh projected(stage.mesh, stage.view);
    const PixelBox picture{0, 0, stage.view.size().x - 1, stage.view.size().y - 1};
    for (Mesh::Index index = 0; index < stage.mesh.faceCount(); ++index) {
        reportProgress(index, 2 * stage.mesh.faceCount());
        Face face{index, 0, Relation::Contained, {}};
        std::vector<Run> runs;
        for (const Mesh::Triangle& triangle : stage.mesh.trianglesOf(index)) {
            projected.forEachPiece(triangle, [&](const ScreenTriangle& piece) {
                if (addRuns(piece, picture, runs)) face.pieces.push_back(&pieces_.emplace_back(piece));
            });
        }
        face.pixelCount = countPixels(runs);
        if (face.pixelCount > 0) faces_.push_back(std::move(face));
    }
}

}  // namespace pixelstep::space::warnock
