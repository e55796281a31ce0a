from _imports import ignore as _ignore
from pygame import locals as _locals
from pygame._surface import Color, PixelArray, Rect, Surface  # noqa: F401

globals().update({name: value for name, value in _locals.__dict__.items() if name[0] != "_"})
setattr(_locals, "Color", Color)
setattr(_locals, "Rect", Rect)

init = quit = _ignore


class error(RuntimeError):
    pass


for _name in ("display", "draw", "event", "font", "key", "mouse", "time"):
    __import__("pygame." + _name)
