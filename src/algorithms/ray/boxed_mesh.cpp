#include "algorithms/ray/boxed_mesh.hpp"

#include <bit>
#include <mutex>

#include "algorithms/ray/four.hpp"

namespace pixelstep::space {
namespace {

/// More than single precision can be wrong by, for a mesh in the unit sphere and a ray from up to 12 away.
constexpr float boxMargin = 1e-5F;

}  // namespace

struct BoxedMesh::Item {
    Four middle;  ///< x, y and z, of a triangle's box.
    Mesh::Index triangle;
};

struct BoxedMesh::Bounds {
    Four low = fourOf(HUGE_VALF);
    Four high = fourOf(-HUGE_VALF);

    Bounds() = default;
    Bounds(const Mesh& mesh, const std::array<Mesh::Index, 3>& vertices) {
        for (const Mesh::Index vertex : vertices) {
            const glm::vec3 point = mesh.vertices[vertex];
            include(Four{point.x, point.y, point.z, 0});
        }
    }

    void include(Four point) {
        low = lesserOf(low, point);
        high = greaterOf(high, point);
    }
};

/// A ray, made ready for slab tests.
class BoxedMesh::Probe {
public:
    explicit Probe(const Ray& ray) : x_(slabOf(ray, 0)), y_(slabOf(ray, 1)), z_(slabOf(ray, 2)) {}

    /// Returns a bit for each of a node's boxes that it enters by `reach`, and gives where.
    unsigned test(const Node& node, float reach, Four& enter) const {
        enter = greaterOf(greaterOf(x_.entry(node), y_.entry(node)), greaterOf(z_.entry(node), fourOf(0)));
        return bitsWhereAtMost(
            enter, lesserOf(lesserOf(x_.exit(node), y_.exit(node)), lesserOf(z_.exit(node), fourOf(reach))));
    }

private:
    struct Slab {
        Four origin;
        Four inverse;
        std::size_t entryPlane;
        std::size_t exitPlane;

        Four entry(const Node& node) const { return (fourOf(node.planes[entryPlane]) - origin) * inverse; }
        Four exit(const Node& node) const { return (fourOf(node.planes[exitPlane]) - origin) * inverse; }
    };

    static Slab slabOf(const Ray& ray, int axis) {
        constexpr float leastStep = 1e-20F;  // A ray along a slab is tilted by so little, and needs no case of its own.
        const auto step = static_cast<float>(ray.direction[axis]);
        const bool isFalling = step <= -leastStep;
        const std::size_t low = axis;
        return {fourOf(static_cast<float>(ray.origin[axis])),
                fourOf(1 / (isFalling ? step : std::max(step, leastStep))), isFalling ? low + 3 : low,
                isFalling ? low : low + 3};
    }

