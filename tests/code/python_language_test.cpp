// Each program must print here what it prints under python3, and end with the same status, watched or not.

#ifdef PIXELSTEP_PYTHON

#include <fstream>

#include "code/python_support.hpp"
#include "code/watcher.hpp"
#include "support/command.hpp"
#include "support/paths.hpp"

namespace pixelstep::test {
namespace {

constexpr const char* typed = "3 4\n(1, 2*3)\n";

/// Runs each of the programs, which are divided by form feeds, and prints its status after its output.
constexpr const char* referee = R"py(
import io, sys
sys.stdout.reconfigure(encoding='utf-8')
for program in open(sys.argv[1], encoding='utf-8').read().split('\f')[1:]:
    sys.stdin, sys.stderr, status = io.StringIO(open(sys.argv[2]).read()), io.StringIO(), 0
    try:
        exec(program, {'__name__': '__main__'})
    except SystemExit as end:
        status = end.code
    except Exception:
        status = 1
    print('status', status, end='\f')
)py";

class Onlooker final : public code::Watcher {
    void enter(std::string_view /*function*/, int /*callLine*/) override {}
    void leave() override {}
    void show(Scope /*scope*/, std::string_view /*name*/, const code::Shown& /*value*/) override {}
    void show(Scope /*scope*/, std::string_view /*name*/, const code::Table& /*table*/) override {}
    void forget(Scope /*scope*/, std::string_view /*name*/) override {}
    void step(const code::Step& /*step*/) override {}
};

void expectAsCpython(const std::vector<std::string>& programs) {
    const ScratchFolder folder;
    std::string all;
    for (const std::string& program : programs) all += '\f' + program;
    std::ofstream(folder / "programs") << all;
    std::ofstream(folder / "typed") << typed;
    std::ofstream(folder / "referee.py") << referee;
    const CommandResult reference = shell("cd '" + folder / "" + "' && python3 referee.py programs typed");
    ASSERT_EQ(reference.status, 0) << reference.out;

    std::istringstream outputs(reference.out);
    Onlooker onlooker;
    for (const std::string& program : programs) {
        std::string expected;
        std::getline(outputs, expected, '\f');
        const PythonRun silent(program, {.typed = typed});
        const PythonRun watched(program, {.typed = typed, .watcher = &onlooker});
        EXPECT_EQ(silent.stage.console.printed() + "status " + std::to_string(silent.ending.status), expected)
            << program << "\n"
            << silent.output();
        EXPECT_TRUE(!silent.ending.problem || silent.ending.problem->blame == code::Problem::Blame::Program) << program;
        EXPECT_EQ(watched.output(), silent.output()) << program;
        EXPECT_EQ(watched.ending.steps, silent.ending.steps) << program;
    }
}

// NOLINTBEGIN(bugprone-suspicious-missing-comma): a program of several lines is several literals.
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

TEST(PythonAsCpython, StandardModules) {
    expectAsCpython({
        "from collections import deque\n"
        "q = deque([1, 2])\n"
        "q.appendleft(0)\n"
        "q.append(3)\n"
        "q.rotate(1)\n"
        "print(q, q.popleft(), q.pop(), len(q), 1 in q, q[0], bool(deque()), deque('abc', maxlen=2))",
        "from collections import defaultdict\n"
        "d = defaultdict(list)\n"
        "d[2].append(1)\n"
        "d[1] += [3]\n"
        "print(d, dict(d), sorted(d), 5 in d, len(d), list(d.items()), min(d), d == {2: [1], 1: [3]})",
        "from collections import Counter, OrderedDict, namedtuple\n"
        "P = namedtuple('P', 'x, y')\n"
        "x, y = P(1, y=2)\n"
        "print(P(x, y), P(1, 2).x, {P(1, 2)} == {(1, 2)}, Counter('abb'), list(OrderedDict(b=1, a=2)))",
        "import copy\n"
        "a = [[1], {2: [3]}, ([4],)]\n"
        "b = copy.deepcopy(a)\n"
        "c = copy.copy(a)\n"
        "a[0].append(0)\n"
        "a[1][2].pop()\n"
        "a[2][0].pop()\n"
        "print(a, b, c)",
        "import itertools as it\n"
        "print(list(it.product('ab', repeat=2)), list(it.combinations(range(4), 2)),\n"
        "      list(it.permutations(range(3))), list(it.islice(it.cycle('ab'), 1, 6, 2)),\n"
        "      list(it.chain([1], 'a')), list(it.accumulate([1, 2, 3])))",
        "import functools, operator\n"
        "print(functools.reduce(operator.mul, [1, 2, 3]), sorted([(1, 2), (0, 3)], key=operator.itemgetter(0)),\n"
        "      sorted([1, 3, 2], key=functools.cmp_to_key(lambda a, b: b - a)))",
        "from heapq import *; h = [5, 1, 4, 1, 9, 2]; heapify(h); heappush(h, 0); print(heappop(h), heappop(h), h)",
        "import queue; q = queue.Queue(); q.put(1); q.put(2); print(q.get(), q.empty(), q.qsize())",
    });
}

TEST(PythonAsCpython, Random) {
    expectAsCpython({
        "import random\n"
        "random.seed(1)\n"
        "print(random.random(), random.randint(1, 100), random.uniform(-1, 1), random.choice('abcdef'),\n"
        "      random.randrange(0, 50, 5), random.getrandbits(70))",
        "import random\n"
        "random.seed(2 ** 40 + 5)\n"
        "a = list(range(30))\n"
        "random.shuffle(a)\n"
        "print(a, random.sample(range(1000), 8), random.sample(a, 3), random.choices('abc', k=4),\n"
        "      random.choices('ab', [1, 3], k=5), random.gauss(0, 1))",
        "import random; r = random.Random(7); print([r.randint(0, 9) for _ in range(1500)][-10:])",
    });
}

TEST(PythonAsCpython, FunctionsAndFlow) {
    expectAsCpython({
        "def f(a, /, b=2, *c, d, **e): return a, b, c, d, e\n"
        "print(f(1, d=4), f(1, 2, 3, z=1, d=0, y=2), f(*[1, 2], **{'d': 3}))",
        "def counter():\n"
        " n = 0\n"
        " def up():\n"
        "  nonlocal n; n += 1; return n\n"
        " return up\n"
        "c = counter(); print(c(), c(), (y := 5) + y)",
        "def g(n):\n"
        " for i in range(n):\n"
        "  got = yield i\n"
        "  if got: yield from got\n"
        "x = g(3); print(next(x), x.send('ab'), list(x), sum(i for i in range(5)))",
        "for i in range(3):\n"
        " if i == 5: break\n"
        "else: print('none', i)\n"
        "while i: i -= 1\n"
        "else: print(i)",
        "def f():\n"
        " try: return [][0]\n"
        " except (KeyError, IndexError): print('caught'); raise ValueError('mine') from None\n"
        " finally: print('finally')\n"
        "try: f()\n"
        "except ValueError as e: print(e, e.args)",
        "try: 1 / 0\n"
        "except ZeroDivisionError as e: print(e)",
        "try: int('a')\n"
        "except ValueError as e: print(e)",
        "def f(n): return 0 if n == 0 else 1 + f(n - 1)\n"
        "print(f(900))\n"
        "try: f(2000)\n"
        "except RecursionError: print('deep')",
        "import sys; sys.setrecursionlimit(10 ** 6)\n"
        "def outer():\n"
        " seen = 0\n"
        " def f(n):\n"
        "  nonlocal seen; seen += 1\n"
        "  if n: f(n - 1)\n"
        " f(50000); return seen\n"
        "print(outer())",
        R"py(import sys, time; time.sleep(0); sys.stdout.write('a\n'); print('b', file=sys.stderr); sys.exit(3))py",
        "x = 1\n"
        "def f(): x += 1\n"
        "f()",
        "print(undefined)",
        "print(None.x)",
        "assert 1 > 2, 'no'",
        "print(2(3))",
    });
}

TEST(PythonAsCpython, Classes) {
    expectAsCpython({
        "class M:\n"
        " def __enter__(self): print('in'); return 1\n"
        " def __exit__(self, *e): print('out'); return True\n"
        "with M() as m: print(m); 1 / 0",
        "class E:\n"
        " def __init__(s, x): s.x = x\n"
        " def __lt__(s, o): return s.x < o.x\n"
        " def __repr__(s): return f'E({s.x})'\n"
        "print(sorted([E(2), E(1)]), max(E(1), E(3)), E(1) > E(0), sorted([(1, E(2)), (1, E(1))]))",
        "class V:\n"
        " def __init__(s, x): s.x = x\n"
        " def __add__(s, o): return V(s.x + o.x)\n"
        " def __rmul__(s, k): return V(k * s.x)\n"
        " def __eq__(s, o): return s.x == o.x\n"
        " def __hash__(s): return hash(s.x)\n"
        "v = V(1); v += V(2); print((0.5 * v).x, (2 * v).x, v != V(3), len({V(1), V(1), 5}), vars(v))",
        "class A:\n"
        " n = 0\n"
        " def f(s): return 'A'\n"
        " @property\n"
        " def p(s): return 1\n"
        " @staticmethod\n"
        " def g(): return 2\n"
        " @classmethod\n"
        " def h(c): return c.__name__\n"
        "class B(A):\n"
        " def f(s): return 'B' + super().f()\n"
        "print(B().f(), B().p, B.g(), B.h(), isinstance(B(), A), type(B()).__name__)",
        "from dataclasses import *\n"
        "@dataclass(order=True)\n"
        "class P:\n"
        " x: int\n"
        " y: float = 2.0\n"
        " t: list = field(default_factory=list)\n"
        "print(P(1), P(1) == P(1, 2), P(1) < P(2), P(3) >= P(2), astuple(P(1)), asdict(replace(P(1), y=0)))",
        "from dataclasses import dataclass\n"
        "@dataclass(frozen=True)\n"
        "class P:\n"
        " x: int\n"
        "print({P(1), P(1)}); P(1).x = 2",
        "from enum import Enum, auto\n"
        "class K(Enum):\n"
        " A = 1\n"
        " B = auto()\n"
        "print(K.A, K.B.value, K(2), K['A'] is K.A, list(K), K.A == K.B, {K.A: 1}[K.A])",
        "from typing import *\n"
        "Point = Tuple[int, int]\n"
        "class P(NamedTuple):\n"
        " x: int\n"
        " y: int\n"
        "def f(p: Optional[Point] = None) -> list[int]: return p\n"
        "n: int = 3\n"
        "print(f(P(1, 2)), n)",
        "Point = tuple[int, int]; print(Point((1, 2)))",
        "from abc import ABCMeta, abstractmethod\n"
        "class S(metaclass=ABCMeta):\n"
        " @abstractmethod\n"
        " def f(s): pass\n"
        "class T(S):\n"
        " def f(s): return 1\n"
        "print(T().f())",
        "import copy\n"
        "class P:\n"
        " def __init__(s, x): s.x = x\n"
        "a = P([1]); b = copy.deepcopy(a); c = copy.copy(a); a.x.append(2); print(b.x, c.x)",
    });
}

/// Writes programs of loops, branches, calls and containers over a few numbers.
class ProgramMaker {
public:
    explicit ProgramMaker(unsigned seed) : random_(seed) {}

