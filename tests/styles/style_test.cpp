// Thick lines against distance, characters against a fill by angles, and fractals against their counts.

#include <gtest/gtest.h>

#include <numbers>

#include "algorithms/style/font.hpp"
#include "core/base/unicode.hpp"
#include "core/describing/algorithm.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

PixelSet pixelsWhere(const PixelBox& box, const std::function<bool(Point)>& isInked) {
    PixelSet pixels;
    for (std::int64_t y = box.ymin; y <= box.ymax; ++y) {
        for (std::int64_t x = box.xmin; x <= box.xmax; ++x) {
            if (isInked({x, y})) pixels.insert({x, y});
        }
    }
    return pixels;
}

/// Pixels whose excess is negative must be drawn, and those whose excess is positive must not.
void expectRegion(const std::string& command, const std::function<double(Vec2)>& excess) {
    const PixelSet drawn = pixelSetOf(command);
    const PixelSet expected = pixelsWhere({-16, -16, 16, 16}, [&](Point p) {
        const double beyond = excess(toVec2(p));
        return std::abs(beyond) < 1e-9 ? drawn.contains(p) : beyond < 0;
    });
    EXPECT_TRUE(samePixels(drawn, expected)) << command;
}

TEST(LineStyle, TheExactLineIsWhatLiesWithinHalfItsWidth) {
    Random random(4);
    for (int round = 0; round < 150; ++round) {
        const Point from = random.point(-8, 8);
        const Point to = round < 5 ? from : random.point(-8, 8);
        const std::int64_t width = random.between(1, 8);
        const double half = static_cast<double>(width) / 2;
        const Segment axis{toVec2(from), toVec2(to)};
        const Vec2 chord = axis.to - axis.from;
        const double angle = std::atan2(chord.y, chord.x);
        const auto beyondRectangle = [&](Vec2 p, double overhang) {
            const Vec2 offset = p - axis.at(0.5);
            const Vec2 unit{std::cos(angle), std::sin(angle)};
            return std::max(std::abs(dot(unit, offset)) - length(chord) / 2 - overhang,
                            std::abs(cross(unit, offset)) - half);
        };
        const std::string line =
            "line.style brush=exact mask=1 from=" + text(from) + " to=" + text(to) + " width=" + std::to_string(width);
        expectRegion(line + " cap=round", [&](Vec2 p) { return length(p - axis.nearestTo(p)) - half; });
        expectRegion(line + " cap=square", [&](Vec2 p) { return beyondRectangle(p, half); });
        expectRegion(line, [&](Vec2 p) { return beyondRectangle(p, 0); });
    }
}

TEST(LineStyle, ABrushIsStampedOnTheThinLinesUnmaskedPixels) {
    for (std::int64_t i = 0; i < 15 * 15; ++i) {
        const Point to{i % 15 - 7, i / 15 - 7};
        const std::int64_t width = i % 4 + 1;
        const bool isSquare = i % 3 == 0;
        const bool isSteep = std::abs(to.y) > std::abs(to.x);
        const std::vector<Point> thin = pixelsOf("line.bresenham from=0,0 to=" + text(to));
        const auto reaches = [&](std::int64_t offset, bool isWide) {
            return isWide ? -width < 2 * offset && 2 * offset <= width : offset == 0;
        };
        const PixelSet expected = pixelsWhere({-10, -10, 10, 10}, [&](Point p) {
            for (std::size_t k = 0; k < thin.size(); ++k) {
                const Point offset = p - thin[k];
                if (k % 5 < 2 && reaches(offset.x, isSquare || isSteep) && reaches(offset.y, isSquare || !isSteep))
                    return true;
            }
            return false;
        });
        const std::string command = "line.style mask=11000 to=" + text(to) + " width=" + std::to_string(width) +
                                    (isSquare ? " brush=square" : "");
        ASSERT_TRUE(samePixels(pixelSetOf(command), expected)) << command;
    }
}

