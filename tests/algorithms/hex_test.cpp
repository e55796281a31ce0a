#include <map>

#include "algorithms/hex/warp.hpp"
#include "core/tracing/silent_tracer.hpp"
#include "study/handles.hpp"
#include "support/command.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

const std::array<Point, 6> sides{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, -1}, {-1, 1}}};

Vec2 centerOf(Point cell) {
    return {toVec2(cell).x + toVec2(cell).y / 2, toVec2(cell).y * std::sqrt(3) / 2};
}

/// The cells that can be reached from one through those that `isOpen` accepts.
PixelSet flood(Point from, const std::function<bool(Point)>& isOpen) {
    PixelSet reached;
    for (std::vector<Point> open{from}; !open.empty();) {
        const Point cell = open.back();
        open.pop_back();
        if (!isOpen(cell) || !reached.insert(cell).second) continue;
        for (const Point side : sides) open.push_back(cell + side);
    }
    return reached;
}

TEST(HexLine, TakesTheFewestCellsAndStaysWithinHalfACell) {
    Random random(1);
    for (int i = 0; i < 17 * 17 + 100; ++i) {
        const Point from = random.point(-1000, 1000);
        const Point way = i < 17 * 17 ? Point{i % 17 - 8, i / 17 - 8} : random.point(-200, 200);
        const std::vector<Point> cells = pixelsOf("hex.line from=" + text(from) + " to=" + text(from + way));
        ASSERT_EQ(cells.size(), std::max({std::abs(way.x), std::abs(way.y), std::abs(way.x + way.y)}) + 1) << way;
        ASSERT_TRUE(cells.front() == from && cells.back() == from + way) << way;
        for (std::size_t k = 1; k < cells.size(); ++k) {
            const Vec2 center = centerOf(cells[k] - from);
            ASSERT_NEAR(length(centerOf(cells[k] - cells[k - 1])), 1, 1e-9) << way;
            ASSERT_LE(length(Segment{{0, 0}, centerOf(way)}.nearestTo(center) - center), 0.5 + 1e-9) << way;
        }
    }
}

void expectClosedRing(const PixelSet& ring, std::int64_t reach, const std::string& name) {
    const auto isOnRing = [&](Point cell) { return ring.contains(cell); };
    EXPECT_EQ(flood(*ring.begin(), isOnRing).size(), ring.size()) << name;
    const PixelBox bounds{-reach, -reach, reach, reach};
    EXPECT_FALSE(
        flood({0, 0}, [&](Point cell) { return !isOnRing(cell) && bounds.contains(cell); }).contains({reach, 0}))
        << name;
    for (const Point cell : ring) {
        ASSERT_TRUE(isOnRing({-cell.x, -cell.y}) && isOnRing({-cell.x - cell.y, cell.y})) << name << " " << cell;
    }
}

TEST(HexCircle, IsAClosedSymmetricRingOfTheNearestCellInEachRow) {
    for (std::int64_t radius = 1; radius <= 40; ++radius) {
        const PixelSet ring = pixelSetOf("hex.circle radius=" + std::to_string(radius));
        expectClosedRing(ring, 2 * radius, std::to_string(radius));
        for (const Point cell : ring) {
            ASSERT_TRUE(ring.contains({-cell.y, cell.x + cell.y})) << radius;
            if (cell.y < 0 || cell.y > cell.x) continue;
            const Vec2 at = centerOf(cell);
            ASSERT_LT(std::abs(at.x - std::sqrt(std::pow(radius, 2) - at.y * at.y)), 0.5) << radius << " " << cell;
        }
    }
    EXPECT_TRUE(samePixels(pixelSetOf("hex.circle center=3,4 radius=0"), {{3, 4}}));
}

