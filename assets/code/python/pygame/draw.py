"""Lines are one pixel wide, whatever width is asked for."""
import math as _math

import _stage
import _world
from pygame._surface import Rect as _Rect, color_of as _color_of


def _moved(points, dx, dy):
    return [(x + dx, y + dy) for x, y in points]


def _whole(points):
    return [(int(point[0]), int(point[1])) for point in points]


def lines(surface, color, closed, points, width=1):
    ink, points = _color_of(color), _whole(points)
    if len(points) < 2:
        raise ValueError("points argument must contain 2 or more points")
    if width > 0:
        surface._draw(lambda dx, dy: (_stage.outline if closed else _world.polyline)(_moved(points, dx, dy), ink))


def line(surface, color, start_pos, end_pos, width=1):
    lines(surface, color, False, (start_pos, end_pos), width)


aaline, aalines = line, lines


def polygon(surface, color, points, width=0):
    ink, points = _color_of(color), _whole(points)
    surface._draw(lambda dx, dy: _world.polygon(_moved(points, dx, dy), None if width else ink, ink))


def _in_box(shape, surface, color, box, width):
    ink, (x, y, across, down) = _color_of(color), _Rect(box)
    if across > 0 and down > 0:
        inks = (None, ink) if width else (ink, None)
        surface._draw(lambda dx, dy: shape(x + dx, y + dy, x + dx + across - 1, y + dy + down - 1, *inks))


def rect(surface, color, rect, width=0, border_radius=0):
    _in_box(_world.rectangle, surface, color, rect, width)
    return _Rect(rect)


def ellipse(surface, color, rect, width=0):
    _in_box(_world.oval, surface, color, rect, width)


def circle(surface, color, center, radius, width=0):
    x, y, radius = int(center[0]), int(center[1]), int(radius)
    if radius == 1:
        surface.set_at((x, y), color)  # This is how many programs plot.
    elif radius > 1:
        ellipse(surface, color, (x - radius, y - radius, 2 * radius + 1, 2 * radius + 1), width)


def arc(surface, color, rect, start_angle, stop_angle, width=1):
    ink, box = _color_of(color), _Rect(rect)
    angles = _math.degrees(start_angle), _math.degrees(stop_angle)
    x, y = box.center
    surface._draw(lambda dx, dy: _stage.ellipse(x + dx, y + dy, box.w // 2, box.h // 2, ink, *angles))
