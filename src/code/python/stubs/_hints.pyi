"""Names for the libraries' annotations. There is no such module at run time."""
from types import EllipsisType
from typing import Any, Callable, Iterable, Mapping, Sequence, TypeAlias, TypeVar

from _typeshed import SupportsDunderLT
from numpy._array import ndarray
from numpy._types import dtype
from pygame._surface import Color, Rect

T = TypeVar("T")
K = TypeVar("K")
F = TypeVar("F", bound=Callable[..., Any])
Ordered = TypeVar("Ordered", bound=SupportsDunderLT[Any])

Pairs: TypeAlias = Mapping[K, T] | Iterable[tuple[K, T]]
Place: TypeAlias = tuple[float, float]
UserEvent: TypeAlias = tuple[int, int, int, int]  # kind, x, y, key
Coordinates: TypeAlias = float | Sequence[Coordinates]
RectLike: TypeAlias = Rect | Sequence[float] | Sequence[Sequence[float]]

PillowColor: TypeAlias = str | int | Sequence[int]
PlotColor: TypeAlias = str | Sequence[float]
PygameColor: TypeAlias = str | int | Sequence[float] | Color
TurtleColor: TypeAlias = str | float | Sequence[float]  # A number is one channel of three arguments.

Shape: TypeAlias = tuple[int, ...]
DTypeLike: TypeAlias = dtype | type | str
Index: TypeAlias = int | slice | EllipsisType | None | list[Any] | ndarray | tuple[Index, ...]
# Whatever is not a sequence becomes one element, of dtype object if need be.
ArrayLike: TypeAlias = object
