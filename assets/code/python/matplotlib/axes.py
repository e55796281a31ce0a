import _colors
import _stage
import _world
from _imports import Partial as _Partial, ignored as _ignored
from matplotlib import _inks, patches as _patches

_MARKERS = ".,ov^<>1234spP*hH+xXDd|_"


class Decoration:
    """Ticks, spines, legends and the like. They have no pixels, so whatever is done to them does nothing."""

    def __getattr__(self, name):
        if name.startswith("_"):
            raise AttributeError(name)
        return self

    def __call__(self, *arguments, **keywords):
        return self

    def __getitem__(self, key):
        return self

    def __iter__(self):
        return iter(())


class _View:
    """What the window shows: the limits that were set, or else all that was drawn."""

    def __init__(self):
        self.limits = [None, None]
        self.extent = None
        self.y_is_up = True
        self.background = _colors.WHITE

    def include(self, points):
        is_first = self.extent is None
        for x, y in points:
            left, right, bottom, top = self.extent or (x, x, y, y)
            if self.extent is None or not (left <= x <= right and bottom <= y <= top):
                self.extent = min(left, x), max(right, x), min(bottom, y), max(top, y)
        if is_first:
            self.open()

    def range(self, axis):
        low, high = (self.extent or (0, 1, 0, 1))[2 * axis:2 * axis + 2]
        return self.limits[axis] or (low - 1, high + 1)

    def open(self):
        (left, right), (bottom, top) = self.range(0), self.range(1)
        _stage.open(left, bottom, right, top, self.y_is_up == (bottom < top), self.background)


view = _View()


def _numbers(given):
    return [given] if type(given) in (int, float) else list(given)


def _pairs(xs, ys):
    xs, ys = _numbers(xs), _numbers(ys)
    if len(xs) != len(ys):
        raise ValueError("x and y must have the same length, but have %d and %d" % (len(xs), len(ys)))
    return list(zip(xs, ys))


def _read_format(text):
    """Such as "ro--": gives the colour, the marker and the line style."""
    if len(text) > 2 and (text.isalpha() or text[0] == "#" or text.startswith("tab:")):
        return text, None, None
    style = ([style for style in ("--", "-.", "-", ":") if style in text] + [None])[0]
    letters = text.replace(style or " ", "")
    marker = ([letter for letter in letters if letter in _MARKERS] + [None])[0]
    color = ([letter for letter in letters if letter in _inks.LETTERS] + [None])[0]
    return color, marker, style or ("" if marker else None)


def _series(arguments):
    """series = xs? ys format?"""
    arguments = list(arguments)
    while arguments:
        ys = _numbers(arguments.pop(0))
        xs = range(len(ys))
        if arguments and type(arguments[0]) is not str:
            xs, ys = ys, arguments.pop(0)
        yield _pairs(xs, ys), _read_format(arguments.pop(0) if arguments and type(arguments[0]) is str else "")


@_ignored("set_title set_xlabel set_ylabel grid legend set_aspect set_xticks set_yticks set_xticklabels set_yticklabels"
          " tick_params minorticks_on set_axisbelow set_axis_off margins autoscale autoscale_view axhline axvline")
class Axes(_Partial):
    xaxis = yaxis = spines = get_xaxis = get_yaxis = title = figure = transAxes = Decoration()

    def __init__(self):
        self._turns = 0

    def _ink(self, given):
        if given is not None:
            return _inks.ink(given)
        self._turns += 1
        return _inks.CYCLE[(self._turns - 1) % len(_inks.CYCLE)]

    def plot(self, *arguments, color=None, c=None, marker=None, linestyle=None, ls=None, **style):
        drawn = []
        for points, (its_color, its_marker, its_style) in _series(arguments):
            ink = self._ink(color or c or its_color)
            line = ([each for each in (linestyle, ls, its_style) if each is not None] + ["-"])[0]
            view.include(points)
            if line.strip().lower() not in ("", "none"):
                _world.polyline(points, ink, _world.SOLID if line in ("-", "solid") else _world.DASHED)
            for x, y in points if marker or its_marker else ():
                _stage.plot(x, y, ink)
            drawn.append(Decoration())
        return drawn

    def scatter(self, x, y, s=None, c=None, marker=None, color=None, **style):
        points, given = _pairs(x, y), color if c is None else c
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

    def fill(self, *arguments, **style):
        for points, (color, _, _) in _series(arguments):
            self.add_patch(_patches.Polygon(points, **dict({"facecolor": color}, **style)))

    def hlines(self, y, xmin, xmax, colors=None, color=None, **style):
        for level in _numbers(y):
            self.plot([xmin, xmax], [level, level], color=color or colors)

    def vlines(self, x, ymin, ymax, colors=None, color=None, **style):
        for level in _numbers(x):
            self.plot([level, level], [ymin, ymax], color=color or colors)

    def add_patch(self, patch):
        view.include(patch._points)
        patch._paint()
        return patch

    add_artist = add_patch

    def imshow(self, X, cmap=None, origin=None, vmin=None, vmax=None, **style):
        import numpy
        image = numpy.asarray(X)
        if image.ndim == 3:
            scale = 1 if image.dtype.kind == "f" else 255

            def ink(value):
                return _colors.from_shares(value[0] / scale, value[1] / scale, value[2] / scale)
        else:
            low, high = image.min() if vmin is None else vmin, image.max() if vmax is None else vmax

            def ink(value):
                return _inks.mapped(max(0, min(1, (value - low) / (high - low or 1))), cmap)
        view.y_is_up, view.background = origin == "lower", ink(image[0, 0])
        view.limits = [(0, image.shape[1] - 1), (0, image.shape[0] - 1)]
        _stage.clear(view.background)
        view.open()
        for x, y, value in image._unlike_corner():
            _stage.plot(x, y, ink(value))
        return Decoration()

    matshow = imshow

    def text(self, x, y, s, color="k", **style):
        _stage.label(x, y, str(s), _inks.ink(color))
        return Decoration()

    def annotate(self, text, xy, xytext=None, color="k", **style):
        return self.text(xy[0], xy[1], text, color)

    def _limit(self, axis, low, high):
        if low is not None and type(low) not in (int, float):
            low, high = low
        if low is not None or high is not None:
            old = view.range(axis)
            view.limits[axis] = old[0] if low is None else low, old[1] if high is None else high
        return view.range(axis)

    def set_xlim(self, left=None, right=None):
        return self._limit(0, left, right)

    def set_ylim(self, bottom=None, top=None):
        return self._limit(1, bottom, top)

    get_xlim, get_ylim = set_xlim, set_ylim

    def set(self, xlim=None, ylim=None, **decorations):
        self.set_xlim(xlim)
        self.set_ylim(ylim)

    def axis(self, limits="on"):
        if type(limits) not in (str, bool):
            self.set(limits[:2], limits[2:])

    def invert_yaxis(self):
        view.y_is_up = not view.y_is_up

    def set_facecolor(self, color):
        view.background = _inks.ink(color)

    def clear(self):
        _stage.clear(view.background)

    cla = clear
