// Holds each plain program of assets/code/models to the result of its algorithm.

#include "algorithms/polyclip/sutherland_hodgman.hpp"
#include "code/program.hpp"
#include "code/stage/stage.hpp"
#include "core/base/strings.hpp"
#include "core/tracing/trace.hpp"
#include "support/runs.hpp"
#include "text/embedded.hpp"

namespace pixelstep::test {
namespace {

/// One run of a model.
struct ModelRun {
    ModelRun(const code::Program& program, const std::string& driver) {
        const code::Ending ending = program.run({driver}, stage, nullptr);
        EXPECT_FALSE(ending.problem) << driver << ": " << ending.problem->key << " at " << ending.problem->line << " "
                                     << join(ending.problem->arguments, ", ");
    }

    /// Of one colour, if it is given.
    PixelSet pixels(std::optional<Color> color = {}) const {
        PixelSet set;
        for (const Point pixel : log.finalPixels()) {
            if (!color || stage.screen.colorAt(pixel) == color) set.insert(pixel);
        }
        return set;
    }

    PixelLog log;
    code::Stage stage{log};
};

/// The parameter is the files' ending.
class Models : public testing::TestWithParam<std::string> {
protected:
    static constexpr int rounds = 40;

    bool isPython() const { return GetParam() == ".py"; }

    void open(const std::string& id) {
        program_ = code::parse(
            {id + GetParam(), std::string(embeddedFile(embeddedAssets(), "code/models/" + id + GetParam()))});
    }
    std::unique_ptr<ModelRun> drive(const std::string& driver = "") const {
        return std::make_unique<ModelRun>(*program_, driver);
    }

    /// Of the model's last function, which is the algorithm.
    std::string call(const std::string& arguments) const {
        std::string name;
        for (const code::Outline::Function& function : program_->outline().functions)
            name = function.name == "main" ? name : function.name;
        return name + "(" + arguments + ")";
    }
    std::string statement(const std::string& expression) const { return expression + (isPython() ? "\n" : ";\n"); }

    /// Defines `points`.
    std::string listOf(const std::vector<Point>& points) const {
        std::vector<std::string> items;
        for (const Point point : points)
            items.push_back(isPython() ? "(" + text(point) + ")" : "{" + text(point) + "}");
        return statement(isPython() ? "points = [" + join(items, ", ") + "]"
                                    : "std::vector<Point> points = {" + join(items, ", ") + "}");
    }

    std::vector<Point> somePoints(std::int64_t count) {
        std::vector<Point> points;
        for (std::int64_t i = 0; i < count; ++i) points.push_back(random.point(-20, 20));
        return points;
    }

