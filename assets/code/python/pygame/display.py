import _colors
import _stage
from _imports import ignore as _ignore
from pygame import _surface, locals as _locals

if False:  # For mypy.
    from typing import Sequence

_shown = None

flip = update = set_caption = set_icon = init = quit = _ignore


def set_mode(size: Sequence[int] = (0, 0), flags: int = 0, depth: int = 0, display: int = 0,
             vsync: int = 0) -> _surface.Surface:
    global _shown
    _shown = _surface.Surface((size[0] or 1920, size[1] or 1080))
    _shown._kept = None
    _shown._is_opengl = bool(flags & _locals.OPENGL)
    width, height = _shown.get_size()
    if _shown._is_opengl:
        import OpenGL
        OpenGL._names["glutInitWindowSize"](width, height)
    else:
        _stage.open(0, 0, width - 1, height - 1, False, _colors.BLACK)
    return _shown


def get_surface() -> _surface.Surface | None:
    return _shown
