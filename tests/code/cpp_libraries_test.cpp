// The course libraries, and the dialects that they come with.

#include <gtest/gtest.h>

#include "support/cpp_run.hpp"
#include "text/embedded.hpp"

namespace pixelstep::test {
namespace {

using code::Event;

Event click(std::int64_t x, std::int64_t y) {
    return {Event::Kind::LeftClick, {x, y}};
}

std::string pixelsOf(const std::string& text, const CppRun::Setup& setup = {}) {
    const CppRun run(text, setup);
    return run.ending.problem ? run.problem() + " " + run.said() : run.pixels();
}

TEST(CppLibraries, TurboC) {
    const CppRun run(R"(#include <iostream.h>
        #include <GRAPHICS.H>
        int y1;
        round(float v) { return v + 10; }
        void far floodfill(int x, int y, int fill, int old) { if (getpixel(x, y) == old) putpixel(x, y, fill); }
        void main() {
            int gd = DETECT, gm; static n = 2;
            clrscr(); initgraph(&gd, &gm, "C:\\TC\\BGI");
            cin >> y1; putpixel(round(1.0), y1, RED); floodfill(n, n, 3, BLACK); line(0, 0, 2, 0);
            cout << getpixel(11, 5) << getmaxx(); delay(100000); while (!kbhit()); getch(); closegraph();
        })",
                     {"LAB.CPP", "5"});
    EXPECT_EQ(run.said(), "4639");
    EXPECT_EQ(run.pixels(), "0,0 1,0 2,0 2,2 11,5");
    EXPECT_EQ(run.stage.screen.figures().at(0).points, (std::vector<Vec2>{{0, 0}, {2, 0}}));
    EXPECT_FALSE(run.stage.screen.yIsUp());
}

TEST(CppLibraries, BorlandFillsAndMouse) {
    EXPECT_EQ(CppRun("main() { initwindow(9, 9); rectangle(0, 0, 4, 4); setfillstyle(SOLID_FILL, RED); floodfill(2, 2, "
                     "WHITE); printf(\"%d %d\", getpixel(1, 3), getpixel(5, 5)); }")
                  .said(),
              "4 0");
    EXPECT_EQ(pixelsOf("int main() { initwindow(9, 9); int x, y; while (1) { while (!ismouseclick(WM_LBUTTONDOWN)); "
                       "getmouseclick(WM_LBUTTONDOWN, x, y); putpixel(x, y, 1); } }",
                       {.events = {click(1, 2), click(3, 4)}}),
              "1,2 3,4");
}

TEST(CppLibraries, EasyXAndEge) {
    const CppRun easy(R"(#include <graphics.h>
        int main() { initgraph(100, 100); setorigin(50, 50); setaspectratio(1, -1); putpixel(-1, 2, RGB(1, 2, 3));
            printf("%x", getpixel(-1, 2)); outtextxy(0, 0, _T("O"));
            while (true) { MOUSEMSG m = GetMouseMsg(); if (m.uMsg == WM_LBUTTONDOWN) putpixel(m.x, m.y, RED); } })",
                      {.events = {click(3, 4)}});
    EXPECT_EQ(easy.said(), "30201");
    EXPECT_EQ(easy.pixels(), "-1,2 53,46");
    EXPECT_TRUE(easy.stage.screen.yIsUp());

    const CppRun ege(
        "#include <ege.h>\nint main() { ege::initgraph(9, 9); for (; is_run(); delay_fps(60)) putpixel(1, 1, "
        "EGERGB(255, 0, 0)); printf(\"%d\", getpixel(1, 1) == RED); }");
    EXPECT_EQ(ege.said(), "1");
    EXPECT_EQ(ege.stage.screen.colorAt({1, 1}), Color::hex(0xff0000));
}