    std::string make() {
        return "import math\n"
               "a, b, c = 3, -7, 2.5\nitems, table, seen = [1], {}, set()\n"
               "def f(a, b):\n    c = 1\n" +
               block(1, 1) + "    return a - b\n" + block(0, 3) + "print(a, b, c, items, table, seen)\n";
    }

private:
    std::string pick(std::initializer_list<const char*> choices) {
        return choices.begin()[random_.between(0, choices.size() - 1)];
    }
    std::string variable() { return pick({"a", "b", "c"}); }

    std::string expression(int depth) {
        if (depth == 0)
            return random_.between(0, 1) == 0 ? variable()
                                              : pick({"1", "2", "-3", "10", "0.1", "2.5", "1e3", "len(items)"});
        const std::string left = expression(depth - 1);
        const std::string right = expression(depth - 1);
        switch (random_.between(0, 5)) {
            case 0: return pick({"round", "int", "abs", "math.floor", "math.ceil", "float", "-"}) + "(" + left + ")";
            case 1: return pick({"min", "max", "math.copysign"}) + "(" + left + ", " + right + ")";
            case 2: return "(" + left + pick({" / ", " // ", " % "}) + "(" + right + " or 4))";
            default: return "(" + left + pick({" + ", " - ", " * "}) + right + ")";
        }
    }

