import _colors
import _events
import _host
import _stage
from _imports import Partial, ignored

if False:  # For mypy.
    from typing import Any, Callable, Iterator, Sequence
    from _hints import PygameColor, RectLike

polling = _events.Polling()

# pygame has X11's colours where they differ from the web's.
_X11 = {"green": 0x00ff00, "gray": 0xbebebe, "grey": 0xbebebe, "maroon": 0xb03060, "purple": 0xa020f0}


def color_of(given: PygameColor) -> int:
    if type(given) is str:
        return _X11.get(given.lower()) or _colors.named(given)
    if type(given) is int:
        return given & 0xffffff
    parts: Sequence[float] = given  # type: ignore[assignment]  # type() does not narrow.
    if not 3 <= len(parts) <= 4 or min(parts) < 0 or max(parts) > 255:
        raise ValueError("invalid color argument")
    return int(parts[0]) << 16 | int(parts[1]) << 8 | int(parts[2])


class _Four(Partial):
    """Behaves as the tuple of its four numbers."""

    def __len__(self) -> int:
        return 4

    def __iter__(self) -> Iterator[int]:
        return iter(self._all())

    def __getitem__(self, index: int) -> int:
        return self._all()[index]

    def __repr__(self) -> str:
        return repr(self._all())


def _channel(index: int) -> Any:
    def store(color: "Color", value: int) -> None:
        color.rgba = color.rgba[:index] + (value,) + color.rgba[index + 1:]
    return property(lambda color: color.rgba[index], store)


class Color(_Four):
    """It is one tuple, to be quickly made and compared, since a fill reads every pixel four times."""

    rgba: tuple[int, ...]
    r, g, b, a = [_channel(index) for index in range(4)]

    def __init__(self, *given: PygameColor) -> None:
        parts: Any = given  # One colour, or its channels.
        alpha = parts[3] if len(parts) == 4 else 255
        self.rgba = _colors.to_bytes(color_of(parts[0] if len(parts) == 1 else parts)) + (alpha,)

    def _all(self) -> tuple[int, ...]:
        return self.rgba

    def __eq__(self, other: Any) -> bool:
        if type(other) is Color:
            other = other.rgba
        elif type(other) is not tuple:
            if not isinstance(other, (tuple, list, Color)):
                return False
            other = tuple(other)
        return self.rgba == (other if len(other) == 4 else other + (255,))


def color_from(number: int) -> Color:
    color = object.__new__(Color)
    color.rgba = number >> 16, number >> 8 & 255, number & 255, 255
    return color


class Rect(_Four):
    x: int
    y: int
    w: int
    h: int

    # How many halves of its size each edge lies from its corner.
    _ACROSS = {"left": 0, "centerx": 1, "right": 2}
    _DOWN = {"top": 0, "centery": 1, "bottom": 2}
    _PAIRS = {"topleft": "left top", "topright": "right top", "bottomleft": "left bottom", "size": "w h",
              "bottomright": "right bottom", "center": "centerx centery", "midtop": "centerx top",
              "midbottom": "centerx bottom", "midleft": "left centery", "midright": "right centery"}

    def __init__(self, *given: float | RectLike) -> None:
        parts: Any = given
        parts = tuple(parts[0]) if len(parts) == 1 else parts
        self.x, self.y, self.w, self.h = tuple(parts[0]) + tuple(parts[1]) if len(parts) == 2 else parts

    def _all(self) -> tuple[int, int, int, int]:
        return self.x, self.y, self.w, self.h

    def __getattr__(self, name: str) -> Any:
        if name in self._ACROSS:
            return self.x + self.w * self._ACROSS[name] // 2
        if name in self._DOWN:
            return self.y + self.h * self._DOWN[name] // 2
        if name in self._PAIRS:
            return tuple([getattr(self, part) for part in self._PAIRS[name].split()])
        return getattr(self, name[0]) if name in ("width", "height") else Partial.__getattr__(self, name)

    def __setattr__(self, name: str, value: Any) -> None:
        if name in self._PAIRS:
            for part, number in zip(self._PAIRS[name].split(), value):
                setattr(self, part, number)
        elif name in self._ACROSS:
            self.x = int(value) - self.w * self._ACROSS[name] // 2
        elif name in self._DOWN:
            self.y = int(value) - self.h * self._DOWN[name] // 2
        else:
            object.__setattr__(self, name[0] if name in ("width", "height") else name, int(value))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, (tuple, list, Rect)) and self._all() == tuple(other)

    def __repr__(self) -> str:
        return "<rect(%d, %d, %d, %d)>" % self._all()

    def copy(self) -> "Rect":
        return Rect(self)

    def move(self, x: float, y: float) -> "Rect":
        return Rect(self.x + x, self.y + y, self.w, self.h)

    def collidepoint(self, *point: float | Sequence[float]) -> bool:
        pair: Any = point[0] if len(point) == 1 else point
        x, y = pair
        return self.x <= x < self.right and self.y <= y < self.bottom


