# The double-step line: one decision gives two pixels.
import matplotlib.pyplot as plt


def double_step_line(x0: int, y0: int, x1: int, y1: int) -> None:
    dx, dy = abs(x1 - x0), abs(y1 - y0)
    sx = 1 if x1 >= x0 else -1
    sy = 1 if y1 >= y0 else -1
    ax, ay = sx, 0  # a straight move; (sx, sy) is a diagonal one
    if dy > dx:  # steep: y leads
        dx, dy = dy, dx
        ax, ay = 0, sy
    flat = 2 * dy <= dx  # then it never climbs twice running; otherwise it never stays twice
    c = 2 * dy if flat else 2 * dy - 2 * dx
    d = 2 * dy - dx + c
    x, y = x0, y0
    plt.plot(x, y, "bs")
    for i in range(0, dx, 2):
        if (d < 0) == flat:
            climbs = [not flat, not flat]
            d += 2 * c
        else:
            climbs = [d >= c, d < c]
            d += 4 * dy - 2 * dx
        for climb in climbs[:dx - i]:  # an odd line ends after one of the two
            x += sx if climb else ax
            y += sy if climb else ay
            plt.plot(x, y, "bs")


double_step_line(0, 0, 5, 3)
plt.show()
