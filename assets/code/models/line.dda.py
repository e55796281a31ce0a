# The DDA line: each point is the last one plus a fixed step.
import math

import matplotlib.pyplot as plt


def dda_line(x0: int, y0: int, x1: int, y1: int) -> None:
    steps = max(abs(x1 - x0), abs(y1 - y0))
    x_step = (x1 - x0) / steps if steps > 0 else 0
    y_step = (y1 - y0) / steps if steps > 0 else 0
    x, y = float(x0), float(y0)
    for i in range(steps + 1):
        plt.plot(math.floor(x + 0.5), math.floor(y + 0.5), "bs")
        x += x_step
        y += y_step


dda_line(0, 0, 5, 3)
plt.show()
