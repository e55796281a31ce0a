// Ways of writing a lab that must not cost a right program its verdict, each also with a slip that must.

#include <gtest/gtest.h>

#include "core/base/strings.hpp"
#include "study/mark/marker.hpp"
#include "support/programs.hpp"

namespace pixelstep::test {
namespace {

/// Such as "line right, rotate wrong".
std::string verdictsOn(const std::string& name, const std::string& text) {
    std::vector<std::string> verdicts;
    for (const Marking& marking : Marker({name, text}, {.hints = 1}).finish()) {
        const Exercise* exercise = marking.report.exercise;
        verdicts.push_back((exercise != nullptr ? exercise->job : "nothing") + " " + nameOf(marking.verdict()));
    }
    return join(verdicts, ", ");
}

const std::string gentleSteps =
    "float x = x1, y = y1, n = max(abs(x2 - x1), abs(y2 - y1));"
    "for (int i = 0; i <= n; i++, x += (x2 - x1) / n, y += (y2 - y1) / n)";

TEST(LabStyles, EachEntryOfAMenuIsMarkedByWhatItsPromptsSay) {
    const std::string program = R"(#include <graphics.h>
        float m[2][3];
        void show() { for (int i = 0; i < 3; i++) line(m[0][i], m[1][i], m[0][(i + 1) % 3], m[1][(i + 1) % 3]); }
        int main() {
            int c; float u[2];
            for (int i = 0; i < 3; i++) { printf("Give x%d and y%d: ", i, i); scanf("%f%f", &m[0][i], &m[1][i]); }
            show();
            printf("1) Translation  2) Scaling  3) Quit\n"); scanf("%d", &c);
            if (c == 3) return 0;
            printf(c == 1 ? "tx, ty? " : "sx, sy? "); scanf("%f%f", &u[0], &u[1]);
            for (int i = 0; i < 6; i++) m[i / 3][i % 3] = c == 1 ? m[i / 3][i % 3] + u[i / 3] : m[i / 3][i % 3] * u[i / 3];
            show();
        })";
    EXPECT_EQ(verdictsOn("lab.cpp", program), "translate right, scale right");
    EXPECT_EQ(verdictsOn("lab.cpp", replaced(program, "* u[i / 3]", "* u[0]")), "translate right, scale wrong");
}

TEST(LabStyles, AClipperMayHaveItsWindowWrittenOutAndDrawWithAFaultyLine) {
    const std::string program = "#include <graphics.h>\nvoid dda(int x1, int y1, int x2, int y2) {" + gentleSteps +
                                R"( putpixel(x, y, 15); }
        int region(float x, float y) { return (x < 120) + 2 * (x > 400) + 4 * (y < 90) + 8 * (y > 300); }
        void clip(float x1, float y1, float x2, float y2) {
            int code = region(x1, y1);
            if (code & region(x2, y2)) return;
            if (code == 0 && region(x2, y2) == 0) return dda(x1, y1, x2, y2);
            float x = code & 1 ? 120 : 400, y = code & 4 ? 90 : 300;
            if (code & 3) clip(x, y1 + (x - x1) * (y2 - y1) / (x2 - x1), x2, y2);
            else if (code) clip(x1 + (y - y1) * (x2 - x1) / (y2 - y1), y, x2, y2);
            else clip(x2, y2, x1, y1);
        })";
    EXPECT_EQ(verdictsOn("lab.cpp", program), "line wrong, clip-line right");
    EXPECT_EQ(verdictsOn("lab.cpp", replaced(program, "? 120 : 400", "? 120 : 380")), "line wrong, clip-line partly");
}

TEST(LabStyles, AQtProgramNeedsNoForm) {
    const std::string program = R"(#include "ui_mainwindow.h"
        QImage img(500, 500, QImage::Format_RGB888);
        class MainWindow : public QMainWindow { public: MainWindow(); void on_draw_clicked(); Ui::MainWindow* ui; };
        MainWindow::MainWindow() : ui(new Ui::MainWindow) { ui->setupUi(this); }
        void MainWindow::on_draw_clicked() {
            int x1 = ui->a->toPlainText().toInt();
            int y1 = ui->b->toPlainText().toInt();
            int x2 = ui->c->text().toInt();
            int y2 = ui->d->text().toInt();)" +
                                std::string("\n") + gentleSteps + R"(
                img.setPixel(qRound(x), qRound(y), qRgb(0, 255, 0));
            ui->label->setPixmap(QPixmap::fromImage(img));
        })";
    EXPECT_EQ(verdictsOn("mainwindow.cpp", program), "line right");
    EXPECT_EQ(verdictsOn("mainwindow.cpp", replaced(program, "i <= n", "i < n")), "line partly");
}

TEST(LabStyles, PixelsMayBeFractionsOfOpenGlsUnit) {
    const std::string program =
        "from OpenGL.GL import *\n"
        "def dda(x1, y1, x2, y2):\n"
        "    n = max(abs(x2 - x1), abs(y2 - y1), 1)\n"
        "    for i in range(n + 1):\n"
        "        glVertex2f(round(x1 + (x2 - x1) * i / n) / 250, round(y1 + (y2 - y1) * i / n) / 250)\n";
    EXPECT_EQ(verdictsOn("lab.py", program), "line right");
    EXPECT_EQ(verdictsOn("lab.py", replaced(program, "round(y1", "int(y1")), "line wrong");
}

