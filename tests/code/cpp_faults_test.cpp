// What a compiler hides is said at its line, and what cannot be run is refused.

#include <gtest/gtest.h>

#include "support/cpp_run.hpp"
#include "text/texts.hpp"

namespace pixelstep::test {
namespace {

/// The statements are on line 2 of `main`.
CppRun inMain(const std::string& statements, const std::string& before = "") {
    return CppRun(before + " using namespace std; int main() {\n" + statements + "\n}", {.typed = "7"});
}

void expectProblems(std::initializer_list<std::pair<std::string, const char*>> cases) {
    for (const auto& [statements, key] : cases) {
        const CppRun run = inMain(statements, "struct Node { int value; Node* next; };");
        EXPECT_EQ(run.problem(), key + std::string(":2")) << statements.substr(0, 200) << '\n' << run.said();
        EXPECT_NE(Texts(Language::Chinese).find(std::string("problem.") + key), nullptr) << key;
    }
}

std::string repeated(const std::string& text, int count) {
    std::string all;
    while (count-- > 0) all += text;
    return all;
}

TEST(CppFaults, AreFoundAtTheirLine) {
    expectProblems({
        {"int p; p += 1;", "unset"},
        {"int a[2]; a[0] = 1; return a[1];", "unset"},
        {"Node* n = new Node; return n->value;", "unset"},
        {"Node* n; n->value = 1;", "unset"},
        {"for (int i = 0; i < 2; i++) { int x; if (i == 0) x = 1; else return x; }", "unset"},
        {"int a[3]; a[3] = 0;", "bounds"},
        {"int a[2][2] = {}; return a[0][2];", "bounds"},
        {"int n = 2, a[n]; a[-1] = 0;", "bounds"},
        {"vector<int> v(2); v[2] = 0;", "bounds"},
        {"int* p = new int[2]; p[2] = 0;", "bounds.block"},
        {"char s[3]; strcpy(s, \"abc\");", "bounds.block"},
        {"stack<int> s; s.pop();", "bounds.empty"},
        {"int n = -1; int a[n];", "bounds.length"},
        {"Node* n = NULL; n->next = n;", "pointer.null"},
        {"Node* n = new Node(); delete n; return n->value;", "pointer.freed"},
        {"int* p = new int; delete p; delete p;", "pointer.freed"},
        {"vector<int> v(1); int& r = v[0]; v.push_back(1); return r;", "pointer.freed"},
        {"int x; free(&x);", "pointer.not-allocated"},
        {"*(int*)0xdeadbeef = 1;", "pointer.wild"},
        {"*(int*)0x7fffdeadbeef0000 = 1;", "pointer.wild"},
        {"int x; int* p = &x + 4000000000; *p = 1;", "pointer.wild"},
        {"int x; ((void (*)())&x)();", "pointer.wild"},
        {"int dx = 0; return 4 / dx;", "division-by-zero"},
        {"return 4 % 0;", "division-by-zero"},
        {"int r = 50000; return r * r;", "overflow"},
        {"int least = INT_MIN; return -least;", "overflow"},
        {"int n = 32; return 1 << n;", "overflow.shift"},
        {"float m = 1.0 / 0; int y = m;", "overflow.infinite"},
        {"float step = 0; putpixel(0 / step, 0, 1);", "overflow.not-a-number"},
        {"printf(\"%d\", 2.5);", "format"},
        {"printf(\"%d %d\", 2);", "format.missing"},
        {"float x; scanf(\"%d\", &x);", "format"},
        {"double x; scanf(\"%f\", &x);", "format"},
        {"int x = 0; scanf(\"%d\", x);", "format.address"},
        {"int x, y; cin >> x >> y;", "input"},
        {"assert(1 > 2);", "assertion"},
        {"int x = 1 int y;", "syntax.missing"},
        {"int x = 1； return x;", "syntax.character"},
        {"int x = 1; x + 1 = 2;", "syntax"},
    });
}

TEST(CppFaults, NameTheExpression) {
    EXPECT_EQ(inMain("int y[4], i = 3; y[i + 1] = 0;").said(),
              "“y[i + 1]” is out of bounds: the index is 4, and there are 4 elements.");
    EXPECT_EQ(inMain("int x = 1, p; x = x + p;").said(), "“p” is used before it has been given a value.");
    EXPECT_EQ(inMain("return f();", "int f() {}").said(), "“f()” is used before it has been given a value.");
    EXPECT_EQ(inMain("return *f();", "int* f() { int x = 1; return &x; }").problem(), "pointer.freed:2");
}

TEST(CppFaults, PointAtTheirCause) {
    EXPECT_EQ(CppRun("int main() {\n float m = 1.0 / 2\n int x = 0;\n}").problem(), "syntax.missing:2");
    EXPECT_EQ(
        inMain("for (int i = 0; i < 9; i++) {\n for (int j = 0; j < 50; j++)\n putpixel(j, 0, 1);\n i--; }").problem(),
        "endless-loop:2");
    EXPECT_EQ(inMain("char s[2]; scanf(\"%s\", s + 1);").said(),
              "In “scanf(\"%s\", s + 1)”, the text needs 2 characters, but its array has room for 1.");
    const CppRun headless("#include \"stdafx.h\"\n#include \"core/point.h\"\nint main() { Point p; }");
    EXPECT_EQ(headless.ending.problem->arguments, (std::vector<std::string>{"Point", "core/point.h"}));
}

TEST(CppFaults, AMissingHeaderIsOneThatThePreprocessorLookedForInVain) {
    const auto blamed = [](const std::string& includes) {
        const CppRun run(includes + "\nint main() { Point p; }", {.neighbours = {{"a.h", "#include \"b.h\"\n"}}});
        return run.ending.problem.value().arguments.back();
    };
    EXPECT_EQ(blamed("#include \"mystd_point.h\""), "mystd_point.h");
    EXPECT_EQ(blamed("#include \"a.h\""), "b.h");
    EXPECT_EQ(blamed("#if 0\n#include \"old.h\"\n#endif"), "Point");
    EXPECT_EQ(blamed("#include \"GL/glut.h\"\n#include \"StdAfx.h\"\n#include \"string.h\""), "Point");
}

TEST(CppFaults, AMissingSemicolonIsFoundInALongFileToo) {
    const std::string before = "int main() { int x = 0;\n" + repeated("x = x + 1;\n", 2000);
    EXPECT_EQ(CppRun(before + "x = x\n+\n1\n+\n2\nint y = 0;\n}").problem(), "syntax.missing:2006");
    EXPECT_EQ(CppRun(before + repeated("x\n", 30) + "}").ending.problem.value().kind(), "syntax");
}

TEST(CppFaults, KeepThePixelsDrawnSoFar) {
    const CppRun run = inMain("for (int x = 2;; x--) putpixel(x, 4 / x, 1);");
    EXPECT_EQ(run.problem(), "division-by-zero:2");
    EXPECT_EQ(run.pixels(), "1,4 2,2");
}

TEST(CppRefusals, NameWhatIsNotSupported) {
    expectProblems({
        {"throw 1;", "unsupported"},
        {"long double x = 1;", "unsupported"},
        {"struct Bits { int a : 1; } b; b.a = 1;", "unsupported"},
        {"struct A {}; struct B {}; struct C : A, B {}; C c;", "unsupported"},
        {"unordered_map<int, int> m; for (auto p : m) {}", "unsupported"},
        {"function<int()> f;", "unsupported.name"},
        {"thread t(main);", "unsupported.name"},
        {"gluPerspective(60, 1, 1, 9);", "unsupported.name"},
        {"Node* n = 0; dynamic_cast<Node*>(n);", "unsupported.name"},
        {"string s; s.rfind('a');", "unsupported.member"},
        {"putpixel(1, 2);", "unsupported.call"},
        {"Node a, b; a + b;", "unsupported.operator"},
        {"double* p = 2.5;", "unsupported.conversion"},
    });
    EXPECT_EQ(inMain("throw 1;").ending.problem->blame, code::Problem::Blame::Unsupported);
    EXPECT_EQ(inMain("f();", "void f();").problem(), "unsupported.undefined:2");
    EXPECT_EQ(CppRun("struct Engine { void OnLButtonDown(int x, int y) {} };").problem(), "no-entry:1");
    EXPECT_EQ(CppRun("int f() { return 1; }").problem(), "no-entry:1");
}

TEST(CppRefusals, WaitUntilTheCodeIsReached) {
    EXPECT_EQ(inMain("if (0 > 1) { Unknown u; u.go(); } puts(\"fine\");",
                     "CWinApp theApp; void unused(Widget* w) { throw w; }")
                  .said(),
              "fine\n");
}

TEST(CppSandbox, ReachesNoFileOrProcess) {
    expectProblems({
        {"fopen(\"marks.txt\", \"w\");", "unsupported.sandbox"},
        {"ofstream out(\"marks.txt\");", "unsupported.sandbox"},
        {"system(\"echo hello\");", "unsupported.sandbox"},
        {"popen(\"echo hello\", \"r\");", "unsupported.sandbox"},
        {"fork();", "unsupported.sandbox"},
        {"asm(\"nop\");", "unsupported.name"},
    });
    EXPECT_EQ(inMain("system(\"pause\");").problem(), "");
}

TEST(CppLimits, EndWhatWouldNotEnd) {
    expectProblems({
        {"for (;;);", "endless-loop.work"},
        {"again: goto again;", "endless-loop"},
        {"while (true) cleardevice();", "endless-loop.work"},
        {"static char all[9000000]; while (true) memset(all, 0, sizeof all);", "endless-loop.work"},
        {"while (true) printf(\"%900d\", 1);", "limit.output"},
        {"while (true) bar(0, 0, 600, 400);", "limit.pixels"},
        {"main();", "endless-recursion"},
        {"new int[2000000000];", "limit.memory"},
        {"int all[100000][100000]; all[0][0] = 1;", "limit.memory"},
        {"while (true) new Node;", "limit.memory"},
        {"vector<double> v; v.resize(-1);", "limit.memory"},
        {"string s = \"a\"; while (true) s += s;", "limit.memory"},
    });
}

TEST(CppLimits, LetAFloodFillRecurse) {
    const CppRun run = inMain("rectangle(0, 0, 301, 301); fill(1, 1);",
                              "void fill(int x, int y) { if (getpixel(x, y) != BLACK) return; putpixel(x, y, RED); "
                              "fill(x + 1, y); fill(x - 1, y); fill(x, y + 1); fill(x, y - 1); }");
    EXPECT_EQ(run.problem(), "");
    EXPECT_EQ(run.log.finalPixels().size(), 302U * 302U);
}

TEST(CppLimits, EndBombsAndDeepNesting) {
    std::string doubling = "#define A0 1 +\n";
    for (int level = 1; level < 40; ++level)
        doubling += "#define A" + std::to_string(level) + repeated(" A" + std::to_string(level - 1), 2) + "\n";
    EXPECT_EQ(CppRun(doubling + "int x = A39 1;").problem(), "limit.macro:41");
    EXPECT_EQ(
        CppRun("#define S(x) #x\n#define T(x) S(x)\nchar* s = " + repeated("T(", 60) + "a" + repeated(")", 60) + ";")
            .problem(),
        "limit.macro:3");
    EXPECT_EQ(CppRun("#include \"self.h\"", {.neighbours = {{"self.h", "#include \"self.h\""}}}).problem(),
              "limit.nesting:1");
    EXPECT_EQ(CppRun(std::string(600'000, ' ')).problem(), "limit.source:1");
    expectProblems({
        {"return " + repeated("(", 5000) + "1" + repeated(")", 5000) + ";", "limit.nesting"},
        {repeated("{", 5000) + repeated("}", 5000), "limit.nesting"},
        {"return 1" + repeated(" + 1", 5000) + ";", "limit.nesting"},
    });
    EXPECT_EQ(inMain("f(1);", "template <class T> void f(T x) { f(&x); }").ending.problem->kind(), "limit");
    EXPECT_EQ(inMain("Chain<1> c;", "template <int N> struct Chain { Chain<N + 1> next; };").ending.problem->kind(),
              "limit");
}

}  // namespace
}  // namespace pixelstep::test
