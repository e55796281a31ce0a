"""An element is stored as a plain Python number, brought within its type. `_host.element_of` marks one that is read."""
import math

import _host

if False:  # For mypy.
    from typing import Any, Iterable
    from _hints import DTypeLike


class dtype:
    def __init__(self, name: str, kind: str, bits: int) -> None:
        self.name, self.kind, self._bits = name, kind, bits
        self._code = ord(kind) << 8 | bits if bits else 0

    def __call__(self, value: Any) -> Any:
        return _host.element_of(self._stored(value), self._code)

    def _stored(self, value: Any) -> Any:
        if type(value) not in (int, float, bool) and self.kind != "O":
            import numpy
            return numpy.array(value, self) if hasattr(value, "__len__") else self._stored(float(value))
        if self.kind == "f":
            return float(value) if self._bits == 64 else _single(value)
        if self.kind == "u":
            return int(value) % (1 << self._bits)
        if self.kind == "i":
            value = int(value)
            if -128 <= value < 128:
                return value
            half = 1 << self._bits - 1
            return value if -half <= value < half else (value + half) % (2 * half) - half
        return bool(value) if self.kind == "b" else value

    def __eq__(self, other: object) -> bool:
        return self is _BY_NAME.get(other if type(other) is str else getattr(other, "__name__", ""), other)

    def __repr__(self) -> str:
        return self.name


def _single(number: float) -> float:
    if number == 0 or number == 1 or not math.isfinite(number):
        return float(number)
    fraction, exponent = math.frexp(number)
    return math.ldexp(round(math.ldexp(fraction, 24)), exponent - 24)


bool_ = dtype("bool", "b", 1)
object_ = dtype("object", "O", 0)
_BY_NAME = {"bool": bool_, "object": object_}
for _stem, _sizes in (("int", (8, 16, 32, 64)), ("uint", (8, 16, 32, 64)), ("float", (32, 64))):
    for _bits in _sizes:
        _BY_NAME[_stem + str(_bits)] = dtype(_stem + str(_bits), _stem[0], _bits)
SIZED = dict(_BY_NAME)
_BY_CODE = {each._code: each for each in SIZED.values()}
int64, float64 = _BY_NAME["int64"], _BY_NAME["float64"]
_BY_NAME.update({"int": int64, "float": float64, "double": float64, "f": _BY_NAME["float32"], "i": _BY_NAME["int32"]})


def named(given: DTypeLike) -> dtype:
    return given if isinstance(given, dtype) else _BY_NAME[given if isinstance(given, str) else given.__name__]


def of_values(values: Iterable[object]) -> dtype:
    codes = set(map(_host.dtype_code, values))
    kind = bool_ if codes else float64
    for code in sorted(codes):
        kind = common(kind, _BY_CODE[code])
    return kind


def common(a: dtype, b: dtype) -> dtype:
    """What the result of mixing two arrays is."""
    if a is b or b is bool_ or a is object_:
        return a
    if a is bool_ or b is object_:
        return b
    if a.kind == b.kind:
        return a if a._bits > b._bits else b
    if a.kind == "f" or b.kind == "i":
        a, b = b, a
    if b.kind == "f":
        return b if a._bits <= 16 else float64
    return float64 if b._bits == 64 else _BY_NAME["int%d" % max(a._bits, 2 * b._bits)]
