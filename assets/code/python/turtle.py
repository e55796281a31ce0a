import math as _math

import _colors
import _events
import _stage
import _world
from _imports import Partial as _Partial, ignored as _ignored

_LARGEST_PIXEL_DOT = 5


class Terminator(Exception):
    pass


class Vec2D(tuple):
    def __init__(self, x, y):
        super().__init__((x, y))

    def __add__(self, other):
        return Vec2D(self[0] + other[0], self[1] + other[1])

    def __sub__(self, other):
        return Vec2D(self[0] - other[0], self[1] - other[1])

    def __mul__(self, other):
        if isinstance(other, Vec2D):
            return self[0] * other[0] + self[1] * other[1]
        return Vec2D(self[0] * other, self[1] * other)

    __rmul__ = __mul__

    def __abs__(self):
        return _math.hypot(self[0], self[1])

    def __repr__(self):
        return "(%.2f,%.2f)" % (self[0], self[1])

    __str__ = __repr__


@_ignored("title tracer update delay listen bye ontimer register_shape addshape screensize")
class _Screen(_Partial):
    def __init__(self):
        self._world = _world.World(800, 600, _colors.WHITE)
        self._most_color = 1.0
        self._handlers = {}
        self.setup()

    def setup(self, width=800, height=600, startx=None, starty=None):
        world = self._world
        self._has_own_units = False
        # A float up to 1 is a share of the monitor.
        world.width = int(width * 1600 if type(width) is float and width <= 1 else width)
        world.height = int(height * 900 if type(height) is float and height <= 1 else height)
        world.set_corners(-world.width // 2, -world.height // 2, world.width // 2, world.height // 2)

    def setworldcoordinates(self, llx, lly, urx, ury):
        self._world.set_corners(llx, lly, urx, ury)
        self._has_own_units = True

    def window_width(self):
        return self._world.width

    def window_height(self):
        return self._world.height

    def colormode(self, cmode=None):
        self._most_color = cmode or self._most_color
        return self._most_color

    def _color(self, given):
        given = given[0] if len(given) == 1 else given
        if type(given) is str:
            return _colors.named(given)
        return _colors.from_shares(*[part / self._most_color for part in given])

    def bgcolor(self, *color):
        self._world.background = self._color(color)
        self._world.open()

    def clearscreen(self):
        _stage.clear(self._world.background)

    def onscreenclick(self, fun, btn=1, add=None):
        self._handlers[_events.LEFT_CLICK if btn == 1 else _events.RIGHT_CLICK] = fun

    def onkey(self, fun, key):
        self._handlers[key] = fun

    def mainloop(self):
        for kind, x, y, key in _events.remaining() if self._handlers else ():
            handler = self._handlers.get(_events.key_name(key) if kind == _events.KEY else kind)
            if handler is not None and kind == _events.KEY:
                handler()
            elif handler is not None:
                handler(*self._world.from_stage(float(x), float(y)))

    def textinput(self, title, prompt):
        return input(prompt + " ")

    def numinput(self, title, prompt, default=None, minval=None, maxval=None):
        return float(input(prompt + " ") or default)

    clear = reset = resetscreen = clearscreen
    done = exitonclick = mainloop
    onclick = onscreenclick
    onkeypress = onkey


_screen = None


def Screen():
    global _screen
    _screen = _screen or _Screen()
    return _screen


@_ignored("speed hideturtle ht showturtle st shape shapesize turtlesize pensize width setundobuffer")
class Turtle(_Partial):
    def __init__(self, shape="classic", undobuffersize=0, visible=True):
        self._screen = Screen()
        self._start()

    def _start(self):
        self._x, self._y = 0.0, 0.0
        self._along = 1.0, 0.0
        self._is_down = True
        self._pen = self._fill = _colors.BLACK
        self._colors_given = ["black", "black"]
        self._ring = None

    def __getattr__(self, name):
        return self._screen if name == "screen" else _Partial.__getattr__(self, name)

    def getscreen(self):
        return self._screen

    def _place(self):
        return self._screen._world.to_stage(self._x, self._y)

    def goto(self, x, y=None):
        start = self._place()
        self._x, self._y = x if y is None else (x, y)
        end = self._place()
        if self._is_down:
            _stage.segment(start[0], start[1], end[0], end[1], self._pen, _world.SOLID)
        if self._ring is not None:
            self._ring.append(end)
            self._strokes += [(start, end, self._pen)] if self._is_down else []

    def forward(self, distance):
        self.goto(self._x + self._along[0] * distance, self._y + self._along[1] * distance)

    def backward(self, distance):
        self.forward(-distance)

    def left(self, angle):
        (x, y), cosine, sine = self._along, _math.cos(_math.radians(angle)), _math.sin(_math.radians(angle))
        self._along = x * cosine - y * sine, y * cosine + x * sine

    def right(self, angle):
        self.left(-angle)

    def heading(self):
        return self.towards(self._along[0], self._along[1], (0, 0))

    def setheading(self, to_angle):
        self.left((to_angle - self.heading() + 180) % 360 - 180)

    def towards(self, x, y=None, _start=None):
        x, y = x if y is None else (x, y)
        x0, y0 = _start or (self._x, self._y)
        return round(_math.degrees(_math.atan2(y - y0, x - x0)), 10) % 360.0

    def distance(self, x, y=None):
        return _math.dist(x if y is None else (x, y), (self._x, self._y))

    def setx(self, x):
        self.goto(x, self._y)

    def sety(self, y):
        self.goto(self._x, y)

    def home(self):
        self.goto(0, 0)
        self.setheading(0)

    def position(self):
        return Vec2D(self._x, self._y)

    def xcor(self):
        return self._x

    def ycor(self):
        return self._y

    def circle(self, radius, extent=None, steps=None):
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

    def dot(self, size=None, *color):
        """A small one is how a pixel is plotted. Its size is in window pixels, so in other units all are small."""
        if type(size) in (str, tuple):
            size, color = None, (size,)
        ink = self._screen._color(color) if color else self._pen
        if size is None or size <= _LARGEST_PIXEL_DOT or self._screen._has_own_units:
            _stage.plot(*self._place(), ink)
        else:
            _stage.disc(*self._place(), size / 2, size / 2, ink)

    def stamp(self):
        _stage.plot(*self._place(), self._fill)

    def write(self, arg, move=False, align="left", font=None):
        _stage.label(*self._place(), str(arg), self._pen)

    def penup(self):
        self._is_down = False

    def pendown(self):
        self._is_down = True

    def isdown(self):
        return self._is_down

    def pencolor(self, *color):
        if not color:
            return self._colors_given[0]
        self._pen = self._screen._color(color)
        self._colors_given[0] = color[0] if len(color) == 1 else color

    def fillcolor(self, *color):
        if not color:
            return self._colors_given[1]
        self._fill = self._screen._color(color)
        self._colors_given[1] = color[0] if len(color) == 1 else color

    def color(self, *colors):
        if not colors:
            return tuple(self._colors_given)
        self.pencolor(*(colors[:1] if len(colors) == 2 else colors))
        self.fillcolor(*(colors[1:] if len(colors) == 2 else colors))

    def begin_fill(self):
        self._ring, self._strokes = [self._place()], []

    def end_fill(self):
        if self._ring is not None:
            _stage.area(self._ring, self._fill)
            for start, end, color in self._strokes:
                _world.polyline([start, end], color)
        self._ring = None

    def clear(self):
        self._screen.clearscreen()

    def reset(self):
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


def getturtle():
    global _turtle
    _turtle = _turtle or Turtle()
    return _turtle


def _as_function(owner, name):
    return lambda *arguments, **keywords: getattr(owner(), name)(*arguments, **keywords)


for _kind, _owner in ((_Screen, Screen), (Turtle, getturtle)):
    for _name in _kind.__dict__:
        if _name[0] != "_":
            globals()[_name] = _as_function(_owner, _name)
