"""A grid whose cells are the screen's pixels, for a seed fill that works on an array."""
import _stage

if False:  # For mypy.
    from typing import Any


class Grid:
    """It is indexed as a list of lists or as a NumPy array. `row` is set in what its first index gives."""

    def __init__(self, x_first: bool, has_triples: bool, row: Any = None) -> None:
        self._x_first, self._has_triples, self._row = x_first, has_triples, row
        self.shape = (200, 200, 3) if has_triples else (200, 200)

    def __len__(self) -> int:
        return 200

    def _pixel(self, index: Any) -> tuple[int, int]:
        first, second = index if self._row is None else (self._row, index)
        return (first, second) if self._x_first else (second, first)

    def __getitem__(self, index: Any) -> Any:
        if self._row is None and not isinstance(index, tuple):
            return Grid(self._x_first, self._has_triples, index)
        color = _stage.color_at(*self._pixel(index))
        if not self._has_triples:
            return color
        import numpy
        return numpy.array([color >> 16, color >> 8 & 255, color & 255])

    def __setitem__(self, index: Any, color: Any) -> None:
        if self._has_triples:
            color = int(color[0]) << 16 | int(color[1]) << 8 | int(color[2])
        _stage.plot(*self._pixel(index), color)