    std::string simple(bool mayCall) {
        const std::string name = variable();
        const std::string value = expression(2);
        switch (random_.between(0, 6)) {
            case 0: return "items.append(" + value + "); items.sort(key=lambda v: int(v) % 3)";
            case 1: return "table[" + name + "] = table.pop(round(" + name + "), 0) + " + value;
            case 2: return "seen.add((int(" + name + "), " + value + "))";
            case 3:
                return "print(f'{" + value + ":" + pick({"", ".2f", "9", "+.3e", "g", ",", "<7", "08.1f"}) +
                       "}', round(" + name + ", 2))";
            case 4: return name + " = " + (mayCall ? "f" : "max") + "(" + value + ", b) % 1000";
            default: return name + pick({" = ", " += ", " -= "}) + value + " % 500";
        }
    }

    std::string block(int indent, int depth) {
        const std::string margin(4 * static_cast<std::size_t>(indent), ' ');
        std::string text;
        for (std::int64_t count = random_.between(2, 4); count > 0; --count) {
            const std::int64_t kind = depth > 0 ? random_.between(0, 3) : 3;
            if (kind == 0) {
                text += margin + "for i in range(" + pick({"3", "1, 6, 2", "4, 0, -1"}) + "):\n";
            } else if (kind == 1) {
                text += margin + "if " + variable();
                text += pick({" < ", " >= ", " != "});
                text += expression(1) + ":\n";
            }
            text += kind <= 1 ? block(indent + 1, depth - 1) : margin + simple(indent == 0) + "\n";
        }
        return text;
    }

    Random random_;
};

TEST(PythonAsCpython, GeneratedPrograms) {
    std::vector<std::string> programs;
    for (unsigned seed = 1; seed <= 150; ++seed) programs.push_back(ProgramMaker(seed).make());
    expectAsCpython(programs);
}
// NOLINTEND(bugprone-suspicious-missing-comma)

}  // namespace
}  // namespace pixelstep::test

#endif
