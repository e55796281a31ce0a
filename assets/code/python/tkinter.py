"""A Canvas draws on the stage. Buttons become the stage's menu, and an empty Entry asks at the console."""
import _colors
import _events
import _host
import _stage
import _world
from _imports import Partial as _Partial, ignored as _ignored

if False:  # For mypy.
    from typing import Any, Callable, Sequence
    from _hints import Coordinates, Place

for _name in "n s e w nw ne sw se nsew center top bottom left right both x y all end horizontal vertical last".split():
    globals()[_name.upper()] = _name
RAISED, SUNKEN, FLAT, RIDGE, GROOVE, NORMAL, DISABLED = "raised sunken flat ridge groove normal disabled".split()
YES, NO = True, False

_bindings: dict[str, Callable[["Event"], object]] = {}
_buttons: list[tuple[str, Callable[[], object]]] = []
_timers: list[tuple[Callable[..., object], tuple[object, ...]]] = []
_MOST_TIMERS = 5000


class TclError(Exception):
    pass


class Event:
    def __init__(self, x: int, y: int, key: int) -> None:
        self.x, self.y, self.char, self.keysym = x, y, chr(key) if key else "", _events.key_name(key)


def _run_timers() -> None:
    polling = _events.Polling()
    for _ in range(_MOST_TIMERS):
        if not _timers:
            return
        function, arguments = _timers.pop(0)
        function(*arguments)
        if polling.is_over():
            return


def _sequences(kind: int, key: int) -> Sequence[str]:
    if kind == _events.KEY:
        name = _events.key_name(key)
        return "<Key>", "<KeyPress>", "<%s>" % name, "<KeyPress-%s>" % name, name
    button = 1 if kind == _events.LEFT_CLICK else 3
    return [form % button for form in ("<Button-%d>", "<ButtonPress-%d>", "<%d>", "<ButtonRelease-%d>")]


def mainloop(n: int = 0) -> None:
    _stage.set_menu([text for text, _ in _buttons])
    _run_timers()
    for kind, x, y, key in _events.remaining() if _bindings or _buttons else ():
        if kind == _events.MENU and 0 <= key < len(_buttons):
            _buttons[key][1]()
        for sequence in _sequences(kind, key) if kind != _events.MENU else ():
            if sequence in _bindings:
                _bindings[sequence](Event(x, y, key))
        _run_timers()


@_ignored("pack grid place title geometry resizable minsize update update_idletasks focus_set protocol pack_forget"
          " columnconfigure rowconfigure grid_columnconfigure grid_rowconfigure withdraw")
class Widget(_Partial):
    mainloop = staticmethod(mainloop)

    def __init__(self, master: "Widget | None" = None, **options: Any) -> None:
        self._options = options
        self._master = master

    def __getattr__(self, name: str) -> Any:
        return self._master if name == "master" else _Partial.__getattr__(self, name)

    def configure(self, **options: Any) -> None:
        self._options.update(options)

    config = configure

    def cget(self, name: str) -> Any:
        return self._options[name]

    __getitem__ = cget

    def __setitem__(self, name: str, value: object) -> None:
        self.configure(**{name: value})

    def bind(self, sequence: str, func: Callable[[Event], object], add: str | bool | None = None) -> None:
        _bindings[sequence] = func

    bind_all = bind

    def after(self, ms: int, func: Callable[..., object] | None = None, *arguments: object) -> None:
        if func is not None:
            _timers.append((func, arguments))

    def destroy(self) -> None:
        if self._master is None:
            _host.finish()

    def quit(self) -> None:
        _host.finish()


Tk = Toplevel = Frame = LabelFrame = Label = Widget


class Button(Widget):
    def __init__(self, master: "Widget | None" = None, text: str = "", command: Callable[[], object] | None = None,
                 **options: Any) -> None:
        super().__init__(master, **options)
        if command is not None:
            _buttons.append((text, command))


class StringVar(_Partial):
    _convert: type[str] | type[int] | type[float] = str

    def __init__(self, master: "Widget | None" = None, value: str | float | None = None) -> None:
        self._value = value

    def set(self, value: str | float | None) -> None:
        self._value = value

    def get(self) -> str | float:
        if self._value is None:
            self._value = input()
        return self._convert(self._value)


class IntVar(StringVar):
    _convert = int


class DoubleVar(StringVar):
    _convert = float


class Entry(Widget):
    def __init__(self, master: "Widget | None" = None, textvariable: StringVar | None = None, **options: Any) -> None:
        super().__init__(master, **options)
        self._text = textvariable or StringVar()

    def insert(self, index: int | str, text: str) -> None:
        self._text.set(text)

    def delete(self, first: int | str, last: int | str | None = None) -> None:
        self._text.set(None)

    def get(self) -> str:
        return str(self._text.get())


