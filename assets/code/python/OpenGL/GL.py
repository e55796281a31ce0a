import _colors
import _host
import _stage
from OpenGL import _names

if False:  # For mypy.
    from typing import Any, Callable, Sequence
    from _hints import ArrayLike
    from numpy._array import ndarray

globals().update({name: value for name, value in _names.items() if name[:3] not in ("glu", "GLU")})

GLfloat = GLdouble = float
GLint = GLubyte = int
glTranslate = _names["glTranslated"]
glRotate = _names["glRotated"]
glScale = _names["glScaled"]

_CHANNELS = {_names["GL_RGB"]: 3, _names["GL_RGBA"]: 4}
_numpy: Any = None
_shares: list[float] = []  # What each byte is as a float32.


def _for_any_count(stem: str) -> Callable[..., None]:
    def command(*numbers: float | Sequence[float]) -> None:
        vector: Any = numbers[0] if len(numbers) == 1 else numbers
        _names["%s%dd" % (stem, len(vector))](vector)
    return command


glVertex = _for_any_count("glVertex")
glColor = _for_any_count("glColor")
glRasterPos = _for_any_count("glRasterPos")


def glGetError() -> int:
    return 0


def _channels(format: int) -> int:
    return _CHANNELS.get(format) or _host.refuse("pixels in a format other than GL_RGB and GL_RGBA")


def glReadPixels(x: float, y: float, width: int, height: int, format: int, type: int, array: object = None,
                 outputType: object = None) -> bytes | ndarray:
    """Gives bytes for GL_UNSIGNED_BYTE, and otherwise an array of floats."""
    if array is not None:
        _host.refuse("glReadPixels into an array")
    channels = _channels(format)
    values: list[int] = []
    for row in range(int(y), int(y) + height):
        for column in range(int(x), int(x) + width):
            color = _stage.gl_read(column, row)
            values += (color >> 16, color >> 8 & 255, color & 255, 255)[:channels]
    if type == _names["GL_UNSIGNED_BYTE"]:
        return bytes(values)
    if not _shares:
        _load_numpy()
    return _numpy.ndarray((width, height, channels), _numpy.float32, [_shares[value] for value in values], 0,
                          (height * channels, channels, 1))


def _load_numpy() -> None:
    """Once, since a fill reads every pixel four times."""
    global _numpy
    _numpy = __import__("numpy")
    _shares.extend([_numpy.float32._stored(value / 255) for value in range(256)])


def glDrawPixels(width: int, height: int, format: int, type: int, pixels: bytes | bytearray | ArrayLike) -> None:
    import numpy
    values = list(pixels) if isinstance(pixels, (bytes, bytearray)) else numpy.asarray(pixels)._values()
    to_color = _colors.from_bytes if type == _names["GL_UNSIGNED_BYTE"] else _colors.from_shares
    channels = _channels(format)
    for place in range(width * height):
        at = place * channels
        _stage.gl_write(place % width, place // width, to_color(values[at], values[at + 1], values[at + 2]))
