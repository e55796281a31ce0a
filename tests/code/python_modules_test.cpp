#ifdef PIXELSTEP_PYTHON

#include "code/as_cpython.hpp"

namespace pixelstep::test {
namespace {

// NOLINTBEGIN(bugprone-suspicious-missing-comma): a program of several lines is several literals.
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
// NOLINTEND(bugprone-suspicious-missing-comma)

}  // namespace
}  // namespace pixelstep::test

#endif
