"""A starting point for `pixelstep check line.dda -- python3 line.py`.

It steps in x whatever the slope. Let `check` show you where that goes wrong.
"""

import math


def plot(x: int, y: int) -> None:
    print(x, y)


def line(x0: int, y0: int, x1: int, y1: int) -> None:
    steps = abs(x1 - x0)
    direction = 1 if x1 >= x0 else -1
    increment = (y1 - y0) / steps if steps else 0.0
    y = float(y0)
    for i in range(steps + 1):
        plot(x0 + i * direction, math.floor(y + 0.5))
        y += increment


if __name__ == "__main__":
    line(*map(int, input().split()))
