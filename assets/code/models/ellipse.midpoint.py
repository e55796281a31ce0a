# The midpoint ellipse: x leads while the curve is flat, and y leads once it is steep.
import matplotlib.pyplot as plt


def plot_four(xc: int, yc: int, x: int, y: int) -> None:
    for dx, dy in (x, y), (-x, y), (x, -y), (-x, -y):
        plt.plot(xc + dx, yc + dy, "bs")


def midpoint_ellipse(xc: int, yc: int, a: int, b: int) -> None:
    a2, b2 = a * a, b * b
    x, y = 0, b
    d = b2 + a2 * (0.25 - b)
    plot_four(xc, yc, x, y)
    while b2 * (x + 1) < a2 * y:
        if d < 0:
            d += b2 * (2 * x + 3)
        else:
            d += b2 * (2 * x + 3) + a2 * (2 - 2 * y)
            y -= 1
        x += 1
        plot_four(xc, yc, x, y)
    d = b2 * (x + 0.5) ** 2 + a2 * (y - 1) ** 2 - a2 * b2
    while y > 0:
        if d >= 0:
            d += a2 * (3 - 2 * y)
        else:
            d += a2 * (3 - 2 * y) + b2 * (2 * x + 2)
            x += 1
        y -= 1
        plot_four(xc, yc, x, y)
    while x < a:  # the tips of a thin ellipse
        x += 1
        plot_four(xc, yc, x, y)


midpoint_ellipse(0, 0, 8, 5)
plt.show()
