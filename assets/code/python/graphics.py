"""John Zelle's graphics.py. Programs rely on its `import *` bringing os, sys and time too."""
import os  # noqa: F401
import sys  # noqa: F401
import time  # noqa: F401

import _colors
import _events
import _host
import _stage
import _world
from _imports import Partial as _Partial, ignore as _ignore, ignored as _ignored

if False:  # For mypy.
    from typing import Any, Self, Sequence
    from _hints import Place, UserEvent

update = _ignore


class GraphicsError(Exception):
    pass


def color_rgb(r: int, g: int, b: int) -> str:
    return "#%02x%02x%02x" % (r, g, b)


def _color(name: str) -> int | None:
    return _colors.named(name) if name else None


_windows: list["GraphWin"] = []  # There is one screen, which shows the latest.


@_ignored("flush update update_idletasks pack mainloop")
class GraphWin(_Partial):
    def __init__(self, title: str = "Graphics Window", width: float = 200, height: float = 200,
                 autoflush: bool = True) -> None:
        self._world = _world.World(width, height, _colors.WHITE)
        self._items: list["GraphicsObject"] = []
        self._polling = _events.Polling()
        self._held: UserEvent | None = None
        self._passed: UserEvent | None = None
        self._closed = False
        _windows.append(self)
        _stage.clear(_colors.WHITE)

    def __getattr__(self, name: str) -> Any:
        if name in ("width", "height"):
            return getattr(self._world, name)
        return self._items if name == "items" else _Partial.__getattr__(self, name)

    def setBackground(self, color: str) -> None:
        self._world.background = _colors.named(color)
        self._world.open()

    def setCoords(self, x1: float, y1: float, x2: float, y2: float) -> None:
        self._world.set_corners(x1, y1, x2, y2)
        if self._items:
            self.redraw()

    def redraw(self) -> None:
        self._polling.note_repaint()
        _stage.clear(self._world.background)
        for item in self._items:
            item._paint()

    def plot(self, x: float, y: float, color: str = "black") -> None:
        point = Point(x, y)
        point._outline = _colors.named(color)
        point.draw(self)

    def plotPixel(self, x: float, y: float, color: str = "black") -> None:
        self.plot(*self._world.from_window(x, y), color)

    def getMouse(self) -> "Point":
        return Point(*self._world.from_stage(*_events.wait_for(_events.LEFT_CLICK)[1:3]))

    def getKey(self) -> str:
        return _events.key_name(_events.wait_for(_events.KEY)[3])

    def _poll(self, kind: int) -> UserEvent | None:
        event = self._held or _stage.next_event()
        self._held = None
        if event is None and self._polling.is_over():
            _host.finish()
        if event is not None and event[0] != kind:
            # A loop may poll for clicks and keys in turn, so the other kind is kept for one more call.
            self._held = event if event is not self._passed else None
            self._passed = event
            return None
        return event

    def checkMouse(self) -> "Point | None":
        event = self._poll(_events.LEFT_CLICK)
        return event and Point(*self._world.from_stage(event[1], event[2]))

    def checkKey(self) -> str:
        event = self._poll(_events.KEY)
        return _events.key_name(event[3]) if event else ""

    def getWidth(self) -> int:
        return self._world.width

    def getHeight(self) -> int:
        return self._world.height

    def close(self) -> None:
        """The window behind comes back. The last one keeps its picture, for the student to see."""
        self._closed = True
        if len(_windows) > 1 and self in _windows:
            _windows.remove(self)
            _windows[-1]._world.open()
            _windows[-1].redraw()

    def isClosed(self) -> bool:
        return self._closed

    def isOpen(self) -> bool:
        return not self._closed


@_ignored("setWidth setArrow setFace setSize setStyle")
class GraphicsObject(_Partial):
    _window: GraphWin | None = None
    _fill: int | None = None
    _outline: int | None = _colors.BLACK

    def draw(self, graphwin: GraphWin) -> Self:
        if self._window is not None and not self._window._closed:
            raise GraphicsError("Object currently drawn")
        if graphwin._closed:
            raise GraphicsError("Can't draw to closed window")
        self._window = graphwin
        graphwin._items.append(self)
        self._paint()
        return self

    def undraw(self) -> None:
        window, self._window = self._window, None
        if window is not None:
            window._items.remove(self)
            window.redraw()

    def move(self, dx: float, dy: float) -> None:
        for point in self._points():
            point.x += dx
            point.y += dy
        if self._window is not None:
            self._window.redraw()

    def setFill(self, color: str) -> None:
        self._fill = _color(color)
        self._repaint()

    def setOutline(self, color: str) -> None:
        self._outline = _color(color)
        self._repaint()

    def clone(self) -> Self:
        other = self._bare_copy()
        other._fill, other._outline = self._fill, self._outline
        return other

    def _repaint(self) -> None:
        if self._window is not None:
            self._paint()

    def _places(self) -> list[Place]:
        assert self._window is not None
        return [self._window._world.to_stage(point.x, point.y) for point in self._points()]


