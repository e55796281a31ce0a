if False:  # For mypy.
    from typing import Any, Callable, Iterable
    from _hints import F, T


def reduce(function: Callable[[Any, Any], T], items: Iterable[Any], *initial: T) -> T:
    items = list(initial) + list(items)
    if not items:
        raise TypeError("reduce() of empty iterable with no initial value")
    result = items[0]
    for item in items[1:]:
        result = function(result, item)
    return result


def partial(function: Callable[..., T], *first: object, **fixed: object) -> Callable[..., T]:
    return lambda *rest, **keywords: function(*(first + rest), **dict(fixed, **keywords))


def cmp_to_key(compare: Callable[[Any, Any], float]) -> type:
    class Key:
        def __init__(self, value: object) -> None:
            self._value = value

        def __lt__(self, other: "Key") -> bool:
            return compare(self._value, other._value) < 0
    return Key


def wraps(wrapped: object) -> Callable[[F], F]:
    return lambda wrapper: wrapper


def cache(function: Callable[..., T]) -> Callable[..., T]:
    results = {}

    def cached(*arguments: object, **keywords: object) -> T:
        key = arguments, tuple(keywords.items())
        if key not in results:
            results[key] = function(*arguments, **keywords)
        return results[key]
    return cached


def lru_cache(maxsize: int | Callable[..., Any] | None = 128, typed: bool = False) -> Callable[..., Any]:
    if callable(maxsize):
        return cache(maxsize)
    return cache