TEST(HexEllipse, IsAClosedSymmetricRingThatTheCurveRunsThrough) {
    for (int i = 0; i < 144; ++i) {
        const Point radii{std::array{1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 17, 25}[i % 12],
                          std::array{1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 17, 25}[i / 12]};
        const PixelSet ring = pixelSetOf("hex.ellipse radii=" + text(radii));
        expectClosedRing(ring, 2 * std::max(radii.x, radii.y) + 1, text(radii));

        std::vector<Vec2> curve;
        for (int k = 0; k <= 200; ++k)
            curve.push_back({toVec2(radii).x * std::cos(k * M_PI / 400), toVec2(radii).y * std::sin(k * M_PI / 400)});
        double top = 0;
        for (const Point cell : ring) {
            const Vec2 at = centerOf(cell);
            if (at.x < 0 || at.y < 0) continue;
            double distance = HUGE_VAL;
            for (std::size_t k = 1; k < curve.size(); ++k)
                distance = std::min(distance, length(Segment{curve[k - 1], curve[k]}.nearestTo(at) - at));
            // A cell's corners are 1/√3 from its centre.
            ASSERT_LT(distance, 1 / std::sqrt(3)) << radii << " " << cell;
            top = std::max(top, at.y);
        }
        EXPECT_NEAR(top, toVec2(radii).y, 0.87) << radii;
    }
    const PixelBox largest = run(inputOf("hex.ellipse radii=20000,20000")).pixels.bounds();
    EXPECT_EQ(largest.ymax, std::llround(20000 / (std::sqrt(3) / 2)));
}

TEST(HexArcs, AreTheWholeCurveMasked) {
    for (const std::string whole : {"hex.circle radius=11", "hex.ellipse radii=11,6"}) {
        PixelSet upperLeft;
        PixelSet acrossZero;
        for (const Point cell : pixelSetOf(whole)) {
            if (cell.y >= 0 && 2 * cell.x + cell.y <= 0) upperLeft.insert(cell);
            if (cell.x >= 0 && cell.x + cell.y >= 0) acrossZero.insert(cell);
        }
        EXPECT_TRUE(samePixels(pixelSetOf(whole + " start=90 end=180"), upperLeft));
        EXPECT_TRUE(samePixels(pixelSetOf(whole + " start=300 end=60"), acrossZero));
    }
}

TEST(HexClip, GivesTheWholeLineMasked) {
    Random random(2);
    for (int round = 0; round < 3000; ++round) {
        const Point from = random.point(-9, 9);
        const Point to = round % 4 == 0 ? from + random.between(-8, 8) * Point{-1, 2} : random.point(-9, 9);
        const Rect window = Rect::around(0.5 * toVec2(random.point(-14, 14)), 0.5 * toVec2(random.point(-14, 14)));
        std::string values = " from=" + text(from) + " to=" + text(to);
        std::vector<Point> expected = pixelsOf("hex.line" + values);
        std::erase_if(expected, [&](Point cell) { return !window.contains(centerOf(cell)); });
        values += " window=";
        for (const double side : {window.xmin, window.ymin, window.xmax, window.ymax})
            values += std::to_string(side) + " ";
        ASSERT_EQ(pixelsOf("hex.clip" + values), expected) << values;
    }
    // Only the visible part is walked.
    EXPECT_EQ(pixelsOf("hex.clip from=-1000000000,-1000000000 to=1000000000,1000000000 window=0,0,3,3"),
              pixelsOf("hex.line from=0,0 to=2,2"));
}

TEST(HexSample, EachCellIsTheMeanOfThePixelsNearestToIt) {
    for (const double spacing : {2.013, 3.141, 7.003}) {
        const Input input = inputOf("hex.sample image=ball:20x14 spacing=" + std::to_string(spacing));
        const Framebuffer& picture = input.asset<Framebuffer>("image");
        std::map<Point, Vec2, ByRowThenColumn> sums;
        for (std::int64_t i = 0; i < 20 * 14; ++i) {
            // In odd rows, the pixels at x = 0 are as near to two centres, and go to the right one.
            const auto distanceTo = [&](Point cell) {
                return length(spacing * centerOf(cell) - toVec2(Point{i % 20, i / 20}) - Vec2{1e-6, 0});
            };
            Point nearest;
            for (std::int64_t k = 0; k < 20 * 10; ++k) {
                if (distanceTo({k % 20 - 6, k / 20}) < distanceTo(nearest)) nearest = {k % 20 - 6, k / 20};
            }
            sums[nearest] = sums[nearest] + Vec2{1.0 * picture.at(i % 20, i / 20).red(), 1};
        }
        const std::vector<PixelRun> cells = run(input).pixels.finalRuns();
        ASSERT_EQ(cells.size(), sums.size());
        for (const PixelRun& cell : cells)
            EXPECT_NEAR(cell.color.red(), sums.at({cell.x, cell.y}).x / sums.at({cell.x, cell.y}).y, 0.5);
    }
}

