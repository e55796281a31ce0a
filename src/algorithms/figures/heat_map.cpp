#include "algorithms/figures/heat_map.hpp"

#include <map>

#include "core/showing/cell_values.hpp"

namespace pixelstep {
namespace {

/// Enough to fill a window with cells that can be told apart.
constexpr std::size_t mostCells = 60'000;

using ValueMap = std::map<std::pair<std::int64_t, std::int64_t>, double>;

Color heatOf(double visits) {
    return blend(Color::hex(0xf4503a), Color::hex(0xfff3b0), std::min(1.0, (visits - 1) / 6));
}

}  // namespace

Parameter viewParameter() {
    return Parameter::choice("view", {"pixels", "visits"});
}

bool wantsHeatMap(const Input& input) {
    return input.choice("view") == "visits";
}

void markHeatMap(std::span<const PixelRun> visits, Scene& scene) {
    ValueMap counts;
    for (const PixelRun& run : visits) {
        for (std::int64_t i = 0; i < run.length; ++i) ++counts[{run.x + i, run.y}];
        if (counts.size() > mostCells) {
            scene.note(toVec2(Point{run.x, run.y}), Role::Rejected, "@heat-map.too-large");
            return;
        }
    }
    CellValues values;
    for (const auto& [at, count] : counts) values.cells.push_back({{at.first, at.second}, count, heatOf(count)});
    scene.features.add(std::move(values));
}

void markCoverage(const Moment& now, Scene& scene) {
    const std::span<const PixelRun> runs = now.trace().runsOf(0, now.step());
    ValueMap latest;
    for (const PixelRun& run : runs.last(std::min(runs.size(), mostCells))) latest[{run.x, run.y}] = run.coverage;
    CellValues values;
    for (const auto& [at, coverage] : latest) values.cells.push_back({{at.first, at.second}, coverage});
    scene.features.add(std::move(values));
}

}  // namespace pixelstep
