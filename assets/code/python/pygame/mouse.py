from _imports import ignore as _ignore
from pygame.event import _held

set_visible = set_cursor = _ignore


def get_pos() -> tuple[int, int]:
    return _held["pos"]


def get_pressed(num_buttons: int = 3) -> tuple[bool, ...]:
    return tuple([_held["button"] == button for button in range(1, num_buttons + 1)])
