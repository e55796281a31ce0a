#include "study/compare/differences.hpp"

#include <tuple>

namespace pixelstep {
namespace {

/// A place in the order of reading pixels: by row, then by column.
using Place = std::pair<std::int64_t, std::int64_t>;
constexpr Place beyondAll{INT64_MAX, 0};

/// Walks one side's final pixels in that order.
class Cursor {
public:
    explicit Cursor(const PixelLog& log) : runs_(log.finalRuns()) {
        std::sort(runs_.begin(), runs_.end(),
                  [](const PixelRun& a, const PixelRun& b) { return std::tie(a.y, a.x) < std::tie(b.y, b.x); });
    }

    /// The run that covers a place, or null. Places are asked for in ascending order.
    const PixelRun* at(Place place) {
        while (index_ < runs_.size() && end() <= place) ++index_;
        return index_ < runs_.size() && begin() <= place ? &runs_[index_] : nullptr;
    }
    /// The first place after `place` at which `at` would answer otherwise.
    Place nextChange(Place place) const {
        if (index_ == runs_.size()) return beyondAll;
        return begin() <= place ? end() : begin();
    }

private:
    Place begin() const { return {runs_[index_].y, runs_[index_].x}; }
    Place end() const { return {begin().first, begin().second + runs_[index_].length}; }

    std::vector<PixelRun> runs_;
    std::size_t index_ = 0;
};

bool looksAlike(const PixelRun* a, const PixelRun* b) {
    if (a == nullptr || b == nullptr) return a == b;
    return a->color == b->color && std::abs(a->coverage - b->coverage) < 1e-5;
}

bool isNear(Vec2 a, Vec2 b) {
    return length(a - b) <= 1e-7 + 1e-13 * length(a);
}

std::vector<Vec2> cornersOnly(std::vector<Vec2> ring) {
    ring.erase(std::unique(ring.begin(), ring.end(), isNear), ring.end());
    if (ring.size() > 1 && isNear(ring.front(), ring.back())) ring.pop_back();
    std::vector<Vec2> corners;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Segment shortcut{ring[(i + ring.size() - 1) % ring.size()], ring[(i + 1) % ring.size()]};
        if (!isNear(shortcut.nearestTo(ring[i]), ring[i])) corners.push_back(ring[i]);
    }
    return corners;
}

bool sameVoxels(std::vector<Triple> a, std::vector<Triple> b) {
    const auto before = [](Triple p, Triple q) { return std::tie(p.x, p.y, p.z) < std::tie(q.x, q.y, q.z); };
    std::sort(a.begin(), a.end(), before);
    std::sort(b.begin(), b.end(), before);
    return a == b;
}

}  // namespace

Differences::Differences(const std::vector<Side>& sides) {
    std::vector<Cursor> cursors;
    for (const Side& side : sides) {
        cursors.emplace_back(side.pixels);
        const Result& first = sides.front().result;
        geometryDiffers_ = geometryDiffers_ || !edgesOnlyIn(first, side.result).empty() ||
                           !edgesOnlyIn(side.result, first).empty() || !sameVoxels(first.voxels, side.result.voxels);
    }

    for (Place place{INT64_MIN, 0}; place != beyondAll;) {
        Place next = beyondAll;
        unsigned having = 0;
        bool agree = true;
        for (std::size_t i = 0; i < cursors.size(); ++i) {
            const PixelRun* run = cursors[i].at(place);
            having |= (run != nullptr ? 1U : 0U) << i;
            agree = agree && looksAlike(run, cursors.front().at(place));
            next = std::min(next, cursors[i].nextChange(place));
        }
        if (!agree) runs_.push_back({{place.second, place.first}, next.second - place.second, having});
        place = next;
    }
}

const DifferingRun* Differences::within(const PixelRun& run) const {
    const auto found = std::partition_point(runs_.begin(), runs_.end(), [&](const DifferingRun& differing) {
        return Place{differing.first.y, differing.first.x + differing.length} <= Place{run.y, run.x};
    });
    const bool overlaps = found != runs_.end() && found->first.y == run.y && found->first.x - run.x < run.length;
    return overlaps ? &*found : nullptr;
}

std::int64_t Differences::pixelCount() const {
    std::int64_t count = 0;
    for (const DifferingRun& run : runs_) count += run.length;
    return count;
}

std::int64_t Differences::pixelCountIn(std::size_t side) const {
    std::int64_t count = 0;
    for (const DifferingRun& run : runs_) count += run.isIn(side) ? run.length : 0;
    return count;
}

std::string verdictOf(const Differences& differences, const Texts& texts) {
    if (differences.geometryDiffers()) return texts["compare.geometry-differs"];
    return differences.any() ? texts("compare.pixels-differ", {std::to_string(differences.pixelCount())})
                             : texts["compare.same"];
}

std::vector<Segment> edgesOf(const Result& result) {
    std::vector<Segment> edges = result.segments.value_or(std::vector<Segment>());
    for (const std::vector<Vec2>& ring : result.polygons.value_or(Rings<Vec2>())) {
        const std::vector<Vec2> corners = cornersOnly(ring);
        for (std::size_t i = 0; i < corners.size(); ++i)
            edges.push_back({corners[i], corners[(i + 1) % corners.size()]});
    }
    return edges;
}

std::vector<Segment> edgesOnlyIn(const Result& a, const Result& b) {
    // Sorted by their left ends, the only edges that can match one are a short stretch.
    const auto left = [](const Segment& edge) { return std::min(edge.from.x, edge.to.x); };
    std::vector<Segment> others = edgesOf(b);
    std::sort(others.begin(), others.end(), [&](const Segment& p, const Segment& q) { return left(p) < left(q); });

    std::vector<Segment> edges = edgesOf(a);
    std::erase_if(edges, [&](const Segment& edge) {
        constexpr double slack = 1e-3;
        auto other = std::partition_point(others.begin(), others.end(),
                                          [&](const Segment& s) { return left(s) < left(edge) - slack; });
        for (; other != others.end() && left(*other) <= left(edge) + slack; ++other) {
            if (isNear(edge.from, other->from) && isNear(edge.to, other->to)) return true;
            if (isNear(edge.from, other->to) && isNear(edge.to, other->from)) return true;
        }
        return false;
    });
    return edges;
}

}  // namespace pixelstep