TEST(LineStyle, AnExactLineKeepsItsLeftSideAndMeasuresDashesByDistance) {
    EXPECT_TRUE(
        samePixels(pixelSetOf("line.style brush=exact to=6,0 width=2 mask=110"), picture({"##.##.#", "##.##.#"})));
    // The diagonal's pixels lie 0, 1.4, 2.8, 4.2 and 5.7 along it.
    EXPECT_TRUE(
        samePixels(pixelSetOf("line.style brush=exact to=4,4 width=1 mask=1100"), {{0, 0}, {1, 1}, {3, 3}, {4, 4}}));
}

/// Its corners, with each curve as 8 chords from the Bernstein form.
std::vector<Vec2> polygonOf(const std::vector<style::OutlinePoint>& contour) {
    std::vector<Vec2> corners;
    for (std::size_t i = 0; i < contour.size(); ++i) {
        if (!contour[i].isControl) corners.push_back(contour[i].at);
        for (int j = 1; j < 8 && contour[i].isControl; ++j) {
            const double t = j / 8.0;
            corners.push_back((1 - t) * (1 - t) * contour[i - 1].at + 2 * t * (1 - t) * contour[i].at +
                              t * t * contour[(i + 1) % contour.size()].at);
        }
    }
    return corners;
}

long turnsRound(Vec2 point, const Rings<Vec2>& rings) {
    double angle = 0;
    for (const std::vector<Vec2>& ring : rings) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Vec2 a = ring[i] - point;
            const Vec2 b = ring[(i + 1) % ring.size()] - point;
            angle += std::atan2(cross(a, b), dot(a, b));
        }
    }
    return std::lround(angle / (2 * std::numbers::pi));
}

TEST(Glyphs, EveryOutlineIsFilledWhereItWindsRoundTheCentre) {
    for (const char32_t code : std::u32string_view(U"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ中十山人大永")) {
        Rings<Vec2> rings;
        for (const auto& contour : style::glyphOf(code).contours) rings.push_back(polygonOf(contour));
        for (const std::int64_t scale : {1, 4}) {
            std::string command =
                "text.glyph font=outline window=-9,-9,99,99 scale=" + std::to_string(scale) + " text=";
            appendUtf8(command, code);
            const PixelSet expected = pixelsWhere({-1, -1, 7 * scale, 7 * scale}, [&](Point p) {
                // A little right and far less up, which settles every tie.
                const long turns =
                    turnsRound(1 / static_cast<double>(scale) * (toVec2(p) + Vec2{0.5 + 1e-6, 0.5 + 1e-10}), rings);
                EXPECT_GE(turns, 0) << command << " has a contour that runs the wrong way";
                return turns != 0;
            });
            EXPECT_FALSE(expected.empty()) << command;
            EXPECT_TRUE(samePixels(pixelSetOf(command), expected)) << command;
        }
    }
}

TEST(Glyphs, BitmapsAndStrokesLookLikeTheirCharacters) {
    const PixelSet expected = picture({"#####....#...", "#.....#######", "#.....#..#..#", "####..#..#..#",
                                       "#.....#######", "#........#...", "#........#..."});
    EXPECT_TRUE(samePixels(pixelSetOf("text.glyph text=f中 scale=1"), expected));
    EXPECT_TRUE(samePixels(pixelSetOf("text.glyph text=F中 scale=1 font=stroke"), expected));
    EXPECT_TRUE(samePixels(pixelSetOf("text.glyph text=F中 scale=3 window=0,0,99,99"),
                           pixelsWhere({0, 0, 40, 21}, [&](Point p) {
                               return expected.contains({p.x / 3, p.y / 3});
                           })));
}

