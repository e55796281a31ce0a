"""What MicroPython's lists, tuples, dicts and sets lack. Calls of the __names__ are put in by the interpreter."""
# It adds to `builtins`, which mypy takes as fixed.
# mypy: disable-error-code="attr-defined"
import builtins

import _host

if False:  # For mypy.
    from typing import Any, Callable, Iterable, Iterator, Mapping, Reversible
    from _hints import K, Pairs, T

_update: Callable[..., None] = dict.update


def sorted(values: Iterable[T], key: Callable[[T], Any] | None = None, reverse: bool = False) -> list[T]:
    values = list(values)
    keys = values if key is None else [key(value) for value in values]
    if reverse:
        # Equal items keep their order.
        return _host.sorted_by(values[::-1], keys[::-1])[::-1]
    return _host.sorted_by(values, keys)


def sort(self: list[T], *, key: Callable[[T], Any] | None = None, reverse: bool = False) -> None:
    self[:] = sorted(self, key, reverse)


def popitem(self: dict[K, T]) -> tuple[K, T]:
    if not self:
        raise KeyError("popitem(): dictionary is empty")
    key = list(self)[-1]
    return key, self.pop(key)


def update(self: dict[Any, Any], other: Pairs[Any, Any] = (), **keywords: object) -> None:
    _update(self, other.items() if hasattr(other, "items") else other, **keywords)


def dict_from(other: Pairs[Any, Any], **keywords: object) -> dict[Any, Any]:
    return dict(other.items() if hasattr(other, "items") else list(other), **keywords)


def merge(*parts: Mapping[K, T]) -> dict[K, T]:
    merged: dict[K, T] = {}
    for part in parts:
        merged.update(part)
    return merged


def read_slice(sequence: str | tuple[Any, ...], part: slice) -> str | tuple[Any, ...]:
    items = list(sequence)[part]
    return "".join(items) if type(sequence) is str else tuple(items)


def write_slice(items: list[T], part: slice, values: Iterable[T]) -> None:
    values = list(values)
    if part.step is None or part.step == 1:
        items[part.start:part.stop] = values
        return
    places = range(*part.indices(len(items)))
    if len(places) != len(values):
        raise ValueError("attempt to assign sequence of size %d to extended slice of size %d"
                         % (len(values), len(places)))
    for place, value in zip(places, values):
        items[place] = value


def delete_slice(items: list[T], part: slice) -> None:
    places = set(range(*part.indices(len(items))))
    items[:] = [item for place, item in enumerate(items) if place not in places]


def reversed(sequence: Reversible[T], _reversed: Callable[[Any], Iterator[Any]] = reversed) -> Iterator[T]:
    is_of_dict = type(sequence).__name__ in ("dict", "dict_view")
    return _reversed(list(sequence) if is_of_dict else sequence)


def _calls_until(function: Callable[[], T], last: object) -> Iterator[T]:
    while True:
        value = function()
        if value == last:
            return
        yield value


def iter(source: Any, *last: object, _iter: Callable[[Any], Iterator[Any]] = iter) -> Iterator[Any]:
    return _calls_until(source, *last) if last else _iter(source)


_host.extend(list, {"sort": sort})
_host.extend(dict, {"popitem": popitem, "update": update})
setattr(builtins, "iter", iter)
builtins.sorted = sorted
setattr(builtins, "reversed", reversed)
builtins.__dict_from__ = dict_from
builtins.__merge__ = merge
builtins.__list__ = lambda *items: list(items)
builtins.__tuple__ = lambda *items: items
builtins.__set__ = lambda *items: set(items)
builtins.__read_slice__ = read_slice
builtins.__write_slice__ = write_slice
builtins.__delete_slice__ = delete_slice
