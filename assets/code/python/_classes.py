"""MicroPython has no metaclasses. A base class of ours can have `_make_subclass` instead."""
import builtins

from _imports import Missing

if False:  # For mypy.
    from typing import Any, Callable, NoReturn

_build_class = builtins.__build_class__


def _standing_for(missing: Missing) -> type:
    class Unusable:
        def __new__(cls, *arguments: object, **keywords: object) -> NoReturn:
            missing()
    return Unusable


def build_class(body: Callable[[], object], name: str, *bases: Any, metaclass: type | None = None) -> Any:
    if metaclass is not None and not getattr(metaclass, "_is_harmless", False):
        Missing("metaclass")()
    usable = [_standing_for(base) if type(base) is Missing else base for base in bases]
    made = _build_class(body, name, *usable)
    return made._make_subclass(made) if bases and hasattr(made, "_make_subclass") else made


def annotate(members: dict[str, Any], name: str) -> None:
    members.setdefault("__annotations__", {})[name] = object


setattr(builtins, "__build_class__", build_class)
setattr(builtins, "__annotate__", annotate)
