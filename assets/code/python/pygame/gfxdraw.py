from pygame import draw as _draw

if False:  # For mypy.
    from typing import Sequence
    from _hints import PygameColor, RectLike
    from pygame._surface import Surface


def pixel(surface: Surface, x: int, y: int, color: PygameColor) -> None:
    surface.set_at((x, y), color)


def line(surface: Surface, x1: int, y1: int, x2: int, y2: int, color: PygameColor) -> None:
    _draw.line(surface, color, (x1, y1), (x2, y2))


def hline(surface: Surface, x1: int, x2: int, y: int, color: PygameColor) -> None:
    line(surface, x1, y, x2, y, color)


def vline(surface: Surface, x: int, y1: int, y2: int, color: PygameColor) -> None:
    line(surface, x, y1, x, y2, color)


def rectangle(surface: Surface, rect: RectLike, color: PygameColor) -> None:
    _draw.rect(surface, color, rect, 1)


def box(surface: Surface, rect: RectLike, color: PygameColor) -> None:
    _draw.rect(surface, color, rect)


def circle(surface: Surface, x: int, y: int, r: int, color: PygameColor) -> None:
    _draw.circle(surface, color, (x, y), r, 1)


def filled_circle(surface: Surface, x: int, y: int, r: int, color: PygameColor) -> None:
    _draw.circle(surface, color, (x, y), r)


def polygon(surface: Surface, points: Sequence[Sequence[float]], color: PygameColor) -> None:
    _draw.polygon(surface, color, points, 1)


def filled_polygon(surface: Surface, points: Sequence[Sequence[float]], color: PygameColor) -> None:
    _draw.polygon(surface, color, points)
