// An algorithm as the first release's manual has one written: its include paths, and arguments and cells by position.
// Nothing here may be brought up to date.

#include <gtest/gtest.h>

#include "algorithms/line/family.hpp"
#include "algorithms/seed/grid.hpp"
#include "algorithms/space/mesh.hpp"
#include "core/algorithm.hpp"
#include "core/player.hpp"
#include "core/recorder.hpp"
#include "core/registry.hpp"
#include "text/narrator.hpp"

namespace pixelstep::test {
namespace {

struct Visit {
    std::int64_t x;
    Row cells() const { return {x, Word{"left"}}; }
};

template <class Tracer>
void diagonal(const LineFrame& line, Tracer& t) {
    typename Tracer::Int x = line.lead;
    const auto step = t.watch("x", x);
    for (; x < line.du; ++x) {
        t.plot(x, x);
        t.pushRow("squares", x, raw(x) * raw(x));
        t.table("visits", std::vector{Visit{raw(x)}});
        step.pixel("plot", raw(x) + 10, Point{raw(x), 1});
    }
    step("loop.done");
}

Algorithm describe() {
    const auto run = [](const Input& in, auto& t) { diagonal(frameFor(in, t.visibleArea(), Tie::Stay), t); };
    Algorithm algorithm = lineAlgorithm("line.dda", 199, run);
    algorithm.mistakes.clear();
    algorithm.tables = {{"squares", {"x", "square"}}};
    algorithm.marks = [](const Moment& now, Scene& scene) {
        if (now.is("plot")) scene.dot(now.arguments()[1].point(), Role::Probe).label("{0}", {now.row("squares", 2)[1]});
    };
    return algorithm;
}

TEST(ReleasedAlgorithm, StillCompilesAndRuns) {
    const Algorithm algorithm = describe();
    const Input input(algorithm, {"from=0,0", "to=4,4"});
    EXPECT_EQ(run(input).pixels.finalPixels().size(), 4);

    const auto trace = record(input);
    Player player(*trace);
    const Moment& now = player.seek(2);
    const Narrator narrator(now, Language::English);
    EXPECT_EQ(narrator.fill("{x}: {0} at {1}"), "2: 12 at (2, 1)");
    EXPECT_EQ(narrator.fill(sceneAt(now).all().front().caption), "4");
    EXPECT_EQ(now.row("visits", 0)[0], 2);
}

}  // namespace
}  // namespace pixelstep::test
