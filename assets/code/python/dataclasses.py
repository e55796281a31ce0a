if False:  # For mypy.
    from typing import Any, Callable, NoReturn
    from _hints import T

_NO_DEFAULT = object()


class FrozenInstanceError(AttributeError):
    pass


class field:
    name: str

    def __init__(self, default: object = _NO_DEFAULT, default_factory: Callable[[], object] | None = None,
                 init: bool = True, repr: bool = True, compare: bool = True) -> None:
        self.default, self.default_factory = default, default_factory
        self.init, self.repr, self.compare = init, repr, compare


def fields(value: Any) -> tuple[field, ...]:
    return tuple(value._dataclass_fields.values())


def _construct(self: Any, *values: object, **keywords: object) -> None:
    names = [each.name for each in fields(self) if each.init]
    given = dict(zip(names, values))
    if len(values) > len(names) or any([name in given or name not in names for name in keywords]):
        raise TypeError("%s() takes only the arguments %s" % (type(self).__name__, ", ".join(names)))
    given.update(keywords)
    for each in fields(self):
        value = given.get(each.name, each.default)
        if value is _NO_DEFAULT and each.default_factory:
            value = each.default_factory()
        if value is not _NO_DEFAULT:
            object.__setattr__(self, each.name, value)
        elif each.init:
            raise TypeError("%s() is missing the argument '%s'" % (type(self).__name__, each.name))
    if hasattr(self, "__post_init__"):
        self.__post_init__()


def _spell(self: Any) -> str:
    shown = ["%s=%r" % (each.name, getattr(self, each.name)) for each in fields(self) if each.repr]
    return "%s(%s)" % (type(self).__name__, ", ".join(shown))


def _key(value: Any) -> tuple[object, ...]:
    return tuple([getattr(value, each.name) for each in fields(value) if each.compare])


def _refuse_change(self: object, name: str, value: object) -> NoReturn:
    raise FrozenInstanceError("cannot assign to field '%s'" % name)


def _gather_fields(kind: type) -> dict[str, field]:
    found = dict(getattr(kind, "_dataclass_fields", {}))
    for name in kind.__dict__.get("__annotations__", {}):
        default = kind.__dict__.get(name, _NO_DEFAULT)
        if type(default) in (list, dict, set):
            raise ValueError("mutable default for field %s is not allowed: use default_factory" % name)
        found[name] = default if isinstance(default, field) else field(default)
        found[name].name = name
    return found


def dataclass(kind: type | None = None, init: bool = True, repr: bool = True, eq: bool = True, order: bool = False,
              frozen: bool = False, unsafe_hash: bool = False, slots: bool = False) -> Any:
    if kind is None:
        return lambda kind: dataclass(kind, init, repr, eq, order, frozen, unsafe_hash)
    setattr(kind, "_dataclass_fields", _gather_fields(kind))
    methods = (
        ("__init__", init, _construct),
        ("__repr__", repr, _spell),
        ("__eq__", eq, lambda a, b: type(a) is type(b) and _key(a) == _key(b)),
        ("__lt__", order, lambda a, b: _key(a) < _key(b)),
        ("__le__", order, lambda a, b: _key(a) <= _key(b)),
        ("__hash__", frozen or unsafe_hash, lambda self: hash(_key(self))),
        ("__setattr__", frozen, _refuse_change),
    )
    for name, is_wanted, method in methods:
        if is_wanted and name not in kind.__dict__:
            setattr(kind, name, method)
    return kind


def _converted(value: Any, convert: Callable[[Any], object]) -> object:
    if hasattr(value, "_dataclass_fields"):
        return convert(value)
    return type(value)([_converted(item, convert) for item in value]) if type(value) in (list, tuple) else value


def astuple(value: Any) -> tuple[object, ...]:
    return tuple([_converted(getattr(value, each.name), astuple) for each in fields(value)])


def asdict(value: Any) -> dict[str, object]:
    return {each.name: _converted(getattr(value, each.name), asdict) for each in fields(value)}


def replace(value: T, **changes: object) -> T:
    kept = {each.name: getattr(value, each.name) for each in fields(value) if each.init}
    return type(value)(**dict(kept, **changes))
