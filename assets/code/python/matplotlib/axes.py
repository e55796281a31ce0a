import _colors
import _stage
import _world
from _imports import Partial as _Partial, ignored as _ignored
from matplotlib import _inks, patches as _patches

if False:  # For mypy.
    from typing import Any, Iterable, Iterator, Sequence
    from _hints import ArrayLike, Place, PlotColor

_MARKERS = ".,ov^<>1234spP*hH+xXDd|_"
_formats: dict[str, tuple[str | None, str | None, str | None]] = {}


class Decoration:
    """Ticks, spines, legends and the like. They have no pixels, so whatever is done to them does nothing."""

    def __getattr__(self, name: str) -> "Decoration":
        if name.startswith("_"):
            raise AttributeError(name)
        return self

    def __call__(self, *arguments: object, **keywords: object) -> "Decoration":
        return self

    def __getitem__(self, key: object) -> "Decoration":
        return self

    def __iter__(self) -> Iterator["Decoration"]:
        return iter(())


class _View:
    """What the window shows: the limits that were set, or else all that was drawn."""

    def __init__(self) -> None:
        self.limits: list[tuple[float, float] | None] = [None, None]
        self.extent: tuple[float, float, float, float] | None = None
        self.y_is_up = True
        self.background = _colors.WHITE

    def include(self, points: Iterable[Place]) -> None:
        is_first = self.extent is None
        for x, y in points:
            left, right, bottom, top = self.extent or (x, x, y, y)
            if self.extent is None or not (left <= x <= right and bottom <= y <= top):
                self.extent = min(left, x), max(right, x), min(bottom, y), max(top, y)
        if is_first:
            self.open()

    def range(self, axis: int) -> tuple[float, float]:
        low, high = (self.extent or (0, 1, 0, 1))[2 * axis:2 * axis + 2]
        return self.limits[axis] or (low - 1, high + 1)

    def open(self) -> None:
        (left, right), (bottom, top) = self.range(0), self.range(1)
        _stage.open(left, bottom, right, top, self.y_is_up == (bottom < top), self.background)


view = _View()


def _numbers(given: float | Iterable[float]) -> list[float]:
    # type() does not narrow.
    return [given] if type(given) in (int, float) else list(given)  # type: ignore[arg-type, list-item]


def _pairs(xs: float | Iterable[float], ys: float | Iterable[float]) -> list[Place]:
    xs, ys = _numbers(xs), _numbers(ys)
    if len(xs) != len(ys):
        raise ValueError("x and y must have the same length, but have %d and %d" % (len(xs), len(ys)))
    return list(zip(xs, ys))


def _read_format(text: str) -> tuple[str | None, str | None, str | None]:
    """Such as "ro--": gives the colour, the marker and the line style. Programs plot one point at a time."""
    if text not in _formats:
        _formats[text] = _parse_format(text)
    return _formats[text]


def _parse_format(text: str) -> tuple[str | None, str | None, str | None]:
    if len(text) > 2 and (text.isalpha() or text[0] == "#" or text.startswith("tab:")):
        return text, None, None
    style = ([style for style in ("--", "-.", "-", ":") if style in text] + [None])[0]
    letters = text.replace(style or " ", "")
    marker = ([letter for letter in letters if letter in _MARKERS] + [None])[0]
    color = ([letter for letter in letters if letter in _inks.LETTERS] + [None])[0]
    return color, marker, style or ("" if marker else None)


def _series(arguments: Iterable[Any]) -> Iterator[tuple[list[Place], tuple[str | None, str | None, str | None]]]:
    """series = xs? ys format?"""
    arguments = list(arguments)
    while arguments:
        ys = _numbers(arguments.pop(0))
        xs: Sequence[float] = range(len(ys))
        if arguments and type(arguments[0]) is not str:
            xs, ys = ys, arguments.pop(0)
        yield _pairs(xs, ys), _read_format(arguments.pop(0) if arguments and type(arguments[0]) is str else "")


@_ignored("set_title set_xlabel set_ylabel grid legend set_aspect set_xticks set_yticks set_xticklabels set_yticklabels"
          " tick_params minorticks_on set_axisbelow set_axis_off margins autoscale autoscale_view axhline axvline")
