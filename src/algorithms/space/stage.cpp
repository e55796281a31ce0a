#include "algorithms/space/stage.hpp"

#include "algorithms/line/bresenham.hpp"
#include "core/tracing/silent_tracer.hpp"

namespace pixelstep::space {
namespace {

struct PixelList {
    std::vector<Point> pixels;
    void plot(std::int64_t x, std::int64_t y, Color /*unused*/) { pixels.push_back({x, y}); }
};

}  // namespace

Color Stage::flatColorOf(Mesh::Index face) const {
    constexpr Mesh::Index fewFaces = 24;
    const Mesh::Index corner = mesh.faceStarts[face];
    if (mesh.faceCount() <= fewFaces && !mesh.faceColors[face]) return toColor(distinctColor(face));
    const double facing = std::abs(glm::dot(mesh.faceNormals[face], unitOrZero(view.eye() - mesh.positionOf(corner))));
    return toColor((0.45 + 0.55 * facing) * mesh.colorOf(face, corner));
}

std::vector<Point> pixelsAlong(const Segment& segment, Point size) {
    const PixelBox picture{0, 0, size.x - 1, size.y - 1};
    const auto nearestPixel = [&](Vec2 p) { return picture.clamp({roundToInt(p.x), roundToInt(p.y)}); };
    PixelList list;
    SilentTracer<PixelList> pen(list);
    bresenhamLine({nearestPixel(segment.from), nearestPixel(segment.to)}, Tie::Step, pen);
    return std::move(list.pixels);
}

std::optional<Segment> visiblePart(const Vec3& from, const Vec3& to, const View& view) {
    const auto ends = view.clip(view.toClip(from), view.toClip(to));
    if (!ends) return std::nullopt;
    return Segment{flat((*ends)[0]), flat((*ends)[1])};
}

}  // namespace pixelstep::space
