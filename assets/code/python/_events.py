"""The user's clicks and keys. They are all known when a run begins, so nothing waits."""
import _host
import _stage

if False:  # For mypy.
    from typing import Iterator
    from _hints import UserEvent

LEFT_CLICK, RIGHT_CLICK, KEY, MENU = range(4)

_MOST_IDLE_FRAMES = 2
_MOST_FRAMES = 2000
_MOST_REPAINTS = 100


def remaining() -> Iterator[UserEvent]:
    """Each is (kind, x, y, key)."""
    while True:
        event = _stage.next_event()
        if event is None:
            return
        yield event


def wait_for(*kinds: int) -> UserEvent:
    """A program that waits for more than there is ends, as if its window were closed."""
    for event in remaining():
        if event[0] in kinds:
            return event
    _host.finish()


def key_name(key: int) -> str:
    """As Tk calls it."""
    return {8: "BackSpace", 9: "Tab", 10: "Return", 13: "Return", 27: "Escape", 32: "space"}.get(key, chr(key))


class Polling:
    """Says when a loop that polls for events has nothing new to show, so that its window can be closed."""

    def __init__(self) -> None:
        self._frames = 0
        self._repaints = 0
        self._idle = 0
        self._last: int | None = None

    def note_event(self) -> None:
        self._idle = 0

    def note_repaint(self) -> None:
        self._repaints += 1

    def is_over(self) -> bool:
        drawing = _stage.new_drawing()
        self._idle = self._idle + 1 if drawing == 0 else _MOST_IDLE_FRAMES if drawing == self._last else 0
        self._last = drawing if self._frames else None
        self._frames += 1
        return self._idle >= _MOST_IDLE_FRAMES or self._frames > _MOST_FRAMES or self._repaints > _MOST_REPAINTS
