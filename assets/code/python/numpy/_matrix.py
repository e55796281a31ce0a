"""numpy.matrix: always of two dimensions, and its `*` is the matrix product."""
from numpy import _array
from numpy._array import asarray, ndarray

if False:  # For mypy.
    from typing import Any
    from _hints import ArrayLike, DTypeLike, Index


def _wrapped(value: object) -> Any:
    return matrix(value) if type(value) is ndarray else value


def dot(a: ArrayLike, b: ArrayLike) -> Any:
    product = _array.dot(a, b)
    return _wrapped(product) if isinstance(a, matrix) or isinstance(b, matrix) else product


class matrix(ndarray):
    def __init__(self, data: ArrayLike, dtype: DTypeLike | None = None) -> None:
        plain = asarray(data, dtype)
        super().__init__(plain.shape if plain.ndim == 2 else (1, plain.size), plain.dtype, plain._values())

    def __getitem__(self, index: Index) -> Any:
        found = ndarray.__getitem__(self, index)
        is_column = type(found) is ndarray and type(index) is tuple and type(index[1]) is int
        return _wrapped(found.reshape(-1, 1) if is_column else found)

    def __mul__(self, other: ArrayLike) -> Any:
        return dot(self, other)

    def __rmul__(self, other: ArrayLike) -> Any:
        return dot(other, self)

    def __imul__(self, other: ArrayLike) -> Any:
        return self * other

    def __pow__(self, power: int) -> "matrix":
        return self if power == 1 else self * self ** (power - 1)

    def __str__(self) -> str:
        return str(asarray(self))

    def __repr__(self) -> str:
        return "matrix" + repr(asarray(self))[len("array"):].replace("\n", "\n ")

    def tolist(self) -> Any:
        return asarray(self).tolist()

    dot = __matmul__ = __mul__  # type: ignore[assignment]  # Only the parameters' names differ.


def _keep_matrix(name: str) -> None:
    plain = getattr(ndarray, name)
    setattr(matrix, name, lambda self, *arguments: _wrapped(plain(self, *arguments)))


for _name in "transpose copy astype round __add__ __radd__ __sub__ __rsub__ __truediv__ __neg__".split():
    _keep_matrix(_name)
