"""MicroPython's own math: what math.py builds on."""
from math import frexp as frexp, inf as inf, ldexp as ldexp, sqrt as sqrt
