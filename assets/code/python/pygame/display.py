import _colors
import _stage
from _imports import ignore as _ignore
from pygame import _surface, locals as _locals

_shown = None

flip = update = set_caption = set_icon = init = quit = _ignore


def set_mode(size=(0, 0), flags=0, depth=0, display=0, vsync=0):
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


def get_surface():
    return _shown
