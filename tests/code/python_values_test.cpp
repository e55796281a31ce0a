#ifdef PIXELSTEP_PYTHON

#include "code/as_cpython.hpp"

namespace pixelstep::test {
namespace {

// NOLINTBEGIN(bugprone-suspicious-missing-comma): a program of several lines is several literals.
TEST(PythonAsCpython, ZeroHasNoNegativePower) {
    expectAsCpython({"print(0 ** -1)", "print(0.0 ** -0.5)", "print(pow(False, -2))", "x = 0\nx **= -10 ** 30",
                     "try: 0 ** -1\nexcept ZeroDivisionError as error: print(error)",
                     "print(0 ** 0, 0.0 ** 2, 2 ** -1, 0.0 ** float('-inf'))"});
    EXPECT_EQ(PythonRun("0 ** -1").problem(), "division-by-zero.python at 1");
}

TEST(PythonAsCpython, LargeIntegersCompareExactlyWithFloats) {
    expectAsCpython({
        "wholes = [s * (2 ** p + d) for s in (1, -1) for p in (52, 53, 61, 64, 100, 2000) for d in (-1, 0, 1)]\n"
        "reals = [s * x for s in (1, -1) for x in (0.5, 2.0 ** 53, 2.0 ** 61, 2.0 ** 64, 2.0 ** 100, float('inf'))]\n"
        "for n in wholes:\n"
        "    for x in reals + [float('nan')]:\n"
        "        print(n < x, n <= x, n == x, n != x, n >= x, n > x, x < n, x == n, x >= n)",
        "n, x = 2 ** 53 + 1, 2.0 ** 53\n"
        "print(n in [x], n in (x,), [n] == [x], (x,) < (n,), len({n, x}), len({n: 0, x: 0}), max(x, n), sorted([n, "
        "x]))",
    });
}

TEST(PythonAsCpython, Numbers) {
    expectAsCpython({
        "print(0.1 + 0.2, 1 / 3, 1e15, 1e16, 123456789012345678.0, 1e-4, 1e-5, 5e-324, 1.7976931348623157e308,\n"
        "      -0.0, 2.5e22)",
        "print(float('1_0.5'), float(' 1e3 '), float('-inf'), float('nan'), 0.30000000000000004,\n"
        "      1234567890123456.7)",
        "print([round(x) for x in (0.5, 1.5, 2.5, -0.5, -1.5, 2.4999)], round(2.675, 2), round(0.125, 2),\n"
        "      round(1250, -2), round(25.0, -1))",
        "print(7 // 2, -7 // 2, 7 % -3, -7.5 // 2, -7.5 % 2, divmod(-7, 2), 2 ** -1, int(-3.9), 7 / 7)",
        "print(2 ** 100, -2 ** 63 // 7, 10 ** 30 % 97, 2 ** 64 >> 3, int('9' * 30) + 1, pow(3, 200, 1001),\n"
        "      int(1e22))",
        "print(True + True, True & False, True | False, True ^ True, 1 & True, isinstance(True, int), -True,\n"
        "      abs(-True), round(True))",
        "print(1 == 1.0, hash(1) == hash(1.0), hash((1, 2)), hash(-1), hash(0.5), hash(2 ** 70),\n"
        "      (255).bit_length())",
        "print(bin(10), hex(-255), oct(8), int('101', 2), int(' -12 '), 0b1010 & 0x0f, 1_000, ~5, 1 << 40)",
        "print(max(1, 2.0), min([], default=3), max('ab', 'b', key=len), sum([0.1] * 3),\n"
        "      sum([[1], [2]], start=[]), complex(1, 2) * 2j)",
        "print((3.0).is_integer(), (2.5).is_integer())",
        "import math\n"
        "print(math.floor(-2.5), math.ceil(2.1), math.sqrt(2), math.atan2(1, -1), math.radians(30),\n"
        "      math.degrees(1), math.log(8, 2), math.pi)",
        "import math\n"
        "print(math.hypot(3, 4), math.hypot(0.1, 0.7), math.dist((1, 2), (4, 7)), math.gcd(12, -18),\n"
        "      math.lcm(4, 6), math.isqrt(99), math.comb(10, 3), math.perm(5, 2))",
        "import math\n"
        "print(math.fsum([0.1] * 10), math.factorial(25), math.copysign(2, -0.0), math.isclose(1, 1 + 1e-12),\n"
        "      math.prod([2, 3]), math.trunc(-1.5), math.inf, math.modf(2.5))",
        "import math; print(math.sqrt(-1))",
        "print(1 / 0)",
        "print(1.5 % 0)",
        "print(10.0 ** 400)",
        "print(int('3.5'))",
        "print(float('abc'))",
        "for i in range(2.5): print(i)",
        "print(format(int('100000C' * 40, 16), 'b').count('1'), hex(-2 ** 70), oct(8 ** 30 - 1), f'{2 ** 65:X}')",
    });
}

TEST(PythonAsCpython, Strings) {
    expectAsCpython({
        "x = 3.14159\n"
        "print(f'{x:.2f}|{x:8.3f}|{x:<8.1f}|{x:+e}|{x:g}|{x:10}|{x:.3}|{100.0:.3}|{x:08.2f}|{0.256:.1%}|{1.0:5}')",
        "n = 1234567\n"
        "print(f'{n:,}|{n:_x}|{n:#b}|{-n:012,d}|{n:^12}|{n:*>10}|{n:+}|{n:.2f}|{n * 1.5:,.2f}|{5:04b}|{65:c}')",
        "s, w = 'ab', 5\n"
        "print(f'{s!r}|{s:>{w}}|{s=}|{w + 1 = }|{{}}|{s[::-1]}|{\"a\" if w != 5 else \"b\"}|{ {1: 2}[1] }' 'x{}' "
        "rf'\\n{w}')",
        "print('{} {}'.format(1, 2.0), '{1}{0}'.format('a', 'b'), '{p[0]}:{q:>{w}}'.format(p=[7], q='z', w=3),\n"
        "      '{{{}}}'.format(1), format(2.5, '.0f'), format(True), f'{True:3}')",
        "print('%d %5.2f %-4s| %03d %x %e %g %% %r %+.1f' % (3.7, 2.555, 'a', 7, 255, 12345.678, 1e-7, 'q', 2),\n"
        "      '%.30f' % 0.1, '%(a)s' % {'a': 1})",
        "print('abc'[::-1], 'abcdef'[1::2], 'a,b'.split(sep=','), ' a  b '.split(), 'a b c'.split(maxsplit=1),\n"
        "      '7'.zfill(3), '-7'.zfill(3), 'a'.ljust(3) + '|', 'ab'.center(5, '*'))",
        "print('hello world'.title(), 'aB'.swapcase(), 'ab'.capitalize(), 'a1'.isalnum(), '12'.isnumeric(),\n"
        "      'abc'.removeprefix('a'), 'a\\nb'.splitlines(), 'abc'.startswith(('x', 'a')))",
        "print(['中文', 'é\\n'], len('中文'), '中文'[1], repr(\"it's\"), ord('中'), chr(233), '中'.encode(),\n"
        "      '{:>4}'.format('中'))",
        "print(1, 2, sep='', end='|')\n"
        "print()\n"
        "print('a', None, [None, 1.0], (1,), {}, set(), range(3), type(1), flush=True)",
        "a, b = map(int, input('two: ').split()); print(a + b, eval(input()))",
        "print(f'{1:q}')",
    });
}

TEST(PythonAsCpython, Containers) {
    expectAsCpython({
        "edges = [(i % 3, i) for i in range(40)]\n"
        "edges.sort(key=lambda e: e[0])\n"
        "print(edges, sorted(edges, key=lambda e: e[0], reverse=True))",
        "d = {k: k * k for k in (5, 3, 99, 1, -4)}\n"
        "del d[3]\n"
        "d[3] = 0\n"
        "d['x'] = 1\n"
        "print(d, list(d.items()), d.popitem(), list(reversed(d)), d.copy(), len(d.keys()))",
        "print({(x, y) for x in range(5) for y in range(-2, 3)}, set(range(100, 0, -7)),\n"
        "      {x / 4 for x in range(9)}, list(set([8, 1, 16, 1])))",
        "s = set(range(20))\n"
        "s -= {3, 4}\n"
        "s.discard(5)\n"
        "s.add(40)\n"
        "print(s, s.pop(), sorted(s & {1, 2, 3}), {1} <= s, frozenset([1]) in {frozenset([1])})",
        "a = list(range(10))\n"
        "a[::2] = 'abcde'\n"
        "del a[::3]\n"
        "a[1:2] = (7, 8)\n"
        "a[:0] = range(2)\n"
        "print(a, a[::-2], (1, 2, 3)[::-1])",
        "a, *b = 1, 2, 3\n"
        "c = [*b, a]\n"
        "d = *c, 0\n"
        "(e, *f), g = c, 1\n"
        "print(c, d, (*c, 4), {*c}, {**{1: 2}, 3: 4}, e, f, g)",
        "print(list(zip('ab', range(5))), list(enumerate('ab', start=1)), list(map(abs, [-1])),\n"
        "      list(filter(None, [0, 1])), any([]), all([]), dict(a=1), dict([(1, 2)]))",
        "print({1: 2}.keys() & {1}, {1: 2} == {1: 2}, {1: 2} | {3: 4}, [1, 2] < [1, 3], (1, 2) == (1, 2.0),\n"
        "      3 in range(5), range(10)[2:7:2], [[0] * 2] * 2)",
        "print([1][2])",
        "d = {1: 1, 2: 2}\nfor k, v in d.items(): print(k); del d[k]",
        "s = {1}\nfor item in s: print(item); s.add(item + 1)",
        "d = {1: 1, 2: 2}\nfor k in d: d[k] += 1\nprint(d)",
        "print({}['a'])",
        "print({[1]: 2})",
        "print([1, 2][0.0])",
        "a, b = 1, 2, 3",
        "print(list(iter(iter([1, 2, 0, 3]).__next__, 0)))",
    });
}
// NOLINTEND(bugprone-suspicious-missing-comma)

}  // namespace
}  // namespace pixelstep::test

#endif
