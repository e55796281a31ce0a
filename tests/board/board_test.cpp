#include "board/command_export.hpp"
#include "board/command_runner.hpp"
#include "board/drawing_file.hpp"
#include "board/editor.hpp"
#include "board/strokes.hpp"
#include "core/describing/registry.hpp"
#include "io/files.hpp"
#include "support/paths.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

using Kind = Shape::Kind;

Drawing sample() {
    return drawingFromJson(readFile(sourcePath("tests/formats/drawing-1.json")));
}

PixelSet inked(const Framebuffer& picture) {
    PixelSet pixels;
    for (std::int64_t i = 0; i < picture.width() * picture.height(); ++i) {
        if (picture.at(i % picture.width(), i / picture.width()) != white)
            pixels.insert({i % picture.width(), i / picture.width()});
    }
    return pixels;
}

void selectAll(Editor& editor) {
    std::set<std::string> ids;
    for (const SharedShape& shape : editor.drawing().shapes) ids.insert(shape->id);
    editor.select(ids);
}

TEST(Board, AVersionOneDrawingOpensWholeAndSavesAlike) {
    const Drawing drawing = sample();
    ASSERT_EQ(drawing.shapes.size(), 8);
    EXPECT_TRUE(drawingFromJson(drawingToJson(drawing)) == drawing);
    const Framebuffer picture = Renderer().render(drawing);
    EXPECT_EQ(picture.at(95, 75), Color::hex(0xf5b53f));
    EXPECT_EQ(picture.at(25, 25), white);
    EXPECT_EQ(picture.at(3, 9), Color::hex(0x2e9e5b));
}