    Slab x_;
    Slab y_;
    Slab z_;
};

BoxedMesh::BoxedMesh(const Mesh& mesh) : mesh_(mesh) {
    std::vector<Item> items;
    items.reserve(mesh.triangles.size());
    vertices_.reserve(mesh.triangles.size());
    for (const Mesh::Triangle& triangle : mesh.triangles) {
        const auto [a, b, c] = triangle.corners;
        vertices_.push_back({mesh.cornerVertices[a], mesh.cornerVertices[b], mesh.cornerVertices[c]});
        const Bounds box(mesh, vertices_.back());
        items.push_back({(box.low + box.high) / 2, static_cast<Mesh::Index>(items.size())});
    }
    nodes_.reserve(items.size() / 2 + 1);
    addNode(items, items.data());
}

std::shared_ptr<const BoxedMesh> BoxedMesh::of(const std::shared_ptr<const void>& mesh) {
    struct Kept {
        std::weak_ptr<const void> mesh;
        std::shared_ptr<const BoxedMesh> boxed;
    };
    static std::mutex mutex;
    static std::vector<Kept> all;
    const std::scoped_lock lock(mutex);
    std::erase_if(all, [](const Kept& kept) { return kept.mesh.expired(); });
    for (const Kept& kept : all) {
        if (kept.mesh.lock() == mesh) return kept.boxed;
    }
    all.push_back({mesh, std::make_shared<BoxedMesh>(*static_cast<const Mesh*>(mesh.get()))});
    return all.back().boxed;
}

// Sorts them to either side of the middle of their longest extent, and returns how many are on the first. If that
// leaves less than a quarter on one side, it halves their count instead, which keeps the tree shallow.
std::size_t BoxedMesh::split(std::span<Item> items) {
    Bounds middles;
    for (const Item& item : items) middles.include(item.middle);
    const Four extent = middles.high - middles.low;
    const int axis = extent[0] > std::max(extent[1], extent[2]) ? 0 : (extent[1] > extent[2] ? 1 : 2);
    const float plane = middles.low[axis] + extent[axis] / 2;
    const std::size_t below =
        std::partition(items.begin(), items.end(), [&](const Item& item) { return item.middle[axis] < plane; }) -
        items.begin();
    if (4 * std::min(below, items.size() - below) >= items.size()) return below;

    std::nth_element(items.begin(), items.begin() + std::ssize(items) / 2, items.end(),
                     [&](const Item& a, const Item& b) { return a.middle[axis] < b.middle[axis]; });
    return items.size() / 2;
}

BoxedMesh::Bounds BoxedMesh::addNode(std::span<Item> items, const Item* firstOfAll) {
    constexpr std::size_t manyItems = 8192;
    if (items.size() > manyItems) reportProgress<std::size_t>(items.data() - firstOfAll, vertices_.size());
    // The largest part is split until there are four. One that fills no more than a node is left whole.
    std::array<std::span<Item>, 4> parts{items};
    for (std::size_t count = 1; count < std::min(parts.size(), items.size()); ++count) {
        auto& largest =
            *std::max_element(parts.begin(), parts.end(), [](auto a, auto b) { return a.size() < b.size(); });
        if (largest.size() <= parts.size() && items.size() > parts.size()) break;
        const std::size_t cut = items.size() <= parts.size() ? 1 : split(largest);
        parts[count] = largest.subspan(cut);
        largest = largest.first(cut);
    }

    const std::size_t index = nodes_.size();
    nodes_.emplace_back();
    Bounds whole;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        Bounds box;  // Inside out, so that no ray meets an unused one.
        if (!parts[i].empty()) {
            const bool isTriangle = parts[i].size() == 1;
            nodes_[index].children[i] = isTriangle ? parts[i][0].triangle | triangleBit : nodes_.size();
            box = isTriangle ? Bounds(mesh_, vertices_[parts[i][0].triangle]) : addNode(parts[i], firstOfAll);
            whole.include(box.low);
            whole.include(box.high);
        }
        for (int axis = 0; axis < 3; ++axis) {
            nodes_[index].planes[axis][i] = box.low[axis] - boxMargin;
            nodes_[index].planes[axis + 3][i] = box.high[axis] + boxMargin;
        }
    }
    return whole;
}

[[gnu::flatten]] std::optional<BoxedMesh::Nearest> BoxedMesh::firstHit(const Ray& ray) const {
    struct Waiting {
        std::uint32_t child;
        float entry;
    };
    // At most three wait at each level, and a level leaves at most 9/16 of the triangles.
    std::array<Waiting, 128> stack;
    std::size_t waiting = 0;

    const Probe probe(ray);
    Mesh::Index nearest = Mesh::none;
    double nearestT = HUGE_VAL;
    float reach = std::numeric_limits<float>::max();
    for (std::uint32_t child = 0;;) {
        Four entries;
        if ((child & triangleBit) != 0) {
            const Mesh::Index triangle = child & ~triangleBit;
            const auto [a, b, c] = vertices_[triangle];
            const std::optional<double> t =
                distanceToTriangle(ray, mesh_.vertices[a], mesh_.vertices[b], mesh_.vertices[c]);
            if (t && (*t < nearestT || (*t == nearestT && triangle < nearest))) {
                nearest = triangle;
                nearestT = *t;
                reach = static_cast<float>(*t);
            }
        } else if (unsigned met = probe.test(nodes_[child], reach, entries); met != 0) {
            // The nearest box goes first, since a hit in it may rule out the others.
            const auto& children = nodes_[child].children;
            Waiting next{children[std::countr_zero(met)], entries[std::countr_zero(met)]};
            while ((met &= met - 1) != 0) {
                Waiting other{children[std::countr_zero(met)], entries[std::countr_zero(met)]};
                if (other.entry < next.entry) std::swap(other, next);
                stack[waiting++] = other;
            }
            child = next.child;
            continue;
        }
        while (waiting > 0 && stack[waiting - 1].entry > reach) --waiting;
        if (waiting == 0) break;
        child = stack[--waiting].child;
    }
    if (nearest == Mesh::none) return std::nullopt;
    return Nearest{nearestT, mesh_.triangles[nearest]};
}

}  // namespace pixelstep::space
