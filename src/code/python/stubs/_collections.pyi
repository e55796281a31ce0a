"""MicroPython's own collections."""
from typing import Any, Iterable

def namedtuple(name: str, fields: str | Iterable[str], /) -> type[tuple[Any, ...]]: ...
