"""Finds a module beside the student's file, or among ours. One that we lack is refused only when it is used."""
import _host

if False:  # For mypy.
    from types import ModuleType
    from typing import Any, Callable, NoReturn, Sequence
    from _hints import T

_FORBIDDEN = ("os", "subprocess", "socket", "shutil", "pathlib", "glob", "urllib", "http", "requests", "ctypes",
              "multiprocessing", "pickle", "tempfile", "webbrowser", "io")

modules = {name: __import__(name) for name in ("builtins", "__main__", "_host", "_stage", "_imports")}
modules["_math"] = __import__("math")
modules["_collections"] = __import__("collections")


class Missing:
    """Stands for a module or a name that we lack. Anything but taking its attributes stops the run."""

    def __init__(self, name: str, stop: Callable[[str], NoReturn] = _host.refuse) -> None:
        self._name = name
        self._stop = stop

    def __getattr__(self, name: str) -> "Missing":
        if name.startswith("__"):
            raise AttributeError(name)
        return Missing(self._name + "." + name, self._stop)

    if False:  # For mypy: the loop below adds it.
        def __call__(self, *arguments: object, **keywords: object) -> NoReturn: ...

    def _use(self, *arguments: object, **keywords: object) -> NoReturn:
        self._stop(self._name)


for _use in ("call bool len iter str repr int float eq lt gt le ge getitem setitem contains enter neg add radd sub rsub"
             " mul rmul truediv rtruediv floordiv mod pow or ror and rand").split():
    setattr(Missing, "__" + _use + "__", Missing._use)


class Partial:
    """A class of a library. The real one has more, so what it lacks is not the student's mistake."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        _host.refuse(type(self).__name__ + "." + name)


def ignore(*arguments: object, **keywords: object) -> None:
    """For the calls that do not change the picture."""


def ignored(names: str) -> Callable[[type[T]], type[T]]:
    """A class decorator that adds methods which do nothing."""
    def add(kind: type[T]) -> type[T]:
        for name in names.split():
            setattr(kind, name, ignore)
        return kind
    return add


def _stopper(name: str) -> Callable[[str], NoReturn]:
    return _host.forbid if name.split(".")[0] in _FORBIDDEN else _host.refuse


def _source_of(name: str) -> tuple[str | None, bool]:
    """The source, or None, and whether it is ours."""
    theirs = None if name.startswith("_") else _host.neighbour_source(name)
    return (_host.library_source(name), True) if theirs is None else (theirs, False)


def _attribute_of_library(module: str, name: str) -> ModuleType | Missing:
    if name.startswith("__"):
        raise AttributeError(name)
    return _load(module + "." + name)


def _load(name: str) -> ModuleType | Missing:
    if name in modules:
        return modules[name]
    source, is_ours = _source_of(name)
    if source is None:
        return Missing(name, _stopper(name))
    module = modules[name] = _host.module(name)
    if is_ours:
        setattr(module, "__getattr__", lambda attribute: _attribute_of_library(name, attribute))
    try:
        _host.execute(source, module.__dict__)
    except BaseException:
        del modules[name]
        raise
    if "." in name:
        package, _, last = name.rpartition(".")
        setattr(_load(package), last, module)
    return module


class _Folder:
    """What `from . import name` takes its names from."""

    def __getattr__(self, name: str) -> ModuleType | Missing:
        return _load(name)


def import_module(name: str, global_names: dict[str, object] | None = None,
                  local_names: dict[str, object] | None = None, wanted: Sequence[str] | None = None,
                  level: int = 0) -> "ModuleType | Missing | _Folder":
    if not name:
        return _Folder()
    top = _load(name.split(".")[0])
    module = _load(name)
    if wanted and wanted[0] == "*" and type(module) is Missing:
        _host.lack_names()
        return _host.module("_nothing")
    return module if wanted else top
