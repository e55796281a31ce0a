import math as _math

import _host
from numpy._array import array as _array, asarray as _asarray

if False:  # For mypy.
    from typing import Sequence
    from _hints import ArrayLike
    from numpy._array import ndarray


class LinAlgError(ValueError):
    pass


def norm(x: ArrayLike, axis: int | None = None) -> float | ndarray:
    return _asarray(x)._reduce(lambda values: _math.sqrt(sum([value * value for value in values])), axis)


def _eliminate(rows: list[list[float]]) -> float:
    """Gauss-Jordan with pivoting, in place. Gives the determinant of the square part."""
    determinant = 1.0
    for k in range(len(rows)):
        best = max(range(k, len(rows)), key=lambda row: abs(rows[row][k]))
        rows[k], rows[best] = rows[best], rows[k]
        pivot = rows[k][k]
        if pivot == 0:
            return 0.0
        determinant *= pivot if best == k else -pivot
        rows[k] = [value / pivot for value in rows[k]]
        for row in range(len(rows)):
            if row != k:
                rows[row] = [value - rows[row][k] * own for value, own in zip(rows[row], rows[k])]
    return determinant


def det(a: ArrayLike) -> float:
    return _host.element(_eliminate(_asarray(a).tolist()))


def solve(a: ArrayLike, b: ArrayLike) -> ndarray:
    b = _asarray(b)
    rows = [left + right for left, right in zip(_asarray(a).tolist(), b.reshape(len(b), -1).tolist())]
    if _eliminate(rows) == 0:
        raise LinAlgError("Singular matrix")
    return _array([row[len(rows):] for row in rows], float).reshape(b.shape)


def inv(a: Sequence[Sequence[float]] | ndarray) -> ndarray:
    return solve(a, [[row == column for column in range(len(a))] for row in range(len(a))])
