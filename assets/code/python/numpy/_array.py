"""An array is a view of a flat list: `_data[_start + Σ index · stride]`. The stepper and arrays.cpp use these too."""
import math

import _host
from _imports import Partial
from numpy import _types

if False:  # For mypy.
    from typing import Any, Callable, Iterator, Sequence
    from _hints import ArrayLike, DTypeLike, Index, Shape

_NUMBERS = (int, float, bool)
_PLAIN = {int, float}


def _packed_strides(shape: Shape) -> Shape:
    return tuple([math.prod(shape[axis + 1:]) for axis in range(len(shape))])


def _flatten(given: ArrayLike) -> tuple[Shape, list[Any]]:
    """Its shape and its elements."""
    if isinstance(given, ndarray):
        return given.shape, given._values()
    if not isinstance(given, (list, tuple, range)):
        return (), [given]
    if all([type(item) in _NUMBERS for item in given]):
        return (len(given),), list(given)
    parts = [_flatten(item) for item in given]
    if any([shape != parts[0][0] for shape, _ in parts]):
        raise ValueError("setting an array element with a sequence. The requested array has an inhomogeneous shape")
    return (len(parts),) + parts[0][0], [value for _, values in parts for value in values]


def array(given: ArrayLike, dtype: DTypeLike | None = None) -> "ndarray":
    shape, values = _flatten(given)
    kind = _types.named(dtype) if dtype else given.dtype if isinstance(given, ndarray) else _types.of_values(values)
    return ndarray(shape, kind, [kind._stored(value) for value in values])


def asarray(given: ArrayLike, dtype: DTypeLike | None = None) -> "ndarray":
    return given if type(given) is ndarray and dtype is None else array(given, dtype)


def result(shape: Shape, values: list[Any], kind: _types.dtype | None = None) -> Any:
    """An array, or a number if it has no axes."""
    kind = kind or _types.of_values(values)
    return ndarray(shape, kind, [kind._stored(value) for value in values]) if shape else kind(values[0])


def _common_shape(a: Shape, b: Shape) -> Shape:
    a, b = (1,) * (len(b) - len(a)) + a, (1,) * (len(a) - len(b)) + b
    if any([m != n and m != 1 and n != 1 for m, n in zip(a, b)]):
        raise ValueError("operands could not be broadcast together with shapes %r %r" % (a, b))
    return tuple([n if m == 1 else m for m, n in zip(a, b)])


def combine(operation: Callable[[Any, Any], object], left: ArrayLike, right: ArrayLike,
            kind: _types.dtype | None = None) -> Any:
    """Element by element. A plain number takes on the type of the array beside it, if it can."""
    a, b = asarray(left), asarray(right)
    shape = a.shape if a.shape == b.shape else _common_shape(a.shape, b.shape)
    mixed = _types.common(a.dtype, b.dtype)
    for one, other in ((a, b), (b, a)):
        holds_other = one.dtype.kind == "f" or (other.dtype.kind in "iu" and one.dtype.kind != "b")
        if one.shape and not other.shape and holds_other:
            mixed = one.dtype
    kind = mixed if kind is None or kind.kind == mixed.kind else kind
    return result(shape, list(map(operation, a._spread(shape), b._spread(shape))), kind)


def is_like_pixel(pixel: "ndarray", color: Any) -> bool:
    """Whether these are a row of numbers and as many plain ones. A fill compares such at each step."""
    return type(color) in (tuple, list) and pixel.shape == (len(color),) and set(map(type, color)) <= _PLAIN


def divide(a: float, b: float) -> float:
    return a / b if b else math.nan if a == 0 or a != a else math.copysign(math.inf, a) * math.copysign(1, b)


def dot(a: ArrayLike, b: ArrayLike) -> Any:
    a, b = asarray(a), asarray(b)
    if not a.shape or not b.shape:
        return a * b
    if b.ndim > 2:
        _host.refuse("numpy.dot in more than two dimensions")
    if a.shape[-1] != b.shape[0]:
        raise ValueError("shapes %r and %r not aligned" % (a.shape, b.shape))
    columns = b.T._rows()
    values = [sum(map(lambda x, y: x * y, row, column)) for row in a._rows() for column in columns]
    return result(a.shape[:-1] + b.shape[1:], values, _types.common(a.dtype, b.dtype))


