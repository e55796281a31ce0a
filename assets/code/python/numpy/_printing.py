"""Arrays as NumPy prints them by default."""
import math

if False:  # For mypy.
    from typing import Any, Callable, Sequence
    from _hints import T
    from numpy import _types
    from numpy._array import ndarray

_WIDTH = 75
_MOST_SHOWN = 1000
_EDGE = 3


def _digits(number: float, style: str, dtype: _types.dtype) -> tuple[str, str, str]:
    """The fewest, up to eight, that tell it from its neighbours."""
    for count in range(9):
        text = ("%.*" + style) % (count, number)
        if dtype(float(text)) == number:
            break
    digits, mark, exponent = text.partition("e")
    whole, _, fraction = digits.partition(".")
    return whole, fraction.rstrip("0"), mark + exponent


def _float_speller(values: list[float], dtype: _types.dtype) -> Callable[[float], str]:
    finite = [value for value in values if math.isfinite(value)]
    sizes = [abs(value) for value in finite if value]
    style = "e" if sizes and (max(sizes) >= 1e8 or min(sizes) < 1e-4 or max(sizes) / min(sizes) > 1000) else "f"
    parts = [_digits(value, style, dtype) for value in finite]
    after = max([len(fraction) for _, fraction, _ in parts], default=0)

    def speller(value: float) -> str:
        if not math.isfinite(value):
            return str(value)
        whole, fraction, exponent = _digits(value, style, dtype)
        return whole + "." + fraction.ljust(after, "0" if exponent else " ") + exponent
    return speller


def _shown(items: list[T], is_long: bool) -> Sequence[T | None]:
    """None stands for those left out."""
    gap: list[Any] = [None]
    return items[:_EDGE] + gap + items[-_EDGE:] if is_long and len(items) > 2 * _EDGE else items


def _shown_values(array: ndarray, is_long: bool) -> list[Any]:
    items = [item for item in _shown(list(array), is_long) if item is not None]
    return items if array.ndim == 1 else [value for row in items for value in _shown_values(row, is_long)]


def _wrapped(words: list[str], separator: str, indent: str, width: int) -> str:
    lines = [""]
    for word in words:
        if lines[-1] and len(indent) + len(lines[-1]) + len(word) > width:
            lines.append("")
        lines[-1] += word + separator
    return ("\n" + indent).join([line.rstrip() for line in lines[:-1]] + [lines[-1][:-len(separator)]])


def spell(array: ndarray, separator: str, indent: str) -> str:
    if not array.shape or not array.size:
        return "[]" if array.shape else str(array.item())
    is_long = array.size > _MOST_SHOWN
    values = _shown_values(array, is_long)
    speller = _float_speller(values, array.dtype) if array.dtype.kind == "f" else repr
    widest = 5 if array.dtype.kind == "b" else max([len(speller(value)) for value in values])

    def within(part: ndarray, indent: str, width: int) -> str:
        items = _shown(list(part), is_long)
        if part.ndim == 1:
            words = ["..." if item is None else speller(item).rjust(widest) for item in items]
            return "[" + _wrapped(words, separator, indent + " ", width - 1) + "]"
        rows = ["..." if item is None else within(item, indent + " ", width - 1) for item in items]
        return "[" + (separator.rstrip() + "\n" * (part.ndim - 1) + indent + " ").join(rows) + "]"
    return within(array, indent, _WIDTH - bool(indent))