TEST(CppLibraries, Glut) {
    const std::string program = R"(#include <GL/glut.h>
        GLint shift; GLubyte picture[2][2][3];
        void display(void) { glClear(GL_COLOR_BUFFER_BIT); int p[] = {3, 4}; glBegin(GL_POINTS); glVertex2i(1.9 + shift, 2); glVertex2iv(p); glEnd();
            picture[1][0][0] = 255; glRasterPos2i(10, 10); glDrawPixels(2, 2, GL_RGB, GL_UNSIGNED_BYTE, picture);
            GLfloat seen[3]; glReadPixels(3, 4, 1, 1, GL_RGB, GL_FLOAT, seen); printf("%g", seen[0]); glFlush(); }
        void mouse(int button, int state, int x, int y) { if (state == GLUT_DOWN) printf("[%d,%d]", x, y); }
        void menu(int value) { shift = value; glutPostRedisplay(); }
        int main(int argc, char** argv) { glutInit(&argc, argv); glutInitDisplayMode(GLUT_SINGLE | GLUT_RGB); glutInitWindowSize(100, 100);
            glutCreateWindow("lab"); gluOrtho2D(0, 100, 0, 100); glutDisplayFunc(display); glutMouseFunc(&mouse);
            glutCreateMenu(menu); glutAddMenuEntry("Right", 5); glutMainLoop(); puts("never"); })";
    EXPECT_EQ(pixelsOf(program), "1,2 3,4 10,11");
    const CppRun used(program, {.name = "lab.c", .events = {click(20, 30), {Event::Kind::Menu}}});
    EXPECT_EQ(used.said(), "1[20,70]1");
    EXPECT_EQ(used.pixels(), "3,4 6,2 10,11");
    EXPECT_EQ(used.stage.menu, std::vector<std::string>{"Right"});
}

TEST(CppLibraries, Glfw) {
    EXPECT_EQ(pixelsOf(R"(#include <GLFW/glfw3.h>
        int x = 1;
        void pressed(GLFWwindow*, int button, int action, int) { if (action == GLFW_PRESS) x++; }
        int main() { glfwInit(); GLFWwindow* window = glfwCreateWindow(99, 99, "lab", NULL, NULL); glfwMakeContextCurrent(window);
            glfwSetMouseButtonCallback(window, pressed); glOrtho(0, 99, 0, 99, -1, 1);
            while (!glfwWindowShouldClose(window)) { glBegin(GL_POINTS); glVertex2i(x, 2); glEnd(); glfwSwapBuffers(window); glfwPollEvents(); } })",
                       {.events = {click(0, 0)}}),
              "1,2 2,2");
}

TEST(CppLibraries, Win32) {
    EXPECT_EQ(pixelsOf(R"(#include <windows.h>
        LRESULT CALLBACK WndProc(HWND hwnd, UINT message, WPARAM w, LPARAM l) {
            static int x = 1; PAINTSTRUCT ps;
            switch (message) {
            case WM_LBUTTONDOWN: x = LOWORD(l); InvalidateRect(hwnd, NULL, TRUE); return 0;
            case WM_PAINT: { HDC dc = BeginPaint(hwnd, &ps); MoveToEx(dc, x, 0, NULL); LineTo(dc, x + 2, 0); SetPixel(dc, 0, 5, RGB(255, 0, 0)); EndPaint(hwnd, &ps); return 0; }
            }
            return DefWindowProc(hwnd, message, w, l);
        }
        int WINAPI WinMain(HINSTANCE self, HINSTANCE, LPSTR, int show) {
            WNDCLASS type = {0}; type.lpfnWndProc = WndProc; type.hbrBackground = (HBRUSH)(COLOR_WINDOW + 1); RegisterClass(&type);
            HWND hwnd = CreateWindow(L"lab", TEXT("lab"), WS_OVERLAPPEDWINDOW, CW_USEDEFAULT, 0, 300, 200, NULL, NULL, self, NULL);
            ShowWindow(hwnd, show); MSG m; while (GetMessage(&m, NULL, 0, 0)) { TranslateMessage(&m); DispatchMessage(&m); } return m.wParam;
        })",
                       {.events = {click(7, 7)}}),
              "0,5 7,0 8,0");
}