@_host.adopt_array_class
class ndarray(Partial):
    __mul__: Callable[..., Any]  # The operators are added below.

    def __init__(self, shape: Shape, dtype: _types.dtype, data: list[Any], start: int = 0,
                 strides: Shape | None = None) -> None:
        self.shape, self.dtype = tuple(map(int, shape)), dtype
        self._data, self._start = data, start
        self._strides = _packed_strides(shape) if strides is None else strides

    @property
    def ndim(self) -> int:
        return len(self.shape)

    @property
    def size(self) -> int:
        return math.prod(self.shape)

    @property
    def T(self) -> "ndarray":
        return self.transpose()

    def _read(self, value: object) -> Any:
        return _host.element_of(value, self.dtype._code)

    def _is_packed(self) -> bool:
        return self._strides == _packed_strides(self.shape)

    def _places(self) -> Sequence[int]:
        if self._is_packed():
            return range(self._start, self._start + self.size)
        places = [self._start]
        for length, stride in zip(self.shape, self._strides):
            places = [place + index * stride for place in places for index in range(length)]
        return places

    def _values(self) -> list[Any]:
        if self._strides == (1,):
            return self._data[self._start:self._start + self.shape[0]]
        if self._is_packed():
            return self._data[self._start:self._start + self.size]
        return [self._data[place] for place in self._places()]

    def _rows(self) -> list[list[Any]]:
        values, length = self._values(), self.shape[-1]
        return [values[row * length:(row + 1) * length] for row in range(math.prod(self.shape[:-1]))]

    def _spread(self, shape: Shape) -> list[Any]:
        """Its elements, repeated to fill a larger shape."""
        if self.shape == shape[len(shape) - self.ndim:]:
            return self._values() * math.prod(shape[:len(shape) - self.ndim])
        if _common_shape(self.shape, shape)[-len(shape):] != shape or self.size > math.prod(shape):
            raise ValueError("could not broadcast input array from shape %r into shape %r" % (self.shape, shape))
        strides = [0] * len(shape) + [0 if n == 1 else stride for n, stride in zip(self.shape, self._strides)]
        return ndarray(shape, self.dtype, self._data, self._start, tuple(strides[-len(shape):]))._values()

    def _unlike_corner(self) -> Iterator[tuple[int, int, Any]]:
        """Of a picture: (x, y, value) of each pixel that differs from the first, which is taken as the background."""
        depth = math.prod(self.shape[2:])
        corner = self[0]._values()[:depth]
        blank = corner * self.shape[1]
        for y, row in enumerate(self):
            values = row._values()
            for x in range(self.shape[1]) if values != blank else ():
                pixel = values[x * depth:(x + 1) * depth]
                if pixel != corner:
                    yield x, y, pixel if self.ndim > 2 else pixel[0]

    def _view(self, indices: Sequence[Index]) -> "ndarray":
        """For whole numbers, slices, None and an ellipsis."""
        unnamed = self.ndim - len([index for index in indices if index is not None and index is not ...])
        if unnamed < 0:
            raise IndexError("too many indices for array")
        shape: Shape
        strides: Shape
        start, shape, strides, axis = self._start, (), (), 0
        for index in indices:
            if index is None:
                shape, strides = shape + (1,), strides + (0,)
            elif index is ...:
                shape, strides = shape + self.shape[axis:axis + unnamed], strides + self._strides[axis:axis + unnamed]
                axis += unnamed
            elif type(index) is slice:
                taken = range(*index.indices(self.shape[axis]))
                start += taken.start * self._strides[axis]
                shape, strides = shape + (len(taken),), strides + (taken.step * self._strides[axis],)
                axis += 1
            else:
                start += self._offset(axis, index)
                axis += 1
        return ndarray(shape + self.shape[axis:], self.dtype, self._data, start, strides + self._strides[axis:])

    def _offset(self, axis: int, index: Index) -> int:
        length = self.shape[axis]
        if type(index) is not int:
            raise IndexError("only integers, slices and integer or boolean arrays are valid indices")
        if not -length <= index < length:
            raise IndexError("index %d is out of bounds for axis %d with size %d" % (index, axis, length))
        return index % length * self._strides[axis]

    def _picked(self, indices: Sequence[Index]) -> tuple[Shape, list["ndarray"]]:
        """For arrays as indices: the shape of what they pick, and a view of each part."""
        if type(indices[-1]) is slice and indices[-1] == slice(None):
            return self._picked(indices[:-1])
        if any([type(index) is slice or index is None for index in indices]):
            _host.refuse("an array and a slice in one index")
        arrays: Sequence[ndarray] = [asarray(index) for index in indices]
        if arrays[0].dtype.kind == "b":
            arrays = arrays[0].nonzero() + tuple(arrays[1:])
        shape = max([index.shape for index in arrays], key=len)
        parts = [self._view(each) for each in zip(*[index._spread(shape) for index in arrays])]
        return shape + self.shape[len(arrays):], parts

    def _locate(self, index: Index) -> "int | ndarray | None":
        """The place of one element, or a view, or None if arrays pick the elements."""
        if type(index) is int and self.shape:
            start = self._start + self._offset(0, index)
            rest = self.shape[1:]
            return ndarray(rest, self.dtype, self._data, start, self._strides[1:]) if rest else start
        indices = index if type(index) is tuple else (index,)
        if len(indices) == len(self.shape) == 2 and type(indices[0]) is int and type(indices[1]) is int:
            return self._start + self._offset(0, indices[0]) + self._offset(1, indices[1])
        for each in indices:
            if type(each) in (list, ndarray):
                return None
        view = self._view(indices)
        return view if view.shape else view._start

    def __getitem__(self, index: Index) -> Any:
        found = self._locate(index)
        if found is not None:
            return self._read(self._data[found]) if type(found) is int else found
        shape, parts = self._picked(index if type(index) is tuple else (index,))
        return ndarray(shape, self.dtype, [value for part in parts for value in part._values()])

    def __setitem__(self, index: Index, given: ArrayLike) -> None:
        found = self._locate(index)
        if type(found) is int:
            self._data[found] = self.dtype._stored(given.item() if isinstance(given, ndarray) else given)
            return
        if found is None:
            shape, parts = self._picked(index if type(index) is tuple else (index,))
            places: Sequence[int] = [place for part in parts for place in part._places()]
        else:
            shape, places = found.shape, found._places()  # type: ignore[union-attr]  # type() does not narrow.
        values = array(given, self.dtype)._spread(shape)
        if type(places) is range:
            self._data[places.start:places.stop] = values
        for place, value in zip(places, values) if type(places) is list else ():
            self._data[place] = value

    def __len__(self) -> int:
        if not self.shape:
            raise TypeError("len() of unsized object")
        return self.shape[0]

    def __iter__(self) -> Iterator[Any]:
        if self.ndim == 1:
            return map(self._read, self._values())
        return iter([self[index] for index in range(len(self))])

    def __contains__(self, value: object) -> bool:
        return any(combine(lambda a, b: a == b, self, value, _types.bool_)._values())

    def item(self, *index: Index) -> Any:
        if index:
            place = index[0] if len(index) == 1 else index
            return self._values()[place] if type(place) is int else self.dtype._stored(self[place])
        if self.size != 1:
            raise ValueError("can only convert an array of size 1 to a Python scalar")
        return self._data[self._start]

    def __bool__(self) -> bool:
        if self.size != 1:
            raise ValueError("The truth value of an array with more than one element is ambiguous")
        return bool(self.item())

    def __int__(self) -> int:
        return int(self.item())

    def __float__(self) -> float:
        return float(self.item())

    def __str__(self) -> str:
        from numpy import _printing
        return _printing.spell(self, " ", "")

    def __repr__(self) -> str:
        from numpy import _printing
        usual = self.dtype.name in ("int64", "float64", "bool")
        return "array(%s%s)" % (_printing.spell(self, ", ", " " * 6), "" if usual else ", dtype=" + self.dtype.name)

    def tolist(self) -> Any:
        return [row.tolist() for row in self] if self.ndim > 1 else self._values() if self.shape else self.item()

    def copy(self) -> "ndarray":
        return ndarray(self.shape, self.dtype, self._values())

    __copy__ = copy

    def __deepcopy__(self, memo: dict[int, Any]) -> "ndarray":
        return self.copy()

    def astype(self, dtype: DTypeLike) -> "ndarray":
        return array(self, dtype)

    def fill(self, value: object) -> None:
        self[...] = value

    def reshape(self, *given: int | Sequence[int]) -> "ndarray":
        asked: Any = given[0] if type(given[0]) is not int else given
        shape = tuple([self.size // max(1, -math.prod(asked)) if length == -1 else length for length in asked])
        if math.prod(shape) != self.size:
            raise ValueError("cannot reshape array of size %d into shape %r" % (self.size, shape))
        source = self if self._is_packed() else self.copy()
        return ndarray(shape, self.dtype, source._data, source._start)

    def ravel(self) -> "ndarray":
        return self.reshape(-1)

    def flatten(self) -> "ndarray":
        return self.copy().ravel()

    def transpose(self, *axes: int | Sequence[int]) -> "ndarray":
        order: Any = (axes[0] if len(axes) == 1 else axes) or range(self.ndim - 1, -1, -1)
        shape, strides = [tuple([numbers[axis] for axis in order]) for numbers in (self.shape, self._strides)]
        return ndarray(shape, self.dtype, self._data, self._start, strides)

    def nonzero(self) -> tuple["ndarray", ...]:
        places = [place for place, value in enumerate(self._values()) if value]
        return tuple([array([place // stride % length for place in places], int)
                      for length, stride in zip(self.shape, _packed_strides(self.shape))])

    def _reduce(self, reduce: Callable[[list[Any]], object], axis: int | None) -> Any:
        if axis is None:
            value = reduce(self._values())
            keeps_type = reduce is min or reduce is max or self.dtype is _types.object_
            return self._read(value) if keeps_type else _host.element(value)
        others = [each for each in range(self.ndim) if each != axis % self.ndim]
        turned = self.transpose(others + [axis])
        return result(turned.shape[:-1], [reduce(row) for row in turned._rows()])

    def _map(self, function: Callable[[Any], object], kind: _types.dtype | None = None) -> Any:
        return result(self.shape, [function(value) for value in self._values()], kind or self.dtype)

    def round(self, decimals: int = 0) -> Any:
        scale = 10.0 ** decimals
        return self._map(lambda x: math.copysign(round(x * scale) / scale, x) if math.isfinite(x) else x)

    def __neg__(self) -> Any:
        return self._map(lambda x: -self._read(x))

    def __abs__(self) -> Any:
        return self._map(abs)

    def __invert__(self) -> Any:
        return self._map(lambda x: not x if self.dtype.kind == "b" else ~x)

    def __rmatmul__(self, other: ArrayLike) -> Any:
        return dot(other, self)

    dot = __matmul__ = dot


def _add_operator(name: str, operation: Callable[[Any, Any], object], kind: _types.dtype | None = None) -> None:
    def forwards(self: ndarray, other: Any) -> Any:
        if kind is _types.bool_ and is_like_pixel(self, other):
            return ndarray(self.shape, kind, list(map(operation, self._values(), other)), 0, (1,))
        if name == "sub" and self.dtype is _types.bool_ and asarray(other).dtype is _types.bool_:
            raise TypeError("numpy boolean subtract, the `-` operator, is not supported")
        return combine(operation, self, other, kind)

    def in_place(self: ndarray, other: ArrayLike) -> ndarray:
        changed = forwards(self, other)
        if changed.dtype.kind == "f" and self.dtype.kind != "f":
            raise TypeError("Cannot cast the result from dtype('float64') to dtype('%s')" % self.dtype.name)
        self[...] = changed
        return self

    setattr(ndarray, "__%s__" % name, forwards)
    if kind is not _types.bool_:
        setattr(ndarray, "__r%s__" % name, lambda self, other: combine(operation, other, self, kind))
        setattr(ndarray, "__i%s__" % name, in_place)


def _add_reduction(name: str, reduce: Callable[[list[Any]], object]) -> None:
    setattr(ndarray, name, lambda self, axis=None: self._reduce(reduce, axis))


_operation: Any  # mypy has no common type for lambdas and overloaded built-ins.
_reduce: Any
for _name, _operation in (("add", lambda a, b: a + b), ("sub", lambda a, b: a - b), ("mul", lambda a, b: a * b),
                          ("floordiv", lambda a, b: a // (b or _host.element(b))),
                          ("mod", lambda a, b: a % (b or _host.element(b))), ("pow", pow),
                          ("and", lambda a, b: a & b), ("or", lambda a, b: a | b), ("xor", lambda a, b: a ^ b)):
    _add_operator(_name, _operation)
for _name, _operation in (("eq", lambda a, b: a == b), ("ne", lambda a, b: a != b), ("lt", lambda a, b: a < b),
                          ("le", lambda a, b: a <= b), ("gt", lambda a, b: a > b), ("ge", lambda a, b: a >= b)):
    _add_operator(_name, _operation, _types.bool_)
_add_operator("truediv", divide, _types.float64)
for _name, _reduce in (("sum", sum), ("min", min), ("max", max), ("any", any), ("all", all), ("prod", math.prod),
                       ("mean", lambda values: sum(values) / len(values)),
                       ("argmin", lambda values: values.index(min(values))),
                       ("argmax", lambda values: values.index(max(values)))):
    _add_reduction(_name, _reduce)
