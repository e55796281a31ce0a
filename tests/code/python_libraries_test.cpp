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
}  // namespace
}  // namespace pixelstep::test

#endif
