#include "algorithms/ray/boxed_mesh.hpp"

#include <glm/common.hpp>
#include <mutex>

#include "core/base/parallel.hpp"

namespace pixelstep::space {
namespace {

constexpr std::size_t mostInLeaf = 4;
/// More than single precision can be wrong by, for a mesh in the unit sphere and a ray from up to 12 away.
constexpr double boxMargin = 1e-5;
constexpr float missed = HUGE_VALF;

/// Into how many parts a node cuts this many items. If they need an odd number of halvings the root takes just one,
/// so that the many nodes below it are full.
std::size_t partsFor(std::size_t count) {
    if (count <= mostInLeaf) return count;
    bool isOdd = false;
    for (; count > mostInLeaf; count = (count + 1) / 2) isOdd = !isOdd;
    return isOdd ? 2 : 4;
}

}  // namespace

struct BoxedMesh::Bounds {
    Vec3 low{HUGE_VAL};
    Vec3 high{-HUGE_VAL};

    void include(const Vec3& otherLow, const Vec3& otherHigh) {
        for (int axis = 0; axis < 3; ++axis) {
            low[axis] = std::min(low[axis], otherLow[axis]);
            high[axis] = std::max(high[axis], otherHigh[axis]);
        }
    }
};

/// A ray, made ready for slab tests.
class BoxedMesh::Probe {
public:
    explicit Probe(const Ray& ray) {
        constexpr float leastStep = 1e-20F;  // A ray along a slab is tilted by so little, and needs no case of its own.
        for (int axis = 0; axis < 3; ++axis) {
            const auto step = static_cast<float>(ray.direction[axis]);
            origin_[axis] = static_cast<float>(ray.origin[axis]);
            inverse_[axis] = 1 / (std::abs(step) < leastStep ? leastStep : step);
            entry_[axis] = inverse_[axis] < 0 ? axis + 3 : axis;
            exit_[axis] = inverse_[axis] < 0 ? axis : axis + 3;
        }
    }

