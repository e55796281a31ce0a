import _math

if False:  # For mypy.
    from typing import Any, Iterable

globals().update({name: getattr(_math, name) for name in dir(_math) if name[0] != "_"})


def _exact_ratio(number: float) -> int:
    """As a whole number over 2 ** 1074."""
    fraction, exponent = _math.frexp(number)
    return (int(_math.ldexp(fraction, 53)) << (exponent + 1074)) >> 53


def _rounded(whole: int, exponent: int) -> float:
    """whole * 2 ** exponent, rounded once."""
    excess = max(0, abs(whole).bit_length() - 53)
    kept, rest = divmod(whole, 1 << excess)
    kept += 2 * rest > 1 << excess or (2 * rest == 1 << excess and kept % 2 == 1)
    return _math.ldexp(float(kept), exponent + excess)


def fsum(numbers: Iterable[float]) -> float:
    return _rounded(sum([_exact_ratio(number) for number in numbers]), -1074)


def _split_square(number: float) -> tuple[float, float]:
    """Its square, and the error of that, by Dekker's product."""
    high = number * 134217729.0
    high -= high - number
    low = number - high
    square = number * number
    return square, high * high - square + 2 * high * low + low * low


def hypot(*sides: float) -> float:
    """The plain root, corrected once, which gives the nearest float as CPython's does."""
    total, error = 0.0, 0.0
    for side in sides:
        square, lost = _split_square(float(side))
        larger, smaller = max(total, square), min(total, square)
        total = larger + smaller
        error += lost + (smaller - (total - larger))
    root = _math.sqrt(total)
    if not 0 < root < _math.inf:
        return root
    square, lost = _split_square(root)
    return root + (total - square - lost + error) / (2 * root)


def dist(p: Iterable[float], q: Iterable[float]) -> float:
    return hypot(*[a - b for a, b in zip(p, q)])


def gcd(*numbers: int) -> int:
    result = 0
    for number in numbers:
        while number:
            result, number = number, result % number
    return abs(result)


def lcm(*numbers: int) -> int:
    result = 1
    for number in numbers:
        result = result and number and abs(result * number) // gcd(result, number)
    return result


def isqrt(number: int) -> int:
    if number < 0:
        raise ValueError("isqrt() argument must be nonnegative")
    root = 1 << (number.bit_length() + 1) // 2
    while root * root > number:
        root = (root + number // root) // 2
    return root


def prod(numbers: Iterable[Any], start: Any = 1) -> Any:
    for number in numbers:
        start *= number
    return start


def factorial(n: int) -> int:
    if n < 0:
        raise ValueError("factorial() not defined for negative values")
    return prod(range(2, n + 1))


def perm(n: int, k: int | None = None) -> int:
    return factorial(n) if k is None else prod(range(n - k + 1, n + 1)) if k <= n else 0


def comb(n: int, k: int) -> int:
    return perm(n, k) // factorial(k)
