#include "core/base/error.hpp"
#include "readers/mesh/mesh_building.hpp"

namespace pixelstep::space {
namespace {

using Index = Mesh::Index;

/// Ear clipping. An ear is a convex corner whose triangle holds no other vertex; every simple polygon has one.
class EarClipper {
public:
    explicit EarClipper(const std::vector<Vec2>& polygon) : points_(polygon), isCut_(polygon.size()) {
        const auto count = static_cast<Index>(polygon.size());
        for (Index i = 0; i < count; ++i) {
            before_.push_back((i + count - 1) % count);
            after_.push_back((i + 1) % count);
        }
        // Only a corner that is not convex can be the first to poke into an ear.
        for (Index i = 0; i < count; ++i) {
            if (turnAt(i) <= 0) dents_.push_back(i);
        }
        std::sort(dents_.begin(), dents_.end(), [&](Index a, Index b) { return points_[a].x < points_[b].x; });
    }

    std::vector<std::array<Index, 3>> clip() {
        std::vector<std::array<Index, 3>> triangles;
        Index corner = 1;
        std::size_t refusals = 0;
        for (std::size_t left = points_.size(); left >= 3;) {
            // After a whole round without an ear the polygon is not simple, and any corner will do.
            if (refusals < left && !isEar(corner)) {
                ++refusals;
                corner = after_[corner];
                continue;
            }
            triangles.push_back({before_[corner], corner, after_[corner]});
            after_[before_[corner]] = after_[corner];
            before_[after_[corner]] = before_[corner];
            isCut_[corner] = true;
            // Skipping a corner makes many small triangles, and no fan of slivers.
            corner = after_[after_[corner]];
            refusals = 0;
            --left;
        }
        return triangles;
    }

private:
    double turnAt(Index i) const { return cross(points_[i] - points_[before_[i]], points_[after_[i]] - points_[i]); }

    void spendEffort() {
        constexpr std::int64_t mostTests = 300'000'000;
        if (++tests_ > mostTests) throw InputError("mesh.tangled-face", {std::to_string(points_.size())});
    }

    bool isEar(Index corner) {
        constexpr double noise = 1e-14;
        spendEffort();
        const double turn = turnAt(corner);
        if (turn <= 0) return turn == 0;

        const Vec2 a = points_[before_[corner]];
        const Vec2 b = points_[corner];
        const Vec2 c = points_[after_[corner]];
        const auto [left, right] = std::minmax({a.x, b.x, c.x});
        auto dent = std::partition_point(dents_.begin(), dents_.end(),
                                         [&, from = left - noise](Index i) { return points_[i].x < from; });
        for (; dent != dents_.end() && points_[*dent].x <= right + noise; ++dent) {
            spendEffort();
            const Vec2 p = points_[*dent];
            if (isCut_[*dent] || p == a || p == b || p == c) continue;
            if (std::min({cross(b - a, p - a), cross(c - b, p - b), cross(a - c, p - c)}) >= -noise) return false;
        }
        return true;
    }

    const std::vector<Vec2>& points_;
    std::vector<Index> before_;
    std::vector<Index> after_;
    std::vector<bool> isCut_;
    std::vector<Index> dents_;  ///< By x.
    std::int64_t tests_ = 0;
};

}  // namespace

std::vector<std::array<Index, 3>> triangulate(const std::vector<Vec2>& anticlockwise) {
    return EarClipper(anticlockwise).clip();
}

}  // namespace pixelstep::space
