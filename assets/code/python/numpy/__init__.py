"""The little of NumPy that graphics labs use."""
import builtins as _plain
import math as _math

from numpy import _array, _types
from numpy._array import array, asarray, ndarray
from numpy._matrix import dot, matrix

globals().update({name: kind for name, kind in _types.SIZED.items() if name not in ("bool", "object")})
bool_, object_, int_, double = _types.bool_, _types.object_, _types.int64, _types.float64
pi, e, inf, nan, newaxis = _math.pi, _math.e, _math.inf, _math.nan, None
matmul = dot
mat = asmatrix = matrix


def full(shape, fill_value, dtype=None):
    shape = (shape,) if type(shape) is int else tuple(shape)
    pattern = array(fill_value, dtype)
    return ndarray(shape, pattern.dtype, pattern._spread(shape))


def zeros(shape, dtype=float):
    return full(shape, 0, dtype)


def ones(shape, dtype=float):
    return full(shape, 1, dtype)


def zeros_like(a, dtype=None):
    return zeros(asarray(a).shape, dtype or asarray(a).dtype)


def ones_like(a, dtype=None):
    return ones(asarray(a).shape, dtype or asarray(a).dtype)


empty, empty_like = zeros, zeros_like


def identity(n, dtype=float):
    return array([[row == column for column in range(n)] for row in range(n)], dtype)


eye = identity


def arange(start, stop=None, step=1, dtype=None):
    if stop is None:
        start, stop = 0, start
    kind = dtype or _types.of_values([start, stop, step])
    return array([start + index * ((start + step) - start) for index in range(_math.ceil((stop - start) / step))], kind)


def linspace(start, stop, num=50, endpoint=True, dtype=float):
    step = (stop - start) / _plain.max(1, num - bool(endpoint))
    values = [index * step + start for index in range(num)]
    return array(values[:-1] + [stop] if endpoint and num > 1 else values, dtype)


def concatenate(arrays, axis=0):
    arrays = [asarray(each) for each in arrays]
    order = list(range(arrays[0].ndim))
    order[0], order[axis] = order[axis], order[0]
    return array([part for each in arrays for part in each.transpose(order)]).transpose(order)


def stack(arrays, axis=0):
    stacked = array(list(arrays))
    order = list(range(1, stacked.ndim))
    order.insert(axis % stacked.ndim, 0)
    return stacked.transpose(order)


def vstack(arrays):
    return concatenate([each if asarray(each).ndim > 1 else [each] for each in arrays])


def hstack(arrays):
    arrays = [each if asarray(each).ndim else [each] for each in arrays]
    return concatenate(arrays, 1 if asarray(arrays[0]).ndim > 1 else 0)


def column_stack(arrays):
    return concatenate([each if asarray(each).ndim > 1 else asarray(each)[:, None] for each in arrays], 1)


def append(arr, values, axis=None):
    return concatenate([asarray(arr).ravel(), asarray(values).ravel()] if axis is None else [arr, values], axis or 0)


def flipud(a):
    return asarray(a)[::-1]


def shape(a):
    return asarray(a).shape


def where(condition, *choices):
    if not choices:
        return asarray(condition).nonzero()
    whole = _array.combine(lambda a, b: 0, _array.combine(lambda a, b: 0, *choices), condition)
    spread = [asarray(each)._spread(shape(whole)) for each in (condition,) + choices]
    return _array.result(shape(whole), [a if holds else b for holds, a, b in zip(*spread)])


def argwhere(a):
    return array(asarray(a).nonzero()).T


def array_equal(a, b):
    a, b = asarray(a), asarray(b)
    return a.shape == b.shape and a._values() == b._values()


def isclose(a, b, rtol=1e-05, atol=1e-08):
    return _array.combine(lambda x, y: _plain.abs(x - y) <= atol + rtol * _plain.abs(y), a, b, bool_)


def allclose(a, b, rtol=1e-05, atol=1e-08):
    return asarray(isclose(a, b, rtol, atol)).all()


def clip(a, a_min, a_max):
    return minimum(maximum(a, a_min), a_max)


def maximum(a, b):
    return _array.combine(_plain.max, a, b)


def minimum(a, b):
    return _array.combine(_plain.min, a, b)


def cross(a, b):
    if len(a) == 2:
        return a[0] * b[1] - a[1] * b[0]
    return array([a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3)])


def _of_each(function, kind=None):
    def one(x):
        try:
            return function(x)
        except ValueError:
            return nan
    return lambda x: one(x) if type(x) in (int, float) else asarray(x)._map(one, kind)


def _of_pairs(function, kind=None):
    return lambda a, b: _array.combine(function, a, b, kind)


def _method(name):
    return lambda a, *arguments, **keywords: getattr(asarray(a), name)(*arguments, **keywords)


def _as_float(function):
    return _of_each(lambda x: _math.copysign(function(x), x) if _math.isfinite(x) else x, double)


for _name in "sin cos tan sqrt exp log radians degrees fabs".split():
    globals()[_name] = _of_each(getattr(_math, _name), double)
arcsin, arccos, arctan = [_of_each(function, double) for function in (_math.asin, _math.acos, _math.atan)]
deg2rad, rad2deg = _of_each(_math.radians, double), _of_each(_math.degrees, double)
floor, ceil, trunc, rint = [_as_float(function) for function in (_math.floor, _math.ceil, _math.trunc, _plain.round)]
absolute = _of_each(_plain.abs)
square = _of_each(lambda x: x * x)
sign = _of_each(lambda x: type(x)((x > 0) - (x < 0)))
isnan = _of_each(_math.isnan, bool_)
arctan2, hypot, divide = [_of_pairs(function, double) for function in (_math.atan2, _math.hypot, _array.divide)]
add, subtract = _of_pairs(lambda a, b: a + b), _of_pairs(lambda a, b: a - b)
multiply, power = _of_pairs(lambda a, b: a * b), _of_pairs(pow)
for _name in "sum min max any all prod mean argmin argmax round copy reshape ravel transpose nonzero".split():
    globals()[_name] = _method(_name)
abs, around, amin, amax = absolute, _method("round"), _method("min"), _method("max")