TEST(CppLibraries, AnMfcViewWithoutItsProject) {
    const std::string view = R"(#include "stdafx.h"
        #include "LabView.h"
        IMPLEMENT_DYNCREATE(CLabView, CView)
        BEGIN_MESSAGE_MAP(CLabView, CView)
            ON_COMMAND(ID_LINE, &CLabView::OnLine)
            ON_WM_LBUTTONDOWN()
        END_MESSAGE_MAP()
        CLabView::CLabView() noexcept {}
        BOOL CLabView::PreCreateWindow(CREATESTRUCT& cs) { return CView::PreCreateWindow(cs); }
        void CLabView::OnDraw(CDC* pDC) { CLabDoc* pDoc = GetDocument(); ASSERT_VALID(pDoc); if (!pDoc) return; Dot(pDC, CPoint(1, 1) + CPoint(0, 1)); }
        void CLabView::Dot(CDC* pDC, CPoint p) { pDC->SetPixel(p, RGB(0, 0, 0)); }
        void CLabView::OnLine() { CDC* pDC = GetDC(); CPen pen(PS_SOLID, 1, RGB(0, 0, 255)); CPen* old = pDC->SelectObject(&pen);
            CRect box; GetClientRect(&box); pDC->MoveTo(box.Width(), 0); pDC->LineTo(802, 0); pDC->SelectObject(old); ReleaseDC(pDC); }
        void CLabView::OnLButtonDown(UINT flags, CPoint point) { CClientDC dc(this); Dot(&dc, point); CView::OnLButtonDown(flags, point); })";
    EXPECT_EQ(pixelsOf(view), "1,2");
    EXPECT_EQ(pixelsOf(view, {.events = {click(4, 4), {Event::Kind::Menu}}}), "1,2 4,4 800,0 801,0");
}

TEST(CppLibraries, AQtWidget) {
    const std::string header =
        "#pragma once\nnamespace Ui { class Canvas; }\nclass Canvas : public QWidget { Q_OBJECT public: explicit "
        "Canvas(QWidget* parent = nullptr); "
        "protected: void paintEvent(QPaintEvent*) override; void mousePressEvent(QMouseEvent* e); private slots: void "
        "reset(); private: QVector<QPoint> points; };";
    EXPECT_EQ(pixelsOf(R"(#include "canvas.h"
        #include <QPainter>
        Canvas::Canvas(QWidget* parent) : QWidget(parent) { points << QPoint(1, 1); }
        void Canvas::paintEvent(QPaintEvent*) { QPainter painter(this); painter.setPen(QPen(Qt::red, 2)); painter.setPen(Qt::blue); painter.setPen(QColor(1, 2, 3));
            for (int i = 0; i < points.size(); i++) painter.drawPoint(points[i]); painter.drawPoint(qRound(8.5), 0); }
        void Canvas::mousePressEvent(QMouseEvent* e) { if (e->button() == Qt::LeftButton) points.append(e->pos()); update(); })",
                       {.name = "canvas.cpp", .events = {click(4, 5)}, .neighbours = {{"canvas.h", header}}}),
              "1,1 4,5 9,0");
}

TEST(CppLibraries, AHeaderBringsItsOwnSourceFile) {
    EXPECT_EQ(
        pixelsOf(
            "#include \"dot.h\"\n#include \"dot.h\"\nint main() { dot(); }",
            {.neighbours = {{"dot.h", "#ifndef DOT\n#define DOT\nextern int x; void dot(int y = 2);\n#endif"},
                            {"dot.cpp", "#include \"dot.h\"\nint x = 6; void dot(int y) { putpixel(x, y, 1); }"}}}),
        "6,2");
}

TEST(CppLibraries, OneThatIsNotMeantLendsNoOperator) {
    EXPECT_EQ(CppRun("struct Half { operator double() { return 0.5; } }; int main() { cout << Half() * 2; }").said(),
              "1");
}

TEST(CppLibraries, HaveNoSyntaxError) {
    int files = 0;
    for (const EmbeddedFile& file : embeddedAssets()) {
        if (!file.name.starts_with("code/cpp/")) continue;
        ++files;
        const CppRun run(std::string(file.bytes) + "\nint main() {}");
        EXPECT_FALSE(run.ending.problem && run.ending.problem->kind() == "syntax") << file.name << ' ' << run.problem();
    }
    EXPECT_GT(files, 10);
}

}  // namespace
}  // namespace pixelstep::test
