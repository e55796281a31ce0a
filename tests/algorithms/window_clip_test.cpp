#include "core/tracing/player.hpp"
#include "support/clip_oracle.hpp"

namespace pixelstep::test {
namespace {

template <class Number, class Visit>
void eachSide(const Rings<Xy<Number>>& rings, Visit visit) {
    for (const auto& ring : rings) {
        for (std::size_t i = 0; i < ring.size(); ++i) visit(toVec2(ring[i]), toVec2(ring[(i + 1) % ring.size()]));
    }
}

template <class Number>
bool holds(const Rings<Xy<Number>>& rings, Vec2 p) {
    bool inside = false;
    eachSide(rings, [&](Vec2 a, Vec2 b) {
        if ((a.y > p.y) != (b.y > p.y) && p.x < a.x + (p.y - a.y) / (b.y - a.y) * (b.x - a.x)) inside = !inside;
    });
    return inside;
}

double signedArea(const Rings<Vec2>& rings) {
    double area = 0;
    eachSide(rings, [&](Vec2 a, Vec2 b) { area += cross(a, b) / 2; });
    return area;
}

std::vector<Segment> segmentsOf(const std::string& command) {
    return *run(inputOf(command)).result.segments;
}

Rings<Vec2> polygonsOf(const std::string& command) {
    return *run(inputOf(command)).result.polygons;
}

/// Points of the 7×7 grid's square that lie on no line through two of its points.
std::vector<Vec2> probes(Random& random) {
    std::vector<Vec2> points;
    while (points.size() < 40) points.push_back(0.01 * toVec2(random.point(0, 599)) + Vec2{0.00314159, 0.00271828});
    return points;
}

std::string lineText(Point from, Point to) {
    return " from=" + text(from) + " to=" + text(to);
}

TEST(WindowClip, RectanglesMatchTheExactClip) {
    Random random(31);
    for (int n = 0; n < 1500; ++n) {
        const Point from = random.point(-6, 6);
        const Point to = random.point(-6, 6);
        const Point a = random.point(-4, 4);
        const Point b = random.point(-4, 4);
        const std::string arguments = lineText(from, to) + " window=" + text(a) + "," + text(b);
        const std::optional<Segment> exact = exactClip(from, to, PixelBox::around(a, b));
        for (const std::string id : {"clip.midpoint", "clip.cyrus-beck", "clip.polygon-window"}) {
            if (id == "clip.cyrus-beck" && (a.x == b.x || a.y == b.y)) {
                ASSERT_EQ(errorOf([&] { inputOf(id + arguments); }), "window-without-area");
                continue;
            }
            const double tolerance = id == "clip.midpoint" ? 0.01 : 1e-12;
            const std::vector<Segment> pieces = segmentsOf(id + arguments);
            if (id == "clip.midpoint" && pieces.empty() && exact && length(exact->to - exact->from) <= tolerance)
                continue;
            ASSERT_EQ(pieces.size(), exact ? 1 : 0) << id << arguments;
            if (!exact) continue;
            ASSERT_LE(std::max(length(pieces[0].from - exact->from), length(pieces[0].to - exact->to)), tolerance)
                << id << arguments;
        }
    }
}

TEST(WindowClip, PiecesInAnyPolygonAreExactlyThePointsInsideOrOnIt) {
    Random random(32);
    for (int n = 0; n < 1500; ++n) {
        const bool isTriangle = n % 3 == 0;
        Rings<Point> window = random.polygon(0, 6);
        if (isTriangle) window = {{window[0][0], window[0][1], window[0][2]}};
        const Point from = random.point(-1, 7);
        const Point to = random.point(-1, 7);
        const std::string command =
            (isTriangle ? "clip.cyrus-beck" : "clip.polygon-window") + lineText(from, to) + " clipper=" + text(window);
        if (isTriangle && cross(window[0][1] - window[0][0], window[0][2] - window[0][0]) == 0) continue;

        const std::vector<Segment> pieces = segmentsOf(command);
        for (int i = 0; i <= 60; ++i) {
            const Vec2 p = Segment{toVec2(from), toVec2(to)}.at(i / 60.0);
            const auto isOn = [&](const Segment& segment) { return length(segment.nearestTo(p) - p) < 1e-9; };
            bool expected = holds(window, p);
            eachSide(window, [&](Vec2 a, Vec2 b) { expected = expected || isOn({a, b}); });
            ASSERT_EQ(std::count_if(pieces.begin(), pieces.end(), isOn), expected ? 1 : 0) << command << " at " << p;
        }
    }
    EXPECT_EQ(errorOf([] { inputOf("clip.cyrus-beck clipper=0,0 4,0 1,1 0,4"); }), "window-not-convex");
    EXPECT_EQ(errorOf([] { inputOf("clip.cyrus-beck clipper=7,13 3,1 13,9 1,9 11,1"); }), "window-not-convex");
}

TEST(WindowClip, RoundWindowsKeepTheChord) {
    Random random(33);
    for (int n = 0; n < 400; ++n) {
        const Point from = random.point(-9, 9);
        const Point to = random.point(-9, 9);
        const Point radii = random.point(1, 8);
        const bool isCircle = n % 2 == 0;
        const std::string command = (isCircle ? "clip.circle-window radius=" + std::to_string(radii.x)
                                              : "clip.ellipse-window radii=" + text(radii)) +
                                    lineText(from, to) + " center=1,-2";
        const Segment line{toVec2(from), toVec2(to)};
        double chord = 0;
        for (int i = 0; i < 2000; ++i) {
            const Vec2 p = line.at((i + 0.5) / 2000) - Vec2{1, -2};
            if (std::hypot(p.x / radii.x, p.y / (isCircle ? radii.x : radii.y)) <= 1)
                chord += length(line.to - line.from) / 2000;
        }
        const std::vector<Segment> pieces = segmentsOf(command);
        ASSERT_NEAR(pieces.empty() ? 0 : length(pieces[0].to - pieces[0].from), chord, 0.02) << command;
    }
    EXPECT_EQ(segmentsOf("clip.circle-window example=tangent"), (std::vector<Segment>{{{0, 5}, {0, 5}}}));
}

TEST(PolygonClip, SetOperationsHoldOnThousandsOfPolygonsOnASmallGrid) {
    Random random(34);
    for (int n = 0; n < 3000; ++n) {
        const Rings<Point> a = random.polygon(0, 6);
        const Rings<Point> b = random.polygon(0, 6);
        const std::string command = "polyclip.boolean polygon=" + text(a) + " clipper=" + text(b);
        const Rings<Vec2> both = polygonsOf(command);
        const Rings<Vec2> either = polygonsOf(command + " op=union");
        const Rings<Vec2> onlyA = polygonsOf(command + " op=difference");
        const Rings<Vec2> onlyB =
            polygonsOf("polyclip.boolean op=difference polygon=" + text(b) + " clipper=" + text(a));
        ASSERT_NEAR(signedArea(either), signedArea(both) + signedArea(onlyA) + signedArea(onlyB), 1e-9) << command;
        for (const Vec2 p : n % 2 == 0 ? probes(random) : std::vector{probes(random).front()}) {
            const bool inA = holds(a, p);
            const bool inB = holds(b, p);
            ASSERT_TRUE(holds(both, p) == (inA && inB) && holds(either, p) == (inA || inB) &&
                        holds(onlyA, p) == (inA && !inB))
                << command << " at " << p;
        }
    }
}

TEST(PolygonClip, BothClassicClippersKeepTheRightAreaAndPoints) {
    Random random(35);
    int simple = 0;
    for (int n = 0; n < 3000; ++n) {
        Rings<Point> a = random.polygon(0, 6);
        a[0].resize(std::min<std::size_t>(a[0].size(), 5));
        const Point corner = random.point(0, 3);
        Rings<Point> b{{corner, corner + Point{3, 0}, corner + Point{3, 2}, corner + Point{0, 2}}};
        if (n % 2 == 0) b = {{random.point(0, 6), random.point(0, 6), random.point(0, 6), random.point(0, 6)}};
        const std::string arguments = " polygon=" + text(a) + " clipper=" + text(b);
        const Rings<Vec2> pieces = polygonsOf("polyclip.boolean" + arguments);

        for (const std::string id : {"polyclip.sutherland-hodgman", "polyclip.weiler-atherton"}) {
            Rings<Vec2> result;
            if (!errorOf([&] { result = polygonsOf(id + arguments); }).empty()) continue;
            for (const Vec2 p : probes(random))
                ASSERT_EQ(holds(result, p), holds(a, p) && holds(b, p)) << id << arguments;
            if (id != "polyclip.weiler-atherton") continue;
            ++simple;
            ASSERT_NEAR(signedArea(result), signedArea(pieces), 1e-9) << arguments;
            ASSERT_EQ(result.size(), pieces.size()) << arguments;
        }
    }
    EXPECT_GT(simple, 400);
}

TEST(PolygonClip, OneJoinsThePiecesThatTheOtherSeparates) {
    const Rings<Vec2> joined = polygonsOf("polyclip.sutherland-hodgman example=concave");
    const Rings<Vec2> separate = polygonsOf("polyclip.weiler-atherton example=concave");
    EXPECT_EQ(joined.size(), 1);
    EXPECT_EQ(separate.size(), 2);
    EXPECT_NEAR(signedArea(joined), signedArea(separate), 1e-12);

    const auto trace = record(inputOf("polyclip.sutherland-hodgman example=concave"));
    const Scene scene = sceneAt(Player(*trace).seek(trace->lastStep()));
    EXPECT_EQ(std::count_if(scene.all().begin(), scene.all().end(),
                            [](const Mark& mark) { return mark.caption.pattern == "@mark.join"; }),
              1);
}

TEST(PolygonClip, AwkwardInputGetsTheRightResult) {
    for (const std::string id : {"polyclip.sutherland-hodgman", "polyclip.weiler-atherton", "polyclip.boolean"}) {
        EXPECT_TRUE(polygonsOf(id + " example=no-area").empty()) << id;
        EXPECT_EQ(polygonsOf(id + " window=10,0,0,10"), polygonsOf(id)) << id;
        EXPECT_NEAR(signedArea(polygonsOf(id + " polygon=0.1,0.1 0.1,0.1 0.7,0.1 0.1,0.7 window=0,0,0.4,0.4")), 0.09,
                    1e-12)
            << id;
        EXPECT_NEAR(signedArea(polygonsOf(id + " polygon=-1e9,-1e9 1e9,-1e9 1e9,1e9")), 50, 1e-4) << id;
    }
    EXPECT_EQ(errorOf([] { inputOf("polyclip.weiler-atherton polygon=0,0 4,4 4,0 0,4"); }), "meets-itself");
}

}  // namespace
}  // namespace pixelstep::test
