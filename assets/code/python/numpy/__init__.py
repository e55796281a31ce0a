"""The little of NumPy that graphics labs use."""
import builtins as _plain
import math as _math

import _host
from numpy import _array, _types
from numpy._array import array as array, asarray as asarray, ndarray as ndarray
from numpy._matrix import dot, matrix

if False:  # For mypy.
    from typing import Any, Callable, Iterable, Sequence
    from _hints import ArrayLike, DTypeLike, Shape

globals().update({name: kind for name, kind in _types.SIZED.items() if name not in ("bool", "object")})
bool_, object_, int_, double = _types.bool_, _types.object_, _types.int64, _types.float64
float32 = _types.SIZED["float32"]
pi, e, inf, nan, newaxis = _math.pi, _math.e, _math.inf, _math.nan, None
matmul = dot
mat = asmatrix = matrix


def full(shape: int | Sequence[int], fill_value: ArrayLike, dtype: DTypeLike | None = None) -> ndarray:
    shape = (shape,) if isinstance(shape, int) else tuple(shape)
    pattern = array(fill_value, dtype)
    return ndarray(shape, pattern.dtype, pattern._spread(shape))


def zeros(shape: int | Sequence[int], dtype: DTypeLike = float) -> ndarray:
    return full(shape, 0, dtype)


def ones(shape: int | Sequence[int], dtype: DTypeLike = float) -> ndarray:
    return full(shape, 1, dtype)


def zeros_like(a: ArrayLike, dtype: DTypeLike | None = None) -> ndarray:
    return zeros(asarray(a).shape, dtype or asarray(a).dtype)


def ones_like(a: ArrayLike, dtype: DTypeLike | None = None) -> ndarray:
    return ones(asarray(a).shape, dtype or asarray(a).dtype)


empty, empty_like = zeros, zeros_like


def identity(n: int, dtype: DTypeLike = float) -> ndarray:
    return array([[row == column for column in range(n)] for row in range(n)], dtype)


eye = identity


def arange(start: float, stop: float | None = None, step: float = 1, dtype: DTypeLike | None = None) -> ndarray:
    if stop is None:
        start, stop = 0, start
    kind = dtype or _types.of_values([start, stop, step])
    return array([start + index * ((start + step) - start) for index in range(_math.ceil((stop - start) / step))], kind)


def linspace(start: float, stop: float, num: int = 50, endpoint: bool = True, dtype: DTypeLike = float) -> ndarray:
    step = (stop - start) / _plain.max(1, num - bool(endpoint))
    values = [index * step + start for index in range(num)]
    return array(values[:-1] + [stop] if endpoint and num > 1 else values, dtype)


def concatenate(arrays: Iterable[ArrayLike], axis: int = 0) -> ndarray:
    parts = [asarray(each) for each in arrays]
    order = list(range(parts[0].ndim))
    order[0], order[axis] = order[axis], order[0]
    return array([part for each in parts for part in each.transpose(order)]).transpose(order)


def stack(arrays: Iterable[ArrayLike], axis: int = 0) -> ndarray:
    stacked = array(list(arrays))
    order = list(range(1, stacked.ndim))
    order.insert(axis % stacked.ndim, 0)
    return stacked.transpose(order)


def vstack(arrays: Iterable[ArrayLike]) -> ndarray:
    return concatenate([each if asarray(each).ndim > 1 else [each] for each in arrays])


def hstack(arrays: Iterable[ArrayLike]) -> ndarray:
    arrays = [each if asarray(each).ndim else [each] for each in arrays]
    return concatenate(arrays, 1 if asarray(arrays[0]).ndim > 1 else 0)


def column_stack(arrays: Iterable[ArrayLike]) -> ndarray:
    return concatenate([each if asarray(each).ndim > 1 else asarray(each)[:, None] for each in arrays], 1)


def append(arr: ArrayLike, values: ArrayLike, axis: int | None = None) -> ndarray:
    return concatenate([asarray(arr).ravel(), asarray(values).ravel()] if axis is None else [arr, values], axis or 0)


def flipud(a: ArrayLike) -> ndarray:
    return asarray(a)[::-1]


def shape(a: ArrayLike) -> Shape:
    return asarray(a).shape


