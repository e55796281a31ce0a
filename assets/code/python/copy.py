if False:  # For mypy.
    from typing import Any
    from _hints import T


def _blank_like(value: T) -> T:
    """Of the same class, without running its constructor."""
    return object.__new__(type(value))


def _is_object(value: object) -> bool:
    return hasattr(value, "__dict__") and not callable(value) and type(value).__name__ != "module"


def copy(value: Any) -> Any:
    if hasattr(value, "__copy__"):
        return value.__copy__()
    if type(value) in (list, dict, set):
        return value.copy()
    if not _is_object(value):
        return value
    made = _blank_like(value)
    for name, field in value.__dict__.items():
        setattr(made, name, field)
    return made


def deepcopy(value: Any, memo: dict[int, Any] | None = None) -> Any:
    kind = type(value)
    if kind in (int, float, str, bool) or value is None:
        return value
    memo = {} if memo is None else memo
    if id(value) in memo:
        return memo[id(value)]
    if hasattr(value, "__deepcopy__"):
        return memo.setdefault(id(value), value.__deepcopy__(memo))
    if isinstance(value, (tuple, set)):
        items = [deepcopy(item, memo) for item in value]
        return kind(items) if kind in (tuple, set) else kind(*items)

    made = memo[id(value)] = copy(value)
    if isinstance(value, list):
        made[:] = [deepcopy(item, memo) for item in value]
    elif isinstance(value, dict):
        for key, item in value.items():
            made[key] = deepcopy(item, memo)
    elif _is_object(value):
        for name, field in value.__dict__.items():
            setattr(made, name, deepcopy(field, memo))
    return made
