"""Lines are one pixel wide, whatever width is asked for."""
import math as _math

import _stage
import _world
from pygame._surface import Rect as _Rect, color_of as _color_of

if False:  # For mypy.
    from typing import Callable, Sequence
    from _hints import Place, PygameColor, RectLike
    from pygame._surface import Surface


def _moved(points: Sequence[Sequence[float]], dx: int, dy: int) -> list[Place]:
    return [(x + dx, y + dy) for x, y in points]


def _whole(points: Sequence[Sequence[float]]) -> list[Place]:
    return [(int(point[0]), int(point[1])) for point in points]


def lines(surface: Surface, color: PygameColor, closed: bool, points: Sequence[Sequence[float]],
          width: int = 1) -> None:
    ink, points = _color_of(color), _whole(points)
    if len(points) < 2:
        raise ValueError("points argument must contain 2 or more points")
    if width > 0:
        join: Callable[[list[Place], int], None] = _world.polyline
        if closed:
            join = _stage.outline
        surface._draw(lambda dx, dy: join(_moved(points, dx, dy), ink))


def line(surface: Surface, color: PygameColor, start_pos: Sequence[float], end_pos: Sequence[float],
         width: int = 1) -> None:
    lines(surface, color, False, (start_pos, end_pos), width)


aaline, aalines = line, lines


def polygon(surface: Surface, color: PygameColor, points: Sequence[Sequence[float]], width: int = 0) -> None:
    ink, points = _color_of(color), _whole(points)
    surface._draw(lambda dx, dy: _world.polygon(_moved(points, dx, dy), None if width else ink, ink))


def _in_box(shape: Callable[[int, int, int, int, int | None, int | None], None], surface: Surface, color: PygameColor,
            box: RectLike, width: int) -> None:
    ink, (x, y, across, down) = _color_of(color), _Rect(box)
    if across > 0 and down > 0:
        inks = (None, ink) if width else (ink, None)
        surface._draw(lambda dx, dy: shape(x + dx, y + dy, x + dx + across - 1, y + dy + down - 1, *inks))


def rect(surface: Surface, color: PygameColor, rect: RectLike, width: int = 0, border_radius: int = 0) -> _Rect:
    _in_box(_world.rectangle, surface, color, rect, width)
    return _Rect(rect)


def ellipse(surface: Surface, color: PygameColor, rect: RectLike, width: int = 0) -> None:
    _in_box(_world.oval, surface, color, rect, width)


def circle(surface: Surface, color: PygameColor, center: Sequence[float], radius: float, width: int = 0) -> None:
    x, y, radius = int(center[0]), int(center[1]), int(radius)
    if radius == 1:
        surface.set_at((x, y), color)  # This is how many programs plot.
    elif radius > 1:
        ellipse(surface, color, (x - radius, y - radius, 2 * radius + 1, 2 * radius + 1), width)


def arc(surface: Surface, color: PygameColor, rect: RectLike, start_angle: float, stop_angle: float,
        width: int = 1) -> None:
    ink, box = _color_of(color), _Rect(rect)
    angles = _math.degrees(start_angle), _math.degrees(stop_angle)
    x, y = box.center
    surface._draw(lambda dx, dy: _stage.ellipse(x + dx, y + dy, box.w // 2, box.h // 2, ink, *angles))
