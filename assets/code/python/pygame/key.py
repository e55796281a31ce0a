from _imports import ignore as _ignore
from pygame.event import _held

set_repeat = _ignore


class _Pressed:
    def __getitem__(self, key: int) -> bool:
        return key == _held["key"]


def get_pressed() -> _Pressed:
    return _Pressed()
