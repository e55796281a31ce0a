#ifdef PIXELSTEP_PYTHON

#include "code/as_cpython.hpp"

namespace pixelstep::test {
namespace {

// NOLINTBEGIN(bugprone-suspicious-missing-comma): a program of several lines is several literals.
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
// NOLINTEND(bugprone-suspicious-missing-comma)

}  // namespace
}  // namespace pixelstep::test

#endif
