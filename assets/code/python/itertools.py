def count(start=0, step=1):
    while True:
        yield start
        start += step


def cycle(items):
    items = list(items)
    while items:
        yield from items


def repeat(item, times=None):
    for _ in count() if times is None else range(times):
        yield item


class chain:
    def __new__(cls, *parts):
        return cls.from_iterable(parts)

    @staticmethod
    def from_iterable(parts):
        for part in parts:
            yield from part


def islice(items, *bounds):
    start, stop, step = ((0,) + bounds + (1,))[:3] if len(bounds) == 1 else (bounds + (1,))[:3]
    for index, item in zip(count() if stop is None else range(stop), items):
        if index >= (start or 0) and (index - (start or 0)) % (step or 1) == 0:
            yield item


def accumulate(items, func=lambda a, b: a + b):
    total = None
    for index, item in enumerate(items):
        total = func(total, item) if index else item
        yield total


def pairwise(items):
    before = None
    for index, item in enumerate(items):
        if index:
            yield before, item
        before = item


def zip_longest(*parts, fillvalue=None):
    parts = [list(part) for part in parts]
    for index in range(max([len(part) for part in parts], default=0)):
        yield tuple([part[index] if index < len(part) else fillvalue for part in parts])


def product(*parts, repeat=1):
    parts = [tuple(part) for part in parts] * repeat
    if not parts:
        yield ()
        return
    for first in product(*parts[:-1]):
        for last in parts[-1]:
            yield first + (last,)


def _choices(items, r, rest_after):
    if r == 0:
        yield ()
        return
    for index, item in enumerate(items):
        for rest in _choices(rest_after(items, index), r - 1, rest_after):
            yield (item,) + rest


def combinations(items, r):
    return _choices(list(items), r, lambda left, index: left[index + 1:])


def permutations(items, r=None):
    items = list(items)
    return _choices(items, len(items) if r is None else r, lambda left, index: left[:index] + left[index + 1:])
