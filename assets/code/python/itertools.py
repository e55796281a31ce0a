if False:  # For mypy.
    from typing import Any, Callable, Iterable, Iterator
    from _hints import T


def count(start: float = 0, step: float = 1) -> Iterator[float]:
    while True:
        yield start
        start += step


def cycle(items: Iterable[T]) -> Iterator[T]:
    items = list(items)
    while items:
        yield from items


def repeat(item: T, times: int | None = None) -> Iterator[T]:
    for _ in count() if times is None else range(times):
        yield item


class chain:
    def __new__(cls, *parts: Iterable[T]) -> Iterator[T]:  # type: ignore[misc]  # It gives a generator, not a chain.
        return cls.from_iterable(parts)

    @staticmethod
    def from_iterable(parts: Iterable[Iterable[T]]) -> Iterator[T]:
        for part in parts:
            yield from part


def islice(items: Iterable[T], *bounds: int | None) -> Iterator[T]:
    start, stop, step = ((0,) + bounds + (1,))[:3] if len(bounds) == 1 else (bounds + (1,))[:3]
    for index, item in zip(count() if stop is None else range(stop), items):
        if index >= (start or 0) and (index - (start or 0)) % (step or 1) == 0:
            yield item


def accumulate(items: Iterable[T], func: Callable[[Any, Any], T] = lambda a, b: a + b) -> Iterator[T]:
    total = None
    for index, item in enumerate(items):
        total = func(total, item) if index else item
        yield total


def pairwise(items: Iterable[T]) -> Iterator[tuple[T, T]]:
    before: Any = None
    for index, item in enumerate(items):
        if index:
            yield before, item
        before = item


def zip_longest(*parts: Iterable[T], fillvalue: T | None = None) -> Iterator[tuple[T | None, ...]]:
    lists = [list(part) for part in parts]
    for index in range(max([len(part) for part in lists], default=0)):
        yield tuple([part[index] if index < len(part) else fillvalue for part in lists])


def product(*parts: Iterable[T], repeat: int = 1) -> Iterator[tuple[T, ...]]:
    pools = [tuple(part) for part in parts] * repeat
    if not pools:
        yield ()
        return
    for first in product(*pools[:-1]):
        for last in pools[-1]:
            yield first + (last,)


def _choices(items: list[T], r: int, rest_after: Callable[[list[T], int], list[T]]) -> Iterator[tuple[T, ...]]:
    if r == 0:
        yield ()
        return
    for index, item in enumerate(items):
        for rest in _choices(rest_after(items, index), r - 1, rest_after):
            yield (item,) + rest


def combinations(items: Iterable[T], r: int) -> Iterator[tuple[T, ...]]:
    return _choices(list(items), r, lambda left, index: left[index + 1:])


def permutations(items: Iterable[T], r: int | None = None) -> Iterator[tuple[T, ...]]:
    items = list(items)
    return _choices(items, len(items) if r is None else r, lambda left, index: left[:index] + left[index + 1:])
