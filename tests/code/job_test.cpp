// Binding programs of many shapes to their jobs.

#include <gtest/gtest.h>

#include <set>

#include "code/job/binding.hpp"
#include "core/describing/registry.hpp"

namespace pixelstep::test {
namespace {

using code::Binding;
using Pixels = std::set<std::pair<std::int64_t, std::int64_t>>;

/// A line for gentle slopes from (x1, y1) to (x2, y2), with PLOT for its pixels.
const std::string gentleLine =
    "for (int x = x1; x <= x2; x++) { int y = y1 + (2 * (x - x1) * (y2 - y1) + x2 - x1) / (2 * (x2 - x1)); PLOT; }";
const std::string pythonLine =
    "    for x in range(x1, x2 + 1):\n        y = y1 + (2 * (x - x1) * (y2 - y1) + x2 - x1) // (2 * (x2 - x1))\n       "
    " PLOT\n";
const std::string parametricClip =
    R"(double in = 0, out = 1, p[] = {x1 - x2, x2 - x1, y1 - y2, y2 - y1}, q[] = {x1 - XL, XR - x1, y1 - YB, YT - y1};
    for (int i = 0; i < 4; i++) { if (p[i] < 0) in = fmax(in, q[i] / p[i]); if (p[i] > 0) out = fmin(out, q[i] / p[i]); }
    double ax = x1 + in * (x2 - x1), ay = y1 + in * (y2 - y1), bx = x1 + out * (x2 - x1), by = y1 + out * (y2 - y1);)";

std::string with(std::string text, const std::string& plot) {
    return text.replace(text.find("PLOT"), 4, plot);
}

struct Bound {
    code::Source source;
    Binding binding;
    Pixels pixels;
    Result result;

    Bound(const std::string& name, const std::string& text, const Algorithm* reference = nullptr) : source{name, text} {
        const std::vector<Binding> found = code::findBindings(source, reference);
        if (found.empty()) throw std::runtime_error("no binding");
        binding = found[0];
    }

