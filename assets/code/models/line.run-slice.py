# The run-slice line: one decision for each straight run, which is q or q + 1 pixels long.
import matplotlib.pyplot as plt


def run_slice_line(x0: int, y0: int, x1: int, y1: int) -> None:
    dx, dy = abs(x1 - x0), abs(y1 - y0)
    sx = 1 if x1 >= x0 else -1
    sy = 1 if y1 >= y0 else -1
    ax, ay = sx, 0  # a straight move; (sx, sy) is a diagonal one
    if dy > dx:  # steep: y leads
        dx, dy = dy, dx
        ax, ay = 0, sy
    q, r, length, e = 0, 0, dx + 1, 0
    if dy > 0:
        q, r = dx // dy, dx % dy
        length = (dx + 2 * dy - 1) // (2 * dy)  # the first run is half a run
        e = 2 * dy * length - dx
    x, y = x0, y0
    left = dx + 1
    while left > 0:
        for i in range(min(length, left)):
            plt.plot(x, y, "bs")
            x, y = x + ax, y + ay
        x, y = x + sx - ax, y + sy - ay
        left -= length
        length = q
        e -= 2 * r
        if e < 0:
            length = q + 1
            e += 2 * dy


run_slice_line(0, 0, 5, 3)
plt.show()
