#ifdef PIXELSTEP_PYTHON

#include <sstream>
#include <thread>

#include "code/python_support.hpp"

namespace pixelstep::test {
namespace {

/// Fewer steps bring a smaller budget of work too, which keeps these quick.
std::string problemOf(const std::string& program, std::int64_t mostSteps = 20'000) {
    return PythonRun(program, {.request = {.mostSteps = mostSteps}}).problem();
}

std::string repeated(const std::string& text, int times) {
    std::string all;
    for (int i = 0; i < times; ++i) all += text;
    return all;
}

TEST(PythonLimits, EndlessLoopsCannotBeCaught) {
    EXPECT_EQ(problemOf("x = 0\nwhile True: x += 1"), "endless-loop at 2");
    EXPECT_EQ(problemOf("try:\n while True: pass\nexcept BaseException: pass\nfinally: print(1)"), "endless-loop at 2");
    EXPECT_EQ(PythonRun("while True: pass", {.request = {.mostSteps = 77}}).ending.steps, 77);
}

TEST(PythonLimits, AnEndlessLoopIsReportedAtItsOwnLine) {
    const std::string body = " y = 1\n for i in range(3):\n  y += f(i)\n y = 2\n";
    const std::string function = "def f(n):\n while n > 0:\n  n -= 1\n return n\n";
    for (std::int64_t steps = 2000; steps < 2030; ++steps) {
        EXPECT_EQ(problemOf(function + "while True:\n" + body, steps), "endless-loop at 5");
        EXPECT_EQ(problemOf(function + "for k in range(5):\n while True:\n  f(2)\n", steps), "endless-loop at 6");
    }
    EXPECT_EQ(problemOf("x = 0\nwhile x < 1:\n y = 1\n sum(range(9999))\n"), "endless-loop.work at 2");
}

TEST(PythonLimits, AFloodFillOf300By300IsWithinTheBudget) {
    const std::array<std::string, 3> surfaces[] = {
        {"import numpy; g = numpy.zeros((300, 300))", "g[y, x] == 0", "g[y, x] = 1"},
        {"import numpy; g = numpy.zeros((300, 300, 3), 'uint8')", "g[y, x][0] == 0", "g[y, x] = (255, 0, 0)"},
        {"import pygame; g = pygame.display.set_mode((300, 300))", "g.get_at((x, y)) != (255, 0, 0, 255)",
         "g.set_at((x, y), (255, 0, 0))"},
        {"from PIL import Image; g = Image.new('RGB', (300, 300))", "g.getpixel((x, y)) != (255, 0, 0)",
         "g.putpixel((x, y), (255, 0, 0))"}};
    for (const auto& [opening, isEmpty, fill] : surfaces) {
        std::ostringstream program;
        program << opening << "\nstack = [(150, 150)]; n = 0\nwhile stack:\n x, y = stack.pop()\n"
                << " if 0 <= x < 300 and 0 <= y < 300 and " << isEmpty << ":\n  " << fill
                << "\n  stack += [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)]; n += 1\nprint(n)";
        EXPECT_EQ(PythonRun(program.str()).output(), "90000\n") << opening;
    }
    EXPECT_EQ(PythonRun("a = [0] * 90000\nfor i in range(0, 90000, 3): a[i:i + 3] = [1, 1, 1]\nprint(sum(a))").output(),
              "90000\n");
}

TEST(PythonLimits, WorkInsideOneStatementIsBounded) {
    for (const char* statement : {"sum(range(10**12))", "10**10**9", "[0 for _ in iter(int, 1)]", "str(7**300000)",
                                  "-1 in range(10**12)", "('a' * 10**6).find('a' * 10**5 + 'b')",
                                  "import math; math.factorial(10**7)", "import itertools; max(itertools.count())"}) {
        EXPECT_EQ(problemOf(std::string("x = 1\n") + statement), "endless-loop.work at 2") << statement;
    }
    EXPECT_EQ(problemOf("a = ()\nfor i in range(99): a = (a, a)\n{a}"), "endless-loop.work at 3");
    EXPECT_EQ(problemOf("a = list(range(10**5))\nwhile True: -1 in a"), "endless-loop.work at 2");
}

TEST(PythonLimits, HugeAllocations) {
    for (const char* statement : {"[0] * 10**18", "10**9 * 'x'", "(1, 2) * 2**70", "1 << 10**12", "bytearray(10**10)",
                                  "import numpy; numpy.zeros((10**5, 10**5))"}) {
        EXPECT_EQ(problemOf(statement), "limit.memory at 1") << statement;
    }
    EXPECT_EQ(
        problemOf("a = []\nwhile True:\n try: a.append([0] * 10**5)\n except MemoryError: pass", code::limits::steps),
        "limit.memory at 3");
}

TEST(PythonLimits, RunawayRecursion) {
    const std::string unlimited = "import sys; sys.setrecursionlimit(10**9)\n";
    EXPECT_EQ(PythonRun("def f(): f()\nf()").output(), "endless-recursion.python at 1: f: 1000");
    EXPECT_EQ(PythonRun(unlimited + "def f(): f()\nf()").output(), "endless-recursion at 2: f: 250000");
    EXPECT_EQ(problemOf(unlimited + "class A:\n def __init__(self): A()\nA()"), "endless-recursion at 3");
    EXPECT_EQ(problemOf("f = lambda: f()\nf()", code::limits::steps), "endless-recursion.data at 2");
    EXPECT_EQ(problemOf("a = []; a.append(a)\nb = []; b.append(b)\na == b"), "endless-recursion.data at 3");
}

TEST(PythonLimits, DeepNesting) {
    for (const std::string& value :
         {repeated("(", 5000) + repeated(")", 5000), repeated("-", 5000) + "1", repeated("2 ** ", 5000) + "1",
          repeated("lambda a, b: ", 5000) + "1", repeated("1 if 0 else ", 5000) + "1"}) {
        EXPECT_EQ(problemOf("x = " + value), "limit.nesting at 1");
    }
    std::string blocks;
    for (int depth = 0; depth < 300; ++depth) blocks += repeated(" ", depth) + "if 1:\n";
    EXPECT_EQ(problemOf(blocks), "limit.nesting at 202");
    EXPECT_EQ(problemOf("eval('[' * 999 + ']' * 999)"), "limit.nesting at 1");
    EXPECT_EQ(PythonRun("print(len([" + repeated("-1, ", 5000) + "]), " + repeated("1 + ", 5000) + "0)").output(),
              "5000 5000\n");
}

TEST(PythonLimits, Output) {
    EXPECT_EQ(problemOf("while True: print('x' * 10**4)"), "limit.output at 1");
}

TEST(PythonLimits, NothingOutsideIsReachable) {
    for (const char* attempt : {"open('a.txt', 'w')", "import os; os.system('ls')", "import os; os.remove('a')",
                                "from subprocess import run; run(['ls'])", "import socket; socket.socket()",
                                "from PIL import Image; Image.open('a.png')", "__import__('shutil').rmtree('a')"}) {
        EXPECT_EQ(problemOf(std::string("try: ") + attempt + "\nexcept BaseException: pass"),
                  "unsupported.sandbox at 1")
            << attempt;
    }
    EXPECT_EQ(PythonRun("import os, subprocess\nos.system('cls')\nprint(1)").output(), "1\n");
    EXPECT_EQ(PythonRun("print(__import__('a/b').x)", {.neighbours = {{"a/b.py", "x = 1"}}}).problem(),
              "unsupported at 1");
}

TEST(PythonLimits, WhatWeLackIsRefusedByName) {
    EXPECT_EQ(PythonRun("import cv2\nprint(1)\ncv2.imshow(1)").output(), "1\nunsupported at 3: cv2.imshow");
    EXPECT_EQ(PythonRun("from PyQt5.QtCore import *\nQPoint()").output(), "unsupported at 2: QPoint");
    EXPECT_EQ(PythonRun("import numpy\ntry: numpy.fft.fft([1])\nexcept Exception: pass").output(),
              "unsupported at 2: numpy.fft.fft");
    EXPECT_EQ(PythonRun("'a'.casefold()").output(), "unsupported at 1: casefold");
    EXPECT_EQ(PythonRun("x = 1\nmatch x:\n case 1: pass").output(), "unsupported at 2: match");
    EXPECT_EQ(PythonRun("def f(): pass\nf.calls = 0").ending.problem->blame, code::Problem::Blame::Unsupported);
    EXPECT_EQ(PythonRun("'a'.uper()").ending.problem->blame, code::Problem::Blame::Program);
}

TEST(PythonFaults, SyntaxErrorsHaveTheirLine) {
    EXPECT_EQ(problemOf("x = 1\ny = (2,\n 3 4)"), "syntax at 3");
    EXPECT_EQ(problemOf("s = '''a\nb'''\nx = = 1"), "syntax at 3");
    EXPECT_EQ(problemOf("x = 1\nif x = 1: pass"), "syntax at 2");
    EXPECT_EQ(problemOf("x = 1\nreturn x"), "syntax at 2");
    EXPECT_EQ(problemOf("x = 1\nprint(f'{x')"), "syntax at 2");
    EXPECT_EQ(problemOf("x = (1\ny = 2"), "syntax.unclosed at 1");
    EXPECT_EQ(problemOf("x = 1\nif x\n pass"), "syntax.colon at 2");
    EXPECT_EQ(problemOf("if 1:\n    x = 1\n  y = 2"), "syntax.indent at 3");
    EXPECT_EQ(problemOf("def f():\nx = 1"), "syntax.block at 1");
    EXPECT_EQ(problemOf("print 'a'"), "syntax.print at 1");
    EXPECT_EQ(PythonRun("# （注释）\nprint（1）").output(), "syntax.character at 2: （");
    EXPECT_EQ(PythonRun("").output(), "");
}

TEST(PythonFaults, ExceptionsArePlacedWhereTheyWereRaised) {
    EXPECT_EQ(problemOf("def f(n):\n try: return 1 / n\n finally: print(n)\nf(0)"), "division-by-zero.python at 2");
    EXPECT_EQ(problemOf("a = [1, 1]\ni = 0\nwhile a[i]:\n i += 1"), "bounds.python at 3");
    EXPECT_EQ(problemOf("def f(): return 0\nx = 1 / f()"), "division-by-zero.python at 2");
    EXPECT_EQ(problemOf("class A:\n x = 1\n y = z"), "unknown-name.python at 3");
    EXPECT_EQ(problemOf("n = 0\ndef f():\n n += 1\nf()"), "unset.python at 3");
    EXPECT_EQ(problemOf("edge = None\nedge.next"), "pointer.none at 2");
    EXPECT_EQ(problemOf("for i in range(4 / 2): pass"), "exception.whole at 1");
    EXPECT_EQ(problemOf("import random\n\nrandom.choice([])"), "bounds.python at 3");
    EXPECT_EQ(PythonRun("raise NotImplementedError('later')").output(), "exception at 1: NotImplementedError: later");
    EXPECT_EQ(PythonRun("input()\ninput('b? ')", {.typed = "a"}).output(), "b? input at 2");
}

TEST(PythonRuns, GarbageIsCollected) {
    const PythonRun run(
        "kept = {}\n"
        "for i in range(60000):\n"
        "    kept[i % 500] = [str(i), [i * 0.5] * 300, (i, {i})]\n"
        "print(all(v[0] == str(v[2][0]) and v[1][-1] * 2 in v[2][1] for v in kept.values()))");
    EXPECT_EQ(run.output(), "True\n");
}

TEST(PythonRuns, EachStartsAfresh) {
    const std::string program = "import math, random, time\nprint(math.pi, random.random(), time.time())\nmath.pi = 3";
    const std::string first = PythonRun(program).output();
    EXPECT_TRUE(first.starts_with("3.14159"));
    EXPECT_EQ(problemOf("import builtins; builtins.print = None\nwhile True: pass"), "endless-loop at 2");
    EXPECT_EQ(PythonRun(program).output(), first);
}

TEST(PythonRuns, FromSeveralThreads) {
    const auto program = code::parse({"lab.py", "print(sum([i * 0.5 for i in range(int(input()))]))"});
    std::vector<std::string> outputs(4);
    std::vector<std::thread> threads;
    for (std::size_t i = 0; i < outputs.size(); ++i) {
        threads.emplace_back([&, i] {
            PixelLog log;
            code::Stage stage(log, std::to_string(100'000 * i));
            program->run({}, stage, nullptr);
            outputs[i] = stage.console.printed();
        });
    }
    for (std::thread& thread : threads) thread.join();
    EXPECT_EQ(outputs, (std::vector<std::string>{"0\n", "2499975000.0\n", "9999950000.0\n", "22499925000.0\n"}));
}

}  // namespace
}  // namespace pixelstep::test

#endif
