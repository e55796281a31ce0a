"""A window whose program may set its own coordinates."""
import _stage

if False:  # For mypy.
    from typing import Sequence
    from _hints import Place

SOLID = 0xffff
DASHED = 0x0f0f

_NARROWEST = 10


class World:
    """As in OpenGL, a unit is one pixel of the stage, unless the whole window is only a few units wide."""

    def __init__(self, width: float, height: float, background: int) -> None:
        self.width, self.height, self.background = int(width), int(height), background
        self.set_corners(0, self.height - 1, self.width - 1, 0)

    def set_corners(self, left: float, bottom: float, right: float, top: float) -> None:
        self._corners = left, bottom, right, top
        is_of_pixels = (right, bottom) == (self.width - 1, self.height - 1)
        self.is_scaled = min(abs(right - left), abs(top - bottom)) < _NARROWEST and not is_of_pixels
        if self.is_scaled:
            self._scale = (self.width - 1) / (right - left), (self.height - 1) / (top - bottom)
        self.open()

    def open(self) -> None:
        left, bottom, right, top = (0, 0, self.width - 1, self.height - 1) if self.is_scaled else self._corners
        _stage.open(left, bottom, right, top, top > bottom, self.background)

    def to_stage(self, x: float, y: float) -> Place:
        if not self.is_scaled:
            return x, y
        return (x - self._corners[0]) * self._scale[0], (y - self._corners[1]) * self._scale[1]

    def from_stage(self, x: float, y: float) -> Place:
        if not self.is_scaled:
            return x, y
        return self._corners[0] + x / self._scale[0], self._corners[1] + y / self._scale[1]

    def from_window(self, x: float, y: float) -> Place:
        """From the window's own pixels, which begin at its top left."""
        left, bottom, right, top = self._corners
        return left + x * (right - left) / max(1, self.width - 1), top + y * (bottom - top) / max(1, self.height - 1)


def polyline(points: Sequence[Place], color: int, pattern: int = SOLID) -> None:
    for (x0, y0), (x1, y1) in zip(points, points[1:]):
        _stage.segment(x0, y0, x1, y1, color, pattern)


def polygon(points: Sequence[Place], fill: int | None, outline: int | None) -> None:
    """Either colour may be None."""
    if fill is not None:
        _stage.area(points, fill)
    if outline is not None:
        _stage.outline(points, outline)


def rectangle(x0: float, y0: float, x1: float, y1: float, fill: int | None, outline: int | None) -> None:
    """Both corners are included."""
    x0, x1, y0, y1 = min(x0, x1), max(x0, x1), min(y0, y1), max(y0, y1)
    if fill is not None:
        _stage.box(x0, y0, x1, y1, fill)
    if outline is not None and x0 == x1 and y0 == y1:
        _stage.plot(x0, y0, outline)
    elif outline is not None:
        _stage.outline([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], outline)


def oval(x0: float, y0: float, x1: float, y1: float, fill: int | None, outline: int | None) -> None:
    shape = (x0 + x1) / 2, (y0 + y1) / 2, abs(x1 - x0) / 2, abs(y1 - y0) / 2
    if fill is not None:
        _stage.disc(*shape, fill)
    if outline is not None:
        _stage.ellipse(*shape, outline, 0, 360)
