"""With no metaclasses, an enumeration is an object that holds its members, and not their class."""
from _imports import Partial as _Partial

if False:  # For mypy.
    from typing import Any, Iterator


class auto:
    pass


class _Enumeration(_Partial):
    def __init__(self, kind: "type[Enum]") -> None:
        self._members = {}
        value = 0
        for name, given in list(kind.__dict__.items()):
            if name[0] == "_" or callable(given) or isinstance(given, (property, staticmethod, classmethod)):
                continue
            value = value + 1 if isinstance(given, auto) else given
            same = [member for member in self if member.value == value]
            self._members[name] = same[0] if same else kind(name, value)
            setattr(self, name, self._members[name])

    def __iter__(self) -> Iterator["Enum"]:
        return iter([member for name, member in self._members.items() if member.name == name])

    def __len__(self) -> int:
        return len(list(iter(self)))

    def __getitem__(self, name: str) -> "Enum":
        return self._members[name]

    def __call__(self, value: object) -> "Enum":
        for member in self:
            if member.value == value or member is value:
                return member
        raise ValueError("%r is not a valid member" % (value,))


class Enum:
    _make_subclass = staticmethod(_Enumeration)

    def __init__(self, name: str, value: object) -> None:
        self.name = name
        self.value = value

    def __deepcopy__(self, memo: dict[int, Any]) -> "Enum":
        return self

    def __str__(self) -> str:
        return "%s.%s" % (type(self).__name__, self.name)

    def __repr__(self) -> str:
        return "<%s: %r>" % (self, self.value)