class PhotoImage(_Partial):
    """It is taken to cover the canvas."""

    def __init__(self, master: "Widget | None" = None, width: int = 0, height: int = 0,
                 file: str | None = None) -> None:
        if file is not None:
            _host.forbid("PhotoImage(file=...)")

    def put(self, data: str, to: Sequence[int]) -> None:
        x, y = to[:2]
        right, bottom = to[2:] or (x + 1, y + 1)
        _stage.box(x, y, right - 1, bottom - 1, _colors.named(data.strip("{}")))

    def get(self, x: int, y: int) -> tuple[int, int, int]:
        return _colors.to_bytes(_stage.color_at(x, y))


def _flat(given: Coordinates) -> list[float]:
    parts: Any = given
    if type(given) in (int, float, bool):
        return [parts]
    if set(map(type, parts)) <= {int, float}:
        return list(parts)
    return [number for part in parts for number in _flat(part)]


def _paint(shape: str, points: list[Place], options: dict[str, Any]) -> None:
    def ink(name: str, usual: str) -> int | None:
        return _colors.named(options.get(name, usual)) if options.get(name, usual) else None
    (x0, y0), (x1, y1) = points[0], points[-1]
    if shape == "text":
        _stage.label(x0, y0, str(options.get("text", "")), ink("fill", "black") or _colors.BLACK)
    elif shape == "polygon":
        _world.polygon(points, ink("fill", "black"), ink("outline", ""))
    elif len(points) <= 2 and abs(x1 - x0) <= 1 and abs(y1 - y0) <= 1:
        # Tk has no pixels, so programs plot with the smallest line, rectangle or oval.
        color = ink("fill", "black") if shape == "line" or options.get("fill") else ink("outline", "black")
        _stage.plot(x0, y0, color or _colors.BLACK)
    elif shape == "line":
        pattern = _world.DASHED if "dash" in options else _world.SOLID
        _world.polyline(points, ink("fill", "black") or _colors.BLACK, pattern)
    else:
        (_world.oval if shape == "oval" else _world.rectangle)(x0, y0, x1, y1, ink("fill", ""), ink("outline", "black"))


def _creator(shape: str) -> Callable[..., int]:
    def create(self: "Canvas", *coordinates: Coordinates, **options: Any) -> int:
        numbers = _flat(coordinates)
        self._made += 1
        self._items[self._made] = shape, list(zip(numbers[::2], numbers[1::2])), options
        _paint(*self._items[self._made])
        return self._made
    return create


@_ignored("create_image tag_raise tag_lower")
class Canvas(Widget):
    create_line = _creator("line")
    create_rectangle = _creator("rectangle")
    create_oval = _creator("oval")
    create_polygon = _creator("polygon")
    create_text = _creator("text")

    def __init__(self, master: "Widget | None" = None, **options: Any) -> None:
        super().__init__(master, width=378, height=265, bg="white")
        self._items: dict[int, tuple[str, list[Place], dict[str, Any]]] = {}
        self._made = 0
        self.configure(**options)

    def configure(self, **options: Any) -> None:
        self._options.update(options)
        background = _colors.named(self._options.get("background", self._options["bg"]))
        self._world = _world.World(self._options["width"], self._options["height"], background)

    config = configure

    def winfo_width(self) -> int:
        return self._world.width

    def winfo_height(self) -> int:
        return self._world.height

    def _matching(self, tag: int | str) -> list[int]:
        def has_tag(options: dict[str, Any]) -> bool:
            tags = options.get("tags", options.get("tag", ()))
            return tag in (tags.split() if type(tags) is str else tags)
        if type(tag) is int:
            return [tag] if tag in self._items else []
        return [number for number, item in self._items.items() if tag == "all" or has_tag(item[2])]

    def _repaint(self) -> None:
        _stage.clear(self._world.background)
        for item in self._items.values():
            _paint(*item)

    def delete(self, *tags: int | str) -> None:
        for tag in tags:
            for number in self._matching(tag):
                del self._items[number]
        self._repaint()

    def itemconfig(self, tag: int | str, **options: Any) -> None:
        for number in self._matching(tag):
            self._items[number][2].update(options)
            _paint(*self._items[number])

    itemconfigure = itemconfig

    def move(self, tag: int | str, dx: float, dy: float) -> None:
        for number in self._matching(tag):
            self._items[number][1][:] = [(x + dx, y + dy) for x, y in self._items[number][1]]
        self._repaint()
