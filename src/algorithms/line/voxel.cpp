#include "algorithms/line/voxel.hpp"

#include "algorithms/space/family.hpp"
#include "core/describing/registry.hpp"
#include "core/showing/steering.hpp"

namespace pixelstep {
namespace {

using space::Vec3;

Voxel voxelOf(const Input& input, std::string_view name) {
    const Vec3 p = space::vectorOf(input, name);
    return {roundToInt(p.x), roundToInt(p.y), roundToInt(p.z)};
}

void limitVoxels(const Input& input) {
    constexpr std::int64_t mostVoxels = 4'000'000;
    const Vec3 along = space::vectorOf(input, "to") - space::vectorOf(input, "from");
    if (std::abs(along.x) + std::abs(along.y) + std::abs(along.z) >= mostVoxels) limits::refuse("voxels", mostVoxels);
}

Vec3 axisVector(int axis) {
    Vec3 unit(0);
    unit[axis % 3] = 1;
    return unit;
}

/// A parallel view of the box that the line crosses, in which a voxel's side is 1.
class VoxelView {
public:
    VoxelView(const Input& input, Scene& scene)
        : scene_(scene),
          from_(space::vectorOf(input, "from")),
          to_(space::vectorOf(input, "to")),
          toEye_(space::directionAt(input.number("yaw"), input.number("pitch"))),
          up_(space::directionAt(input.number("yaw"), input.number("pitch") + 90)) {
        const Vec3 half = glm::abs(to_ - from_) / 2.0 + 0.5;
        const Vec2 reach{glm::dot(half, glm::abs(glm::cross(up_, toEye_))), glm::dot(half, glm::abs(up_))};
        scene.extent = Rect::around(Vec2{} - reach, reach);
    }

    Vec2 placeOf(const Vec3& p) const {
        const Vec3 offset = p - (from_ + to_) / 2.0;
        return {glm::dot(offset, glm::cross(up_, toEye_)), glm::dot(offset, up_)};
    }

    /// Rules the three walls of the box that lie behind the voxels.
    void markWalls() const {
        constexpr double mostLines = 40;
        Vec3 back(0);
        Vec3 across(0);
        for (int axis = 0; axis < 3; ++axis) {
            across[axis] = std::copysign(std::abs(to_[axis] - from_[axis]) + 1, toEye_[axis]);
            back[axis] = (from_[axis] + to_[axis] - across[axis]) / 2;
        }
        for (int axis = 0; axis < 3; ++axis) {
            const auto lines = static_cast<int>(std::abs(across[axis]) > mostLines ? 1 : std::abs(across[axis]));
            for (int i = 0; i <= lines; ++i) {
                const Vec3 start = back + across * axisVector(axis) * (static_cast<double>(i) / lines);
                for (const int other : {axis + 1, axis + 2}) {
                    scene_.segment(placeOf(start), placeOf(start + across * axisVector(other)), Role::Guide)
                        .colored(Color::hex(0x97a1b4).withAlpha(110));
                }
            }
        }
    }

    /// Equal cubes on a grid can simply be painted from the back to the front.
    void markVoxels(std::vector<Vec3> voxels, std::optional<Vec3> current) const {
        std::sort(voxels.begin(), voxels.end(),
                  [&](const Vec3& a, const Vec3& b) { return glm::dot(a - b, toEye_) < 0; });
        for (const Vec3& voxel : voxels) {
            const char* meaning = voxel == current ? "new-voxel" : "voxel";
            const Vec3 color = space::toRgb(voxel == current ? Color::hex(0xffc457) : defaultPen);
            for (int axis = 0; axis < 3; ++axis) {
                const Vec3 center = voxel + std::copysign(0.5, toEye_[axis]) * axisVector(axis);
                const Vec3 a = 0.5 * axisVector(axis + 1);
                const Vec3 b = 0.5 * axisVector(axis + 2);
                const std::vector face{placeOf(center - a - b), placeOf(center + a - b), placeOf(center + a + b),
                                       placeOf(center - a + b)};
                scene_.area(face, Role::Active)
                    .colored(space::toColor(std::array{0.78, 1.08, 0.93}[axis] * color))
                    .means(meaning);
                scene_.outline(face, Role::Guide).colored(space::toColor(0.5 * color)).means(meaning);
            }
        }
    }

