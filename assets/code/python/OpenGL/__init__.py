"""PyOpenGL, over the same immediate mode as C programs get."""
import _stage

_names = _stage.gl_names()
