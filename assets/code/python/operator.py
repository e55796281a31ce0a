if False:  # For mypy.
    from typing import Any, Callable, Sequence


def _getter(get: Callable[[Any, Any], object], keys: Sequence[object]) -> Callable[[Any], object]:
    if len(keys) == 1:
        return lambda value: get(value, keys[0])
    return lambda value: tuple([get(value, key) for key in keys])


def itemgetter(*keys: object) -> Callable[[Any], object]:
    return _getter(lambda value, key: value[key], keys)


def attrgetter(*names: str) -> Callable[[Any], object]:
    return _getter(getattr, names)


def add(a: Any, b: Any) -> Any:
    return a + b


def sub(a: Any, b: Any) -> Any:
    return a - b


def mul(a: Any, b: Any) -> Any:
    return a * b


def truediv(a: Any, b: Any) -> Any:
    return a / b