class Axes(_Partial):
    xaxis = yaxis = spines = get_xaxis = get_yaxis = title = figure = transAxes = Decoration()

    def __init__(self) -> None:
        self._turns = 0

    def _ink(self, given: PlotColor | None) -> int | None:
        if given is not None:
            return _inks.ink(given)
        self._turns += 1
        return _inks.CYCLE[(self._turns - 1) % len(_inks.CYCLE)]

    def plot(self, *arguments: float | Iterable[float] | str, color: PlotColor | None = None,
             c: PlotColor | None = None, marker: str | None = None, linestyle: str | None = None, ls: str | None = None,
             **style: Any) -> list[Decoration]:
        drawn = []
        for points, (its_color, its_marker, its_style) in _series(arguments):
            ink = self._ink(color or c or its_color)
            line = ([each for each in (linestyle, ls, its_style) if each is not None] + ["-"])[0]
            view.include(points)
            drawn.append(Decoration())
            if ink is None:
                continue
            if line.strip().lower() not in ("", "none"):
                _world.polyline(points, ink, _world.SOLID if line in ("-", "solid") else _world.DASHED)
            for x, y in points if marker or its_marker else ():
                _stage.plot(x, y, ink)
        return drawn

    def scatter(self, x: float | Iterable[float], y: float | Iterable[float], s: object = None,
                c: PlotColor | Sequence[PlotColor] | None = None, marker: object = None,
                color: PlotColor | Sequence[PlotColor] | None = None, **style: Any) -> Decoration:
        points = _pairs(x, y)
        given: Any = color if c is None else c  # One colour, or a colour or a number for each point.
        is_one_color = given is None or type(given) in (str, tuple) or len(given) != len(points)
        if is_one_color:
            inks = [self._ink(given)] * len(points)
        elif type(given[0]) in (int, float):
            low, high = min(given), max(given)
            inks = [_inks.mapped((value - low) / (high - low or 1), style.get("cmap")) for value in given]
        else:
            inks = [_inks.ink(each) for each in given]
        view.include(points)
        for (x, y), ink in zip(points, inks):
            _stage.plot(x, y, ink or 0)
        return Decoration()

    def fill(self, *arguments: float | Iterable[float] | str, **style: Any) -> None:
        for points, (color, _, _) in _series(arguments):
            self.add_patch(_patches.Polygon(points, **dict({"facecolor": color}, **style)))

    def hlines(self, y: float | Iterable[float], xmin: float, xmax: float, colors: PlotColor | None = None,
               color: PlotColor | None = None, **style: Any) -> None:
        for level in _numbers(y):
            self.plot([xmin, xmax], [level, level], color=color or colors)

    def vlines(self, x: float | Iterable[float], ymin: float, ymax: float, colors: PlotColor | None = None,
               color: PlotColor | None = None, **style: Any) -> None:
        for level in _numbers(x):
            self.plot([level, level], [ymin, ymax], color=color or colors)

    def add_patch(self, patch: _patches.Polygon | _patches.Ellipse) -> _patches.Patch:
        view.include(patch._points)
        patch._paint()
        return patch

    add_artist = add_patch

    def imshow(self, X: ArrayLike, cmap: str | None = None, origin: str | None = None, vmin: float | None = None,
               vmax: float | None = None, **style: Any) -> Decoration:
        import numpy
        image = numpy.asarray(X)
        if image.ndim == 3:
            scale = 1 if image.dtype.kind == "f" else 255

            def ink(value: Any) -> int:
                return _colors.from_shares(value[0] / scale, value[1] / scale, value[2] / scale)
        else:
            low, high = image.min() if vmin is None else vmin, image.max() if vmax is None else vmax

            def ink(value: Any) -> int:
                return _inks.mapped(max(0, min(1, (value - low) / (high - low or 1))), cmap)
        view.y_is_up, view.background = origin == "lower", ink(image[0, 0])
        view.limits = [(0, image.shape[1] - 1), (0, image.shape[0] - 1)]
        _stage.clear(view.background)
        view.open()
        for x, y, value in image._unlike_corner():
            _stage.plot(x, y, ink(value))
        return Decoration()

    matshow = imshow

    def text(self, x: float, y: float, s: object, color: PlotColor = "k", **style: Any) -> Decoration:
        ink = _inks.ink(color)
        if ink is not None:
            _stage.label(x, y, str(s), ink)
        return Decoration()

    def annotate(self, text: str, xy: Sequence[float], xytext: object = None, color: PlotColor = "k",
                 **style: Any) -> Decoration:
        return self.text(xy[0], xy[1], text, color)

    def _limit(self, axis: int, low: float | Sequence[float] | None, high: float | None) -> tuple[float, float]:
        if low is not None and not isinstance(low, (int, float)):
            low, high = low
        if low is not None or high is not None:
            old = view.range(axis)
            view.limits[axis] = old[0] if low is None else low, old[1] if high is None else high
        return view.range(axis)

    def set_xlim(self, left: float | Sequence[float] | None = None, right: float | None = None) -> tuple[float, float]:
        return self._limit(0, left, right)

    def set_ylim(self, bottom: float | Sequence[float] | None = None, top: float | None = None) -> tuple[float, float]:
        return self._limit(1, bottom, top)

    get_xlim, get_ylim = set_xlim, set_ylim

    def set(self, xlim: Sequence[float] | None = None, ylim: Sequence[float] | None = None,
            **decorations: object) -> None:
        self.set_xlim(xlim)
        self.set_ylim(ylim)

    def axis(self, limits: str | bool | Sequence[float] = "on") -> None:
        if not isinstance(limits, (str, bool)):
            self.set(limits[:2], limits[2:])

    def invert_yaxis(self) -> None:
        view.y_is_up = not view.y_is_up

    def set_facecolor(self, color: PlotColor) -> None:
        ink = _inks.ink(color)
        view.background = _colors.WHITE if ink is None else ink

    def clear(self) -> None:
        _stage.clear(view.background)

    cla = clear
