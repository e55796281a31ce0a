"""Runs once, before any program: makes MicroPython's built-ins those of CPython.

The files of this folder are the libraries that a student can import. They run on MicroPython as they are, unstepped,
and reach the outside only through `_host` and `_stage`, which are in src/code/python/host.
"""
import builtins

import _host

if False:  # For mypy.
    from typing import Any, Iterable, NoReturn
    from _hints import F
    from _typeshed import SupportsWrite

_imports = _host.module("_imports")
_host.execute(_host.library_source("_imports") or "", _imports.__dict__)
builtins.__import__ = _imports.import_module

_round = round
_isinstance = isinstance
_sum = sum


def built_in(function: F) -> F:
    setattr(builtins, function.__name__, function)
    return function


class RecursionError(RuntimeError):
    pass


class ModuleNotFoundError(ImportError):
    pass


class FileNotFoundError(OSError):
    pass


@built_in
def print(*values: object, sep: str | None = " ", end: str | None = "\n", file: SupportsWrite[str] | None = None,
          flush: bool = False) -> None:
    text = (" " if sep is None else sep).join([str(value) for value in values]) + ("\n" if end is None else end)
    if file is None:
        _host.write(text)
    else:
        file.write(text)


@built_in
def input(prompt: object = "") -> str:
    _host.write(str(prompt))
    return _host.read_line()


@built_in
def eval(text: str, names: dict[str, Any] | None = None, local_names: dict[str, Any] | None = None) -> Any:
    if names is None:
        names = _host.module("__main__").__dict__
    try:
        return _host.evaluate(text.strip(), names if local_names is None else dict(names, **local_names))
    except NameError:
        _host.refuse("eval() of a name that is not global")


@built_in
def exit(status: object = None) -> NoReturn:
    raise SystemExit(status)


@built_in
def round(number: Any, ndigits: int | None = None) -> Any:
    if type(number) is not float and hasattr(number, "__round__"):
        return number.__round__() if ndigits is None else number.__round__(ndigits)
    if ndigits is None:
        return int(_round(number))
    if type(number) is not float:
        rounded: float = _round(int(number), ndigits)
    elif ndigits < 0:
        rounded = _round_to_tens(number, -ndigits)
    else:
        rounded = float("%.*f" % (min(ndigits, 330), number))
    return _host.element_of(rounded, _host.dtype_code(number)) if _host.is_element(number) else rounded


def _round_to_tens(number: float, zeros: int) -> float:
    tens, rest = divmod(number, 10 ** zeros)
    is_past_half = 2 * rest > 10 ** zeros or (2 * rest == 10 ** zeros and tens % 2 == 1)
    return (tens + is_past_half) * 10 ** zeros


@built_in
def isinstance(value: object, kinds: type | tuple[type, ...]) -> bool:
    """A bool is an int."""
    return _isinstance(value, kinds) or (type(value) is bool and _isinstance(0, kinds))


@built_in
def sum(values: Iterable[Any], start: Any = 0) -> Any:
    return _sum(values, start)


@built_in
def vars(value: object) -> dict[str, Any]:
    return value.__dict__


def _numbers_in(value: Any, numbers: list[float], seen: list[object]) -> list[float]:
    if _isinstance(value, (int, float, bool)):
        numbers.append(value)
    elif not _isinstance(value, str) and not callable(value) and not any(value is outer for outer in seen):
        for part in _parts_of(value):
            _numbers_in(part, numbers, seen + [value])
    return numbers


def _parts_of(value: Any) -> Iterable[object]:
    if _isinstance(value, dict):
        return value.values()
    try:
        return iter(value)
    except TypeError:
        return [field for name, field in getattr(value, "__dict__", {}).items() if name[0] != "_"]


@built_in
def pixelstep_answer(value: object) -> None:
    _host.answer(_numbers_in(value, [], []))


for _error in (RecursionError, ModuleNotFoundError, FileNotFoundError):
    built_in(_error)
builtins.IOError = OSError
setattr(builtins, "UnboundLocalError", NameError)
setattr(builtins, "quit", exit)
builtins.hash = _host.hash
builtins.__file__ = "main.py"
builtins.open = _imports.Missing("open", _host.forbid)
for _name in ("exec", "compile", "help", "breakpoint", "memoryview", "ascii"):
    setattr(builtins, _name, _imports.Missing(_name))
for _name in ("_containers", "_texts", "_classes", "math", "sys", "time"):
    __import__(_name)
