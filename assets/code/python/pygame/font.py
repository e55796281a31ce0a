"""Text is kept as a label, and has no pixels."""
import _stage
from _imports import Partial as _Partial, ignore as _ignore
from pygame import _surface

if False:  # For mypy.
    from _hints import PygameColor

init = get_default_font = _ignore


class Font(_Partial):
    def __init__(self, name: str | None = None, size: int = 12, bold: bool = False, italic: bool = False) -> None:
        self._height = size

    def size(self, text: str) -> tuple[int, int]:
        return len(text) * self._height // 2, self._height

    def render(self, text: str, antialias: bool, color: PygameColor,
               background: PygameColor | None = None) -> _surface.Surface:
        ink, rendered = _surface.color_of(color), _surface.Surface(self.size(text))
        rendered._draw(lambda dx, dy: _stage.label(dx, dy, text, ink))
        return rendered


SysFont = Font
