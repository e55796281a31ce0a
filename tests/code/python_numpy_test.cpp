#ifdef PIXELSTEP_PYTHON

#include "code/python_support.hpp"

namespace pixelstep::test {
namespace {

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

// The answers are NumPy 1.24's.
TEST(PythonNumpy, SingleNumbersAndTruthsKeepTheirDtype) {
    const std::pair<const char*, const char*> cases[] = {
        {"a = np.array([200, 100], np.uint8); print(a[0] + a[1], a[1] - a[0], -a[1], ~a[1], a[0] * a[1], "
         "a[0] + 5, a[0] / a[1])",
         "44 156 156 155 32 205 2.0"},
        {"a = np.array([2 ** 30, 3], np.int32); print(a[0] * a[1], a[0] + a[0], a[0] * np.int64(4), "
         "abs(np.int8(-128)))",
         "-1073741824 -2147483648 4294967296 -128"},
        {"print(np.int64(2 ** 62) * 4, np.array([3])[0] ** 50, np.uint8(200) + np.int8(100), "
         "np.uint64(1) + np.int64(1))",
         "0 6048575297968530377 300 2.0"},
        {"a = np.array([200, 100], np.uint8); print(a.sum(), a.max() + a.min(), a.mean(), a @ a, "
         "int(a[0]) + int(a[1]))",
         "300 44 150.0 80 300"},
        {"f = np.float32(0.1); print(f, f + f + f, float(f), f * np.float64(1), np.array([f, f]).dtype, "
         "np.float64(0) ** -1)",
         "0.1 0.3 0.10000000149011612 0.10000000149011612 float32 inf"},
        {"m = np.array([True, False]); print(m[0], ~m[0], ~m[1], m[0] + m[0], m[0] * m[1], m[0] + 1, "
         "m[0] is True, m[0] == True)",
         "True False True True False 2 False True"},
        {"x = np.arange(3)[2]; print(x > 1, ~(x > 1), (x > 0) + (x > 1), sum([x > 0, x > 1]), int(x > "
         "1), not x > 1, 0 < x < 2)",
         "True False True 2 1 False False"},
        {"t = np.arange(3).any(); print(~t, t & False, t | False, t ^ t, f'{t}', '%s %d' % (t, t), "
         "np.array([t]), 2.5 * t)",
         "False False True False True True 1 [ True] 2.5"},
        {"a = list(np.array([3, 1, 2])); print(int(min(a)), int(max(a)), sorted(a) == [1, 2, 3], 2 in a, "
         "(a[0], 1) > (a[1], 1))",
         "1 3 True True True"},
        {"g = np.zeros((2, 2, 3), np.uint8); g[1, 0] = (1, 2, 3); g[0][1][2] = 7; g[-1, -1] = [4.5, 5, "
         "6]; print(g.ravel())",
         "[0 0 0 0 0 7 1 2 3 4 5 6]"},
        {"g = np.arange(6).reshape(2, 3).T; v = g[2]; v[1] = 9; g[0] = (7, 8); print(g.ravel(), v == (2, "
         "8), g[1] != [1, 4])",
         "[7 8 1 4 2 9] [ True False] [False False]"},
    };
    for (const auto& [statements, printed] : cases) {
        EXPECT_EQ(PythonRun(std::string("import numpy as np\n") + statements).output(), printed + std::string("\n"))
            << statements;
    }
}

TEST(PythonNumpy, WhatItRejectsIsRejected) {
    for (const char* statement : {"(y1 > 0) - (y1 < 0)", "-(y1 > 0)", "(p > 0) - (p < 0)", "-(p > 0)", "y1 ** -1"})
        EXPECT_EQ(PythonRun(verticalLine + statement).problem(), "exception at 2") << statement;
    for (const char* statement : {"p[2, 0]", "p[0][2] = 1", "p[0, 0, 0]"})
        EXPECT_EQ(PythonRun(verticalLine + statement).problem(), "bounds.python at 2") << statement;
}

TEST(PythonNumpy, AnOverflowThatItsVersionsDisagreeOnIsRefused) {
    EXPECT_EQ(PythonRun(verticalLine + "np.uint8(200) + 100").output(), "unsupported.overflow at 2: uint8");
    EXPECT_EQ(PythonRun(verticalLine + "2 ** 30 * p.astype('int32')[0, 0]").output(),
              "unsupported.overflow at 2: int32");
}

}  // namespace
}  // namespace pixelstep::test

#endif
