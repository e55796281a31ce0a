#ifdef PIXELSTEP_PYTHON

#include "code/python_support.hpp"
#include "code/watcher.hpp"
#include "core/base/numbers.hpp"
#include "core/base/strings.hpp"

namespace pixelstep::test {
namespace {

using Lines = std::vector<std::string>;

std::string textOf(const code::Shown& value) {
    if (const auto* whole = std::get_if<std::int64_t>(&value)) return std::to_string(*whole);
    if (const auto* real = std::get_if<double>(&value)) return exactText(*real);
    return std::holds_alternative<std::string>(value) ? std::get<std::string>(value) : "";
}

/// Writes down what it is told.
struct Notes final : code::Watcher {
    explicit Notes(const std::string& program, const std::string& driver = "") {
        const PythonRun run(program, {.request = {.driver = driver}, .watcher = this});
        EXPECT_EQ(run.problem(), "");
    }

    void enter(std::string_view function, int callLine) override {
        calls.push_back(std::string(function) + " from " + std::to_string(callLine));
    }
    void leave() override { calls.emplace_back("leave"); }
    void show(Scope scope, std::string_view name, const code::Shown& value) override {
        changes.push_back((scope == Scope::Global ? "global " : "") + std::string(name) + " = " + textOf(value));
    }
    void show(Scope /*scope*/, std::string_view name, const code::Table& table) override {
        tables[std::string(name)] = table;
    }
    void forget(Scope /*scope*/, std::string_view name) override { changes.push_back("forget " + std::string(name)); }
    void step(const code::Step& step) override {
        std::string text =
            std::to_string(step.line) + ": " + step.worked + (step.outcome.empty() ? "" : " is " + step.outcome);
        for (const code::Step::Loss& loss : step.losses) {
            text += " [" + loss.operation + " " + exactText(loss.exact) + " to " + std::to_string(loss.kept) + "]";
        }
        steps.push_back(text);
        kinds.push_back(step.kind);
    }

    /// The columns, then each row.
    Lines table(const std::string& name) const {
        Lines lines{join(tables.at(name).columns, "|")};
        for (const std::vector<code::Shown>& row : tables.at(name).rows) {
            Lines cells;
            for (const code::Shown& cell : row) cells.push_back(textOf(cell));
            lines.push_back(join(cells, "|"));
        }
        return lines;
    }