TEST(Glyphs, EachPrecisionKeepsItsOwnUnits) {
    Random random(5);
    for (int round = 0; round < 120; ++round) {
        const PixelBox window = PixelBox::around(random.point(-2, 1), {random.between(4, 24), random.between(5, 8)});
        const std::string command =
            "text.glyph text=CLIP scale=1 font=" + std::string(std::array{"bitmap", "stroke", "outline"}[round % 3]);
        const PixelSet whole = pixelSetOf(command + " window=-9,-9,99,99");
        const auto expectKept = [&](const std::string& clip, const std::function<PixelBox(Point)>& unitOf) {
            const std::string clipped =
                command + " clip=" + clip + " window=" + text(window.low()) + "," + text(window.high());
            const auto isKept = [&](Point p) { return whole.contains(p) && window.contains(unitOf(p)); };
            EXPECT_TRUE(samePixels(pixelSetOf(clipped), pixelsWhere({0, 0, 22, 6}, isKept))) << clipped;
        };
        expectKept("pixel", [](Point p) { return PixelBox::around(p, p); });
        expectKept("character", [](Point p) { return PixelBox{p.x / 6 * 6, 0, p.x / 6 * 6 + 4, 6}; });
        expectKept("string", [](Point) { return PixelBox{0, 0, 22, 6}; });
    }
}

std::vector<Segment> segmentsOf(const std::string& values) {
    return run(inputOf("curve.fractal " + values)).result.segments.value();
}

void expectChain(const std::string& curve, int depth, double count, double step) {
    const std::vector<Segment> segments =
        segmentsOf("from=1,2 to=4,6 curve=" + curve + " depth=" + std::to_string(depth));
    ASSERT_EQ(static_cast<double>(segments.size()), count) << curve << depth;
    Vec2 end{1, 2};
    for (const Segment& segment : segments) {
        ASSERT_EQ(segment.from, end);
        ASSERT_NEAR(length(segment.to - segment.from), step, 1e-9);
        ASSERT_GT(cross(Vec2{3, 4}, segment.to - Vec2{1, 2}), -1e-9) << "right of the chord";
        end = segment.to;
    }
    EXPECT_LT(length(end - Vec2{4, 6}), 1e-9) << curve << depth;
}

TEST(Fractals, HaveTheirCountsAndLengthsAndJoinTheEnds) {
    for (int depth = 0; depth <= 6; ++depth) {
        expectChain("koch", depth, std::pow(4, depth), 5 / std::pow(3, depth));
        expectChain("sierpinski", depth, std::pow(3, depth), 5 / std::pow(2, depth));
        if (depth > 0) expectChain("hilbert", depth, std::pow(4, depth) - 1, 5 / (std::pow(2, depth) - 1));
    }
    EXPECT_TRUE(segmentsOf("curve=hilbert depth=0").empty());
}

TEST(Fractals, KochsCurveEnclosesItsGeometricSeriesOfTriangles) {
    for (int depth = 0; depth <= 5; ++depth) {
        double area = 0;
        for (const Segment& segment : segmentsOf("to=1,0 depth=" + std::to_string(depth)))
            area += cross(segment.to, segment.from) / 2;
        EXPECT_NEAR(area, std::numbers::sqrt3 / 20 * (1 - std::pow(4.0 / 9, depth)), 1e-9);
    }
}

TEST(Fractals, HilbertsCurveVisitsEachCellOnce) {
    for (int depth = 1; depth <= 5; ++depth) {
        const std::int64_t last = (1 << depth) - 1;
        PixelSet visited{{0, 0}};
        for (const Segment& segment :
             segmentsOf("curve=hilbert depth=" + std::to_string(depth) + " to=" + text(Point{last, 0})))
            ASSERT_TRUE(visited.insert({std::lround(segment.to.x), std::lround(segment.to.y)}).second);
        EXPECT_TRUE(samePixels(visited, pixelsWhere({0, 0, last, last}, [](Point) { return true; })));
    }
}

TEST(StyleLimits, RefuseBeforeRunning) {
    const auto refusalOf = [](const std::string& command) { return errorOf([&] { inputOf(command); }); };
    EXPECT_EQ(refusalOf("line.style to=1000000000,0"), "limit.styled-length");
    EXPECT_EQ(refusalOf("line.style mask=102"), "not-a-mask");
    EXPECT_EQ(refusalOf("text.glyph text=A?"), "no-glyph");
    EXPECT_EQ(refusalOf("text.glyph text="), "no-characters");
    EXPECT_EQ(refusalOf("text.glyph text=" + std::string(65, 'A')), "limit.characters");
    EXPECT_EQ(refusalOf("curve.fractal depth=9"), "limit.fractal-depth");
}

}  // namespace
}  // namespace pixelstep::test
