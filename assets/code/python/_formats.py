"""format(), str.format and f-strings. MicroPython's own differ from CPython's in many corners."""

if False:  # For mypy.
    from typing import Any, Iterator, NoReturn, Sequence


def _take_digits(text: str) -> tuple[int | None, str]:
    count = len(text) - len(text.lstrip("0123456789"))
    return (int(text[:count]) if count else None), text[count:]


class _Spec:
    """[[fill]align][sign][#][0][width][grouping][.precision][type]"""

    def __init__(self, text: str) -> None:
        self.fill, self.align = None, None
        if text[1:2] and text[1] in "<>^=":
            self.fill, self.align, text = text[0], text[1], text[2:]
        elif text[0] in "<>^=":
            self.align, text = text[0], text[1:]
        self.sign = text[0] if text[:1] in ("+", "-", " ") else ""
        text = text[len(self.sign):]
        self.alternate = text.startswith("#")
        text = text[self.alternate:]
        self.zeros = text.startswith("0")
        self.width, text = _take_digits(text)
        self.grouping = text[0] if text[:1] in (",", "_") else ""
        text = text[len(self.grouping):]
        self.precision = None
        if text.startswith("."):
            self.precision, text = _take_digits(text[1:])
        if len(text) > 1:
            raise ValueError("Invalid format specifier")
        self.type = text

    def pad(self, prefix: str, body: str, usual_align: str) -> str:
        room = (self.width or 0) - len(prefix) - len(body)
        fill = self.fill or ("0" if self.zeros else " ")
        align = self.align or ("=" if self.zeros and usual_align == ">" else usual_align)
        if align == "=":
            return prefix + fill * room + body
        before = room if align == ">" else room // 2 if align == "^" else 0
        return fill * before + prefix + body + fill * (room - before)

    def refuse(self, value: object) -> NoReturn:
        raise ValueError("Unknown format code '%s' for object of type '%s'" % (self.type, type(value).__name__))


def _grouped(digits: str, mark: str, size: int, least: int) -> str:
    text = ""
    while digits or len(text) < least:
        group, digits = digits[-size:], digits[:-size]
        if not digits:
            group = group.rjust(max(1, min(size, least - len(text) - bool(text))), "0")
        text = group + (mark + text if text else "")
    return text


def _digits_of_float(number: float, spec: _Spec) -> str:
    precision = 6 if spec.precision is None else spec.precision
    if spec.type == "%":
        return "%.*f%%" % (precision, number * 100)
    if spec.type:
        if spec.type not in "eEfFgGn":
            spec.refuse(number)
        return ("%.*" + spec.type.replace("n", "g")) % (precision, number)
    if spec.precision is None or number != number or number == float("inf"):
        return repr(number)
    # Like "g", but with a digit after the point, and so an exponent one digit sooner.
    digits, exponent = ("%.*e" % (max(precision, 1) - 1, number)).split("e")
    if not -4 <= int(exponent) < max(precision, 1) - 1:
        return (digits.rstrip("0").rstrip(".") if "." in digits else digits) + "e" + exponent
    text = "%.*g" % (precision, number)
    return text if "." in text else text + ".0"


def _format_number(number: Any, spec: _Spec) -> str:
    prefix = "-" if number < 0 or (number == 0 and repr(number)[0] == "-") else spec.sign.replace("-", "")
    size = 3
    if type(number) is float or spec.type in ("e", "E", "f", "F", "g", "G", "%"):
        text = _digits_of_float(abs(float(number)), spec)
        rest = text.lstrip("0123456789")
        digits = text[:len(text) - len(rest)]
    elif spec.precision is not None:
        raise ValueError("Precision not allowed in integer format specifier")
    elif spec.type in ("", "d", "n", "c"):
        digits, rest = chr(number) if spec.type == "c" else str(abs(number)), ""
    elif spec.type in "boxX":
        text = {"b": bin, "o": oct, "x": hex}[spec.type.lower()](abs(number))
        text = text.upper() if spec.type == "X" else text
        digits, rest, size = text[2:], "", 4
        prefix += text[:2] if spec.alternate else ""
    else:
        spec.refuse(number)
    if spec.grouping and digits:
        pads_digits = spec.zeros and spec.align is None
        digits = _grouped(digits, spec.grouping, size, (spec.width or 0) - len(prefix + rest) if pads_digits else 0)
    return spec.pad(prefix, digits + rest, ">")


_specs: dict[str, _Spec] = {}


def format(value: Any, text: str = "") -> str:
    kind = type(value)
    if kind not in (int, float, str, bool) and hasattr(value, "__format__"):
        return value.__format__(text)
    if not text:
        return str(value)
    spec = _specs.get(text) or _specs.setdefault(text, _Spec(text))
    if kind is str:
        if spec.type not in ("", "s"):
            spec.refuse(value)
        return spec.pad("", value[:spec.precision], "<")
    if kind not in (int, float, bool):
        raise TypeError("unsupported format string passed to %s.__format__" % kind.__name__)
    return _format_number(int(value) if kind is bool else value, spec)


def field(value: object, conversion: str, spec: str) -> str:
    if conversion:
        value = str(value) if conversion == "!s" else repr(value)
    return format(value, spec) if spec or type(value) is not int else str(value)


def _look_up(path: str, values: Sequence[object], keywords: dict[str, object], numbers: Iterator[int]) -> object:
    """path = (number | name)? ("." name | "[" key "]")*"""
    first, *rest = path.replace("[", ".[").split(".")
    value: Any = values[next(numbers)] if not first else values[int(first)] if first.isdigit() else keywords[first]
    for part in rest:
        key = part[1:-1]
        value = value[int(key) if key.isdigit() else key] if part[0] == "[" else getattr(value, part)
    return value


def _fill_in(template: str, values: Sequence[object], keywords: dict[str, object], numbers: Iterator[int]) -> str:
    pieces = []
    while "{" in template:
        text, _, template = template.partition("{")
        pieces.append(text.replace("}}", "}"))
        if template.startswith("{"):
            pieces.append("{")
            template = template[1:]
            continue
        end = template.index("}")
        while template.count("{", 0, end) > template.count("}", 0, end):
            end = template.index("}", end + 1)
        path, _, spec = template[:end].partition(":")
        path, mark, conversion = path.partition("!")
        value = _look_up(path, values, keywords, numbers)
        pieces.append(field(value, mark + conversion, spec and _fill_in(spec, values, keywords, numbers)))
        template = template[end + 1:]
    return "".join(pieces) + template.replace("}}", "}")


def format_method(_template: str, *values: object, **keywords: object) -> str:
    return _fill_in(_template, values, keywords, iter(range(len(values) + 1)))
