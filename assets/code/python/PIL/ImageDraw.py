"""Lines are one pixel wide, whatever width is asked for."""
import _stage
import _world
from _imports import Partial as _Partial

if False:  # For mypy.
    from typing import Any, Iterable, Sequence
    from _hints import PillowColor
    from PIL.Image import Image


def _points(xy: Iterable[float] | Iterable[Sequence[float]]) -> list[tuple[int, int]]:
    """From pairs, or from a flat list."""
    items: list[Any] = list(xy)
    pairs = zip(items[::2], items[1::2]) if items and type(items[0]) in (int, float) else items
    return [(int(x), int(y)) for x, y in pairs]


class ImageDraw(_Partial):
    def __init__(self, im: Image, mode: str | None = None) -> None:
        self._image = im

    def _ink(self, color: PillowColor | None) -> int:
        return self._image._ink("white" if color is None else color)

    def _inks(self, fill: PillowColor | None, outline: PillowColor | None) -> tuple[int | None, int | None]:
        if fill is None:
            return None, self._ink(outline)
        return self._ink(fill), None if outline is None else self._ink(outline)

    def point(self, xy: Iterable[float] | Iterable[Sequence[float]], fill: PillowColor | None = None) -> None:
        for x, y in _points(xy):
            _stage.plot(x, y, self._ink(fill))

    def line(self, xy: Iterable[float] | Iterable[Sequence[float]], fill: PillowColor | None = None, width: int = 0,
             joint: str | None = None) -> None:
        _world.polyline(_points(xy), self._ink(fill))

    def polygon(self, xy: Iterable[float] | Iterable[Sequence[float]], fill: PillowColor | None = None,
                outline: PillowColor | None = None, width: int = 1) -> None:
        # Pillow's fill includes the edges.
        _world.polygon(_points(xy), *self._inks(fill, fill if outline is None else outline))

    def rectangle(self, xy: Iterable[float] | Iterable[Sequence[float]], fill: PillowColor | None = None,
                  outline: PillowColor | None = None, width: int = 1) -> None:
        first, second = _points(xy)
        _world.rectangle(*(first + second + self._inks(fill, outline)))

    def ellipse(self, xy: Iterable[float] | Iterable[Sequence[float]], fill: PillowColor | None = None,
                outline: PillowColor | None = None, width: int = 1) -> None:
        first, second = _points(xy)
        _world.oval(*(first + second + self._inks(fill, outline)))

    def arc(self, xy: Iterable[float] | Iterable[Sequence[float]], start: float, end: float,
            fill: PillowColor | None = None, width: int = 1) -> None:
        (x0, y0), (x1, y1) = _points(xy)
        _stage.ellipse((x0 + x1) / 2, (y0 + y1) / 2, (x1 - x0) / 2, (y1 - y0) / 2, self._ink(fill), -end, -start)

    def text(self, xy: Sequence[float], text: str, fill: PillowColor | None = None, font: object = None,
             anchor: str | None = None) -> None:
        _stage.label(xy[0], xy[1], text, self._ink(fill))


Draw = ImageDraw


def floodfill(image: Image, xy: tuple[int, int], value: PillowColor, border: PillowColor | None = None) -> None:
    edge = _stage.color_at(*xy) if border is None else image._ink(border)
    _stage.flood(xy[0], xy[1], image._ink(value), edge, border is not None)