@ignored("lock unlock set_alpha set_colorkey")
class Surface(Partial):
    """Only the display's is on the stage. Any other keeps what is drawn on it until it is blitted there."""

    _is_opengl: bool

    def __init__(self, size: Sequence[float], flags: int = 0, depth: int = 0) -> None:
        self._size = int(size[0]), int(size[1])
        self._kept: list[Callable[[int, int], None]] | None = []

    def _draw(self, paint: Callable[[int, int], None]) -> None:
        """`paint` takes the offset to draw at."""
        if self._kept is None:
            paint(0, 0)
        else:
            self._kept.append(paint)

    def get_size(self) -> tuple[int, int]:
        return self._size

    def get_width(self) -> int:
        return self._size[0]

    def get_height(self) -> int:
        return self._size[1]

    def get_rect(self, **placed: float | Sequence[float]) -> Rect:
        rect = Rect((0, 0), self._size)
        for name, value in placed.items():
            setattr(rect, name, value)
        return rect

    def convert(self, *unused: object) -> "Surface":
        return self

    convert_alpha = convert

    def map_rgb(self, color: PygameColor) -> int:
        return color_of(color)

    def set_at(self, place: Sequence[float], color: PygameColor) -> None:
        x, y, ink = int(place[0]), int(place[1]), color_of(color)
        if self._kept is None:
            _stage.plot(x, y, ink)
        else:
            self._draw(lambda dx, dy: _stage.plot(x + dx, y + dy, ink))

    def get_at(self, place: Sequence[float]) -> Color:
        x, y = int(place[0]), int(place[1])
        if self._kept is not None:
            _host.refuse("get_at() of a surface other than the display")
        if not (0 <= x < self._size[0] and 0 <= y < self._size[1]):
            raise IndexError("pixel index out of range")
        return color_from(_stage.color_at(x, y))

    def fill(self, color: PygameColor, rect: RectLike | None = None) -> None:
        ink = color_of(color)
        if rect is None and self._kept is None:
            polling.note_repaint()
            _stage.clear(ink)
            return
        if rect is None:
            self._kept, self._background = [], ink
        else:
            x, y, width, height = Rect(rect)
            self._draw(lambda dx, dy: _stage.box(x + dx, y + dy, x + dx + width - 1, y + dy + height - 1, ink))

    def blit(self, source: "Surface", dest: Sequence[float] | Rect) -> None:
        x, y, kept = int(dest[0]), int(dest[1]), list(source._kept or ())
        if hasattr(source, "_background"):
            covers_all = (x, y, source._size) == (0, 0, self._size)
            self.fill(source._background, None if covers_all else ((x, y), source._size))

        def paint(dx: int, dy: int) -> None:
            for each in kept:
                each(x + dx, y + dy)
        self._draw(paint)


@ignored("close")
class PixelArray(Partial):
    def __init__(self, surface: Surface, _x: int | None = None) -> None:
        self._surface, self._x = surface, _x

    def __getitem__(self, index: int | tuple[int, int]) -> "PixelArray | int":
        if self._x is None and type(index) is int:
            return PixelArray(self._surface, index)
        place: Any = index if self._x is None else (self._x, index)
        return color_of(self._surface.get_at(place))

    def __setitem__(self, index: int | tuple[int, int], color: PygameColor) -> None:
        place: Any = index if self._x is None else (self._x, index)
        self._surface.set_at(place, color)
