import math as _math

import _colors
import _events
import _stage
import _world
from _imports import Partial as _Partial, ignored as _ignored

if False:  # For mypy.
    from typing import Any, Callable, Sequence
    from _hints import Place, TurtleColor

_LARGEST_PIXEL_DOT = 5


def _pair(x: float | Place, y: float | None) -> Place:
    """From a pair, or from two numbers."""
    return x if y is None else (x, y)  # type: ignore[return-value]  # y tells which.


class Terminator(Exception):
    pass


class Vec2D(tuple):  # type: ignore[type-arg]  # A base class is evaluated.
    def __init__(self, x: float, y: float) -> None:
        super().__init__((x, y))  # type: ignore[call-arg]  # MicroPython fills a tuple here, not in __new__.

    def __add__(self, other: Place) -> "Vec2D":  # type: ignore[override]  # It adds, where a tuple joins.
        return Vec2D(self[0] + other[0], self[1] + other[1])

    def __sub__(self, other: Place) -> "Vec2D":
        return Vec2D(self[0] - other[0], self[1] - other[1])

    def __mul__(self, other: "Vec2D | float") -> "Vec2D | float":  # type: ignore[override]  # It does not repeat.
        if isinstance(other, Vec2D):
            return self[0] * other[0] + self[1] * other[1]
        return Vec2D(self[0] * other, self[1] * other)

    __rmul__ = __mul__  # type: ignore[assignment]  # Likewise.

    def __abs__(self) -> float:
        return _math.hypot(self[0], self[1])

    def __repr__(self) -> str:
        return "(%.2f,%.2f)" % (self[0], self[1])

    __str__ = __repr__


