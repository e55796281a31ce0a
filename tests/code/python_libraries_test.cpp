#ifdef PIXELSTEP_PYTHON

#include "code/python_support.hpp"
#include "text/embedded.hpp"

namespace pixelstep::test {
namespace {

using code::Event;
using Figure = code::Screen::Figure;

constexpr Color red = Color::hex(0xff0000);

Event click(std::int64_t x, std::int64_t y) {
    return {Event::Kind::LeftClick, {x, y}};
}

Event key(char letter) {
    return {Event::Kind::Key, {}, letter};
}

TEST(PythonLibraries, GlutPassesSysOnAsTheRealOneDoes) {
    EXPECT_EQ(PythonRun("from OpenGL.GLUT import *\nglutInit(sys.argv)\nprint(len(sys.argv))").output(), "1\n");
}

TEST(PythonLibraries, AClosedWindowGivesWayToTheOneBehind) {
    const PythonRun run(
        "from graphics import *\nmain = GraphWin(); main.plot(1, 1)\n"
        "menu = GraphWin(); menu.plot(2, 2); menu.close(); main.close()");
    EXPECT_EQ(run.pixels(), (PixelSet{{1, 1}}));
}

TEST(PythonImports, NeighboursComeFirstAndAreNotStepped) {
    const PythonRun run("import shapes\nfrom .shapes import half\nprint(half(3))\nshapes.half(None)",
                        {.neighbours = {{"shapes.py", "print(__name__)\ndef half(n):\n return f'{n / 2:.2f}'"}}});
    EXPECT_TRUE(run.output().starts_with("shapes\n1.50\nexception at 4: TypeError")) << run.output();
    EXPECT_EQ(run.ending.steps, 2);
    EXPECT_EQ(PythonRun("\nimport shapes", {.neighbours = {{"shapes.py", "\n\nif x\n"}}}).output(),
              "syntax.module at 2: shapes.py: 3");
    EXPECT_EQ(PythonRun("import turtle\nprint(turtle.x)", {.neighbours = {{"turtle.py", "x = 1"}}}).output(), "1\n");
}

constexpr const char* glut =
    "from OpenGL.GL import *\nfrom OpenGL.GLU import *\nfrom OpenGL.GLUT import *\n"
    "glutInit(); glutInitDisplayMode(GLUT_SINGLE | GLUT_RGB); glutInitWindowSize(500, 500)\n"
    "glutCreateWindow(b'lab'); gluOrtho2D(-250, 250, -250, 250)\n"
    "def dot(x, y): glBegin(GL_POINTS); glVertex2f(x, y); glEnd()\n";

TEST(PythonOpenGl, DisplaysOnceAndAgainWhenAsked) {
    const PythonRun run(
        std::string(glut) +
            "points = [(3, 4)]\n"
            "def display():\n print('display'); glClear(GL_COLOR_BUFFER_BIT); glColor3fv([1, 0, 0])\n for p in points: "
            "dot(*p)\n"
            "def mouse(button, state, x, y):\n"
            " if state == GLUT_DOWN: points.append((x - 250, 250 - y)); glutPostRedisplay()\n"
            "glutCreateMenu(print); glutAddMenuEntry('DDA', 7); glutAttachMenu(GLUT_RIGHT_BUTTON)\n"
            "glutDisplayFunc(display); glutMouseFunc(mouse); glutKeyboardFunc(lambda k, x, y: print(k))\n"
            "glutMainLoop(); print('never')",
        {.events = {key('q'), click(-20, 30), {Event::Kind::Menu, {}, 0}}});
    EXPECT_EQ(run.output(), "display\nb'q'\ndisplay\n7\n");
    EXPECT_EQ(run.pixels(), (PixelSet{{3, 4}, {-20, 30}}));
    EXPECT_EQ(run.stage.screen.colorAt({3, 4}), red);
    EXPECT_EQ(run.stage.menu, std::vector<std::string>{"DDA"});
}

TEST(PythonOpenGl, ReadsAndWritesPixels) {
    const PythonRun run(std::string(glut) +
                        "glColor3f(1, 0, 0); dot(0, 0)\n"
                        "print(glReadPixels(250, 250, 1, 1, GL_RGB, GL_FLOAT)[0][0], glReadPixels(0, 0, 1, 1, GL_RGB, "
                        "GL_UNSIGNED_BYTE))\n"
                        "glRasterPos2i(5, 5); glDrawPixels(2, 1, GL_RGB, GL_UNSIGNED_BYTE, bytes([0, 0, 0, 9, 9, 9]))\n"
                        "gluPerspective(45, 1, 1, 9)");
    EXPECT_EQ(run.output(), "[1. 0. 0.] b'\\x00\\x00\\x00'\nunsupported at 10: gluPerspective");
    EXPECT_EQ(run.pixels(), (PixelSet{{0, 0}, {6, 5}}));
}

constexpr const char* pygame = "import pygame, sys\npygame.init()\nscreen = pygame.display.set_mode((40, 30))\n";

TEST(PythonPygame, DrawsAndReadsBack) {
    const PythonRun run(
        std::string(pygame) +
        "screen.fill('white'); screen.set_at((1, 2), (255, 0, 0))\n"
        "pygame.draw.line(screen, pygame.Color('blue'), (5, 5), (7, 5))\n"
        "tile = pygame.Surface((9, 9)); pygame.draw.rect(tile, (1, 2, 3), pygame.Rect(0, 0, 2, 1)); screen.blit(tile, "
        "(20, 9))\n"
        "print(screen.get_at((1, 2)), screen.get_at((0, 0)) == (255, 255, 255), screen.get_at((6, 5))[:3])\n"
        "screen.get_at((40, 0))");
    EXPECT_EQ(run.output(), "(255, 0, 0, 255) True (0, 0, 255)\nbounds.python at 8: pixel index out of range");
    EXPECT_EQ(run.pixels(), (PixelSet{{1, 2}, {5, 5}, {6, 5}, {7, 5}, {20, 9}, {21, 9}}));
}

TEST(PythonPygame, TheLoopEndsWhenTheEventsAreUsedUp) {
    const PythonRun run(std::string(pygame) +
                            "points, running = [(1, 1)], True\n"
                            "while running:\n"
                            " for event in pygame.event.get():\n"
                            "  if event.type == pygame.QUIT: running = False\n"
                            "  if event.type == pygame.MOUSEBUTTONDOWN: points.append(pygame.mouse.get_pos())\n"
                            "  if event.type == pygame.KEYDOWN: print(event.key == pygame.K_a)\n"
                            " screen.fill((0, 0, 0))\n"
                            " for p in points: screen.set_at(p, 'red')\n"
                            " pygame.display.flip(); pygame.time.Clock().tick(60)\n"
                            "print('closed')",
                        {.events = {click(3, 4), key('a'), click(5, 6)}});
    EXPECT_EQ(run.output(), "True\nclosed\n");
    EXPECT_EQ(run.pixels(), (PixelSet{{1, 1}, {3, 4}, {5, 6}}));
}

TEST(PythonPygame, AnAnimatedAlgorithmIsNotCutShort) {
    const PythonRun run(std::string(pygame) +
                        "for x in range(30):\n"
                        " if any(e.type == pygame.QUIT for e in pygame.event.get()): sys.exit()\n"
                        " screen.set_at((x, 0), 'red')\n"
                        "while True: pygame.event.get()");
    EXPECT_EQ(run.output(), "");
    EXPECT_EQ(run.pixels().size(), 30);
}

TEST(PythonTurtle, WalksFillsAndDots) {
    const PythonRun run(
        "from turtle import *\n"
        "speed(0); color('red'); begin_fill()\nfor _ in range(4): forward(2); left(90)\nend_fill()\n"
        "t = Turtle(); t.penup(); t.goto(-5, 7); t.dot(3); print(t.pos(), t.heading())\n"
        "t.circle(10, 180); print(round(t.ycor()), t.heading()); done()");
    EXPECT_EQ(run.output(), "(-5.00,7.00) 0.0\n27 180.0\n");
    PixelSet expected = picture({"###", "###", "###"});
    expected.insert({-5, 7});
    EXPECT_TRUE(samePixels(run.pixels(), expected));
    EXPECT_TRUE(run.stage.screen.yIsUp());
}

TEST(PythonMatplotlib, PointsLinesAndPatches) {
    const PythonRun run(
        "import matplotlib.pyplot as plt\nfrom matplotlib import patches\n"
        "fig, ax = plt.subplots(figsize=(5, 5)); ax.grid(True); ax.spines['top'].set_visible(False)\n"
        "plt.plot([0, 2], [0, 0], 'r-'); ax.scatter([4], [1], c='red'); plt.plot(5, 2, 'ro')\n"
        "ax.add_patch(patches.Rectangle((0.5, 1.5), 1, 1, color='red'))\n"
        "plt.xlim(-1, 9); plt.show(); print(plt.ginput(1))",
        {.events = {click(1, 2)}});
    EXPECT_EQ(run.output(), "[(1.0, 2.0)]\n");
    EXPECT_TRUE(samePixels(run.pixels(), picture({".#...#", "....#.", "###..."})));
    EXPECT_EQ(run.stage.screen.colorAt({4, 1}), red);
    EXPECT_EQ(run.stage.screen.window().xmax, 9);
}

TEST(PythonMatplotlib, ShowsAnArray) {
    const PythonRun run(
        "import numpy as np, matplotlib.pyplot as plt\n"
        "a = np.zeros((4, 6)); a[1, 2:4] = 1; plt.imshow(a, cmap='gray', origin='lower')");
    EXPECT_EQ(run.output(), "");
    EXPECT_EQ(run.pixels(), (PixelSet{{2, 1}, {3, 1}}));
    EXPECT_EQ(run.stage.screen.colorAt({2, 1}), white);
}

TEST(PythonPillow, PixelsAndImageDraw) {
    const PythonRun run(
        "from PIL import Image, ImageDraw\n"
        "image = Image.new('RGB', (9, 9), 'white'); image.putpixel((5, 0), (255, 0, 0)); image.load()[5, 1] = (1, 2, "
        "3)\n"
        "ImageDraw.Draw(image).rectangle([0, 0, 3, 2], outline='black'); ImageDraw.floodfill(image, (1, 1), (255, 0, "
        "0))\n"
        "print(image.getpixel((2, 1)), image.getpixel((8, 8)), image.size); image.save('a.png')\n"
        "image.putpixel((9, 0), 0)");
    EXPECT_EQ(run.output(), "(255, 0, 0) (255, 255, 255) (9, 9)\nbounds.python at 5: image index out of range");
    EXPECT_TRUE(samePixels(run.pixels(), picture({"####..", "####.#", "####.#"})));
    EXPECT_EQ(PythonRun("import numpy as np\nfrom PIL import Image\na = np.full((3, 3, 3), 255, np.uint8); a[2, 1] = "
                        "[9, 0, 0]\nImage.fromarray(a).show()")
                  .pixels(),
              (PixelSet{{1, 2}}));
}

TEST(PythonZelle, DrawsInItsOwnCoordinates) {
    const PythonRun run(
        "from graphics import *\n"
        "win = GraphWin('lab', 400, 400); win.setCoords(-100, -100, 100, 100); time.sleep(1)\n"
        "p = win.getMouse(); print(p); p.setFill(color_rgb(255, 0, 0)); p.draw(win)\n"
        "gone = Circle(Point(0, 0), 9).draw(win); Line(Point(0, 0), Point(1, 0)).draw(win); gone.undraw()\n"
        "win.plot(7, 7); win.getMouse(); print('never')",
        {.events = {key('x'), click(-3, 4)}, .neighbours = {{"graphics.py", "import tkinter\nclass GraphWin: pass"}}});
    EXPECT_EQ(run.output(), "Point(-3.0, 4.0)\n");
    EXPECT_EQ(run.pixels(), (PixelSet{{-3, 4}, {0, 0}, {1, 0}, {7, 7}}));
    EXPECT_EQ(run.stage.screen.colorAt({-3, 4}), red);
    EXPECT_EQ(PythonRun("from graphics import *\nwin = GraphWin()\nwhile not win.checkMouse(): pass\nprint('never')")
                  .output(),
              "");
}

TEST(PythonTkinter, CanvasButtonsAndEntries) {
    const PythonRun run(
        "import tkinter as tk\n"
        "class App(tk.Frame):\n"
        " def __init__(self, root):\n"
        "  super().__init__(root); self.entry = tk.Entry(self)\n"
        "  self.canvas = tk.Canvas(self, width=50, height=50); self.canvas.pack(side=tk.LEFT)\n"
        "  self.canvas.bind('<Button-1>', lambda e: self.canvas.create_line(e.x, e.y, e.x + 1, e.y))\n"
        "  tk.Button(self, text='Draw', command=self.draw).pack()\n"
        " def draw(self): self.canvas.create_line((0, 0), (int(self.entry.get()), 0), fill='red')\n"
        "App(tk.Tk()).mainloop()",
        {.typed = "2", .events = {click(7, 8), {Event::Kind::Menu, {}, 0}}});
    EXPECT_EQ(run.output(), "");
    EXPECT_EQ(run.pixels(), (PixelSet{{0, 0}, {1, 0}, {2, 0}, {7, 8}}));
    EXPECT_EQ(run.stage.screen.figures().at(0).kind, Figure::Kind::Segment);
}

TEST(PythonLibraries, AllLoadAndTheirAnnotationsLeaveNothing) {
    constexpr std::string_view folder = "code/python/";
    for (const EmbeddedFile& file : embeddedAssets()) {
        if (!file.name.starts_with(folder) || file.name.ends_with("/_builtins.py")) continue;
        std::string name(file.name.substr(folder.size()));
        name.resize(std::min(name.find("/__init__"), name.find(".py")));
        std::replace(name.begin(), name.end(), '/', '.');
        const PythonRun run("import sys\nnames = __import__('" + name +
                            "', None, None, ['x']).__dict__\n"
                            "print('typing' in sys.modules or 'Callable' in names, '__annotations__' in names)");
        EXPECT_EQ(run.output(), name == "typing" ? "True False\n" : "False False\n") << name;
    }
}

// What is expected here was printed by NumPy itself.
TEST(PythonNumpy, GivesWhatNumpyGives) {
    const std::pair<const char*, const char*> cases[] = {
        {"a = np.array([[1, 2], [3, 4]]); print(a @ a, a.T, a * 2 - 1, a.shape, a.dtype)",
         "[[ 7 10]\n [15 22]] [[1 3]\n [2 4]] [[1 3]\n [5 7]] (2, 2) int64"},
        {"print(np.array([1, 2.5, -3]), np.zeros(2), np.arange(3) / 3, repr(np.ones((1, 2), int)))",
         "[ 1.   2.5 -3. ] [0. 0.] [0.         0.33333333 0.66666667] array([[1, 1]])"},
        {"print(np.array([1e-17, 1.0]), np.array([1.5, 2000]), np.array([True, False]))",
         "[1.e-17 1.e+00] [1.5e+00 2.0e+03] [ True False]"},
        {"print(np.linspace(0, 1, 5), np.arange(0, 1, 0.3), np.arange(5)[::-2])",
         "[0.   0.25 0.5  0.75 1.  ] [0.  0.3 0.6 0.9] [4 2 0]"},
        {"print(np.arange(30) * 10)",
         "[  0  10  20  30  40  50  60  70  80  90 100 110 120 130 140 150 160 170\n 180 190 200 210 220 230 240 250 "
         "260 270 280 290]"},
        {"print(np.zeros(2000, int))", "[0 0 0 ... 0 0 0]"},
        {"print(np.zeros((2, 1, 2), np.uint8) + 3)", "[[[3 3]]\n\n [[3 3]]]"},
        {"a = np.zeros((2, 3), int); a[1][2] = 7.9; b = a[:, 0]; b += 1; print(a, a.sum(axis=0), a.max())",
         "[[1 0 0]\n [1 0 7]] [2 0 7] 7"},
        {"a = np.arange(6); a[a > 3] = 0; print(a, a[[1, 3]], np.where(a > 1, 1, -1), (a == 0).any())",
         "[0 1 2 3 0 0] [1 3] [-1 -1  1  1 -1 -1] True"},
        {"a = np.array([250, 5], np.uint8); a += 10; print(a, a.astype(float), a.tolist())",
         "[ 4 15] [ 4. 15.] [4, 15]"},
        {"print(np.round([0.5, 1.5, -0.4]), np.floor(2.7), np.sign(-3), np.abs([-1]), np.sqrt(4))",
         "[ 0.  2. -0.] 2.0 -1 [1] 2.0"},
        {"print(np.vstack([[1, 2], [3, 4]]), np.hstack([[1], [2]]), np.append([1], 2.0))",
         "[[1 2]\n [3 4]] [1 2] [1. 2.]"},
        {"print(np.column_stack([[1, 2], [3, 4]]), np.dot([1, 2], [3, 4]), np.cross([1, 0, 0], [0, 1, 0]))",
         "[[1 3]\n [2 4]] 11 [0 0 1]"},
        {"print(np.linalg.inv([[2, 0], [0, 4]]), np.linalg.norm([3, 4]), np.array([1, 0]) / 2 + [[1], [2]])",
         "[[0.5  0.  ]\n [0.   0.25]] 5.0 [[1.5 1. ]\n [2.5 2. ]]"},
        {"m = np.matrix([[1, 2], [0, 1]]); v = m * np.matrix([1, 1]).T; print(v, v[0, 0], v.item(1))",
         "[[3]\n [1]] 3 1"},
        {"t = np.radians(90); print(np.dot([[np.cos(t), -np.sin(t)], [np.sin(t), np.cos(t)]], [2, 0]))",
         "[1.2246468e-16 2.0000000e+00]"},
        {"x, y = 0.5 * np.array([2, 4]) + (1, 1); print(x, y, np.array_equal([1], [1.0]), np.eye(2)[0])",
         "2.0 3.0 True [1. 0.]"},
    };
    for (const auto& [statements, printed] : cases) {
        EXPECT_EQ(PythonRun(std::string("import numpy as np\n") + statements).output(), printed + std::string("\n"))
            << statements;
    }
}

const std::string verticalLine =
    "import math, numpy as np; p = np.array([[3, 1], [3, 5]]); q = p / 2; (x0, y0), (x1, y1) = p\n";

TEST(PythonNumpy, ItsNumbersMayBeDividedByZero) {
    const std::pair<const char*, const char*> cases[] = {
        {"print((y1 - y0) / (x1 - x0), (p[0, 1] - p[1][1]) / (p[0, 0] - p[1][0]), (x1 - x0) / 0)", "inf -inf nan"},
        {"print(abs(y0 - y1) / abs(x1 - x0), -y1 / 0, 1 / (x1 - x0), 1.5 / -(q[0, 0] - q[1, 0]))", "inf -inf inf -inf"},
        {"print(y1 // 0, y1 % 0, q[0, 0] // 0, q[0, 0] % 0, divmod(y1, 0), divmod(y1, 2)[0] / 0)",
         "0 0 inf nan (0, 0) inf"},
        {"print(p.sum() / 0, 1 / np.sqrt(0), np.dot(p[0], p[1]) / 0, 1 / np.linalg.norm([0]), max(p[0]) / 0)",
         "inf inf inf inf inf"},
        {"k = y1; k /= 0; print(k, np.isinf(k), np.isfinite(k), 1 / k, k * 0, round(q[0, 0], 1) / 0)",
         "inf True False 0.0 nan inf"},
        {"print(p[0] / 0, p[0] // 0, p[0] % 0, q[0] // 0, q[0] % 0)", "[inf inf] [0 0] [0 0] [inf inf] [nan nan]"},
        {"print(np.log(0), np.log([0, 1]), np.int64(2 ** 62) / 0, np.float64(1) / 0, np.float32(1) / 0)",
         "-inf [-inf   0.] inf inf inf"},
        // In all else they are ordinary numbers.
        {"a = [7, 8]; a.insert(y0, 9); print(a, a[y0], a[y0:x0], 'abcd'[x0], [0] * x0, {3: 'a'}[x0], x0 in {3})",
         "[7, 9, 8] 9 [9, 8] d [0, 0, 0] a True"},
        {"print('%d %.1f' % (x0, y1), f'{x0:03d}', x0 << y1, 2 ** x0, ~x0, not x0 - x1, p[y0, y0], np.zeros(x0))",
         "3 5.0 003 96 8 -4 True 5 [0. 0. 0.]"},
    };
    for (const auto& [statements, printed] : cases)
        EXPECT_EQ(PythonRun(verticalLine + statements).output(), printed + std::string("\n")) << statements;
}

TEST(PythonNumpy, PlainNumbersStillMayNot) {
    for (const char* statement :
         {"1 / 0", "int(y1) / 0", "float(y1) / 0", "float(q[0, 0]) / 0", "int(q[0, 0]) / 0", "round(y1) / 0",
          "round(q[0, 0]) / 0", "math.floor(y1) / 0", "math.sqrt(y1) / 0", "p.tolist()[0][0] / 0", "p.item(0, 0) / 0",
          "p.shape[0] / 0", "len(p) / 0", "np.array([y1]).tolist()[0] / 0", "np.array([q[0, 0]]).item() / 0",
          "np.zeros(y1).shape[0] / 0", "np.pi / 0", "for y in range(y0, y1): y / 0", "(2 ** 70 - 2 ** 70) / 0"}) {
        EXPECT_EQ(PythonRun(verticalLine + statement).problem(), "division-by-zero.python at 2") << statement;
    }
}

}  // namespace
}  // namespace pixelstep::test

#endif
