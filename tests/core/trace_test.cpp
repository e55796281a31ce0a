#include "core/tracing/player.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

TEST(ChangeLog, EveryKindOfValueComesBack) {
    const Row row{Value(),
                  0,
                  -1,
                  INT64_MAX,
                  -INT64_MAX,
                  0.1,
                  Fraction{-7, 3},
                  Point{3, -4},
                  Vec2{0.5, 1e300},
                  Triple{1, 2, 3},
                  Bits{9, 4},
                  Word{"left"},
                  Tag{"P#P#", 6, 1}};
    ChangeLog log;
    EXPECT_EQ(log.values(log.append({}, row)), row);
}

// The oracle is a plain copy of the state at every step.
TEST(Player, RandomEditsAreSeenFromAnyDirection) {
    struct Snapshot {
        std::int64_t counter;
        std::vector<std::int64_t> list;
    };
    Random random(6);
    Trace trace;
    Recorder recorder(trace);
    Snapshot state{};
    std::vector<Snapshot> snapshots;
    const auto step = recorder.watch("counter", state.counter);
    for (int n = 0; n < 6000; ++n) {
        const std::int64_t at = random.between(0, std::ssize(state.list));
        if (random.between(0, 3) == 0) state.counter = n;
        if (at < std::ssize(state.list) && random.between(0, 99) < 48) {
            state.list.erase(state.list.begin() + at);
            recorder.eraseRow("list", at);
        } else {
            state.list.insert(state.list.begin() + at, n);
            recorder.insertRow("list", at, n);
        }
        step("edit", n);
        snapshots.push_back(state);
    }
    recorder.finish();
    ASSERT_GT(trace.checkpoints.size(), 10);

    Player player(trace);
    for (int n = 0; n < 500; ++n) {
        const std::int64_t at = random.between(1, 5999);
        const Moment& now = player.seek(at);
        std::vector<std::int64_t> list;
        for (std::size_t i = 0; i < now.rowCount("list"); ++i) list.push_back(now.row("list", i)[0].integer());
        ASSERT_EQ(list, snapshots[at].list);
        ASSERT_EQ(now["counter"].integer(), snapshots[at].counter);
        ASSERT_EQ(now.old("counter").integer(), snapshots[at - 1].counter);
        ASSERT_EQ(now.arguments(), Row{at});
    }
}

