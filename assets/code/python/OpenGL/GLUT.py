"""The display callback runs once, and again after each event that asks for it. Timers never fire."""
import sys  # noqa: F401  The real module passes it on to `import *`, and labs count on that.

import _events
import _host
import _stage
from _imports import ignore as _ignore
from OpenGL import _names

if False:  # For mypy.
    from typing import Any, Callable, NoReturn

globals().update({name: value for name, value in _names.items() if name[:4] in ("glut", "GLUT")})

_callbacks: dict[str, Any] = {}
_menus: list[tuple[Callable[[int], object], list[tuple[str, Callable[[int], object], int]]]] = []
_state: dict[str, Any] = {"is_stale": True, "menu": None, "attached": None}

glutInit = glutSetWindowTitle = glutTimerFunc = glutSpecialFunc = glutSpecialUpFunc = glutMotionFunc = _ignore
glutPassiveMotionFunc = glutKeyboardUpFunc = glutCloseFunc = glutWMCloseFunc = glutMouseWheelFunc = _ignore


def _setter(name: str) -> Callable[[Callable[..., object] | None], None]:
    return lambda function: _callbacks.update({name: function})


glutDisplayFunc = _setter("display")
glutIdleFunc = _setter("idle")
glutReshapeFunc = _setter("reshape")
glutMouseFunc = _setter("mouse")
glutKeyboardFunc = _setter("keyboard")


def glutCreateWindow(title: str | bytes) -> int:
    _names["glutCreateWindow"]()
    return 1


def glutGetWindow() -> int:
    return 1


def glutGetModifiers() -> int:
    return 0


def glutGet(what: int) -> int:
    width, height = _stage.gl_window_size()
    known = {"WINDOW_WIDTH": width, "WINDOW_HEIGHT": height, "SCREEN_WIDTH": 1920, "SCREEN_HEIGHT": 1080}
    return {_names["GLUT_" + name]: value for name, value in known.items()}.get(what, 0)


def glutPostRedisplay() -> None:
    _state["is_stale"] = True


def glutLeaveMainLoop(window: int | None = None) -> NoReturn:
    _host.finish()


glutDestroyWindow = glutLeaveMainLoop


def glutBitmapCharacter(font: object, character: int | str) -> None:
    _stage.gl_print(character if isinstance(character, str) else chr(character))


def glutBitmapString(font: object, text: str | bytes) -> None:
    _stage.gl_print(text if isinstance(text, str) else text.decode())


glutStrokeCharacter = glutBitmapCharacter


def glutCreateMenu(function: Callable[[int], object]) -> int:
    _menus.append((function, []))
    glutSetMenu(len(_menus))
    return len(_menus)


def glutSetMenu(menu: int) -> None:
    _state["menu"] = _menus[menu - 1]


def _label(text: str | bytes) -> str:
    return text if isinstance(text, str) else text.decode()


def glutAddMenuEntry(label: str | bytes, value: int) -> None:
    function, entries = _state["menu"]
    entries.append((_label(label), function, value))


def glutAddSubMenu(label: str | bytes, menu: int) -> None:
    _state["menu"][1].extend([(_label(label) + " > " + entry[0],) + entry[1:] for entry in _menus[menu - 1][1]])


def glutAttachMenu(button: int) -> None:
    _state["attached"] = _state["menu"][1]


def _call(name: str, *arguments: object) -> None:
    if _callbacks.get(name):
        _callbacks[name](*arguments)


def _deliver(kind: int, x: int, y: int, key: int) -> None:
    entries = _state["attached"] or []
    if kind == _events.MENU and 0 <= key < len(entries):
        entries[key][1](entries[key][2])
    elif kind == _events.KEY:
        _call("keyboard", bytes([13 if key == 10 else key & 255]), 0, 0)
    elif kind != _events.MENU:
        button = _names["GLUT_LEFT_BUTTON" if kind == _events.LEFT_CLICK else "GLUT_RIGHT_BUTTON"]
        for state in ("GLUT_DOWN", "GLUT_UP"):
            _call("mouse", button, _names[state], *_stage.gl_mouse_at(x, y))


def _display() -> None:
    if _state["is_stale"]:
        _call("display" if _callbacks.get("display") else "idle")
    _state["is_stale"] = False
    _stage.set_menu([entry[0] for entry in _state["attached"] or []])


def glutMainLoop() -> NoReturn:
    _call("reshape", *_stage.gl_window_size())
    _display()
    if _callbacks.get("mouse") or _callbacks.get("keyboard") or _state["attached"]:
        for event in _events.remaining():
            _deliver(*event)
            _call("idle")
            _display()
    _host.finish()
