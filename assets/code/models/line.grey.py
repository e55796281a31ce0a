# A line in a few grey levels: the two pixels beside it share the ink by their nearness.
import matplotlib.pyplot as plt


def grey_line(x0: int, y0: int, x1: int, y1: int, levels: int) -> None:
    dx, dy = abs(x1 - x0), abs(y1 - y0)
    sx = 1 if x1 >= x0 else -1
    sy = 1 if y1 >= y0 else -1
    ax, ay = sx, 0  # a straight move; (sx, sy) is a diagonal one
    if dy > dx:  # steep: y leads
        dx, dy = dy, dx
        ax, ay = 0, sy
    full = levels - 1
    one_level = 2 * max(dx, 1)
    level, rest = 0, dx  # how far the line is past the near pixel; the half makes it round
    x, y = x0, y0
    for i in range(dx + 1):
        if level >= full:
            x, y = x + sx - ax, y + sy - ay
            level -= full
        plt.plot(x, y, "s", color=str(level / full))  # 0 is black, and 1 white
        if level > 0:
            plt.plot(x + sx - ax, y + sy - ay, "s", color=str(1 - level / full))
        x, y = x + ax, y + ay
        rest += 2 * full * dy
        level += rest // one_level
        rest %= one_level


grey_line(0, 0, 5, 3, 5)
plt.show()
