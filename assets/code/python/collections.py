import _collections
from _imports import Partial as _Partial

if False:  # For mypy.
    from typing import Any, Callable, Hashable, Iterable, Iterator, Self
    from _hints import Pairs


def namedtuple(typename: str, field_names: str | Iterable[str]) -> type[tuple[Any, ...]]:
    return _collections.namedtuple(typename, field_names.replace(",", " ") if type(field_names) is str else field_names)


class deque(_Partial):
    """A list, which is quick enough at both ends for a fill's queue."""

    def __init__(self, iterable: Iterable[Any] = (), maxlen: int | None = None) -> None:
        self._deque: list[object] = []
        self.maxlen = maxlen
        self.extend(iterable)

    def append(self, item: object) -> None:
        self._deque.append(item)
        if self.maxlen is not None and len(self._deque) > self.maxlen:
            self._deque.pop(0)

    def appendleft(self, item: object) -> None:
        self._deque.insert(0, item)
        if self.maxlen is not None and len(self._deque) > self.maxlen:
            self._deque.pop()

    def extend(self, items: Iterable[Any]) -> None:
        for item in list(items):
            self.append(item)

    def extendleft(self, items: Iterable[Any]) -> None:
        for item in list(items):
            self.appendleft(item)

    def pop(self) -> Any:
        return self._deque.pop()

    def popleft(self) -> Any:
        return self._deque.pop(0)

    def rotate(self, n: int = 1) -> None:
        cut = -n % (len(self._deque) or 1)
        self._deque[:] = self._deque[cut:] + self._deque[:cut]

    def copy(self) -> "deque":
        return deque(self._deque, self.maxlen)

    __copy__ = copy

    def __getattr__(self, name: str) -> Any:
        if name in ("clear", "count", "index", "insert", "remove", "reverse"):
            return getattr(self._deque, name)
        return _Partial.__getattr__(self, name)

    def __len__(self) -> int:
        return len(self._deque)

    def __iter__(self) -> Iterator[Any]:
        return iter(self._deque)

    def __getitem__(self, index: int) -> Any:
        return self._deque[index]

    def __setitem__(self, index: int, item: object) -> None:
        self._deque[index] = item

    def __eq__(self, other: object) -> bool:
        return isinstance(other, deque) and self._deque == other._deque

    def __repr__(self) -> str:
        return "deque(%r%s)" % (self._deque, "" if self.maxlen is None else ", maxlen=%d" % self.maxlen)


class _Dict(dict):  # type: ignore[type-arg]  # A base class is evaluated.
    default_factory: Callable[[], object] | None

    def copy(self) -> Self:
        made = type(self)()
        made.default_factory = getattr(self, "default_factory", None)
        for key, value in self.items():
            made[key] = value
        return made

    __copy__ = copy

    def __str__(self) -> str:
        return repr(self)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, dict) and dict(self) == dict(other)


class defaultdict(_Dict):
    def __init__(self, default_factory: Callable[[], object] | None = None, items: Pairs[Any, Any] = (),
                 **keywords: object) -> None:
        super().__init__()
        self.default_factory = default_factory
        self.update(items, **keywords)

    def __getitem__(self, key: Hashable) -> Any:
        if key in self:
            return self.get(key)
        if self.default_factory is None:
            raise KeyError(key)
        return self.setdefault(key, self.default_factory())

    def __repr__(self) -> str:
        return "defaultdict(%r, %r)" % (self.default_factory, dict(self))


class OrderedDict(_Dict):
    def move_to_end(self, key: Hashable) -> None:
        self[key] = self.pop(key)

    def __repr__(self) -> str:
        return "OrderedDict(%s)" % (repr(list(self.items())) if self else "")


class Counter(_Dict):
    def __init__(self, items: Iterable[Any] = ()) -> None:
        super().__init__()
        self.update(items)

    def update(self, items: Iterable[Any]) -> None:  # type: ignore[override]  # It counts, as CPython's does.
        for key, count in items.items() if isinstance(items, dict) else [(item, 1) for item in items]:
            self[key] += count

    def most_common(self, n: int | None = None) -> list[tuple[Any, int]]:
        return sorted(self.items(), key=lambda item: item[1], reverse=True)[:n]

    def __getitem__(self, key: Hashable) -> int:
        return self.get(key, 0)

    def __repr__(self) -> str:
        return "Counter(%s)" % (repr(dict(self.most_common())) if self else "")
