"""Text is kept as a label, and has no pixels."""
import _stage
from _imports import Partial as _Partial, ignore as _ignore
from pygame import _surface

init = get_default_font = _ignore


class Font(_Partial):
    def __init__(self, name=None, size=12, bold=False, italic=False):
        self._height = size

    def size(self, text):
        return len(text) * self._height // 2, self._height

    def render(self, text, antialias, color, background=None):
        ink, rendered = _surface.color_of(color), _surface.Surface(self.size(text))
        rendered._draw(lambda dx, dy: _stage.label(dx, dy, text, ink))
        return rendered


SysFont = Font