TEST(LabStyles, ASeedFillMayUseLargePointsItsOwnGridOrADelay) {
    const std::string spread =
        "        for u, v in ((x + S, y), (x - S, y), (x, y + S), (x, y - S)):\n"
        "            flood(u, v, new, old)\n";
    EXPECT_EQ(verdictsOn("lab.py",
                         "from OpenGL.GL import *\nS = 3\ndef flood(x, y, new, old):\n"
                         "    if list(glReadPixels(x, y, 1, 1, GL_RGB, GL_FLOAT)[0][0]) == old:\n"
                         "        glColor3f(*new); glPointSize(S); glVertex2i(x, y)\n" +
                             spread),
              "seed right");
    EXPECT_EQ(verdictsOn("lab.py",
                         "S = 1\ngrid = [[0] * 9 for _ in range(9)]\ndef flood(x, y, new, old):\n"
                         "    if grid[y][x] == old:\n        grid[y][x] = new\n" +
                             spread),
              "seed right");
    EXPECT_EQ(verdictsOn("lab.cpp", R"(#include <graphics.h>
        int flood(int x, int y) {
            if (getpixel(x, y) == WHITE) return 0;
            putpixel(x, y, WHITE);
            for (int i = 0; i < 5000000; i++);
            flood(x + 1, y), flood(x - 1, y), flood(x, y + 1), flood(x, y - 1);
        })"),
              "seed right");
}

TEST(LabStyles, AForgottenPivotOrConversionIsNoConvention) {
    EXPECT_EQ(verdictsOn("a.py", "def scale(points, s):\n    return [[x * s, y * s] for x, y in points]\n"),
              "scale right");
    EXPECT_EQ(verdictsOn("a.py", "def scale(points, xf, yf, s):\n    return [[x * s, y * s] for x, y in points]\n"),
              "scale wrong");
    const std::string turn =
        "from math import *\ndef rotate(points, angle):\n"
        "    return [[x * cos(angle) - y * sin(angle), x * sin(angle) + y * cos(angle)] for x, y in points]\n";
    EXPECT_EQ(verdictsOn("a.py", turn), "rotate right");
    EXPECT_EQ(verdictsOn("a.py", "# The angle is in degrees.\n" + turn), "rotate wrong");
}

TEST(LabStyles, AFunctionMayBeInANamespaceAndAPainterMayBeSaved) {
    EXPECT_EQ(verdictsOn("a.cpp",
                         "#include <QPainter>\nnamespace lab { void dda(QPainter* p, int x1, int y1, int x2, int y2) {"
                         "p->save(); p->translate(9, 0); p->restore();" +
                             gentleSteps + "p->drawPoint(qRound(x), qRound(y)); } }"),
              "line right");
}

TEST(LabStyles, PointsMayBeOneFlatListOfNumbers) {
    EXPECT_EQ(verdictsOn("a.cpp",
                         "void translate(int points[], int n, int tx, int ty) {"
                         "for (int i = 0; i < n; i++) points[i] += i % 2 ? ty : tx; }"),
              "translate right");
    EXPECT_EQ(verdictsOn("a.py", R"(def clip(line, xmin, ymin, xmax, ymax):
    x1, x2, y1, y2 = line
    low, high = 0, 1
    for p, q in ((x1 - x2, x1 - xmin), (x2 - x1, xmax - x1), (y1 - y2, y1 - ymin), (y2 - y1, ymax - y1)):
        if p == 0 and q < 0: return None
        if p < 0: low = max(low, q / p)
        if p > 0: high = min(high, q / p)
    if low <= high:
        return [a + u * (b - a) for a, b in ((x1, x2), (y1, y2)) for u in (low, high)]
)"),
              "clip-line right");
}

TEST(LabStyles, ARectangleMayBeMovedByItsCorners) {
    EXPECT_EQ(verdictsOn("lab.cpp",
                         "#include <graphics.h>\nvoid translate(int x1, int y1, int x2, int y2, int tx, int ty) {"
                         "rectangle(x1 + tx, y1 + ty, x2 + tx, y2 + ty); }"),
              "translate right");
}

TEST(LabStyles, WhatCannotBeGivenItsInputIsNotCalledWrong) {
    EXPECT_EQ(verdictsOn("lab.cpp", "bool seen[99][99]; void floodFill(int x, int y) { seen[x][y] = true; }"),
              "nothing unrunnable");
    EXPECT_EQ(verdictsOn("lab.cpp", "void plot8(int, int); void circle(int r) { plot8(0, r); }"), "circle unrunnable");
}

TEST(LabStyles, AVariableThatAFunctionHidesIsASyntaxError) {
    EXPECT_EQ(verdictsOn("lab.cpp", "int f = 1; int f(int x) { return x; } int main() { return f(0); }"),
              "nothing unrunnable");
}

}  // namespace
}  // namespace pixelstep::test