    Lines steps;
    std::vector<code::Step::Kind> kinds;
    Lines calls;
    Lines changes;
    std::map<std::string, code::Table> tables;
};

std::string lastStepOf(const std::string& statement) {
    return Notes(
               "import math\nclass P:\n def __init__(s): s.x = 5\na, b, h, p, v, d = 4, -2, 0.5, P(), [(1, 2), (3, "
               "4)], {'k': 9}\n" +
               statement)
        .steps.back();
}

TEST(PythonWatcher, ValuesArePutIn) {
    EXPECT_EQ(lastStepOf("c = 2 * a - b"), "5: c = 2 * 4 - (-2) is 10");
    EXPECT_EQ(lastStepOf("c = a"), "5: c = 4");
    EXPECT_EQ(lastStepOf("a, b = b, a"), "5: a, b = -2, 4");
    EXPECT_EQ(lastStepOf("a += 2 * b"), "5: a = 4 + 2 * (-2) is 0");
    EXPECT_EQ(lastStepOf("a -= b + h"), "5: a = 4 - (-2 + 0.5) is 5.5");
    EXPECT_EQ(lastStepOf("p.x *= v[a - 3][0] + d['k']"), "5: p.x = 5 * (3 + 9) is 60");
    EXPECT_EQ(lastStepOf("v[b] = v[-1]"), "5: v[-2] = (3, 4)");
    EXPECT_EQ(lastStepOf("v.append((a, h))"), "5: v.append((4, 0.5))");
    EXPECT_EQ(lastStepOf("c = dict(a=a)"), "5: c = dict(a=4) is {'a': 4}");
    EXPECT_EQ(lastStepOf("c = [a * b for a in (1, 2)]"), "5: c = [a * (-2) for a in (1, 2)] is [-2, -4]");
    EXPECT_EQ(lastStepOf("if a < b or not v: pass"), "5: 4 < -2 or not v is false");
}

TEST(PythonWatcher, LostFractionsAreNamed) {
    EXPECT_EQ(lastStepOf("c = 7 // b"), "5: c = 7 // (-2) is -4 [7 // -2 -3.5 to -4]");
    EXPECT_EQ(lastStepOf("c = int(a + h)"), "5: c = int(4 + 0.5) is 4 [ 4.5 to 4]");
    EXPECT_EQ(lastStepOf("c = math.floor(-h)"), "5: c = math.floor(-0.5) is -1 [ -0.5 to -1]");
    EXPECT_EQ(lastStepOf("c = a // b + int(2.0)"), "5: c = 4 // (-2) + int(2.0) is 0");
    EXPECT_EQ(lastStepOf("c = math.isqrt(10)"), "5: c = math.isqrt(10) is 3");
}

TEST(PythonWatcher, EachStatementAndTestIsAStep) {
    const Notes notes(
        "n = 2\n"
        "while n: n -= 1; m = n\n"
        "for n in range(n, 2):\n"
        "    if n == 0: continue\n"
        "    elif n: break\n");
    EXPECT_EQ(notes.steps,
              (Lines{"1: n = 2", "2: 2 is true", "2: n = 2 - 1 is 1", "2: m = 1", "2: 1 is true", "2: n = 1 - 1 is 0",
                     "2: m = 0", "2: 0 is false", "3: for n in range(0, 2) is 0", "4: 0 == 0 is true", "4: continue",
                     "3: for n in range(0, 2) is 1", "4: 1 == 0 is false", "5: 1 is true", "5: break"}));
}

TEST(PythonWatcher, CallsAndReturns) {
    const Notes notes(
        "def twice(n):\n"
        "    return 2 * n\n"
        "def show(n):\n"
        "    m = twice(n)\n"
        "show(3)\n");
    using Kind = code::Step::Kind;
    EXPECT_EQ(notes.steps, (Lines{"3: show(3)", "1: twice(3)", "2: return 2 * 3 is 6", "4: m = twice(3) is 6",
                                  "4: return", "5: show(3)"}));
    EXPECT_EQ(notes.kinds,
              (std::vector{Kind::Call, Kind::Call, Kind::Return, Kind::Statement, Kind::Return, Kind::Statement}));
    EXPECT_EQ(notes.calls, (Lines{"<module> from 0", "show from 5", "twice from 4", "leave", "leave", "leave"}));
    EXPECT_EQ(notes.changes, (Lines{"n = 3", "n = 3", "m = 6"}));
}

TEST(PythonWatcher, ExceptionsAndGeneratorsLeaveTheirCalls) {
    EXPECT_EQ(Notes("def f(): g()\ndef g(): 1 / 0\ntry: f()\nexcept Exception: pass").calls,
              (Lines{"<module> from 0", "f from 3", "g from 1", "leave", "leave", "leave"}));
    EXPECT_EQ(Notes("def g(): yield 1\nlist(g())").calls,
              (Lines{"<module> from 0", "g from 2", "leave", "g from 2", "leave", "leave"}));
}

TEST(PythonWatcher, OnlyTheStudentsVariablesAreShown) {
    const Notes notes(
        "from math import *\nfrom turtle import Turtle\nt = Turtle()\nx = 1.5\n"
        "def f():\n global y\n y = (1, 2)\n z = 'a'\n def g(): return z\n del z\nf()\n");
    EXPECT_EQ(notes.changes, (Lines{"global x = 1.5", "global y = (1, 2)", "z = 'a'", "forget z"}));
    EXPECT_TRUE(notes.tables.empty());
}

TEST(PythonWatcher, ContainersAreTables) {
    const Notes notes(
        "import collections, numpy\n"
        "class Edge:\n def __init__(s, x, next=None): s.x, s.next = x, next\n"
        "aet = Edge(1, Edge(2.5)); aet.next.x += 1\n"
        "net = [None, aet]\n"
        "points = [(1, 2)]; points.append((3, 4))\n"
        "records = [{'x': 1, 'ymax': 5}]\n"
        "buckets = {3: [1, 2]}\n"
        "table = [[] for y in range(480)]; table[300].append([5, 1.5]); table[300].append([6, 2])\n"
        "queue = collections.deque([7])\n"
        "grid = numpy.eye(2, dtype=int)[::-1]\n"
        "ring = Edge(1); ring.next = Edge(2, ring)\n"
        "stack = list(range(250))\n");
    EXPECT_EQ(notes.table("aet"), (Lines{"x", "1", "3.5"}));
    EXPECT_EQ(notes.table("net"), (Lines{"value", "None", "(1) → (3.5)"}));
    EXPECT_EQ(notes.table("points"), (Lines{"0|1", "1|2", "3|4"}));
    EXPECT_EQ(notes.table("records"), (Lines{"x|ymax", "1|5"}));
    EXPECT_EQ(notes.table("buckets"), (Lines{"key|value", "3|[1, 2]"}));
    EXPECT_EQ(notes.table("table"), (Lines{"[i]|0|1", "300|5|1.5", "300|6|2"}));
    EXPECT_EQ(notes.table("queue"), (Lines{"value", "7"}));
    EXPECT_EQ(notes.table("grid"), (Lines{"0|1", "0|1", "1|0"}));
    EXPECT_EQ(notes.table("ring"), (Lines{"x", "1", "2"}));
    EXPECT_EQ(notes.tables.at("stack").firstRow, 150);
    EXPECT_EQ(notes.tables.at("stack").length, 250);
    EXPECT_EQ(notes.table("stack").back(), "249");
}

TEST(PythonWatcher, ADriverIsNotWatched) {
    const Notes notes("k = 2\ndef f(n): return k * n\nf(1)", "x = 5\nf(x)");
    EXPECT_EQ(notes.steps, (Lines{"2: f(5)", "2: return 2 * 5 is 10"}));
    EXPECT_EQ(notes.calls, (Lines{"f from 0", "leave"}));
}

TEST(PythonWatcher, AWatcherMayStopTheRun) {
    struct Impatient final : code::Watcher {
        void enter(std::string_view /*function*/, int /*callLine*/) override {}
        void leave() override {}
        void show(Scope /*scope*/, std::string_view /*name*/, const code::Shown& /*value*/) override {}
        void show(Scope /*scope*/, std::string_view /*name*/, const code::Table& /*table*/) override {
            code::fail("enough");
        }
        void forget(Scope /*scope*/, std::string_view /*name*/) override {}
        void step(const code::Step& /*step*/) override {}
    } watcher;
    EXPECT_EQ(PythonRun("x = 1\ntry: y = [x]\nexcept BaseException: print('caught')", {.watcher = &watcher}).output(),
              "enough at 2");
}

TEST(PythonDriver, FollowsDefinitionsAndAssignmentsThatReadNothing) {
    const PythonRun run(
        "import sys\nimport matplotlib.pyplot as plt\nsys.setrecursionlimit(5000)\n"
        "n = int(input())\nm = n + 1\nscale = 3\n"
        "def deep(n):\n print('called'); plt.plot(n, n, 'o')\n return scale if n == 0 else deep(n - 1)\n"
        "class P:\n def __init__(s): s.x, s.y = 1, 2.5\n"
        "early = deep(9)\nprint('top')\nif __name__ == '__main__': exit()\n",
        {.request = {.driver = "pixelstep_answer([deep(0), sys.getrecursionlimit()])\n"
                               "pixelstep_answer((P(), None, 'a', [[True]], zip([4], [5])))"}});
    EXPECT_EQ(run.output(), "called\n");
    EXPECT_EQ(run.pixels(), (PixelSet{{0, 0}}));
    EXPECT_EQ(run.stage.answer, (std::vector<std::vector<double>>{{3, 5000}, {1, 2.5, 1, 4, 5}}));
}

TEST(PythonDriver, IsNotHinderedByAWindowThatWeLack) {
    const PythonRun run(
        "from PyQt5.QtWidgets import QWidget, QApplication\nclass W(QWidget): pass\napp = QApplication([])\ndef f(): "
        "return 1",
        {.request = {.driver = "print(f())"}});
    EXPECT_EQ(run.output(), "1\n");
}

TEST(PythonOutline, HasFunctionsClassesAndGlobals) {
    const code::Outline outline =
        code::parse({"lab.py",
                     "W, H = 640, 480\n"
                     "def dda(p: 'P', q, /, *, color=(1, 2)):\n def inner(): pass\n\n return 1\n"
                     "class P:\n def __init__(self, x, y=0):\n  self.x = x; self.y = y\n"
                     "class Q:\n x: int\n"})
            ->outline();
    ASSERT_EQ(outline.functions.size(), 2);
    const code::Outline::Function& dda = outline.functions[0];
    EXPECT_EQ(std::tuple(dda.name, dda.line, dda.lastLine, dda.parameters.size()), std::tuple("dda", 2, 5, 3));
    EXPECT_EQ(std::pair(dda.parameters[1].hasDefault, dda.parameters[2].hasDefault), std::pair(false, true));
    EXPECT_EQ(outline.functions[1].owner + "." + outline.functions[1].parameters[0].name, "P.x");
    ASSERT_EQ(outline.records.size(), 2);
    EXPECT_EQ(outline.records[0].fields.at(1).name, "y");
    EXPECT_EQ(outline.records[1].constructors.at(0).at(0).name, "x");
    EXPECT_EQ(outline.globals.at(1).name, "H");
}

}  // namespace
}  // namespace pixelstep::test

#endif
