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
    values: list[int] = []
    for row in range(int(y), int(y) + height):
        for column in range(int(x), int(x) + width):
            values += (_colors.to_bytes(_stage.gl_read(column, row)) + (255,))[:_channels(format)]
    if array is not None:
        _host.refuse("glReadPixels into an array")
    if type == _names["GL_UNSIGNED_BYTE"]:
        return bytes(values)
    import numpy
    return numpy.ndarray((width, height, _channels(format)), numpy.float32, [numpy.float32(v / 255) for v in values])


def glDrawPixels(width: int, height: int, format: int, type: int, pixels: bytes | bytearray | ArrayLike) -> None:
    import numpy
    values = list(pixels) if isinstance(pixels, (bytes, bytearray)) else numpy.asarray(pixels)._values()
    to_color = _colors.from_bytes if type == _names["GL_UNSIGNED_BYTE"] else _colors.from_shares
    channels = _channels(format)
    for place in range(width * height):
        at = place * channels
        _stage.gl_write(place % width, place // width, to_color(values[at], values[at + 1], values[at + 2]))
