#include "core/tracing/named.hpp"

#include "core/tracing/player.hpp"
#include "core/tracing/recorder.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

enum class Side : std::uint8_t { Left, Right };

struct Cut {
    std::size_t face;
    Point pixel;
    Fraction u;
    Side side;
    Word why;
    PIXELSTEP_FIELDS(face, pixel, u, side, why)
};

struct Other {
    double depth;
    PIXELSTEP_FIELDS(depth)
};

TEST(NamedFields, AStructComesBackFromAStepAndFromARow) {
    Trace trace;
    Recorder t(trace);
    const Cut cut{7, {-2, 5}, {1, 3}, Side::Right, Word{"left"}};
    t.pushRow("cuts", cut);
    t.step("cut", cut);
    t.finish();
    Player player(trace);
    EXPECT_TRUE(player.now().arguments<Cut>().fields() == cut.fields());
    EXPECT_TRUE(player.now().row<Cut>("cuts", 0).fields() == cut.fields());
    EXPECT_EQ(indexOfField(player.now().argumentNames(), "side"), 3);
    EXPECT_EQ(indexOfField(player.now().argumentNames(), "sid"), std::nullopt);

    EXPECT_THROW(player.now().arguments<Other>(), std::logic_error);
    EXPECT_THROW(player.now().row<Other>("cuts", 0), std::logic_error);
    EXPECT_THROW(t.step("cut", Other{1}), std::logic_error);
    EXPECT_THROW(t.pushRow("cuts", Other{1}), std::logic_error);
}

}  // namespace
}  // namespace pixelstep::test