TEST(Board, BadDrawingsAreRefusedByCause) {
    const std::string good = drawingToJson(sample());
    const auto errorWith = [&](const std::string& from, const std::string& to) {
        return errorOf(
            [&] { Renderer().render(drawingFromJson(std::string(good).replace(good.find(from), from.size(), to))); });
    };
    EXPECT_EQ(errorWith("\"version\": 1", "\"version\": 2"), "newer-version");
    EXPECT_EQ(errorWith("\"width\": 120", "\"width\": 9000"), "out-of-range");
    EXPECT_EQ(errorWith("[95.0,70.0],[107.0,70.0]", "[95.0,70.0]"), "too-few-points");
    EXPECT_EQ(errorWith("107.0", "1e30"), "limit.coordinate");
    EXPECT_EQ(errorWith("107.0", "\"107\""), "json.wrong-type");
    EXPECT_EQ(errorWith("circle.bresenham", "fill.aet"), "board.wrong-algorithm");
    EXPECT_EQ(errorWith("\"cloud\"", "\"sun\""), "board.same-id");
    EXPECT_EQ(errorWith("]\n}", ""), "json.syntax");
    EXPECT_EQ(errorOf([] { drawingFromJson(std::string(100'000, '[')); }), "json.too-deep");
}

TEST(Board, ThreeHundredAndSixtyTurnsBringEveryShapeBack) {
    Editor editor(sample());
    const Framebuffer before = editor.picture();
    selectAll(editor);
    editor.movePivot({41, 33});
    for (int turn = 0; turn < 360; ++turn) editor.transform({editor.pivot(), 1, 1, {}});
    EXPECT_TRUE(editor.drawing() == sample());
    EXPECT_TRUE(editor.picture() == before);
}

TEST(Board, EveryEditIsUndoneAndRedone) {
    Editor editor(sample());
    const std::vector<std::function<void()>> edits{
        [&] {
            editor.add(makeShape(Kind::Line, {{1, 1}, {100, 80}}));
        },
        [&] { editor.duplicate(); },
        [&] { editor.reorder(false); },
        [&] {
            editor.transform({{5, 5}, 30, 1.5, {}});
        },
        [&] { editor.remove(); },
        [&] {
            editor.clip({15, 5, 60, 45}, findAlgorithm("clip.liang-barsky"), findAlgorithm("polyclip.weiler-atherton"));
        },
        [&] {
            editor.resize({64, 64});
        }};
    std::vector<Drawing> history{editor.drawing()};
    for (const auto& edit : edits) {
        edit();
        ASSERT_FALSE(editor.drawing() == history.back()) << history.size();
        history.push_back(editor.drawing());
    }
    for (std::size_t i = edits.size(); i-- > 0;) {
        editor.undo();
        ASSERT_TRUE(editor.drawing() == history[i]) << i;
    }
    EXPECT_FALSE(editor.isModified());
    for (std::size_t i = 1; i < history.size(); ++i) editor.redo();
    EXPECT_TRUE(editor.picture() == Renderer().render(history.back()));
}

TEST(Board, ADragIsOneEditAndARefusedEditIsNone) {
    Editor editor(sample());
    editor.select({"ground"});
    editor.beginGesture();
    for (const double dy : {1, 2, 7}) editor.transform({{}, 0, 1, {0, dy}});
    editor.endGesture();
    EXPECT_EQ(editor.drawing().shapes[4]->points()[0], (Vec2{0, 16}));
    EXPECT_EQ(errorOf([&] { editor.transform({{}, 0, 1e9, {}}); }), "limit.coordinate");
    editor.undo();
    EXPECT_FALSE(editor.canUndo());
    EXPECT_TRUE(editor.drawing() == sample());
}

TEST(Board, EveryOfferedAlgorithmDrawsItsShapeWhereItBelongs) {
    const std::vector<Vec2> points{{10, 10}, {40, 50}, {70, 14}, {90, 60}};
    for (Shape shape :
         {makeShape(Kind::Line, {points[0], points[3]}), makeShape(Kind::Circle, {{45, 45}, {75, 45}}),
          ellipseInBox({10, 10}, {70, 50}), makeShape(Kind::Bezier, points), makeShape(Kind::BSpline, points)}) {
        const PixelSet usual = inked(Renderer().render({{100, 100}, {std::make_shared<Shape>(shape)}}));
        for (const Algorithm* algorithm : outlineAlgorithms(shape.kind)) {
            shape.algorithm = algorithm->id;
            const PixelSet pixels = inked(Renderer().render({{100, 100}, {std::make_shared<Shape>(shape)}}));
            EXPECT_GE(pixels.size(), usual.size() * 3 / 4) << algorithm->id;
            for (const Point pixel : pixels) {
                const auto isNear = [&](Point other) { return length(toVec2(other - pixel)) < 3; };
                ASSERT_TRUE(std::any_of(usual.begin(), usual.end(), isNear)) << algorithm->id << pixel;
            }
        }
    }
}

TEST(Board, ATurnedEllipseIsStillThatEllipse) {
    const Shape turned = Similarity{{50, 50}, 30, 1, {}}(ellipseInBox({10, 35}, {90, 65}));
    const PixelSet pixels = inked(Renderer().render({{100, 100}, {std::make_shared<Shape>(turned)}}));
    EXPECT_TRUE(isConnected(pixels));
    EXPECT_GT(pixels.size(), 150);
    for (const Point pixel : pixels) {
        const Vec2 p = toVec2(pixel) - Vec2{50, 50};
        const Vec2 axis{std::sqrt(3.0) / 2, 0.5};
        EXPECT_NEAR(std::hypot(dot(p, axis) / 40, cross(axis, p) / 15), 1, 0.05) << pixel;
    }
}

TEST(Board, ExportSaysWhatACommandFileCannotExpress) {
    const CommandExport commands = drawingToCommands(sample(), "a b/c");
    EXPECT_EQ(commands.losses.at("fill"), std::vector<std::string>{"房子"});
    EXPECT_EQ(commands.losses.at("region"), std::vector<std::string>{"light"});
    EXPECT_EQ(commands.losses.at("circle"), std::vector<std::string>{"sun"});
    EXPECT_EQ(commands.losses.at("algorithm"), std::vector<std::string>{"fence"});

    Drawing plain = sample();
    plain.shapes = {plain.shapes[4], plain.shapes[6], plain.shapes[7],
                    std::make_shared<Shape>(ellipseInBox({3, 4}, {50, 31}))};
    const CommandExport exact = drawingToCommands(plain, "out");
    EXPECT_TRUE(exact.losses.empty());
    const CommandFile file("", exact.text, {});
    CommandRunner runner(file);
    while (!runner.atEnd()) runner.step();
    EXPECT_TRUE(Renderer().render(runner.drawing()) == Renderer().render(plain));
}

TEST(Board, SvgHasTheGeometryAndKeepsIdsAsText) {
    Drawing drawing = sample();
    Shape named = *drawing.shapes[6];
    named.id = "<b>&\"%s_$";
    drawing.shapes[6] = std::make_shared<Shape>(named);
    const std::string svg = drawingToSvg(drawing);
    EXPECT_NE(svg.find("M70,10 C70,35 95,35 95,10"), std::string::npos);
    EXPECT_NE(svg.find("&#60;b&#62;&#38;&#34;%s_$"), std::string::npos);
}

}  // namespace
}  // namespace pixelstep::test
