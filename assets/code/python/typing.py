"""Annotations are never evaluated, so these matter only in aliases and as base classes."""
import collections as _collections

import _host


class _Hint:
    def __getitem__(self, parameters):
        return self

    def __call__(self, *arguments, **keywords):
        return self

    def __or__(self, other):
        return self


class _Generic:
    def __getitem__(self, parameters):
        return object


class NamedTuple:
    @staticmethod
    def _make_subclass(kind):
        if any([not name.startswith("__") for name in kind.__dict__]):
            _host.refuse("a NamedTuple with defaults or methods")
        return _collections.namedtuple(kind.__name__, list(kind.__annotations__))


TYPE_CHECKING = False
Generic = _Generic()
for _name in ("Any Callable ClassVar Deque Dict Final FrozenSet Generator Iterable Iterator List Literal Mapping"
              " NoReturn Optional Self Sequence Set Tuple Type TypeAlias TypeVar Union").split():
    globals()[_name] = _Hint()


def cast(kind, value):
    return value
