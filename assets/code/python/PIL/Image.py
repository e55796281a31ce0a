"""The newest image is the one on the stage. Showing or saving it does nothing more."""
import _colors
import _host
import _stage
from _imports import Missing as _Missing, Partial as _Partial, ignored as _ignored

if False:  # For mypy.
    from typing import Any, Sequence
    from _hints import PillowColor
    from numpy._array import ndarray

FLIP_TOP_BOTTOM = 1
NEAREST = 0

open = _Missing("Image.open", _host.forbid)
_on_stage = None


@_ignored("show save close")
class Image(_Partial):
    def __init__(self, mode: str, size: Sequence[int], color: PillowColor) -> None:
        global _on_stage
        if mode not in ("1", "L", "RGB", "RGBA"):
            _host.refuse("an image of mode " + mode)
        _on_stage = self
        self._mode, self._size = mode, (size[0], size[1])
        self._background = self._ink(color)
        _stage.clear(self._background)
        self._open(False)

    def __getattr__(self, name: str) -> Any:
        known = {"mode": self._mode, "size": self._size, "width": self._size[0], "height": self._size[1]}
        return known[name] if name in known else _Partial.__getattr__(self, name)

    def _open(self, y_is_up: bool) -> None:
        _stage.open(0, 0, self._size[0] - 1, self._size[1] - 1, y_is_up, self._background)

    def _ink(self, color: PillowColor) -> int:
        """Every use of the image's pixels comes through here or `getpixel`."""
        if self is not _on_stage:
            _host.refuse("drawing on two images at once")
        if type(color) is str:
            return _colors.named(color)
        if type(color) in (tuple, list):
            parts: list[int] = color  # type: ignore[assignment]  # type() does not narrow.
            return _colors.from_bytes(*(parts[:3] if len(parts) >= 3 else parts[:1] * 3))
        number: int = color  # type: ignore[assignment]  # Likewise.
        if self._mode in ("1", "L"):
            return _colors.from_bytes(*[255 if number and self._mode == "1" else number] * 3)
        return _colors.from_bytes(number & 255, number >> 8 & 255, number >> 16 & 255)

    def _inside(self, xy: Sequence[float]) -> tuple[int, int]:
        (x, y), (width, height) = xy, self._size
        if not (-width <= x < width and -height <= y < height):
            raise IndexError("image index out of range")
        return int(x) % width, int(y) % height

    def putpixel(self, xy: Sequence[float], value: PillowColor) -> None:
        if type(xy[0]) is float or type(xy[1]) is float:
            raise TypeError("can't convert float to int")
        self[xy] = value

    def getpixel(self, xy: Sequence[float]) -> int | tuple[int, ...]:
        if self is not _on_stage:
            _host.refuse("reading from two images at once")
        x, y = self._inside(xy)
        channels = _colors.to_bytes(_stage.color_at(x, y))
        return channels if self._mode == "RGB" else channels + (255,) if self._mode == "RGBA" else channels[0]

    def __setitem__(self, xy: Sequence[float], value: PillowColor) -> None:
        x, y = self._inside(xy)
        _stage.plot(x, y, self._ink(value))

    __getitem__ = getpixel

    def load(self) -> "Image":
        return self

    def transpose(self, method: int) -> "_Finished":
        """Pixels stay in the program's coordinates, so turning the picture over only turns the y axis."""
        if method != FLIP_TOP_BOTTOM:
            _host.refuse("Image.transpose")
        self._open(True)
        return _Finished()

    def resize(self, size: Sequence[int], resample: int | None = None) -> "_Finished":
        return _Finished()


@_ignored("show save close")
class _Finished(_Partial):
    """A copy that is made only to be looked at."""


def new(mode: str, size: Sequence[int], color: PillowColor = 0) -> Image:
    return Image(mode, size, color or 0)


def fromarray(obj: ndarray, mode: str | None = None) -> Image:
    height, width = obj.shape[:2]
    own_mode, corner = ("L", obj[0, 0]) if obj.ndim == 2 else ("RGBA"[:obj.shape[2]], obj[0, 0].tolist())
    image = Image(mode or own_mode, (width, height), corner)
    for x, y, value in obj._unlike_corner():
        image[x, y] = value
    return image