    Random random{15};

private:
    std::shared_ptr<const code::Program> program_;
};

/// Whether each pixel of one set touches the other set.
bool liesAlong(const PixelSet& pixels, const PixelSet& other) {
    return std::all_of(pixels.begin(), pixels.end(), [&](Point p) {
        return std::any_of(other.begin(), other.end(),
                           [&](Point q) { return std::abs(p.x - q.x) <= 1 && std::abs(p.y - q.y) <= 1; });
    });
}

TEST_P(Models, Lines) {
    for (const std::string id : {"line.equation", "line.dda", "line.midpoint", "line.bresenham", "line.double-step",
                                 "line.symmetric", "line.run-slice"}) {
        open(id);
        EXPECT_TRUE(samePixels(drive()->pixels(), pixelSetOf(id))) << id;
        for (int round = 0; round < rounds; ++round) {
            const Point from = random.point(-20, 20);
            const Point to = from + random.point(-round, round);
            const std::string command = id + " from=" + text(from) + " to=" + text(to);
            EXPECT_TRUE(samePixels(drive(statement(call(text(from) + "," + text(to))))->pixels(), pixelSetOf(command)))
                << command;
        }
    }
}

TEST_P(Models, GreyLine) {
    open("line.grey");
    EXPECT_TRUE(samePixels(drive()->pixels(), pixelSetOf("line.grey")));
    for (int round = 0; round < rounds; ++round) {
        const Point to = random.point(-round, round);
        const std::string levels = std::to_string(random.between(2, 9));
        const std::string command = "line.grey from=0,0 to=" + text(to) + " levels=" + levels;
        const auto model = drive(statement(call("0,0," + text(to) + "," + levels)));
        EXPECT_TRUE(samePixels(model->pixels(), pixelSetOf(command))) << command;
        for (const PixelRun& pixel : run(inputOf(command)).pixels.finalRuns()) {
            const double brightness = model->stage.screen.colorAt({pixel.x, pixel.y}).red() / 255.0;
            EXPECT_NEAR(isPython() ? 1 - brightness : brightness, pixel.coverage, 0.005) << command;
        }
    }
}

TEST_P(Models, VoxelLine) {
    open("line.voxel");
    EXPECT_TRUE(drive()->stage.console.printed().ends_with("\n7 4 -2\n"));
    for (int round = 0; round < rounds; ++round) {
        const std::string to = text(random.point(-9, 9)) + "," + std::to_string(round % 13 - 6);
        std::vector<double> expected;
        for (const Triple voxel : run(inputOf("line.voxel from=1,2,3 to=" + to)).result.voxels) {
            expected.insert(expected.end(), {voxel.x, voxel.y, voxel.z});
        }
        EXPECT_EQ(drive(statement("pixelstep_answer(" + call("1,2,3," + to) + ")"))->stage.answer.at(0), expected)
            << to;
    }
}

TEST_P(Models, Circles) {
    for (const std::string id : {"circle.midpoint", "circle.bresenham"}) {
        open(id);
        EXPECT_TRUE(samePixels(drive()->pixels(), pixelSetOf(id)));
        for (int radius = 0; radius < rounds; ++radius) {
            const std::string center = text(random.point(-20, 20));
            EXPECT_TRUE(samePixels(drive(statement(call(center + "," + std::to_string(radius))))->pixels(),
                                   pixelSetOf(id + " center=" + center + " radius=" + std::to_string(radius))));
        }
    }
}

TEST_P(Models, Ellipse) {
    open("ellipse.midpoint");
    EXPECT_TRUE(samePixels(drive()->pixels(), pixelSetOf("ellipse.midpoint")));
    for (int round = 0; round < 2 * rounds; ++round) {
        const std::string radii = text(random.point(0, 20));
        EXPECT_TRUE(samePixels(drive(statement(call("3,-4," + radii)))->pixels(),
                               pixelSetOf("ellipse.midpoint center=3,-4 radii=" + radii)))
            << radii;
    }
}

TEST_P(Models, EdgeTable) {
    open("fill.aet");
    EXPECT_TRUE(samePixels(drive()->pixels(), pixelSetOf("fill.aet")));
    for (int round = 0; round < rounds; ++round) {
        const std::vector<Point> polygon = somePoints(random.between(3, 8));
        const std::string command = "fill.aet polygon=" + text(Rings<Point>{polygon});
        EXPECT_TRUE(samePixels(drive(listOf(polygon) + statement(call("points")))->pixels(), pixelSetOf(command)))
            << command;
    }
}

TEST_P(Models, LineClippers) {
    for (const std::string id : {"clip.cohen-sutherland", "clip.liang-barsky"}) {
        open(id);
        EXPECT_EQ(drive()->stage.screen.figures().size(), 1U) << id;
        for (int round = 0; round < rounds; ++round) {
            const std::string from = text(random.point(-20, 20));
            const std::string to = text(random.point(-20, 20));
            const std::string inCpp = "double e[] = {" + from + "," + to + "}; if (" +
                                      call("e[0], e[1], e[2], e[3], -9, -7, 8, 11") +
                                      ") pixelstep_answer(e); else pixelstep_answer();";
            const std::string inPython =
                statement("pixelstep_answer(" + call(from + "," + to + ", -9, -7, 8, 11") + ")");
            const std::vector<double> ends = drive(isPython() ? inPython : inCpp)->stage.answer.at(0);
            const std::vector<Segment> kept =
                *run(inputOf(id + " window=-9,-7,8,11 from=" + from + " to=" + to)).result.segments;
            ASSERT_EQ(ends.size(), 4 * kept.size()) << id << ' ' << from << ' ' << to;
            if (kept.empty()) continue;
            EXPECT_LT(length(Vec2{ends[0], ends[1]} - kept[0].from) + length(Vec2{ends[2], ends[3]} - kept[0].to),
                      1e-9);
        }
    }
}

TEST_P(Models, SeedFills) {
    constexpr int side = 12;
    for (const std::string id : {"seed.stack", "seed.scanline"}) {
        open(id);
        const auto filled = [](const ModelRun& model) { return model.pixels(model.stage.screen.colorAt({1, 1})); };
        EXPECT_TRUE(samePixels(filled(*drive()), pixelSetOf(id))) << id;
        for (int round = 0; round < rounds / 2; ++round) {
            std::string grid;
            std::string driver;
            for (int i = 0; i < side * side; ++i) {
                const Point p{i % side, side - 1 - i / side};
                const bool isWall = !PixelBox({1, 1, side - 2, side - 2}).contains(p) ||
                                    (p != Point{1, 1} && random.between(0, 3) == 0);
                grid += std::string(p.x == 0 && i > 0 ? "/" : "") + (isWall ? '#' : '.');
                if (isWall)
                    driver += statement(isPython() ? "image.putpixel((" + text(p) + "), BOUNDARY)"
                                                   : "putpixel(" + text(p) + ", BOUNDARY)");
            }
            EXPECT_TRUE(
                samePixels(filled(*drive(driver + statement(call("1,1")))), pixelSetOf(id + " seed=1,1 grid=" + grid)))
                << grid;
        }
    }
}

TEST_P(Models, SutherlandHodgman) {
    const std::string id = "polyclip.sutherland-hodgman";
    open(id);
    EXPECT_EQ(drive()->stage.screen.figures().size(), run(inputOf(id)).result.polygons->at(0).size());
    for (int round = 0; round < rounds; ++round) {
        const std::vector<Point> polygon = somePoints(random.between(3, 7));
        const std::string command = id + " window=-9,-7,8,11 polygon=" + text(Rings<Point>{polygon});
        const std::vector<double> numbers =
            drive(listOf(polygon) + statement("pixelstep_answer(" + call("points, -9, -7, 8, 11") + ")"))
                ->stage.answer.at(0);
        const auto rounded = [](Vec2 p) { return Vec2{std::round(p.x * 1e6 + 0.1), std::round(p.y * 1e6 + 0.1)}; };
        std::vector<Vec2> clipped;
        for (std::size_t i = 0; i < numbers.size(); i += 2) clipped.push_back(rounded({numbers[i], numbers[i + 1]}));
        const Rings<Vec2> rings = *run(inputOf(command)).result.polygons;
        std::vector<Vec2> expected;
        if (!rings.empty()) std::transform(rings[0].begin(), rings[0].end(), std::back_inserter(expected), rounded);
        EXPECT_EQ(tidied(clipped), tidied(expected)) << command;
    }
}

// The algorithm chooses its own samples, and drops the pixels that only fill a corner.
TEST_P(Models, DeCasteljau) {
    const std::string id = "curve.de-casteljau";
    open(id);
    EXPECT_TRUE(liesAlong(drive()->pixels(), pixelSetOf(id)) && liesAlong(pixelSetOf(id), drive()->pixels()));
    for (int round = 0; round < rounds / 4; ++round) {
        const std::vector<Point> control = somePoints(random.between(2, 5));
        const std::string command = id + " points=" + text(Rings<Point>{control});
        const PixelSet drawn = drive(listOf(control) + statement(call("points, 400")))->pixels();
        EXPECT_TRUE(liesAlong(drawn, pixelSetOf(command)) && liesAlong(pixelSetOf(command), drawn)) << command;
    }
}

const std::vector<std::string> endings{
#ifdef PIXELSTEP_CPP
    ".cpp",
#endif
#ifdef PIXELSTEP_PYTHON
    ".py",
#endif
};
INSTANTIATE_TEST_SUITE_P(, Models, testing::ValuesIn(endings),
                         [](const auto& ending) { return ending.param.substr(1); });
GTEST_ALLOW_UNINSTANTIATED_PARAMETERIZED_TEST(Models);

}  // namespace
}  // namespace pixelstep::test
