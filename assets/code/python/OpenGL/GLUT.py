"""The display callback runs once, and again after each event that asks for it. Timers never fire."""
import _events
import _host
import _stage
from _imports import ignore as _ignore
from OpenGL import _names

globals().update({name: value for name, value in _names.items() if name[:4] in ("glut", "GLUT")})

_callbacks = {}
_menus = []
_state = {"is_stale": True, "menu": None, "attached": None}

glutInit = glutSetWindowTitle = glutTimerFunc = glutSpecialFunc = glutSpecialUpFunc = glutMotionFunc = _ignore
glutPassiveMotionFunc = glutKeyboardUpFunc = glutCloseFunc = glutWMCloseFunc = glutMouseWheelFunc = _ignore


def _setter(name):
    return lambda function: _callbacks.update({name: function})


glutDisplayFunc = _setter("display")
glutIdleFunc = _setter("idle")
glutReshapeFunc = _setter("reshape")
glutMouseFunc = _setter("mouse")
glutKeyboardFunc = _setter("keyboard")


def glutCreateWindow(title):
    _names["glutCreateWindow"]()
    return 1


def glutGetWindow():
    return 1


def glutGetModifiers():
    return 0


def glutGet(what):
    width, height = _stage.gl_window_size()
    known = {"WINDOW_WIDTH": width, "WINDOW_HEIGHT": height, "SCREEN_WIDTH": 1920, "SCREEN_HEIGHT": 1080}
    return {_names["GLUT_" + name]: value for name, value in known.items()}.get(what, 0)


def glutPostRedisplay():
    _state["is_stale"] = True


def glutLeaveMainLoop(window=None):
    _host.finish()


glutDestroyWindow = glutLeaveMainLoop


def glutBitmapCharacter(font, character):
    _stage.gl_print(chr(character) if type(character) is int else character)


def glutBitmapString(font, text):
    _stage.gl_print(text if type(text) is str else text.decode())


glutStrokeCharacter = glutBitmapCharacter


def glutCreateMenu(function):
    _menus.append((function, []))
    glutSetMenu(len(_menus))
    return len(_menus)


def glutSetMenu(menu):
    _state["menu"] = _menus[menu - 1]


def _label(text):
    return text if type(text) is str else text.decode()


def glutAddMenuEntry(label, value):
    function, entries = _state["menu"]
    entries.append((_label(label), function, value))


def glutAddSubMenu(label, menu):
    _state["menu"][1].extend([(_label(label) + " > " + entry[0],) + entry[1:] for entry in _menus[menu - 1][1]])


def glutAttachMenu(button):
    _state["attached"] = _state["menu"][1]


def _call(name, *arguments):
    if _callbacks.get(name):
        _callbacks[name](*arguments)


def _deliver(kind, x, y, key):
    entries = _state["attached"] or []
    if kind == _events.MENU and 0 <= key < len(entries):
        entries[key][1](entries[key][2])
    elif kind == _events.KEY:
        _call("keyboard", bytes([13 if key == 10 else key & 255]), 0, 0)
    elif kind != _events.MENU:
        button = _names["GLUT_LEFT_BUTTON" if kind == _events.LEFT_CLICK else "GLUT_RIGHT_BUTTON"]
        for state in ("GLUT_DOWN", "GLUT_UP"):
            _call("mouse", button, _names[state], *_stage.gl_mouse_at(x, y))


def _display():
    if _state["is_stale"]:
        _call("display" if _callbacks.get("display") else "idle")
    _state["is_stale"] = False
    _stage.set_menu([entry[0] for entry in _state["attached"] or []])


def glutMainLoop():
    _call("reshape", *_stage.gl_window_size())
    _display()
    if _callbacks.get("mouse") or _callbacks.get("keyboard") or _state["attached"]:
        for event in _events.remaining():
            _deliver(*event)
            _call("idle")
            _display()
    _host.finish()
