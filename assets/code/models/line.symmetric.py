# Bresenham's line from both ends at once: one decision serves a pixel at each end.
import matplotlib.pyplot as plt


def symmetric_line(x0: int, y0: int, x1: int, y1: int) -> None:
    dx, dy = abs(x1 - x0), abs(y1 - y0)
    sx = 1 if x1 >= x0 else -1
    sy = 1 if y1 >= y0 else -1
    ax, ay = sx, 0  # a straight move; (sx, sy) is a diagonal one
    if dy > dx:  # steep: y leads
        dx, dy = dy, dx
        ax, ay = 0, sy
    p = 2 * dy - dx
    x, y = 0, 0  # how far each end has come
    for i in range(dx // 2 + 1):
        plt.plot(x0 + x, y0 + y, "bs")
        if 2 * i < dx:  # the two have not met
            plt.plot(x1 - x, y1 - y, "bs")
        if p < 0:
            x, y = x + ax, y + ay
            p += 2 * dy
        else:
            x, y = x + sx, y + sy
            p += 2 * dy - 2 * dx


symmetric_line(0, 0, 5, 3)
plt.show()
