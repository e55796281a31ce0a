"""CPython's generator and methods, so that a seed gives the same numbers. With no seed it is always 0."""
import math as _math

import _host
from _imports import Partial as _Partial

if False:  # For mypy.
    from typing import Hashable, MutableSequence, Sequence
    from _hints import T

_WORD = 0xffffffff


def _initial_state(key: list[int]) -> list[int]:
    """init_by_array, of Matsumoto and Nishimura's MT19937."""
    state = [19650218]
    for i in range(1, 624):
        state.append((1812433253 * (state[-1] ^ state[-1] >> 30) + i) & _WORD)
    i = 1
    for turn in range(max(624, len(key)) + 623):
        mixed = state[i - 1] ^ state[i - 1] >> 30
        if turn < max(624, len(key)):
            state[i] = ((state[i] ^ mixed * 1664525) + key[turn % len(key)] + turn % len(key)) & _WORD
        else:
            state[i] = ((state[i] ^ mixed * 1566083941) - i) & _WORD
        i += 1
        if i == 624:
            state[0], i = state[623], 1
    state[0] = 0x80000000
    return state


class Random(_Partial):
    def __init__(self, a: Hashable = None) -> None:
        self.seed(a)

    def seed(self, a: Hashable = None) -> None:
        if type(a) is str:
            _host.refuse("random.seed() with a string")
        self._seed = abs(a if type(a) is int else hash(a or 0) % 2 ** 64)
        self._state: list[int] | None = None
        self._spare_gauss: float | None = None

    def _word(self) -> int:
        if self._state is None:
            words = max(1, (self._seed.bit_length() + 31) // 32)
            self._state = _initial_state([self._seed >> 32 * i & _WORD for i in range(words)])
            self._next = 0
        state, i = self._state, self._next
        self._next = (i + 1) % 624
        y = state[i] & 0x80000000 | state[self._next] & 0x7fffffff
        y = state[i] = state[(i + 397) % 624] ^ y >> 1 ^ (0x9908b0df if y & 1 else 0)
        y ^= y >> 11
        y ^= y << 7 & 0x9d2c5680
        y ^= y << 15 & 0xefc60000
        return y ^ y >> 18

    def random(self) -> float:
        return ((self._word() >> 5) * 67108864.0 + (self._word() >> 6)) / 9007199254740992.0

    def getrandbits(self, k: int) -> int:
        bits = 0
        for shift in range(0, k, 32):
            bits |= self._word() >> max(0, shift + 32 - k) << shift
        return bits

    def _below(self, n: int) -> int:
        k = n.bit_length()
        while True:
            drawn = self.getrandbits(k)
            if drawn < n:
                return drawn

    def randrange(self, start: float, stop: float | None = None, step: int = 1) -> int:
        if stop is None:
            start, stop = 0, start
        if start != int(start) or stop != int(stop):
            raise ValueError("non-integer arg for randrange()")
        count = -((int(start) - int(stop)) // step)
        if count <= 0:
            raise ValueError("empty range for randrange()")
        return int(start) + step * self._below(count)

    def randint(self, a: int, b: int) -> int:
        return self.randrange(a, b + 1)

    def uniform(self, a: float, b: float) -> float:
        return a + (b - a) * self.random()

    def choice(self, seq: Sequence[T]) -> T:
        if not len(seq):
            raise IndexError("Cannot choose from an empty sequence")
        return seq[self._below(len(seq))]

    def choices(self, population: Sequence[T], weights: Sequence[float] | None = None, k: int = 1) -> list[T]:
        totals: list[float] = []
        for weight in weights or [1] * len(population):
            totals.append(weight + (totals[-1] if totals else 0))
        draws = [self.random() * totals[-1] for _ in range(k)]
        return [population[sum([total <= drawn for total in totals[:-1]])] for drawn in draws]

    def shuffle(self, x: MutableSequence[T]) -> None:
        for i in range(len(x) - 1, 0, -1):
            j = self._below(i + 1)
            x[i], x[j] = x[j], x[i]

    def sample(self, population: Sequence[T], k: int) -> list[T]:
        n = len(population)
        if not 0 <= k <= n:
            raise ValueError("Sample larger than population or is negative")
        places = []
        if n <= 21 + (4 ** _math.ceil(_math.log(k * 3, 4)) if k > 5 else 0):
            pool = list(range(n))
            for i in range(k):
                j = self._below(n - i)
                places.append(pool[j])
                pool[j] = pool[n - i - 1]
        while len(places) < k:
            j = self._below(n)
            if j not in places:
                places.append(j)
        return [population[j] for j in places]

    def gauss(self, mu: float = 0.0, sigma: float = 1.0) -> float:
        z, self._spare_gauss = self._spare_gauss, None
        if z is None:
            angle = self.random() * _math.tau
            radius = _math.sqrt(-2.0 * _math.log(1.0 - self.random()))
            z, self._spare_gauss = _math.cos(angle) * radius, _math.sin(angle) * radius
        return mu + z * sigma


_shared = Random()
for _name in "seed random getrandbits randrange randint uniform choice choices shuffle sample gauss".split():
    globals()[_name] = getattr(_shared, _name)
