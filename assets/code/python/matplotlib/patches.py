import math as _math

import _host
import _world
from _imports import Partial as _Partial, ignored as _ignored
from matplotlib import _inks

if False:  # For mypy.
    from typing import Any, Iterable, Sequence
    from _hints import PlotColor


@_ignored("set_alpha set_linewidth set_linestyle set_label set_zorder")
class Patch(_Partial):
    def __init__(self, fill: bool = True, color: PlotColor | None = None, facecolor: PlotColor | None = None,
                 edgecolor: PlotColor | None = None, fc: PlotColor | None = None, ec: PlotColor | None = None,
                 **style: Any) -> None:
        def first(*choices: PlotColor | None) -> PlotColor | None:
            return ([choice for choice in choices if choice is not None] + [None])[0]
        self._face = _inks.ink(first(color, facecolor, fc), _inks.CYCLE[0]) if fill else None
        self._edge = _inks.ink(first(color, edgecolor, ec), None if fill else 0)


class Polygon(Patch):
    def __init__(self, xy: Iterable[Sequence[float]], closed: bool = True, **style: Any) -> None:
        super().__init__(**style)
        self._points = [(x, y) for x, y in xy]

    def _paint(self) -> None:
        _world.polygon(self._points, self._face, self._edge)


class Rectangle(Polygon):
    def __init__(self, xy: Sequence[float], width: float, height: float, angle: float = 0.0, **style: Any) -> None:
        cosine, sine = _math.cos(_math.radians(angle)), _math.sin(_math.radians(angle))
        corners = (0, 0), (width, 0), (width, height), (0, height)
        super().__init__([(xy[0] + x * cosine - y * sine, xy[1] + x * sine + y * cosine) for x, y in corners], **style)
        self._is_pixel = width <= 1 and height <= 1 and self._face is not None

    def _paint(self) -> None:
        # A unit square is how a pixel is plotted, and its edge would be as large as itself.
        if self._is_pixel:
            x, y = self._points[0]
            _world.rectangle(x, y, x, y, self._face, None)
        else:
            super()._paint()


class Ellipse(Patch):
    def __init__(self, xy: Sequence[float], width: float, height: float, angle: float = 0, **style: Any) -> None:
        super().__init__(**style)
        if angle:
            _host.refuse("an Ellipse at an angle")
        self._points = [(xy[0] - width / 2, xy[1] - height / 2), (xy[0] + width / 2, xy[1] + height / 2)]

    def _paint(self) -> None:
        _world.oval(*(self._points[0] + self._points[1]), self._face, self._edge)


class Circle(Ellipse):
    def __init__(self, xy: Sequence[float], radius: float = 5, **style: Any) -> None:
        super().__init__(xy, 2 * radius, 2 * radius, **style)
