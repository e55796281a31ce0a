# A line from its equation y = k x + b, or x = k y + b if it is steep.
import math

import matplotlib.pyplot as plt


def equation_line(x0: int, y0: int, x1: int, y1: int) -> None:
    half = 0.5 + 1e-9  # so that a half computed as 0.4999... still rounds up
    if abs(x1 - x0) >= abs(y1 - y0):
        k = (y1 - y0) / (x1 - x0) if x1 != x0 else 0
        b = y0 - k * x0
        for x in range(min(x0, x1), max(x0, x1) + 1):
            y = math.floor(k * x + b + half)
            plt.plot(x, y, "bs")
    else:
        k = (x1 - x0) / (y1 - y0)
        b = x0 - k * y0
        for y in range(min(y0, y1), max(y0, y1) + 1):
            x = math.floor(k * y + b + half)
            plt.plot(x, y, "bs")


equation_line(0, 0, 5, 3)
plt.show()