    void markLine() const {
        scene_.segment(placeOf(from_), placeOf(to_), Role::Ideal);
        scene_.dot(placeOf(from_), Role::Probe).label("P0 {0}", {space::exactly(from_)});
        scene_.dot(placeOf(to_), Role::Probe).label("P1 {0}", {space::exactly(to_)});
    }

    void markAxes() const {
        // The box is drawn as a hexagon, which leaves the corners of its extent free.
        const double side = std::max(scene_.extent.xmax, scene_.extent.ymax) / 6;
        const Vec2 origin{scene_.extent.xmax - side, scene_.extent.ymin + 0.3 * side};
        for (int axis = 0; axis < 3; ++axis) {
            const Vec2 tip = origin + side * placeOf((from_ + to_) / 2.0 + axisVector(axis));
            scene_.arrow(origin, tip, seriesRole(axis)).label(std::string(1, "xyz"[axis]));
        }
    }

private:
    Scene& scene_;
    Vec3 from_;
    Vec3 to_;
    Vec3 toEye_;
    Vec3 up_;
};

void marks(const Moment& now, Scene& scene) {
    constexpr std::size_t mostShown = 500;
    const auto visited = static_cast<std::size_t>(now["_visited"].integer());
    std::vector<Vec3> voxels;
    for (std::size_t i = visited - std::min(visited, mostShown); i < visited; ++i) {
        voxels.push_back(space::toVec3(now.trace().result.voxels[i]));
    }
    const VoxelView view(now.input(), scene);
    view.markWalls();
    view.markVoxels(voxels, now.isLast() ? std::nullopt : std::optional(voxels.back()));
    view.markLine();
    view.markAxes();
}

void addTerms(const Moment& now, Terms& terms) {
    constexpr std::array names{"dx", "dy", "dz"};
    constexpr std::array doubledNames{"twoDx", "twoDy", "twoDz"};
    const Voxel from = voxelOf(now.input(), "from");
    const Voxel to = voxelOf(now.input(), "to");
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const std::int64_t distance = std::abs(to[axis] - from[axis]);
        terms.set(names[axis], distance);
        terms.set(doubledNames[axis], 2 * distance);
    }
}

Algorithm describe() {
    Algorithm algorithm;
    algorithm.id = "line.voxel";
    algorithm.family = "line";
    algorithm.job = "voxel-line";
    algorithm.order = 190;
    algorithm.canvas = Algorithm::Canvas::Plane;
    algorithm.output = Algorithm::Output::Voxels;
    algorithm.parameters = {{"from", Parameter::Kind::Vector, "0,0,0"},
                            {"to", Parameter::Kind::Vector, "7,4,-2"},
                            space::sliderParameter("yaw", "25", -180, 180),
                            space::sliderParameter("pitch", "20", -90, 90)};
    algorithm.examples = {{"slanted", "from=0,0,0 to=7,4,-2"},
                          {"diagonal", "to=3,3,-3"},
                          {"in-a-plane", "to=6,0,-4"},
                          {"one-voxel", "to=0,0,0"}};
    algorithm.run = [](const Input& in, auto& t) { voxelLine(voxelOf(in, "from"), voxelOf(in, "to"), t); };
    algorithm.validate = limitVoxels;
    algorithm.marks = marks;
    algorithm.terms = addTerms;
    algorithm.features.add(Orbit{});
    algorithm.features.add(Unruled{});
    return algorithm;
}

const Registration registration(describe());

}  // namespace
}  // namespace pixelstep
