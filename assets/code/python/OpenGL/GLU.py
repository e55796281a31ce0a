import OpenGL as _gl

gluOrtho2D = _gl._names["gluOrtho2D"]
