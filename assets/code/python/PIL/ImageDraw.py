"""Lines are one pixel wide, whatever width is asked for."""
import _stage
import _world
from _imports import Partial as _Partial


def _points(xy):
    """From pairs, or from a flat list."""
    xy = list(xy)
    pairs = zip(xy[::2], xy[1::2]) if xy and type(xy[0]) in (int, float) else xy
    return [(int(x), int(y)) for x, y in pairs]


class ImageDraw(_Partial):
    def __init__(self, im, mode=None):
        self._image = im

    def _ink(self, color):
        return self._image._ink("white" if color is None else color)

    def _inks(self, fill, outline):
        if fill is None:
            return None, self._ink(outline)
        return self._ink(fill), None if outline is None else self._ink(outline)

    def point(self, xy, fill=None):
        for x, y in _points(xy):
            _stage.plot(x, y, self._ink(fill))

    def line(self, xy, fill=None, width=0, joint=None):
        _world.polyline(_points(xy), self._ink(fill))

    def polygon(self, xy, fill=None, outline=None, width=1):
        # Pillow's fill includes the edges.
        _world.polygon(_points(xy), *self._inks(fill, fill if outline is None else outline))

    def rectangle(self, xy, fill=None, outline=None, width=1):
        first, second = _points(xy)
        _world.rectangle(*(first + second + self._inks(fill, outline)))

    def ellipse(self, xy, fill=None, outline=None, width=1):
        first, second = _points(xy)
        _world.oval(*(first + second + self._inks(fill, outline)))

    def arc(self, xy, start, end, fill=None, width=1):
        (x0, y0), (x1, y1) = _points(xy)
        _stage.ellipse((x0 + x1) / 2, (y0 + y1) / 2, (x1 - x0) / 2, (y1 - y0) / 2, self._ink(fill), -end, -start)

    def text(self, xy, text, fill=None, font=None, anchor=None):
        _stage.label(xy[0], xy[1], text, self._ink(fill))


Draw = ImageDraw


def floodfill(image, xy, value, border=None):
    edge = _stage.color_at(*xy) if border is None else image._ink(border)
    _stage.flood(xy[0], xy[1], image._ink(value), edge, border is not None)