TEST(HexWarp, ReproducesALinearImage) {
    // 128 + 3u + 5v, which is 128 + 3x + 3.5 v.
    const auto greyAt = [](Vec2 p) { return 128 + 3 * p.x + 7 * p.y / std::sqrt(3); };
    Framebuffer source(PixelBox{-12, -12, 12, 12});
    for (std::int64_t i = 0; i < 625; ++i) {
        const Point cell{i % 25 - 12, i / 25 - 12};
        source.plot(cell.x, cell.y, image::grey(std::llround(greyAt(centerOf(cell)))));
    }
    for (const double k : {-0.2, 0.0, 0.3}) {
        PixelLog log;
        SilentTracer<PixelLog> pen(log);
        hex::correctDistortion(source, {{1, 0.5}, 12, k}, pen);
        EXPECT_GE(log.runs().size(), k > 0 ? 300 : 600);
        for (const PixelRun& cell : log.runs()) {
            const Vec2 offset = centerOf({cell.x, cell.y}) - Vec2{1, 0.5};
            ASSERT_NEAR(cell.color.red(), greyAt(Vec2{1, 0.5} + (1 + k * dot(offset, offset) / 144) * offset),
                        0.5 + 1e-9);
        }
    }
}

/// A typed grid of the cells with u + v/2 and v from 0 to `side`.
std::string gridOf(const PixelSet& cells, std::int64_t side) {
    std::string grid = " grid=";
    for (std::int64_t v = side; v >= 0; --v) {
        for (std::int64_t column = 0; column <= side; ++column) grid += cells.contains({column - v / 2, v}) ? '#' : '.';
        grid += '/';
    }
    return grid;
}

TEST(HexContour, TakesSixNStepsRoundAHexagon) {
    for (std::int64_t n = 0; n <= 8; ++n) {
        const PixelSet hexagon = flood({5, 10}, [&](Point c) {
            return std::max({std::abs(c.x - 5), std::abs(c.y - 10), std::abs(c.x + c.y - 15)}) <= n;
        });
        EXPECT_EQ(run(inputOf("hex.contour" + gridOf(hexagon, 20))).result.facts[0].value.integer(), 6 * n);
    }
}

TEST(HexContour, VisitsJustTheCellsThatTouchTheOutside) {
    Random random(3);
    for (int round = 0; round < 100; ++round) {
        PixelSet object;
        Point at{3, 6};
        for (auto moves = random.between(1, 40); moves > 0; --moves) {
            object.insert(at);
            const Point next = at + sides[random.between(0, 5)];
            if (PixelBox{1, 1, 6, 10}.contains(next)) at = next;
        }
        const PixelSet outside = flood({0, 0}, [&](Point c) {
            return !object.contains(c) && PixelBox{0, 0, 7, 11}.contains(c);
        });
        PixelSet border = object;
        std::erase_if(border, [&](Point c) {
            return std::none_of(sides.begin(), sides.end(), [&](Point side) { return outside.contains(c + side); });
        });
        ASSERT_TRUE(samePixels(pixelSetOf("hex.contour" + gridOf(object, 12)), border)) << gridOf(object, 12);
    }
}

TEST(HexCells, HandlesSitOnCellsAndTextRowsAreStaggered) {
    const Input input = inputOf("hex.line to=3,4");
    const Handle end = handlesOf(input).back();
    EXPECT_LT(length(end.at - centerOf({3, 4})), 1e-9);
    EXPECT_EQ(withHandleMoved(input, end, centerOf({-2, 5}) + Vec2{0.1, 0.5}).text("to"), "-2,5");
    EXPECT_NE(pixelstep({"run", "hex.line", "to=0,2"}).out.find("2 |   #\n1 |  #\n0 | #\n"), std::string::npos);
}

}  // namespace
}  // namespace pixelstep::test