@_ignored("title tracer update delay listen bye ontimer register_shape addshape screensize")
class _Screen(_Partial):
    def __init__(self) -> None:
        self._world = _world.World(800, 600, _colors.WHITE)
        self._most_color = 1.0
        self._handlers: dict[int | str, Callable[..., object] | None] = {}
        self.setup()

    def setup(self, width: float = 800, height: float = 600, startx: int | None = None,
              starty: int | None = None) -> None:
        world = self._world
        self._has_own_units = False
        # A float up to 1 is a share of the monitor.
        world.width = int(width * 1600 if type(width) is float and width <= 1 else width)
        world.height = int(height * 900 if type(height) is float and height <= 1 else height)
        world.set_corners(-world.width // 2, -world.height // 2, world.width // 2, world.height // 2)

    def setworldcoordinates(self, llx: float, lly: float, urx: float, ury: float) -> None:
        self._world.set_corners(llx, lly, urx, ury)
        self._has_own_units = True

    def window_width(self) -> int:
        return self._world.width

    def window_height(self) -> int:
        return self._world.height

    def colormode(self, cmode: float | None = None) -> float:
        self._most_color = cmode or self._most_color
        return self._most_color

    def _color(self, given: Sequence[TurtleColor]) -> int:
        color: Any = given[0] if len(given) == 1 else given
        if type(color) is str:
            return _colors.named(color)
        return _colors.from_shares(*[part / self._most_color for part in color])

    def bgcolor(self, *color: TurtleColor) -> None:
        self._world.background = self._color(color)
        self._world.open()

    def clearscreen(self) -> None:
        _stage.clear(self._world.background)

    def onscreenclick(self, fun: Callable[[float, float], object] | None, btn: int = 1,
                      add: bool | None = None) -> None:
        self._handlers[_events.LEFT_CLICK if btn == 1 else _events.RIGHT_CLICK] = fun

    def onkey(self, fun: Callable[[], object] | None, key: str) -> None:
        self._handlers[key] = fun

    def mainloop(self) -> None:
        for kind, x, y, key in _events.remaining() if self._handlers else ():
            handler = self._handlers.get(_events.key_name(key) if kind == _events.KEY else kind)
            if handler is not None and kind == _events.KEY:
                handler()
            elif handler is not None:
                handler(*self._world.from_stage(float(x), float(y)))

    def textinput(self, title: str, prompt: str) -> str:
        return input(prompt + " ")

    def numinput(self, title: str, prompt: str, default: float | None = None, minval: float | None = None,
                 maxval: float | None = None) -> float:
        return float(input(prompt + " ") or str(default))

    clear = reset = resetscreen = clearscreen
    done = exitonclick = mainloop
    onclick = onscreenclick
    onkeypress = onkey


_screen = None


def Screen() -> _Screen:
    global _screen
    _screen = _screen or _Screen()
    return _screen


@_ignored("speed hideturtle ht showturtle st shape shapesize turtlesize pensize width setundobuffer")
class Turtle(_Partial):
    def __init__(self, shape: str = "classic", undobuffersize: int = 0, visible: bool = True) -> None:
        self._screen = Screen()
        self._start()

    def _start(self) -> None:
        self._x, self._y = 0.0, 0.0
        self._along = 1.0, 0.0
        self._is_down = True
        self._pen = self._fill = _colors.BLACK
        self._colors_given: list[object] = ["black", "black"]
        self._ring: list[Place] | None = None
        self._strokes: list[tuple[Place, Place, int]]

    def __getattr__(self, name: str) -> Any:
        return self._screen if name == "screen" else _Partial.__getattr__(self, name)

    def getscreen(self) -> _Screen:
        return self._screen

    def _place(self) -> Place:
        return self._screen._world.to_stage(self._x, self._y)

    def goto(self, x: float | Place, y: float | None = None) -> None:
        start = self._place()
        self._x, self._y = _pair(x, y)
        end = self._place()
        if self._is_down:
            _stage.segment(start[0], start[1], end[0], end[1], self._pen, _world.SOLID)
        if self._ring is not None:
            self._ring.append(end)
            self._strokes += [(start, end, self._pen)] if self._is_down else []

    def forward(self, distance: float) -> None:
        self.goto(self._x + self._along[0] * distance, self._y + self._along[1] * distance)

    def backward(self, distance: float) -> None:
        self.forward(-distance)

    def left(self, angle: float) -> None:
        (x, y), cosine, sine = self._along, _math.cos(_math.radians(angle)), _math.sin(_math.radians(angle))
        self._along = x * cosine - y * sine, y * cosine + x * sine

    def right(self, angle: float) -> None:
        self.left(-angle)

    def heading(self) -> float:
        return self.towards(self._along[0], self._along[1], (0, 0))

    def setheading(self, to_angle: float) -> None:
        self.left((to_angle - self.heading() + 180) % 360 - 180)

    def towards(self, x: float | Place, y: float | None = None, _start: Place | None = None) -> float:
        x, y = _pair(x, y)
        x0, y0 = _start or (self._x, self._y)
        return round(_math.degrees(_math.atan2(y - y0, x - x0)), 10) % 360.0

    def distance(self, x: float | Place, y: float | None = None) -> float:
        return _math.dist(_pair(x, y), (self._x, self._y))

    def setx(self, x: float) -> None:
        self.goto(x, self._y)

    def sety(self, y: float) -> None:
        self.goto(self._x, y)

    def home(self) -> None:
        self.goto(0, 0)
        self.setheading(0)

    def position(self) -> Vec2D:
        return Vec2D(self._x, self._y)

    def xcor(self) -> float:
        return self._x

    def ycor(self) -> float:
        return self._y

    def circle(self, radius: float, extent: float | None = None, steps: int | None = None) -> None:
        """A polygon, with as many sides as CPython gives it."""
        extent = 360 if extent is None else extent
        steps = steps or 1 + int(min(11 + abs(radius) / 6.0, 59.0) * abs(extent) / 360)
        turn = extent / steps * (-1 if radius < 0 else 1)
        side = 2.0 * abs(radius) * _math.sin(_math.radians(extent / steps / 2))
        self.left(turn / 2)
        for _ in range(steps):
            self.forward(side)
            self.left(turn)
        self.left(-turn / 2)

    def dot(self, size: TurtleColor | None = None, *color: TurtleColor) -> None:
        """A small one is how a pixel is plotted. Its size is in window pixels, so in other units all are small."""
        if size is not None and not isinstance(size, (int, float)):
            color = (size,)
            size = None
        ink = self._screen._color(color) if color else self._pen
        if size is None or size <= _LARGEST_PIXEL_DOT or self._screen._has_own_units:
            _stage.plot(*self._place(), ink)
        else:
            _stage.disc(*self._place(), size / 2, size / 2, ink)

    def stamp(self) -> None:
        _stage.plot(*self._place(), self._fill)

    def write(self, arg: object, move: bool = False, align: str = "left",
              font: tuple[str | int, ...] | None = None) -> None:
        _stage.label(*self._place(), str(arg), self._pen)

    def penup(self) -> None:
        self._is_down = False

    def pendown(self) -> None:
        self._is_down = True

    def isdown(self) -> bool:
        return self._is_down

    def pencolor(self, *color: TurtleColor) -> object:
        if not color:
            return self._colors_given[0]
        self._pen = self._screen._color(color)
        self._colors_given[0] = color[0] if len(color) == 1 else color
        return None

    def fillcolor(self, *color: TurtleColor) -> object:
        if not color:
            return self._colors_given[1]
        self._fill = self._screen._color(color)
        self._colors_given[1] = color[0] if len(color) == 1 else color
        return None

    def color(self, *colors: TurtleColor) -> tuple[object, ...] | None:
        if not colors:
            return tuple(self._colors_given)
        self.pencolor(*(colors[:1] if len(colors) == 2 else colors))
        self.fillcolor(*(colors[1:] if len(colors) == 2 else colors))
        return None

    def begin_fill(self) -> None:
        self._ring, self._strokes = [self._place()], []

    def end_fill(self) -> None:
        if self._ring is not None:
            _stage.area(self._ring, self._fill)
            for start, end, color in self._strokes:
                _world.polyline([start, end], color)
        self._ring = None

    def clear(self) -> None:
        self._screen.clearscreen()

    def reset(self) -> None:
        self.clear()
        self._start()

    setpos = setposition = goto
    fd = forward
    bk = back = backward
    lt = left
    rt = right
    seth = setheading
    pos = position
    pu = up = penup
    pd = down = pendown


Pen = RawTurtle = Turtle
_turtle = None


def getturtle() -> Turtle:
    global _turtle
    _turtle = _turtle or Turtle()
    return _turtle


def _as_function(owner: Callable[[], object], name: str) -> Callable[..., object]:
    return lambda *arguments, **keywords: getattr(owner(), name)(*arguments, **keywords)


for _kind, _owner in ((_Screen, Screen), (Turtle, getturtle)):
    for _name in _kind.__dict__:
        if _name[0] != "_":
            globals()[_name] = _as_function(_owner, _name)
