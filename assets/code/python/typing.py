"""Annotations are never evaluated, so these matter only in aliases and as base classes."""
import collections as _collections

import _host

if False:  # For mypy.
    from _hints import T


class _Hint:
    def __getitem__(self, parameters: object) -> "_Hint":
        return self

    def __call__(self, *arguments: object, **keywords: object) -> "_Hint":
        return self

    def __or__(self, other: object) -> "_Hint":
        return self


class _Generic:
    def __getitem__(self, parameters: object) -> type:
        return object


class NamedTuple:
    @staticmethod
    def _make_subclass(kind: type) -> type:
        if any([not name.startswith("__") for name in kind.__dict__]):
            _host.refuse("a NamedTuple with defaults or methods")
        return _collections.namedtuple(kind.__name__, list(kind.__annotations__))


TYPE_CHECKING = False
Generic = _Generic()
for _name in ("Any Callable ClassVar Deque Dict Final FrozenSet Generator Iterable Iterator List Literal Mapping"
              " NoReturn Optional Self Sequence Set Tuple Type TypeAlias TypeVar Union").split():
    globals()[_name] = _Hint()


def cast(kind: object, value: T) -> T:
    return value