class Point(GraphicsObject):
    setFill = GraphicsObject.setOutline

    def __init__(self, x: float, y: float) -> None:
        self.x = float(x)
        self.y = float(y)

    def __repr__(self) -> str:
        return "Point(%r, %r)" % (self.x, self.y)

    def getX(self) -> float:
        return self.x

    def getY(self) -> float:
        return self.y

    def _points(self) -> list["Point"]:
        return [self]

    def _bare_copy(self) -> "Point":
        return Point(self.x, self.y)

    def _paint(self) -> None:
        if self._outline is not None and self._window is not None:
            x, y = self._window._world.to_stage(self.x, self.y)
            _stage.plot(x, y, self._outline)


class _BBox(GraphicsObject):
    def __init__(self, p1: Point, p2: Point) -> None:
        self.p1 = p1.clone()
        self.p2 = p2.clone()

    def __repr__(self) -> str:
        return "%s(%r, %r)" % (type(self).__name__, self.p1, self.p2)

    def getP1(self) -> Point:
        return self.p1.clone()

    def getP2(self) -> Point:
        return self.p2.clone()

    def getCenter(self) -> Point:
        return Point((self.p1.x + self.p2.x) / 2.0, (self.p1.y + self.p2.y) / 2.0)

    def _points(self) -> list[Point]:
        return [self.p1, self.p2]

    def _bare_copy(self) -> "_BBox":
        return type(self)(self.p1, self.p2)


class Line(_BBox):
    setFill = GraphicsObject.setOutline

    def _paint(self) -> None:
        if self._outline is not None:
            _world.polyline(self._places(), self._outline)


class Rectangle(_BBox):
    def _paint(self) -> None:
        first, second = self._places()
        _world.rectangle(*(first + second), self._fill, self._outline)


class Oval(_BBox):
    def _paint(self) -> None:
        first, second = self._places()
        _world.oval(*(first + second), self._fill, self._outline)


class Circle(Oval):
    def __init__(self, center: Point, radius: float) -> None:
        super().__init__(Point(center.x - radius, center.y - radius), Point(center.x + radius, center.y + radius))
        self.radius = radius

    def __repr__(self) -> str:
        return "Circle(%r, %r)" % (self.getCenter(), self.radius)

    def getRadius(self) -> float:
        return self.radius

    def _bare_copy(self) -> "Circle":
        return Circle(self.getCenter(), self.radius)


class Polygon(GraphicsObject):
    def __init__(self, *points: Point | list[Point]) -> None:
        given: Sequence[Any] = points[0] if len(points) == 1 and type(points[0]) is list else points
        self.points: list[Point] = [point.clone() for point in given]

    def getPoints(self) -> list[Point]:
        return [point.clone() for point in self.points]

    def _points(self) -> list[Point]:
        return self.points

    def _bare_copy(self) -> "Polygon":
        return Polygon(self.points)

    def _paint(self) -> None:
        _world.polygon(self._places(), self._fill, self._outline)


class Text(GraphicsObject):
    setFill = setTextColor = GraphicsObject.setOutline

    def __init__(self, p: Point, text: str) -> None:
        self._anchor = p.clone()
        self._text = text

    def setText(self, text: str) -> None:
        self._text = text
        self._repaint()

    def getText(self) -> str:
        return self._text

    def getAnchor(self) -> Point:
        return self._anchor.clone()

    def _points(self) -> list[Point]:
        return [self._anchor]

    def _bare_copy(self) -> "Text":
        return Text(self._anchor, self._text)

    def _paint(self) -> None:
        _stage.label(*self._places()[0], str(self._text), self._outline or _colors.BLACK)


class Entry(Text):
    """There is no box to type in, so it asks at the console."""

    def __init__(self, p: Point, width: int) -> None:
        super().__init__(p, "")

    def getText(self) -> str:
        return input()
