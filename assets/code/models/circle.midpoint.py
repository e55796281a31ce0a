# The midpoint circle: one eighth is walked, and mirrored eight ways.
import matplotlib.pyplot as plt


def plot_eight(xc: int, yc: int, x: int, y: int) -> None:
    for dx, dy in (x, y), (y, x), (y, -x), (x, -y), (-x, -y), (-y, -x), (-y, x), (-x, y):
        plt.plot(xc + dx, yc + dy, "bs")


def midpoint_circle(xc: int, yc: int, radius: int) -> None:
    x, y = 0, radius
    d = 1 - radius
    plot_eight(xc, yc, x, y)
    while x < y:
        if d < 0:  # the midpoint is inside
            d += 2 * x + 3
        else:
            d += 2 * (x - y) + 5
            y -= 1
        x += 1
        plot_eight(xc, yc, x, y)


midpoint_circle(0, 0, 8)
plt.show()
