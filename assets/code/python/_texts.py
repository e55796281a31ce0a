"""The methods that MicroPython's strings and numbers lack."""
# It adds to `builtins`, which mypy takes as fixed.
# mypy: disable-error-code="attr-defined"
import builtins

import _formats
import _host

_split = str.split


def center(self: str, width: int, fill: str = " ") -> str:
    room = max(0, width - len(self))
    before = room // 2 + (room & width & 1)
    return fill * before + self + fill * (room - before)


def zfill(self: str, width: int) -> str:
    sign = self[:1] if self[:1] in "+-" else ""
    return sign + self[len(sign):].rjust(width - len(sign), "0")


def title(self: str) -> str:
    return "".join([letter.lower() if before.isalpha() else letter.upper() for before, letter in zip(" " + self, self)])


_host.extend(str, {
    "format": _formats.format_method,
    "split": lambda self, sep=None, maxsplit=-1: _split(self, sep, maxsplit),
    "center": center,
    "ljust": lambda self, width, fill=" ": self + fill * (width - len(self)),
    "rjust": lambda self, width, fill=" ": fill * (width - len(self)) + self,
    "zfill": zfill,
    "title": title,
    "capitalize": lambda self: self[:1].upper() + self[1:].lower(),
    "swapcase": lambda self: "".join([letter.lower() if letter.isupper() else letter.upper() for letter in self]),
    "isalnum": lambda self: bool(self) and all([letter.isalpha() or letter.isdigit() for letter in self]),
    "isdecimal": lambda self: self.isdigit(),
    "isnumeric": lambda self: self.isdigit(),
    "removeprefix": lambda self, part: self[len(part):] if self.startswith(part) else self,
    "removesuffix": lambda self, part: self[:len(self) - len(part)] if self.endswith(part) else self,
})
_host.extend(int, {"bit_length": lambda self: len(bin(abs(self))) - 2 if self else 0})
builtins.__is_integer__ = lambda number: number % 1 == 0
builtins.format = _formats.format
builtins.__field__ = _formats.field
