"""Each frame gets one of the user's events. Once they are used up and nothing new is drawn, the window is closed."""
import _events
import _host
import _stage
from _imports import ignore as _ignore
from pygame import display as _display, locals as _locals
from pygame._surface import polling as _polling

if False:  # For mypy.
    from typing import Any, Sequence

_waiting = []
_held: dict[str, Any] = {"pos": (0, 0), "button": 0, "key": 0}
_has_begun = False
_has_quit = False

pump = clear = set_allowed = set_blocked = _ignore


class Event:
    button: int
    key: int

    def __init__(self, type: int, **fields: object) -> None:
        self.type = type
        for name, value in fields.items():
            setattr(self, name, value)


def post(event: Event) -> None:
    _waiting.append(event)


def _take_from_user() -> None:
    kind, x, y, key = _stage.next_event() or (None, 0, 0, 0)
    if kind == _events.KEY:
        fields = {"key": 13 if key == 10 else ord(chr(key).lower()), "unicode": chr(key), "mod": 0}
        _waiting.extend([Event(_locals.KEYDOWN, **fields), Event(_locals.KEYUP, **fields)])
    elif kind in (_events.LEFT_CLICK, _events.RIGHT_CLICK):
        is_opengl = _display._shown is not None and _display._shown._is_opengl
        place = _stage.gl_mouse_at(x, y) if is_opengl else (x, y)
        fields = {"pos": place, "button": 1 if kind == _events.LEFT_CLICK else 3}
        _waiting.extend([Event(_locals.MOUSEBUTTONDOWN, **fields), Event(_locals.MOUSEBUTTONUP, **fields)])


def _next(waits: bool) -> Event | None:
    global _has_begun, _has_quit
    # The first frame draws the picture that the user then clicks on.
    if not _waiting and (_has_begun or waits):
        _take_from_user()
    _has_begun = True
    if _waiting:
        event = _waiting.pop(0)
        _polling.note_event()
        _held["pos"] = getattr(event, "pos", _held["pos"])
        _held["button"] = event.button if event.type == _locals.MOUSEBUTTONDOWN else 0
        _held["key"] = event.key if event.type == _locals.KEYDOWN else 0
        return event
    if not _polling.is_over() and not waits:
        return None
    if _has_quit:
        _host.finish()
    _has_quit = True
    return Event(_locals.QUIT)


def get(eventtype: int | Sequence[int] | None = None) -> list[Event]:
    event = _next(False)
    wanted: Sequence[object] = eventtype if isinstance(eventtype, (list, tuple)) else [eventtype]
    return [event] if event and (eventtype is None or event.type in wanted) else []


def poll() -> Event:
    return _next(False) or Event(_locals.NOEVENT)


def wait() -> Event:
    event = _next(True)
    assert event is not None
    return event
