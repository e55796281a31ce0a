# Bresenham's circle: of two pixels, the one whose squared distance is nearer to r squared.
import matplotlib.pyplot as plt


def plot_eight(xc: int, yc: int, x: int, y: int) -> None:
    for dx, dy in (x, y), (y, x), (y, -x), (x, -y), (-x, -y), (-y, -x), (-y, x), (-x, y):
        plt.plot(xc + dx, yc + dy, "bs")


def bresenham_circle(xc: int, yc: int, radius: int) -> None:
    x, y = 0, radius
    d = 3 - 2 * radius
    plot_eight(xc, yc, x, y)
    while x < y:
        if d < 0:
            d += 4 * x + 6
        else:
            d += 4 * (x - y) + 10
            y -= 1
        x += 1
        plot_eight(xc, yc, x, y)


bresenham_circle(0, 0, 8)
plt.show()
