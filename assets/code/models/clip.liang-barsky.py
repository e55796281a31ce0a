# Liang-Barsky: the line is P0 + u (P1 - P0), and each border narrows the range of u.
import matplotlib.pyplot as plt


# The ends of what is in the window, or nothing.
def liang_barsky(x0: int, y0: int, x1: int, y1: int, xmin: int, ymin: int, xmax: int, ymax: int) -> list[float]:
    dx, dy = x1 - x0, y1 - y0
    u1, u2 = 0.0, 1.0
    for p, q in (-dx, x0 - xmin), (dx, xmax - x0), (-dy, y0 - ymin), (dy, ymax - y0):
        if p == 0 and q < 0:  # parallel, and outside
            return []
        if p < 0:  # entering
            u1 = max(u1, q / p)
        if p > 0:  # leaving
            u2 = min(u2, q / p)
        if u1 > u2:
            return []
    return [x0 + u1 * dx, y0 + u1 * dy, x0 + u2 * dx, y0 + u2 * dy]


ends = liang_barsky(-5, 3, 15, 9, 0, 0, 10, 10)
plt.plot(ends[0::2], ends[1::2])
plt.show()