TEST(ChangeLog, ChangesComeBackAcrossBlocks) {
    // Some are longer than a block.
    const auto rowOf = [](int n) { return Row(n % 500 == 0 ? 30'000 : n % 7, Value(n)); };
    ChangeLog log;
    for (int n = 0; n < 9000; ++n) log.append({Change::Kind::InsertRow, static_cast<std::uint32_t>(n), 5}, rowOf(n));
    ChangeId next = ChangeLog::begin();
    for (int n = 0; n < 9000; ++n) {
        ASSERT_TRUE(log.values(next) == rowOf(n)) << n;
        ASSERT_EQ(log.read(next).target, n);
    }
    EXPECT_EQ(next, log.end());
}

TEST(Recorder, AColumnIsAddedToEachRowFromWhenItCame) {
    Trace trace;
    Recorder recorder(trace);
    recorder.pushRow("t", 1, Fraction{2, 3});
    recorder.pushRow("t", 7, 0);
    for (int n = 0; n < 4; ++n) {
        if (n == 2) recorder.pushRow("t", Fraction{1, 2}, Fraction{-1, 3});
        recorder.addColumn("t", 1, 0);
        recorder.step("add");
    }
    recorder.eraseRow("t", 0);
    recorder.step("erase");
    recorder.finish();

    Player player(trace);
    EXPECT_EQ(player.seek(4).erasedRows("t").at(0).cells[0], Value(Fraction{11, 3}));
    EXPECT_EQ(player.seek(2).row("t", 0)[0], Value(3));
    EXPECT_EQ(player.seek(3).row("t", 2)[0], Value(Fraction{-1, 6}));
    EXPECT_TRUE(player.now().isFresh("t", 0));
    EXPECT_FALSE(player.now().isFresh("t", 1));
}

TEST(Recorder, TakesAtMost64BytesAStep) {
    for (const char* command : {"line.bresenham to=9000,4000", "seed.stack",
                                "fill.aet polygon=0,0 900,0 770,999 600,7 410,980 300,30 130,999"}) {
        const auto trace = record(inputOf(command));
        EXPECT_LE(trace->bytes(), 64 * trace->steps.size()) << command;
    }
}

TEST(Framebuffer, ASpanWritesJustItsPixels) {
    // The second width has a gap after each row.
    for (const std::int64_t width : {37, 128}) {
        for (std::int64_t begin = -2; begin < 6; ++begin) {
            for (std::int64_t end = begin - 1; end < width + 3; ++end) {
                Framebuffer spanned(width, 3, white);
                std::vector<Color> expected(3 * width, white);
                spanned.span(1, begin, end, black);
                for (std::int64_t x = std::max<std::int64_t>(begin, 0); x < std::min(end, width); ++x)
                    expected[width + x] = black;
                ASSERT_TRUE(spanned.pixels() == expected) << begin << " to " << end;
            }
        }
    }
}

TEST(Recorder, CountsTheArithmeticThatRan) {
    // The line equation multiplies once for b and once for each of its six pixels. Bresenham uses no real number.
    const OperationCounts equation = record(inputOf("line.equation to=5,3"))->operations;
    EXPECT_EQ(equation.real[static_cast<std::size_t>(Operation::Multiply)], 7);
    EXPECT_EQ(equation.real[static_cast<std::size_t>(Operation::Round)], 6);
    const OperationCounts bresenham = record(inputOf("line.bresenham to=5,3"))->operations;
    EXPECT_EQ(bresenham.real, (std::array<std::uint64_t, 5>{}));
    EXPECT_EQ(bresenham.integer[static_cast<std::size_t>(Operation::Multiply)], 0);
    EXPECT_EQ(bresenham.integer[static_cast<std::size_t>(Operation::Compare)], 11);
}

TEST(PixelLog, TheFinalShapeHasEachPixelOnceAndNoneErased) {
    PixelLog log;
    log.span(0, -2, 4, defaultPen);
    log.plot(0, 0, transparent);
    log.plot(3, 0, defaultPen);
    EXPECT_EQ(log.finalPixels(), (std::vector<Point>{{-2, 0}, {-1, 0}, {1, 0}, {2, 0}, {3, 0}}));
    EXPECT_EQ(log.pixelsWritten(), 8);
}

TEST(Limits, EachIsRefusedByName) {
    EXPECT_EQ(errorOf([] { record(inputOf("line.bresenham to=2000000,5")); }), "limit.steps");
    EXPECT_EQ(errorOf([] { record(inputOf("ray.trace size=3000x3000")); }), "limit.steps");
    EXPECT_EQ(errorOf([] { record(inputOf("clip.circle radius=9000000 window=-1e7,-1e7,1e7,1e7")); }),
              "limit.trace-size");
    EXPECT_EQ(errorOf([] { run(inputOf("clip.circle radius=90000000 window=-1e8,-1e8,1e8,1e8")); }), "limit.pixels");
    EXPECT_EQ(errorOf([] { run(inputOf("line.bresenham to=1000000000,5")); }), "limit.pixels");
    EXPECT_EQ(errorOf([] { run(inputOf("fill.aet polygon=0,0 20000,0 20000,20000")); }), "limit.pixels");
    EXPECT_EQ(errorOf([] { inputOf("line.dda to=1000000001,0"); }), "out-of-range");
    EXPECT_EQ(errorOf([] { Framebuffer(8193, 1).clear(white); }), "limit.image-side");
    const Rings<Point> tooMany{std::vector<Point>(100'001)};
    EXPECT_EQ(errorOf([&] { inputOf("fill.aet polygon=" + text(tooMany)); }), "limit.vertices");
}

}  // namespace
}  // namespace pixelstep::test