    /// Where it enters each of a node's boxes, or `missed` if not by `reach`.
    Four entries(const Node& node, float reach) const {
        const auto at = [&](const std::array<int, 3>& plane, int axis, int box) {
            return (node.planes[plane[axis]][box] - origin_[axis]) * inverse_[axis];
        };
        // Unlike std::max and std::min, these take values, and so become vector instructions.
        const auto later = [](float a, float b) { return a > b ? a : b; };
        const auto sooner = [](float a, float b) { return a < b ? a : b; };
        Four found;
        for (int box = 0; box < 4; ++box) {
            const float enter = later(later(at(entry_, 0, box), at(entry_, 1, box)), later(at(entry_, 2, box), 0));
            const float leave = sooner(sooner(at(exit_, 0, box), at(exit_, 1, box)), sooner(at(exit_, 2, box), reach));
            found[box] = enter <= leave ? enter : missed;
        }
        return found;
    }

private:
    std::array<float, 3> origin_{};
    std::array<float, 3> inverse_{};
    std::array<int, 3> entry_{};  ///< The plane by which it enters each slab.
    std::array<int, 3> exit_{};
};

BoxedMesh::BoxedMesh(const Mesh& mesh) : mesh_(mesh) {
    items_.reserve(mesh.triangles.size());
    for (const Mesh::Triangle& triangle : mesh.triangles) {
        const auto [a, b, c] = triangle.corners;
        const std::array vertices{mesh.cornerVertices[a], mesh.cornerVertices[b], mesh.cornerVertices[c]};
        items_.push_back({0, vertices, static_cast<Mesh::Index>(items_.size())});
    }
    arrange(0, items_.size(), threadCount());
    nodes_.reserve(items_.size() / 2 + 1);
    addNode(0, items_.size());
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

BoxedMesh::Bounds BoxedMesh::boundsOf(std::size_t begin, std::size_t end) const {
    Bounds bounds;
    for (std::size_t i = begin; i < end; ++i) {
        const auto [a, b, c] = items_[i].vertices;
        Bounds triangle{mesh_.vertices[a], mesh_.vertices[a]};
        triangle.include(mesh_.vertices[b], mesh_.vertices[b]);
        triangle.include(mesh_.vertices[c], mesh_.vertices[c]);
        bounds.include(triangle.low, triangle.high);
    }
    return bounds;
}

// Halves the items at the median along the longest side of their box, and then each half likewise.
void BoxedMesh::arrange(std::size_t begin, std::size_t end, int threads) {
    constexpr std::size_t manyItems = 8192;
    if (end - begin <= mostInLeaf) return;
    if (end - begin > manyItems) reportProgress(begin, items_.size());
    const Bounds bounds = boundsOf(begin, end);
    const Vec3 half = (bounds.high - bounds.low) / 2.0 + leastHitDistance;
    const int axis = half.x > std::max(half.y, half.z) ? 0 : (half.y > half.z ? 1 : 2);
    for (std::size_t i = begin; i < end; ++i) {
        const auto [a, b, c] = items_[i].vertices;
        items_[i].place = mesh_.vertices[a][axis] + mesh_.vertices[b][axis] + mesh_.vertices[c][axis];
    }
    const std::size_t middle = (begin + end) / 2;
    std::nth_element(items_.data() + begin, items_.data() + middle, items_.data() + end,
                     [](const Item& a, const Item& b) { return a.place < b.place; });

    if (threads > 1 && end - begin > manyItems) {
        const std::array cuts{begin, middle, end};
        inParallel(2, [&](int part) { arrange(cuts[part], cuts[part + 1], (threads + part) / 2); });
    } else {
        arrange(begin, middle, 1);
        arrange(middle, end, 1);
    }
}

BoxedMesh::Bounds BoxedMesh::addNode(std::size_t begin, std::size_t end) {
    const std::size_t parts = partsFor(end - begin);
    const std::size_t middle = (begin + end) / 2;
    std::array cuts{begin, (begin + middle) / 2, middle, (middle + end) / 2, end};
    if (parts == 2) cuts = {begin, middle, end};
    if (parts == end - begin) cuts = {begin, begin + 1, begin + 2, begin + 3, begin + 4};

    const std::size_t index = nodes_.size();
    nodes_.emplace_back();
    Bounds whole;
    for (std::size_t part = 0; part < 4; ++part) {
        Bounds box;  // Inside out, so that no ray meets an unused one.
        if (part < parts) {
            const bool isItem = cuts[part + 1] - cuts[part] == 1;
            nodes_[index].children[part] = static_cast<std::uint32_t>(isItem ? cuts[part] | itemBit : nodes_.size());
            box = isItem ? boundsOf(cuts[part], cuts[part + 1]) : addNode(cuts[part], cuts[part + 1]);
            whole.include(box.low, box.high);
        }
        for (int axis = 0; axis < 3; ++axis) {
            nodes_[index].planes[axis][part] = static_cast<float>(box.low[axis] - boxMargin);
            nodes_[index].planes[axis + 3][part] = static_cast<float>(box.high[axis] + boxMargin);
        }
    }
    return whole;
}

std::optional<BoxedMesh::Nearest> BoxedMesh::firstHit(const Ray& ray) const {
    struct Waiting {
        std::uint32_t child;
        float entry;
    };
    // At most three wait at each of at most 16 levels.
    std::array<Waiting, 52> stack;  // NOLINT(cppcoreguidelines-pro-type-member-init): clearing it would slow every ray.
    std::size_t waiting = 0;
    stack[waiting++] = {0, 0};

    const Probe probe(ray);
    const Item* nearest = nullptr;
    double nearestT = HUGE_VAL;
    float reach = std::numeric_limits<float>::max();
    while (waiting > 0) {
        const auto [child, entry] = stack[--waiting];
        if (entry > reach) continue;
        if ((child & itemBit) != 0) {
            const Item& item = items_[child & ~itemBit];
            const auto [a, b, c] = item.vertices;
            const std::optional<double> t =
                distanceToTriangle(ray, mesh_.vertices[a], mesh_.vertices[b], mesh_.vertices[c]);
            if (!t || *t > nearestT || (*t == nearestT && &item > nearest)) continue;
            nearest = &item;
            nearestT = *t;
            reach = static_cast<float>(*t);
            continue;
        }
        // The nearest box goes on top, since a hit in it may rule out the others.
        const Four entries = probe.entries(nodes_[child], reach);
        const std::size_t first = waiting;
        for (std::size_t box = 0; box < 4; ++box) {
            if (entries[box] == missed) continue;
            std::size_t place = waiting++;
            for (; place > first && stack[place - 1].entry < entries[box]; --place) stack[place] = stack[place - 1];
            stack[place] = {nodes_[child].children[box], entries[box]};
        }
    }
    if (nearest == nullptr) return std::nullopt;
    return Nearest{nearestT, mesh_.triangles[nearest->triangle]};
}

}  // namespace pixelstep::space
