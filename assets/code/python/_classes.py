"""MicroPython has no metaclasses. A base class of ours can have `_make_subclass` instead."""
import builtins

from _imports import Missing

_build_class = builtins.__build_class__


def _standing_for(missing):
    class Unusable:
        def __new__(cls, *arguments, **keywords):
            missing()
    return Unusable


def build_class(body, name, *bases, metaclass=None):
    if metaclass is not None and not getattr(metaclass, "_is_harmless", False):
        Missing("metaclass")()
    bases = [_standing_for(base) if type(base) is Missing else base for base in bases]
    made = _build_class(body, name, *bases)
    return made._make_subclass(made) if bases and hasattr(made, "_make_subclass") else made


def annotate(members, name):
    members.setdefault("__annotations__", {})[name] = object


builtins.__build_class__ = build_class
builtins.__annotate__ = annotate
