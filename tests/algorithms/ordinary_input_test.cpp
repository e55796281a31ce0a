// Pictures, meshes and curves as other programs make them.

#include "algorithms/hidden/box_tree.hpp"
#include "io/files.hpp"
#include "io/image_reading.hpp"
#include "io/image_writing.hpp"
#include "support/command.hpp"
#include "support/paths.hpp"
#include "support/space_oracle.hpp"

namespace pixelstep::test {
namespace {

class OrdinaryInput : public testing::Test {
protected:
    /// The parameter for a picture of 12×10 pixels, with the outline of a box that has 6×4 inside.
    std::string outline(Color ink, Color paper) const {
        Framebuffer picture(12, 10, paper);
        for (std::int64_t y = 2; y <= 7; ++y) picture.span(y, 2, 10, ink);
        for (std::int64_t y = 3; y <= 6; ++y) picture.span(y, 3, 9, paper);
        writeImage(folder_ / "outline.png", picture);
        return "image=" + folder_ / "outline.png";
    }

    ScratchFolder folder_;
};

/// Whether both `run` and the sentences say so.
bool mentions(const std::vector<std::string>& input, const std::string& words) {
    const auto outputOf = [&](std::vector<std::string> call) {
        call.insert(call.begin() + 1, input.begin(), input.end());
        return pixelstep(call).out;
    };
    const bool inResult = outputOf({"run"}).find(words) != std::string::npos;
    EXPECT_EQ(outputOf({"trace", "--sentences"}).find(words) != std::string::npos, inResult) << words;
    return inResult;
}

TEST_F(OrdinaryInput, ASavedSeedFillShowsTheWholeDrawing) {
    for (const char* id : {"seed.stack", "seed.scanline"}) {
        ASSERT_EQ(pixelstep({"run", id, outline(black, white), "seed=5,5", "-o", folder_ / "out.png"}).status, 0);
        Framebuffer expected = readImage(folder_ / "outline.png");
        for (std::int64_t y = 3; y <= 6; ++y) expected.span(y, 3, 9, defaultPen);
        EXPECT_TRUE(readImage(folder_ / "out.png") == expected) << id;
    }
}

TEST_F(OrdinaryInput, APaleOrColouredOutlineHoldsASeedFillOnceItIsNamed) {
    struct Case {
        Color ink;
        Color paper;
        const char* option;
    };
    for (const std::string id : {"seed.stack", "seed.scanline"}) {
        for (const auto& [ink, paper, option] : {Case{Color::hex(0xa0a0a0), white, "threshold=161"},
                                                 {Color::hex(0xff7f27), white, "boundary=ff7f27"},
                                                 {Color::hex(0xff9850), white, "boundary=#FF7F27"},
                                                 {white, black, "boundary=ffffff"}}) {
            const std::string image = outline(ink, paper);
            EXPECT_EQ(pixelsOf(id + " seed=5,5 " + image).size(), paper == white ? 120 : 0);
            EXPECT_EQ(mentions({id, image, "seed=5,5"}, "leaked"), paper == white);
            EXPECT_EQ(pixelsOf(id + " seed=5,5 " + image + " " + option).size(), 24) << option;
            EXPECT_FALSE(mentions({id, image, "seed=5,5", option}, "leaked"));
        }
        EXPECT_EQ(pixelsOf(id + " seed=5,5 threshold=160 " + outline(Color::hex(0xa0a0a0), white)).size(), 120);
    }
}

TEST_F(OrdinaryInput, ALightShapeOnADarkGroundIsTracedOnceItIsNamed) {
    for (const std::string id : {"chain.freeman", "chain.compressed"}) {
        const PixelSet expected = pixelSetOf(id + " " + outline(black, white));
        EXPECT_EQ(expected.size(), 24);
        EXPECT_FALSE(mentions({id, outline(black, white)}, "frame"));
        EXPECT_TRUE(mentions({id, outline(black, white), "object=light"}, "(object=dark)"));
        EXPECT_TRUE(mentions({id, outline(white, black)}, "(object=light)"));
        EXPECT_TRUE(samePixels(pixelSetOf(id + " object=light " + outline(white, black)), expected));
        EXPECT_TRUE(samePixels(pixelSetOf(id + " threshold=200 " + outline(Color::hex(0xff7f27), white)), expected));
        EXPECT_FALSE(mentions({id, "grid=###/###/###"}, "frame"));
    }
}

TEST_F(OrdinaryInput, EulersCountsAgreeWhenVerticesAreUnused) {
    const std::string path = folder_ / "spare.off";
    writeFile(path, "OFF 6 4 0\n0 0 0\n1 0 0\n5 5 5\n0 1 0\n0 0 1\n6 6 6\n3 0 3 1\n3 0 1 4\n3 0 4 3\n3 1 3 4\n");
    const Result result = run(inputOf("mesh.half-edge mesh=" + path)).result;
    for (const auto& [name, count] :
         {std::pair{"vertices", 4}, {"edges", 6}, {"faces", 4}, {"euler", 2}, {"unusedVertices", 2}})
        EXPECT_EQ(factIn(result, name), count) << name;
    EXPECT_NE(pixelstep({"trace", "mesh.half-edge", "mesh=" + path, "--sentences"})
                  .out.find("4 − 6 + 4 = 2, leaving out 2 vertices that no face uses. "),
              std::string::npos);
    EXPECT_FALSE(mentions({"mesh.half-edge"}, "no face uses"));
}

TEST_F(OrdinaryInput, JoinedBezierCurvesAreOneSpline) {
    const std::string fourfold = " knot-vector=0 0 0 0 1 1 1 1 2 2 2 2 points=0,0 2,16 12,20 18,4 ";
    const PixelSet expected = pixelSetOf("curve.bspline example=triple-knot");
    EXPECT_TRUE(samePixels(pixelSetOf("curve.bspline" + fourfold + "18,4 24,20 34,16 36,0"), expected));
    const PixelSet weighted = pixelSetOf("curve.nurbs weights=1 1 1 1 3 3 3 3" + fourfold + "18,4 24,20 34,16 36,0");
    EXPECT_TRUE(isConnected(weighted) && weighted.contains({0, 0}) && weighted.contains({36, 0}));
    EXPECT_EQ(errorOf([&] { inputOf("curve.bspline" + fourfold + "18,5 24,20 34,16 36,0"); }), "knots.break");
    // With one knot more, the point between the two that meet counts for nothing.
    EXPECT_EQ(pixelsOf("curve.bspline degree=1 knot-vector=0 0 1 1 1 2 2 points=0,0 4,0 9,9 4,0 8,0").size(), 9);
}

TEST_F(OrdinaryInput, AnAbbreviationSuggestsTheNameThatItBegins) {
    for (const auto& [id, assignment, name] : {std::array<std::string, 3>{"circle.midpoint", "r=10", "radius"},
                                               {"circle.midpoint", "C=1,1", "center"},
                                               {"ellipse.midpoint", "rx=3", "radii"},
                                               {"curve.bspline", "d=2", "degree"},
                                               {"shade.phong", "y=0", "yaw"}}) {
        EXPECT_NE(pixelstep({"run", id, assignment}).err.find("Did you mean " + name + "?"), std::string::npos) << name;
    }
}

TEST_F(OrdinaryInput, TheBoxTreeFindsWhatTryingEachBoxFinds) {
    Random random(17);
    const auto anyBox = [&] {
        const Point corner = random.point(0, 60);
        return Rect::around(toVec2(corner), toVec2(corner + random.point(0, random.between(0, 20))));
    };
    for (const std::size_t count : {0, 1, 9, 500}) {
        std::vector<Rect> boxes(count);
        std::generate(boxes.begin(), boxes.end(), anyBox);
        const space::BoxTree tree(boxes);
        for (int round = 0; round < 50; ++round) {
            const Rect box = anyBox();
            std::vector<std::uint32_t> expected;
            for (std::uint32_t i = 0; i < count; ++i) {
                const Rect& other = boxes[i];
                if (other.xmin <= box.xmax && box.xmin <= other.xmax && other.ymin <= box.ymax &&
                    box.ymin <= other.ymax)
                    expected.push_back(i);
            }
            ASSERT_EQ(tree.meeting(box), expected);
        }
    }
}

TEST_F(OrdinaryInput, HiddenLinesOfSeventyThousandFacesAreThoseOfTheFrontFaces) {
    const Input input = inputOf("hidden.lines mesh=sphere:376 size=400x400");
    const Mesh& mesh = input.asset<Mesh>("mesh");
    ASSERT_GT(mesh.faceCount(), 70'000);
    const Pinhole camera(input);
    const auto isFront = [&](Mesh::Index face) {
        return glm::dot(mesh.faceNormals[face], camera.eye - mesh.centerOf(face)) > 0;
    };
    double expected = 0;
    for (const Mesh::Edge& edge : mesh.edges) {
        if (isFront(edge.face) || isFront(edge.otherFace))
            expected += length(camera.project(mesh.vertices[edge.from]) - camera.project(mesh.vertices[edge.to]));
    }
    const Outcome outcome = run(input);
    double drawn = 0;
    for (const Segment& segment : *outcome.result.segments) drawn += length(segment.to - segment.from);
    EXPECT_NEAR(drawn / expected, 1, 1e-4);
}

TEST_F(OrdinaryInput, HiddenLinesRefuseAHeapOfFacesThatAllOverlap) {
    std::string text;
    for (int i = 0; i < 30'000; ++i) text += "v 0 0 0\nv 1 0 0\nv 0 1 0\nf -1 -2 -3\n";
    writeFile(folder_ / "heap.obj", text);
    EXPECT_EQ(errorOf([&] { run(inputOf("hidden.lines mesh=" + folder_ / "heap.obj")); }), "limit.edge-face-pairs");
}

}  // namespace
}  // namespace pixelstep::test
