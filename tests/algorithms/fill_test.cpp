#include "core/showing/cell_values.hpp"
#include "core/tracing/player.hpp"
#include "io/files.hpp"
#include "support/command.hpp"
#include "support/paths.hpp"
#include "support/polygon_oracle.hpp"

namespace pixelstep::test {
namespace {

constexpr std::array polygonFills{"fill.aet", "fill.scanline", "fill.edge", "fill.fence", "fill.edge-flag"};
constexpr std::array seedFills{"seed.stack", "seed.scanline"};

Value factOf(const std::string& command, std::string_view name) {
    for (const Result::Fact& fact : run(inputOf(command)).result.facts) {
        if (fact.name == name) return fact.value;
    }
    return {};
}

TEST(Fill, AllFiveMatchPointInPolygon) {
    Random random(21);
    for (int n = 0; n < 600; ++n) {
        const Rings<Point> polygon = n % 2 == 0 ? random.polygon(-3, 3) : random.polygon(-12, 12);
        const PixelSet expected = pixelsInside(polygon, n % 4 < 2);
        const std::string arguments = " polygon=" + text(polygon) + (n % 4 < 2 ? "rule=nonzero" : "");
        for (const char* id : polygonFills)
            ASSERT_TRUE(samePixels(pixelSetOf(id + arguments), expected)) << id << arguments;
    }
    for (const std::string id : polygonFills) {
        EXPECT_EQ(pixelsOf(id + " example=horizontal").size(), 36);
        EXPECT_EQ(pixelsOf(id + " example=no-area").size(), 0);
    }
}

TEST(Fill, TheyCompareAsTheSameButCostDifferently) {
    std::set<std::uint64_t> costs;
    for (const std::string id : polygonFills) {
        EXPECT_EQ(pixelstep({"compare", "fill.aet", id, "example=hole"}).status, 0) << id;
        costs.insert(record(inputOf(id + " example=hole"))->operations.total);
    }
    EXPECT_EQ(costs.size(), polygonFills.size());
}

TEST(Fill, EverySmallTriangleMatchesPointInPolygon) {
    for (int n = 0; n < 4096; ++n) {
        const Rings<Point> triangle{{{n & 3, n >> 2 & 3}, {n >> 4 & 3, n >> 6 & 3}, {n >> 8 & 3, n >> 10}}};
        ASSERT_TRUE(samePixels(pixelSetOf("fill.triangle polygon=" + text(triangle)), pixelsInside(triangle, false)))
            << text(triangle);
    }
    EXPECT_EQ(errorOf([] { inputOf("fill.triangle polygon=0,0 4,0 4,4 0,4"); }), "not-a-triangle");
}

TEST(Fill, HugePolygonsAreRightOrRefused) {
    const Rings<Point> far{{{999'999'990, -1'000'000'000}, {1'000'000'000, -999'999'993}, {999'999'993, -999'999'980}}};
    for (const std::string id : {"fill.scanline", "fill.edge", "fill.fence", "fill.edge-flag", "fill.triangle"}) {
        EXPECT_TRUE(samePixels(pixelSetOf(id + " polygon=" + text(far)), pixelsInside(far, false))) << id;
        EXPECT_TRUE(errorOf([&] { inputOf(id + " polygon=-1e9,-1e9 1e9,-1e9 0,1e9"); }).starts_with("limit.")) << id;
    }
}

TEST(Fill, TheFenceSavesVisitsAndTheHeatMapCountsThem) {
    EXPECT_LT(factOf("fill.fence example=visits", "visits").integer(),
              factOf("fill.edge example=visits", "visits").integer());
    const auto trace = record(inputOf("fill.edge example=visits"));
    const Scene scene = sceneAt(Player(*trace).seek(trace->lastStep()));
    double total = 0;
    for (const CellValues::Cell& cell : scene.features.find<CellValues>()->cells) total += cell.value;
    EXPECT_EQ(total, factOf("fill.edge example=visits", "visits").number());
}

TEST(Fill, APatternIsAnchoredAtTheOrigin) {
    for (const std::string id : polygonFills) {
        Framebuffer picture({-6, -6, 5, 5});
        draw(inputOf(id + " polygon=-6,-6 6,-6 6,6 -6,6 pattern=checker color=#ff0000"), picture);
        for (int i = 0; i < 144; ++i) {
            const bool isRed = picture.at(i % 12 - 6, i / 12 - 6) == Color::hex(0xff0000);
            ASSERT_EQ(isRed, (i % 12 / 2 + i / 24) % 2 == 0) << id << " " << i;
        }
    }
}

/// Grows the seed's component by sweeping the whole grid until nothing changes.
PixelSet componentOf(const PixelSet& open, Point seed, bool diagonals) {
    PixelSet reached;
    if (open.contains(seed)) reached.insert(seed);
    for (std::size_t before = 0; before != reached.size();) {
        before = reached.size();
        for (const Point p : open) {
            const auto touches = [&](Point q) { return dot(p - q, p - q) <= (diagonals ? 2 : 1); };
            if (std::any_of(reached.begin(), reached.end(), touches)) reached.insert(p);
        }
    }
    return reached;
}

TEST(SeedFill, RandomGridsMatchTheConnectedComponent) {
    Random random(22);
    for (int n = 0; n < 400; ++n) {
        std::string cells;
        for (int i = 0; i < 56; ++i) cells += i % 8 == 7 ? '/' : "....###o"[random.between(0, 7)];
        const Point seed = random.point(0, 6);
        const auto at = [&](Point p) { return cells[8 * (6 - p.y) + p.x]; };
        const bool isInterior = n % 4 < 2;
        PixelSet open;
        for (int i = 0; i < 49; ++i) {
            const Point p{i % 7, i / 7};
            if (isInterior ? at(p) == at(seed) : at(p) != '#') open.insert(p);
        }
        const std::string arguments = " grid=" + cells + " seed=" + text(seed) + (n % 2 == 0 ? " connect=8" : "") +
                                      (isInterior ? " region=interior" : "");
        for (const char* id : seedFills) {
            ASSERT_TRUE(samePixels(pixelSetOf(id + arguments), componentOf(open, seed, n % 2 == 0))) << id << arguments;
        }
    }
}

// A region keeps its pixels in words of 64, so these widths end before, at and after the end of one.
TEST(SeedFill, WideGridsMatchTheConnectedComponent) {
    Random random(23);
    for (int n = 0; n < 30; ++n) {
        const std::int64_t width = std::array{63, 64, 65, 128, 150}[n % 5];
        const Point seed{random.between(0, width - 1), 1};
        std::string cells;
        PixelSet open;
        for (std::int64_t y = 2; y >= 0; --y) {
            for (std::int64_t x = 0; x < width; ++x) {
                cells += random.between(0, n < 15 ? 6 : 90) == 0 ? "#o*"[random.between(0, 2)] : '.';
                if (cells.back() == '.' || cells.back() == 'o') open.insert({x, y});
            }
            cells += '/';
        }
        const std::string arguments = " grid=" + cells + " seed=" + text(seed) + (n % 2 == 0 ? " connect=8" : "");
        const PixelSet expected = componentOf(open, seed, n % 2 == 0);
        for (const char* id : seedFills)
            ASSERT_TRUE(samePixels(pixelSetOf(id + arguments), expected)) << id << arguments;
    }
}

TEST(SeedFill, ADiagonalBoundaryHoldsFourNeighboursButNotEight) {
    for (const std::string id : seedFills) {
        EXPECT_EQ(pixelsOf(id + " example=diagonal").size(), 13);
        EXPECT_EQ(pixelsOf(id + " example=leak").size(), 9 * 7 - 12);
    }
}

TEST(SeedFill, ASeedThatCannotBeFilledSaysWhy) {
    for (const std::string id : seedFills) {
        EXPECT_EQ(factOf(id + " example=on-boundary", "unchanged"), Word{"boundary"});
        EXPECT_EQ(factOf(id + " example=already-filled region=interior", "unchanged"), Word{"filled"});
        EXPECT_EQ(factOf(id + " seed=-1e9,1e9", "unchanged"), Word{"outside"});
        EXPECT_EQ(record(inputOf(id + " example=already-filled"))->steps.size(), 1);
    }
    EXPECT_EQ(errorOf([] { inputOf("seed.stack grid=###/##"); }), "grid.ragged");
    EXPECT_EQ(errorOf([] { inputOf("seed.stack grid=#x#"); }), "grid.symbol");
}

TEST(SeedFill, SixteenMillionPixelsNeedNoRecursion) {
    const ScratchFolder folder;
    writeFile(folder / "blank.pbm", "P4 4096 4096\n" + std::string(std::size_t{4096} * 512, '\0'));
    for (const std::string id : seedFills) {
        Framebuffer picture(4096, 4096);
        draw(inputOf(id + " image=" + folder / "blank.pbm"), picture);
        EXPECT_EQ(std::ranges::count(picture.pixels(), defaultPen), 4096 * 4096) << id;
    }
}

}  // namespace
}  // namespace pixelstep::test
