# The midpoint line: the sign of d says on which side of the line the next midpoint lies.
import matplotlib.pyplot as plt


def midpoint_line(x0: int, y0: int, x1: int, y1: int) -> None:
    dx, dy = abs(x1 - x0), abs(y1 - y0)
    sx = 1 if x1 >= x0 else -1
    sy = 1 if y1 >= y0 else -1
    ax, ay = sx, 0  # a straight move; (sx, sy) is a diagonal one
    if dy > dx:  # steep: y leads
        dx, dy = dy, dx
        ax, ay = 0, sy
    a, b = -dy, dx
    d = 2 * a + b
    x, y = x0, y0
    for i in range(dx + 1):
        plt.plot(x, y, "bs")
        if d < 0:
            x, y = x + sx, y + sy
            d += 2 * (a + b)
        else:
            x, y = x + ax, y + ay
            d += 2 * a


midpoint_line(0, 0, 5, 3)
plt.show()
