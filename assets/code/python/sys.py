import _host
import _imports

if False:  # For mypy.
    from typing import Callable, Iterator

argv = ["main.py"]
path: list[str] = []
modules = _imports.modules
platform = "linux"
version = "3.11.0"
version_info = (3, 11, 0, "final", 0)
maxsize = 2 ** 63 - 1
exit = exit
setrecursionlimit = _host.set_recursion_limit
getrecursionlimit = _host.recursion_limit


class _FloatInfo(_imports.Partial):
    epsilon = 2.0 ** -52
    max = 1.7976931348623157e+308
    min = 2.0 ** -1022


@_imports.ignored("flush reconfigure")
class _Output(_imports.Partial):
    def __init__(self, write: Callable[[str], None]) -> None:
        self._write = write

    def write(self, text: str) -> int:
        self._write(text)
        return len(text)


class _Input(_imports.Partial):
    def readline(self) -> str:
        return _host.read_line() + "\n"

    def readlines(self) -> list[str]:
        lines = [self.readline()]
        while _host.has_input():
            lines.append(self.readline())
        return lines

    def read(self) -> str:
        return "".join(self.readlines())

    def __iter__(self) -> Iterator[str]:
        return iter(self.readlines())


float_info = _FloatInfo()
stdin = _Input()
stdout = _Output(_host.write)
stderr = _Output(_imports.ignore)
