#include "code/stage/immediate_gl.hpp"
#include "support/runs.hpp"

namespace pixelstep::test {
namespace {

using code::ImmediateGl;

struct ProgramGl : testing::Test {
    void call(const std::string& name, const std::vector<double>& arguments = {}) {
        const ImmediateGl::Entry entry = ImmediateGl::find(name).value();
        ASSERT_GE(arguments.size(), entry.arguments) << name;
        entry.run(gl, arguments);
    }
    static double constant(const char* name) { return static_cast<double>(ImmediateGl::constant(name).value()); }

    void openWorld(const std::vector<double>& world) {
        call("glutInitWindowSize", {500, 500});
        call("glMatrixMode", {constant("GL_PROJECTION")});
        call("glLoadIdentity");
        call("gluOrtho2D", world);
        call("glMatrixMode", {constant("GL_MODELVIEW")});
    }

    /// On a cleared screen.
    PixelSet draw(const char* mode, const std::vector<Vec2>& vertices) {
        call("glClear", {constant("GL_COLOR_BUFFER_BIT")});
        call("glBegin", {constant(mode)});
        for (const Vec2 vertex : vertices) call("glVertex2d", {vertex.x, vertex.y});
        call("glEnd");
        const std::vector<Point> all = log.finalPixels();
        return {all.begin(), all.end()};
    }

    PixelLog log;
    code::Screen screen{log};
    ImmediateGl gl{screen};
};

TEST_F(ProgramGl, PixelsAreInTheProgramsOwnUnits) {
    for (const std::vector<double>& world :
         {std::vector<double>{-250, 250, -250, 250}, {0, 100, 0, 100}, {0, 4999, 0, 777}, {0, 500, 500, 0}}) {
        openWorld(world);
        EXPECT_EQ(draw("GL_POINTS", {{3, 4}}), (PixelSet{{3, 4}}));
        EXPECT_EQ(screen.yIsUp(), world[2] < world[3]);
    }
}

TEST_F(ProgramGl, ASmallWorldIsInWindowPixels) {
    call("glutInitWindowSize", {200, 100});
    EXPECT_EQ(draw("GL_POINTS", {{0, 0.5}}), (PixelSet{{100, 75}}));
    EXPECT_EQ(screen.window(), PixelBox({0, 0, 199, 99}));
}

TEST_F(ProgramGl, WithNoWindowVerticesArePixels) {
    call("glVertex2i", {30.9, -4});
    EXPECT_EQ(log.finalPixels(), (std::vector<Point>{{30, -4}}));
}

TEST_F(ProgramGl, EveryPrimitive) {
    openWorld({0, 500, 0, 500});
    const std::vector<Vec2> ring{{0, 0}, {3, 0}, {3, 2}, {0, 2}};
    const std::vector<Vec2> strip{{0, 0}, {3, 0}, {0, 2}, {3, 2}};
    const PixelSet filled = picture({"###", "###"});
    EXPECT_TRUE(samePixels(draw("GL_LINES", ring), picture({"####", "....", "####"})));
    EXPECT_TRUE(samePixels(draw("GL_LINE_STRIP", ring), picture({"####", "...#", "####"})));
    EXPECT_TRUE(samePixels(draw("GL_LINE_LOOP", ring), picture({"####", "#..#", "####"})));
    EXPECT_TRUE(samePixels(draw("GL_TRIANGLES", ring), picture({"..#", "###"})));
    for (const char* mode : {"GL_POLYGON", "GL_QUADS", "GL_TRIANGLE_FAN"})
        EXPECT_TRUE(samePixels(draw(mode, ring), filled)) << mode;
    for (const char* mode : {"GL_QUAD_STRIP", "GL_TRIANGLE_STRIP"})
        EXPECT_TRUE(samePixels(draw(mode, strip), filled)) << mode;
    call("glPolygonMode", {constant("GL_FRONT_AND_BACK"), constant("GL_LINE")});
    EXPECT_TRUE(samePixels(draw("GL_QUADS", ring), picture({"####", "#..#", "####"})));
}

TEST_F(ProgramGl, SegmentsKeepTheirExactEnds) {
    openWorld({-70, 130, -30, 60});
    call("glEnable", {constant("GL_LINE_STIPPLE")});
    call("glLineStipple", {2, 0x5555});
    EXPECT_TRUE(samePixels(draw("GL_LINES", {{0.1, 0}, {6.3, 0}}), picture({"##..##."})));
    EXPECT_EQ(screen.figures().back().points, (std::vector<Vec2>{{0.1, 0}, {6.3, 0}}));
}

TEST_F(ProgramGl, MatricesStack) {
    openWorld({0, 500, 0, 500});
    call("glTranslatef", {100, 50, 0});
    call("glPushMatrix");
    call("glRotatef", {90, 0, 0, 1});
    call("glScaled", {2, 1, 1});
    EXPECT_EQ(draw("GL_POINTS", {{5, 1}}), (PixelSet{{99, 60}}));
    call("glPopMatrix");
    call("glMultMatrixf", {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 7, 0, 0, 1});
    EXPECT_EQ(draw("GL_POINTS", {{5, 1}}), (PixelSet{{112, 51}}));
}

TEST_F(ProgramGl, ReadingSeesTheWindowsRealPixels) {
    openWorld({0, 100, 0, 100});
    call("glClearColor", {1, 1, 1, 0});
    call("glColor3ub", {255, 0, 0});
    call("glPointSize", {4});
    EXPECT_EQ(draw("GL_POINTS", {{10, 10}}).size(), 1);
    const std::array<double, 4> red{1, 0, 0, 1};
    for (std::int64_t x = 46; x < 54; ++x) EXPECT_EQ(gl.read({x, 50}) == red, x >= 48 && x < 52) << x;
    EXPECT_EQ(gl.read({0, 0}), (std::array<double, 4>{1, 1, 1, 1}));
    EXPECT_EQ(gl.mouseAt({10, 20}), (Point{50, 400}));
}

TEST_F(ProgramGl, ThreeDimensionsAreUnknown) {
    for (const char* name : {"gluPerspective", "glFrustum", "gluLookAt", "glLightfv", "glutSolidTeapot"})
        EXPECT_FALSE(ImmediateGl::find(name)) << name;
    EXPECT_FALSE(ImmediateGl::constant("GL_LIGHTING"));
}

TEST_F(ProgramGl, NoNumbersHarmIt) {
    Random random(1);
    const std::vector<std::string_view> names = ImmediateGl::commandNames();
    const double numbers[] = {0, 1, 2, 9, -1, 0.5, 300, 0x4000, 1e9, -1e18, 1e300, std::nan(""), HUGE_VAL};
    for (int i = 0; i < 3000; ++i) {
        std::vector<double> arguments(16);
        for (double& argument : arguments) argument = numbers[random.between(0, std::size(numbers) - 1)];
        call(std::string(names[random.between(0, names.size() - 1)]), arguments);
    }
    EXPECT_TRUE(log.bounds().empty() || PixelLog::area().contains(log.bounds()));
}

}  // namespace
}  // namespace pixelstep::test