    Bound& on(const std::string& assignments) {
        const Input input(*binding.reference, splitAssignments(assignments));
        const code::JobRun job = code::prepare(source, binding, input);
        PixelLog log;
        code::Stage stage(log, job.typed);
        stage.screen.layUnder(job.underlay);
        const code::Ending ending = code::parse(job.source)->run(job.request, stage, nullptr);
        EXPECT_EQ(ending.problem ? ending.problem->key : "", "");
        code::AnswerReader reader(binding, input, stage);
        pixels.clear();
        for (const Point pixel : reader.newPixels()) pixels.emplace(pixel.x, pixel.y);
        result = reader.result();
        return *this;
    }
};

void expectLine(Bound bound, Binding::Route route) {
    EXPECT_EQ(bound.binding.reference->job, "line");
    EXPECT_EQ(bound.binding.route, route);
    EXPECT_EQ(bound.on("from=-1,2 to=4,4").pixels, (Pixels{{-1, 2}, {0, 2}, {1, 3}, {2, 3}, {3, 4}, {4, 4}}))
        << bound.source.text;
}

TEST(Jobs, ArgumentsInAnyOrderAndShape) {
    const std::string body = with(gentleLine, "putpixel(x, y, 1)");
    for (const std::string& program : {
             "void f(int x1, int y1, int x2, int y2) {" + body + "}",
             "void f(int color, int x1, int x2, int y1, int y2) {" + body + "}",
             "void f(int x1, int y1, int x2, int y2, float r, float g, float b) {" + body + "}",
             "void f(int a, int b, int c, int d) { int x1 = a, y1 = b, x2 = c, y2 = d;" + body + "}",
             "struct P { int x, y; P(int x, int y) : x(x), y(y) {} }; void f(P a, const P* b) { int x1 = a.x, y1 = "
             "a.y, x2 = b->x, y2 = b->y;" +
                 body + "}",
             "void CView1::Draw(CDC* dc, CPoint a, CPoint b, COLORREF c) { int x1 = a.x, y1 = a.y, x2 = b.x, y2 = "
             "b.y;" +
                 with(gentleLine, "dc->SetPixel(x, y, c)") + "}",
             "class W : public QMainWindow { QPainter* painter; QMenu* menu; W() { menu = new QMenu(); } void f(int "
             "x1, int y1, int x2, int y2) {" +
                 with(gentleLine, "painter->drawPoint(x, y)") + "} };",
             "std::vector<std::pair<int, int>> f(int x1, int y1, int x2, int y2) { std::vector<std::pair<int, int>> "
             "all;" +
                 with(gentleLine, "all.push_back({x, y})") + "return all; }",
         }) {
        expectLine(Bound("lab.cpp", program), Binding::Route::Arguments);
    }
}

TEST(Jobs, GlobalsReadsAndLiterals) {
    const std::string body = with(gentleLine, "putpixel(x, y, 1)");
    expectLine(Bound("lab.c", "int x1, y1, x2, y2; void display() {" + body + "}"), Binding::Route::Globals);
    expectLine(Bound("lab.c",
                     "main() { int ch, x1, y1, x2, y2; scanf(\"%d\", &ch); if (ch != 1) return; scanf(\"%d%d%d%d\", "
                     "&x1, &x2, &y1, &y2);" +
                         body + "}"),
               Binding::Route::Reads);
    expectLine(Bound("lab.c", "main() { int x1, y1, x2, y2; scanf(\"%d,%d\", &x1, &y1); scanf(\"%d,%d\", &x2, &y2);" +
                                  body + "}"),
               Binding::Route::Reads);
    expectLine(Bound("lab.cpp", "#define y2 300\nint main() { int x1 = 100, y1 = 200, x2 = 400;\n" + body + "}"),
               Binding::Route::Literals);
}

TEST(Jobs, Python) {
    expectLine(Bound("lab.py", "class Pen:\n  def f(self, x1, y1, x2, y2):\n    all = []\n" +
                                   with(pythonLine, "all.append((x, y))") + "    return all\n"),
               Binding::Route::Arguments);
    expectLine(Bound("lab.py", "def f(x1, y1, x2, y2):\n    all = []\n" + with(pythonLine, "all.append((x, y))") +
                                   "    return all\n"),
               Binding::Route::Arguments);
    expectLine(Bound("lab.py", "def f(start, end):\n    (x1, y1), (x2, y2), xs, ys = start, end, [], []\n" +
                                   with(pythonLine, "xs.append(x); ys.append(y)") + "    return xs, ys\n"),
               Binding::Route::Arguments);
    expectLine(Bound("lab.py",
                     "def draw_line(p_list, algorithm):\n    (x1, y1), (x2, y2) = p_list\n    all = []\n    if "
                     "algorithm != 'Bresenham':\n        return all\n" +
                         with(pythonLine, "all.append([x, y])") + "    return all\n"),
               Binding::Route::Arguments);
    expectLine(Bound("lab.py",
                     "import matplotlib.pyplot as plt\nx1, y1 = map(int, input().split())\nx2 = int(input())\ny2 = "
                     "int(input())\nif True:\n" +
                         with(pythonLine, "plt.scatter(x, y)")),
               Binding::Route::Reads);
    expectLine(
        Bound("lab.py", "import matplotlib.pyplot as plt\nx1, y1 = 2, 3\nx2, y2 = 9, 5\nxs, ys = [], []\nif True:\n" +
                            with(pythonLine, "xs.append(x); ys.append(y)") + "plt.plot(xs, ys)\n"),
        Binding::Route::Literals);
}

TEST(Jobs, OffsetFlipScaleAndDecoration) {
    const std::string axis = "for (int i = 0; i < 640; i++) putpixel(i, 240, 7);";
    const Bound centred("lab.cpp", "void f(int x1, int y1, int x2, int y2) {" + axis + "line(320, 0, 320, 479);" +
                                       with(gentleLine, "putpixel(320 + x, 240 - y, 1)") + axis + "}");
    EXPECT_EQ(centred.binding.placement, (code::Placement{{320, 240}, 1, true}));
    expectLine(centred, Binding::Route::Arguments);

    const Bound squares("lab.cpp", "void f(int x1, int y1, int x2, int y2) {" +
                                       with(gentleLine, "bar(10 * x, 10 * y, 10 * x + 8, 10 * y + 8)") + "}");
    EXPECT_EQ(squares.binding.placement.scale, 10);
    expectLine(squares, Binding::Route::Arguments);
}

TEST(Jobs, ABugIsBoundAndNotExplainedAway) {
    Bound climbing(
        "lab.cpp",
        "void bres(int x1, int y1, int x2, int y2) { for (int x = x1; x <= x2; x++) putpixel(x, y1++, 1); }");
    EXPECT_EQ(climbing.on("from=0,0 to=2,1").pixels, (Pixels{{0, 0}, {1, 1}, {2, 2}}));
    Bound high("lab.cpp", "void f(int x1, int y1, int x2, int y2) {" + with(gentleLine, "putpixel(x, y + 1, 1)") + "}");
    EXPECT_EQ(high.binding.placement, code::Placement{});
}

TEST(Jobs, ALibrarysLineIsNoAnswer) {
    const std::string rest = "(int x1, int y1, int x2, int y2) { line(x1, y1, x2, y2); }";
    EXPECT_TRUE(code::findBindings({"lab.cpp", "void draw" + rest}).empty());
    EXPECT_TRUE(Bound("lab.cpp", "void bresenham" + rest).on("from=1,1 to=9,4").pixels.empty());
}

TEST(Jobs, CirclesAndEllipses) {
    const std::string around =
        "for (int d = 0; d < 720; d++) putpixel(round(X + A * cos(d * M_PI / 360)), round(Y + B * sin(d * M_PI / "
        "360)), 1);";
    Bound circle("lab.cpp", "void f(int r) { int X = 320, Y = 240, A = r, B = r;" + around + "}");
    EXPECT_EQ(circle.binding.reference->job, "circle");
    EXPECT_TRUE(circle.on("center=5,6 radius=2").pixels.contains({7, 6}));

    Bound ellipse("lab.cpp", "void f(int a, int b, int xc, int yc) { int X = xc, Y = yc, A = a, B = b;" + around + "}");
    EXPECT_EQ(ellipse.binding.wires,
              (std::vector<Binding::Wire>{{"a", "radii.x"}, {"b", "radii.y"}, {"xc", "center.x"}, {"yc", "center.y"}}));
    EXPECT_TRUE(ellipse.on("center=1,1 radii=4,2").pixels.contains({1, 3}));
}

TEST(Jobs, Clippers) {
    const std::string drawn =
        "line(XL, YB, XR, YB); line(x1, y1, x2, y2);" + parametricClip + "if (in <= out) line(ax, ay, bx, by);";
    for (const std::string& program : {
             "int XL = 50, XR = 200, YB = 60, YT = 150;\nvoid f(int x1, int y1, int x2, int y2) {" + drawn + "}",
             "int main() { int XL, XR, YB, YT, x1, y1, x2, y2; std::cin >> XL >> XR >> YB >> YT >> x1 >> y1 >> x2 >> "
             "y2;" +
                 drawn + "}",
             "bool f(float& x1, float& y1, float& x2, float& y2, int XL, int XR, int YB, int YT) {" + parametricClip +
                 "x1 = ax, y1 = ay, x2 = bx, y2 = by; return in <= out; }",
         }) {
        Bound bound("lab.cpp", program);
        EXPECT_EQ(bound.on("from=-4,1 to=12,9 window=0,0,8,8").result.segments,
                  (std::vector<Segment>{{{0, 3}, {8, 7}}}))
            << program;
        EXPECT_EQ(bound.on("from=2,2 to=5,4 window=0,0,8,8").result.segments, (std::vector<Segment>{{{2, 2}, {5, 4}}}))
            << program;
        EXPECT_EQ(bound.on("from=-9,5 to=3,20 window=0,0,8,8").result.segments, std::vector<Segment>()) << program;
    }
}

TEST(Jobs, Fills) {
    const std::string fill =
        R"(for (int row = 0; row < 100; row++) for (int column = 0; column < 100; column++) { bool in = false;
        for (int i = 0, j = n - 1; i < n; j = i++) if ((Y(i) > row) != (Y(j) > row) && column < X(i) + 1.0 * (X(j) - X(i)) * (row - Y(i)) / (Y(j) - Y(i))) in = !in;
        if (in) putpixel(column, row, 1); })";
    const std::string points = "#define X(i) p[i].x\n#define Y(i) p[i].y\nstruct P { int x, y; };";
    const std::string columns = "#define X(i) x[i]\n#define Y(i) y[i]\n";
    for (const std::string& program : {
             points + "void f(P* p, int n) {" + fill + "}",
             points + "void f(const std::vector<P>& p) { int n = p.size();" + fill + "}",
             columns + "int x[20], y[20], n; void f() {" + fill + "}",
             columns +
                 "int main() { int n, x[20], y[20]; std::cin >> n; for (int i = 0; i < n; i++) std::cin >> x[i] >> "
                 "y[i];" +
                 fill + "}",
         }) {
        EXPECT_EQ(Bound("lab.cpp", program).on("polygon=1,1 3,1 3,3 1,3").pixels,
                  (Pixels{{1, 1}, {1, 2}, {2, 1}, {2, 2}}))
            << program;
    }
}

TEST(Jobs, CanBeNarrowedAndCorrected) {
    const std::string body = with(gentleLine, "putpixel(x, y, 1)");
    const code::Source source{"lab.cpp", "void one(int x1, int y1, int x2, int y2) {" + body +
                                             "} void two(int x1, int y1, int x2, int y2) {" + body + "}"};
    EXPECT_EQ(code::findBindings(source).size(), 2U);
    const Binding binding = code::findBindings(source, &findAlgorithm("line.dda"), "two").at(0);
    EXPECT_EQ(binding.function, "two");
    EXPECT_EQ(binding.reference->id, "line.dda");
    EXPECT_EQ(code::rewired(binding, 0, "to.y").wires,
              (std::vector<Binding::Wire>{{"x1", "to.y"}, {"y1", "from.y"}, {"x2", "to.x"}, {"y2", "from.x"}}));
    EXPECT_TRUE(code::findBindings(source, &findAlgorithm("circle.midpoint")).empty());
    EXPECT_TRUE(code::findBindings(source, &findAlgorithm("seed.stack")).empty());
}

}  // namespace
}  // namespace pixelstep::test