def where(condition: ArrayLike, *choices: ArrayLike) -> Any:
    if not choices:
        return asarray(condition).nonzero()
    whole = _array.combine(lambda a, b: 0, _array.combine(lambda a, b: 0, choices[0], choices[1]), condition)
    spread = [asarray(each)._spread(shape(whole)) for each in (condition,) + choices]
    return _array.result(shape(whole), [a if holds else b for holds, a, b in zip(*spread)])


def argwhere(a: ArrayLike) -> ndarray:
    return array(asarray(a).nonzero()).T


def array_equal(a: ArrayLike, b: Any) -> bool:
    a = asarray(a)
    if _array.is_like_pixel(a, b):
        return a._values() == list(b)
    b = asarray(b)
    return a.shape == b.shape and a._values() == b._values()


def isclose(a: ArrayLike, b: ArrayLike, rtol: float = 1e-05, atol: float = 1e-08) -> Any:
    return _array.combine(lambda x, y: _plain.abs(x - y) <= atol + rtol * _plain.abs(y), a, b, bool_)


def allclose(a: ArrayLike, b: ArrayLike, rtol: float = 1e-05, atol: float = 1e-08) -> bool:
    return bool(asarray(isclose(a, b, rtol, atol)).all())


def clip(a: ArrayLike, a_min: ArrayLike, a_max: ArrayLike) -> Any:
    return minimum(maximum(a, a_min), a_max)


def maximum(a: ArrayLike, b: ArrayLike) -> Any:
    return _array.combine(_plain.max, a, b)


def minimum(a: ArrayLike, b: ArrayLike) -> Any:
    return _array.combine(_plain.min, a, b)


def cross(a: Sequence[float] | ndarray, b: Sequence[float] | ndarray) -> Any:
    if len(a) == 2:
        return _host.element(a[0] * b[1] - a[1] * b[0])
    return array([a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3)])


def _of_each(function: Callable[[float], float], kind: _types.dtype | None = None) -> Callable[[ArrayLike], Any]:
    def one(x: Any) -> float:
        try:
            return function(x)
        except ValueError:
            return nan
    return lambda x: _host.element(one(x)) if type(x) in (int, float) else asarray(x)._map(one, kind)


def _of_pairs(function: Callable[[Any, Any], object],
              kind: _types.dtype | None = None) -> Callable[[ArrayLike, ArrayLike], Any]:
    return lambda a, b: _array.combine(function, a, b, kind)


def _method(name: str) -> Callable[..., Any]:
    return lambda a, *arguments, **keywords: getattr(asarray(a), name)(*arguments, **keywords)


def _as_float(function: Callable[[float], float]) -> Callable[[ArrayLike], Any]:
    return _of_each(lambda x: _math.copysign(function(x), x) if _math.isfinite(x) else x, double)


for _name in "sin cos tan sqrt exp radians degrees fabs".split():
    globals()[_name] = _of_each(getattr(_math, _name), double)
log = _of_each(lambda x: _math.log(x) if x else -inf, double)
arcsin, arccos, arctan = [_of_each(function, double) for function in (_math.asin, _math.acos, _math.atan)]
deg2rad, rad2deg = _of_each(_math.radians, double), _of_each(_math.degrees, double)
floor, ceil = _as_float(_math.floor), _as_float(_math.ceil)
trunc, rint = _as_float(_math.trunc), _as_float(_plain.round)
absolute = _of_each(_plain.abs)
square = _of_each(lambda x: x * x)
sign = _of_each(lambda x: type(x)(int(x > 0) - int(x < 0)))
isnan, isinf, isfinite = _of_each(_math.isnan, bool_), _of_each(_math.isinf, bool_), _of_each(_math.isfinite, bool_)
arctan2, hypot = _of_pairs(_math.atan2, double), _of_pairs(_math.hypot, double)
divide = _of_pairs(_array.divide, double)
add, subtract = _of_pairs(lambda a, b: a + b), _of_pairs(lambda a, b: a - b)
multiply, power = _of_pairs(lambda a, b: a * b), _of_pairs(pow)
for _name in "sum min max any all prod mean argmin argmax round copy reshape ravel transpose nonzero".split():
    globals()[_name] = _method(_name)
abs, around, amin, amax = absolute, _method("round"), _method("min"), _method("max")
